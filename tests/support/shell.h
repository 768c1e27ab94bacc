/* Runs the built command as a user would. Tests start in the project's top folder, and the
 * environment's LSYS_BUILD names the folder of the build that is under test. */
#pragma once

#include "support.h"

/* Runs a script of tests/ in an empty folder of its own, by way of support/run.sh. The test fails
 * or is skipped with it. Returns what the script printed. */
char *shell(const char *script, const char *arguments);
/* The path of a file that the last script left. */
char *shell_file(const char *name);
/* Writes a file for a script to read, and returns its path. */
char *shell_input(const char *content);

/* Tests that are nothing but a script, listed at run time. */
typedef struct Scripts {
    struct CMUnitTest tests[256];
    size_t count;
} Scripts;

void scripts_add(Scripts *scripts, const char *name, const char *script, const char *arguments);
int scripts_run(const Scripts *scripts);
/* At least one path, and then NULL. */
char **files_like(const char *pattern);

typedef struct Image {
    int width, height;
    const unsigned char *pixels; /* red, green, blue */
} Image;

/* Draws with lsys and these arguments, then opens the result in the format's usual consumer. */
Image rasterise(const char *arguments, const char *format);
/* The same for what the library draws as png or svg, which is much quicker. */
Image image_of(Result picture);
/* In levels of 255, between means of `block` by `block` pixels: over all of them, and at the worst.
 * Images that are not of one size differ by 255. */
typedef struct Difference {
    double mean, worst;
} Difference;

Difference image_difference(Image a, Image b, int block);
/* From 0 for white to 1 for black. */
double darkness_at(Image image, int x, int y);

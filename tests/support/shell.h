/* Runs the built command as a user would. Tests start in the project's top folder, and the
 * environment's LSYS_BUILD names the folder of the build that is under test. */
#pragma once

#include "support.h"

/* Runs a script under `sh -e` in an empty folder of its own, and fails the test if it fails. It
 * finds `lsys` on the PATH and the project in $TOP. `exits N COMMAND...` expects an exit code and
 * keeps standard error in ./err; `says TEXT` looks there. Returns what the script printed. */
char *shell(const char *script);
/* The path of a file that the last script left. */
char *shell_file(const char *name);

bool is_sanitized(void);

typedef struct Image {
    int width, height;
    const unsigned char *pixels; /* red, green, blue */
} Image;

/* Draws with lsys and these arguments, then opens the result in the format's usual consumer. */
Image rasterise(const char *arguments, const char *format);
/* From 0 for white to 1 for black. */
double darkness_at(Image image, int x, int y);

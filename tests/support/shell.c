#define _XOPEN_SOURCE 700
#include "shell.h"

#include <glob.h>
#include <sys/wait.h>
#include <unistd.h>

enum { SKIPPED = 77 };

static char folder[] = "/tmp/lsys-test-XXXXXX";

static void remove_folder(void) {
    if (system(text("chmod -R u+w %s; rm -rf %s", folder, folder)) != 0)
        perror(folder);
}

static void prepare(void) {
    static bool is_ready;
    if (is_ready)
        return;
    char top[4096], build[4096];
    const char *built = getenv("LSYS_BUILD"), *path = getenv("PATH");
    assert_non_null(mkdtemp(folder));
    assert_non_null(realpath(".", top));
    assert_non_null(realpath(built ? built : "build", build));
    setenv("TOP", top, 1);
    setenv("PATH", text("%s:%s", build, path ? path : "/usr/bin:/bin"), 1);
    atexit(remove_folder);
    is_ready = true;
}

char *shell_file(const char *name) {
    return text("%s/work/%s", folder, name);
}

char *shell_input(const char *content) {
    prepare();
    char *path = text("%s/input", folder);
    FILE *file = fopen(path, "w");
    assert_non_null(file);
    fputs(content, file);
    assert_int_equal(fclose(file), 0);
    return path;
}

char *shell(const char *script, const char *arguments) {
    prepare();
    const int status = system(
        text("cd %s && chmod -R u+w . && chmod 755 . && rm -rf work && mkdir work && cd work && "
             "timeout 600 sh \"$TOP/tests/support/run.sh\" %s %s > ../printed 2>&1 < /dev/null",
             folder, script, arguments));
    char *printed = read_file(text("%s/printed", folder), NULL);
    if (WIFEXITED(status) && WEXITSTATUS(status) == SKIPPED)
        skip();
    if (status != 0)
        fail_msg("%s %.300s\nfailed, printing:\n%.600s", script, arguments, printed);
    return printed;
}

static void run_script(void **state) {
    const char **call = *state;
    shell(call[0], call[1]);
}

void scripts_add(Scripts *scripts, const char *name, const char *script, const char *arguments) {
    const char **call = scratch(2, sizeof *call);
    call[0] = script;
    call[1] = arguments;
    if (scripts->count == COUNT_OF(scripts->tests))
        abort();
    scripts->tests[scripts->count++] =
        (struct CMUnitTest){.name = name, .test_func = run_script, .initial_state = call};
}

int scripts_run(const Scripts *scripts) {
    return _cmocka_run_group_tests("scripts", scripts->tests, scripts->count, NULL, NULL);
}

char **files_like(const char *pattern) {
    glob_t found;
    if (glob(pattern, 0, NULL, &found) != 0)
        abort();
    char **paths = scratch(found.gl_pathc + 1, sizeof *paths);
    for (size_t i = 0; i < found.gl_pathc; i++)
        paths[i] = text("%s", found.gl_pathv[i]);
    globfree(&found);
    return paths;
}

static Image read_pnm(char *next) {
    const bool is_grey = next[1] == '5';
    assert_true(next[0] == 'P' && (is_grey || next[1] == '6'));
    Image image;
    image.width = (int)strtol(next + 2, &next, 10);
    image.height = (int)strtol(next, &next, 10);
    assert_int_equal(strtol(next, &next, 10), 255);
    const size_t size = 3 * (size_t)image.width * (size_t)image.height;
    unsigned char *pixels = scratch(size, 1);
    for (size_t i = 0; i < size; i++)
        pixels[i] = (unsigned char)next[1 + (is_grey ? i / 3 : i)];
    image.pixels = pixels;
    return image;
}

Image rasterise(const char *arguments, const char *format) {
    shell("support/rasterise.sh", text("%s %s", format, arguments));
    return read_pnm(read_file(shell_file("picture.ppm"), NULL));
}

Image image_of(Result picture) {
    if (picture.status != LSYS_OK)
        fail_msg("%s", picture.messages);
    prepare();
    const char *path = text("%s/image", folder),
               *before = picture.output[0] == '<' ? "rsvg-convert -b white |" : "";
    FILE *reader = popen(text("%s exec pngtopnm > %s", before, path), "w");
    assert_non_null(reader);
    assert_int_equal(fwrite(picture.output, 1, picture.size, reader), picture.size);
    assert_int_equal(pclose(reader), 0);
    return read_pnm(read_file(path, NULL));
}

Difference image_difference(Image a, Image b, int block) {
    if (a.width != b.width || a.height != b.height)
        return (Difference){255, 255};
    Difference difference = {0, 0};
    for (int top = 0; top + block <= a.height; top += block)
        for (int left = 0; left + block <= a.width; left += block)
            for (int channel = 0; channel < 3; channel++) {
                int sum = 0;
                for (int i = 0; i < block * block; i++) {
                    const int at = 3 * ((top + i / block) * a.width + left + i % block) + channel;
                    sum += a.pixels[at] - b.pixels[at];
                }
                difference.mean += abs(sum) / (3.0 * a.width * a.height);
                difference.worst = fmax(difference.worst, fabs((double)sum / block / block));
            }
    return difference;
}

double darkness_at(Image image, int x, int y) {
    const unsigned char *pixel = image.pixels + 3 * ((size_t)y * (size_t)image.width + (size_t)x);
    return 1 - (pixel[0] + pixel[1] + pixel[2]) / 765.0;
}

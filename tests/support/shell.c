#define _XOPEN_SOURCE 700
#include "shell.h"

#include <unistd.h>

static char folder[] = "/tmp/lsys-test-XXXXXX";

static const char PRELUDE[] =
    "exits() { wanted=$1; shift; got=0; \"$@\" 2> err || got=$?; [ $got = $wanted ] ||\n"
    "  { echo \"exit $got, not $wanted: $*\"; cat err; exit 1; }; }\n"
    "says() { grep -qF -- \"$1\" err || { echo \"not said: $1\"; cat err; exit 1; }; }\n"
    "same() { [ \"$1\" = \"$2\" ] || { echo \"'$1' is not '$2'\"; exit 1; }; }\n";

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

char *shell(const char *script) {
    prepare();
    FILE *file = fopen(text("%s/script", folder), "w");
    assert_non_null(file);
    fprintf(file, "%s%s\n", PRELUDE, script);
    assert_int_equal(fclose(file), 0);
    const int status = system(
        text("cd %s && chmod -R u+w . && chmod 755 . && rm -rf work && mkdir work && cd work && "
             "timeout 300 sh -e ../script > ../printed 2>&1 < /dev/null",
             folder));
    char *printed = read_file(text("%s/printed", folder), NULL);
    if (status != 0)
        fail_msg("%.400s\nfailed, printing:\n%.500s", script, printed);
    return printed;
}

bool is_sanitized(void) {
    return getenv("LSYS_SANITIZED") != NULL;
}

Image rasterise(const char *arguments, const char *format) {
    const char *consumer =
        strcmp(format, "svg") == 0   ? "xmllint --noout picture; rsvg-convert -b white picture | "
                                       "pngtopnm | ppmtoppm > picture.ppm"
        : strcmp(format, "eps") == 0 ? "gs -q -dSAFER -dEPSCrop -dGraphicsAlphaBits=4 -r96 "
                                       "-sDEVICE=ppm -o - picture | ppmtoppm > picture.ppm"
                                     : "qpdf --check picture; pdftoppm -r 96 picture > picture.ppm";
    shell(text("lsys -q %s -f %s -o picture\n%s", arguments, format, consumer));
    char *next = read_file(shell_file("picture.ppm"), NULL);
    assert_memory_equal(next, "P6", 2);
    Image image;
    image.width = (int)strtol(next + 2, &next, 10);
    image.height = (int)strtol(next, &next, 10);
    assert_int_equal(strtol(next, &next, 10), 255);
    image.pixels = (unsigned char *)next + 1;
    return image;
}

double darkness_at(Image image, int x, int y) {
    const unsigned char *pixel = image.pixels + 3 * ((size_t)y * (size_t)image.width + (size_t)x);
    return 1 - (pixel[0] + pixel[1] + pixel[2]) / 765.0;
}

/* lsys_render(), written with nothing but the rest of the public interface. */
#include "lsys.h"

#include <string.h>

typedef struct Reason {
    char text[512];
} Reason;

static void keep_first_error(void *user, const lsys_message *message) {
    Reason *reason = user;
    if (message->severity != LSYS_ERROR || reason->text[0])
        return;
    if (message->line > 0)
        snprintf(reason->text, sizeof reason->text, "line %zu, column %zu: %s", message->line,
                 message->column, message->text);
    else
        snprintf(reason->text, sizeof reason->text, "%s", message->text);
}

static bool write_to_stream(void *stream, const void *bytes, size_t size) {
    return fwrite(bytes, 1, size, stream) == size;
}

lsys_status lsys_render(const char *grammar, int iterations, const char *format, FILE *out,
                        char *error, size_t error_size) {
    Reason reason = {""};
    const lsys_host host = {.message = keep_first_error, .user = &reason};
    lsys_file *file = NULL;
    lsys_options *options = NULL;
    lsys_picture *picture = NULL;
    size_t entry = 0;
    char steps[16];
    snprintf(steps, sizeof steps, "%d", iterations);

    lsys_status status = lsys_file_new(&host, "figure", grammar, strlen(grammar), &file);
    if (status == LSYS_OK)
        status = lsys_file_find_entry(file, NULL, &entry);
    if (status == LSYS_OK)
        status = lsys_options_new(&host, &options);
    if (status == LSYS_OK && iterations >= 0)
        status = lsys_options_set(options, "iterations", steps);
    if (status == LSYS_OK)
        status = lsys_picture_new(file, entry, options, &picture);
    if (status == LSYS_OK)
        status = lsys_picture_write(picture, format, write_to_stream, out);
    if (status == LSYS_OK && fflush(out) != 0)
        status = LSYS_WRITE_FAILED;
    lsys_picture_free(picture);
    lsys_options_free(options);
    lsys_file_free(file);
    if (error)
        lsys_text_clean(error, error_size,
                        status == LSYS_WRITE_FAILED ? "the output could not be written"
                                                    : reason.text);
    return status;
}

/* Writes a result to its path. Nothing is created until the first byte is ready, and an earlier
 * file is replaced only by a complete one. */
#pragma once

#include "cli/console.h"

/* `size` receives the number of bytes, unless it is NULL. */
ExitCode save_picture(Console *console, lsys_picture *picture, const char *format, const char *path,
                      uint64_t *size);
ExitCode save_text(Console *console, const Text *text, const char *path);

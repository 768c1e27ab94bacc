/* The command's exit codes. A higher one is worse. */
#pragma once

#include "lsys.h"

typedef enum ExitCode { EXIT_DONE, EXIT_FAILED, EXIT_BAD_USAGE, EXIT_OVER_LIMIT } ExitCode;

static inline ExitCode exit_code_of(lsys_status status) {
    switch (status) {
    case LSYS_OK: return EXIT_DONE;
    case LSYS_BAD_OPTION: return EXIT_BAD_USAGE;
    case LSYS_OVER_LIMIT:
    case LSYS_NO_MEMORY: return EXIT_OVER_LIMIT;
    default: return EXIT_FAILED;
    }
}

static inline ExitCode worse(ExitCode a, ExitCode b) {
    return a > b ? a : b;
}

/* Opens the grammars that the command line names. */
#pragma once

#include "cli/arguments.h"
#include "cli/system.h"

typedef struct Input {
    lsys_file *file;
    FileIdentity identity;
} Input;

typedef struct Inputs {
    Input *items;
    size_t count;
} Inputs;

/* Whether there is no grammar to be had but from standard input. */
bool inputs_default_to_standard_input(const Arguments *arguments);
/* One that fails is reported and left out. */
ExitCode inputs_open(Inputs *inputs, const Arguments *arguments, Console *console);
void inputs_close(Inputs *inputs);

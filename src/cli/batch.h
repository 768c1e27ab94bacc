/* Carries out every task. One that fails does not stop the rest. */
#pragma once

#include "cli/tasks.h"

ExitCode batch_run(const Tasks *tasks, const Arguments *arguments, Console *console);

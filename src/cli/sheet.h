/* Puts every task on one page. */
#pragma once

#include "cli/save.h"
#include "cli/tasks.h"

/* Each task gets the digest that it would have alone, if it asks for a hash. */
ExitCode sheet_draw(const Tasks *tasks, const Arguments *arguments, Console *console,
                    Digest *digests);

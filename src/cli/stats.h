/* The line of JSON that --stats prints. */
#pragma once

#include "cli/memory.h"
#include "lsys.h"

void stats_add_json(Text *text, const char *name, const lsys_picture *picture,
                    const lsys_stats *stats);

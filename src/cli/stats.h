/* The line of JSON that --stats prints. */
#pragma once

#include "cli/tasks.h"

void stats_add_json(Text *text, const Task *task, const Ranges *ranges, const lsys_picture *picture,
                    const lsys_stats *stats);

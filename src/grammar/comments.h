/* Comments are blanked out in place, so that what follows keeps its line and column. */
#pragma once

#include "base/job.h"

bool blank_native_comments(Job *job, Span text);
/* Those that run from slash-star to star-slash, wherever they stand. */
void blank_block_comments(Span text);
/* Whether the line starts with "#define" or "#ignore". */
bool is_directive(Span line);
/* Where a comment in the style of another language seems to start; else the span's length. */
size_t find_foreign_comment(Span span);

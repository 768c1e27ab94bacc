/* The engine for grammars without context: it expands one symbol at a time, all the way down, into
 * a buffer of fixed size. Memory grows with n but not with the word. */
#pragma once

#include "rewrite/buffer.h"

bool expand_depth_first(Job *job, const Grammar *grammar, bool with_finals, SymbolReader reader,
                        Effort *effort);

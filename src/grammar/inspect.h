/* Questions about a compiled grammar, asked on the way to a message. */
#pragma once

#include "grammar/grammar.h"

/* By symbol: whether some word can hold it, before final rules or after. NULL on failure. */
bool *find_produced(Pool *pool, const Grammar *grammar, bool with_finals);

/* The text of the first word in which `bracket` is left without a partner, or nowhere. */
Span find_unpaired(const Grammar *grammar, Action bracket);

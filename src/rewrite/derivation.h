/* The word of a grammar, by whichever engine it needs, to be read as often as wanted. */
#pragma once

#include "rewrite/whole_word.h"

typedef struct Derivation {
    Pool *pool;
    const Grammar *grammar;
    bool with_finals;
    Effort effort; /* known after the first reading */
    bool is_held;
    WholeWord held;
} Derivation;

static inline bool needs_whole_word(const Grammar *grammar) {
    return grammar->has_context || grammar->actions & HAS(ACTION_CUT);
}

bool derivation_read(Derivation *derivation, SymbolReader reader);

/* The engine for context rules and '%': it holds one whole word and writes the next. */
#pragma once

#include "rewrite/buffer.h"

typedef struct WholeWord {
    ARRAY(Symbol) symbols;
    Doubles parameters;
    ARRAY(uint64_t) keys; /* only in a random grammar */
} WholeWord;

/* Leaves the word in `pool`. */
bool expand_whole_word(Pool *pool, const Grammar *grammar, bool with_finals, WholeWord *word,
                       Effort *effort);

static inline SymbolBuffer whole_word_buffer(const WholeWord *word) {
    return (SymbolBuffer){word->symbols.items, word->symbols.count, word->parameters.items};
}

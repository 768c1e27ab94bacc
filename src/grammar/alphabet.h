/* The names in a grammar, and the symbols made from them. */
#pragma once

#include "base/index.h"
#include "grammar/grammar.h"

typedef struct Name {
    Span spelling;
    const char *text;
    Action action;
    const Statement *assigned_by; /* the draw, move or skip that set the action */
    bool ignored, occurs;
    bool takes_parameters; /* anywhere but in the successor of a final rule */
} Name;

typedef struct Alphabet {
    Pool *pool;
    Grammar *grammar;
    ARRAY(Name) names;
    Index name_index, symbol_index;
    uint64_t declared_lengths; /* bit i: some declared name has i characters */
} Alphabet;

/* Reads `symbols`, then `draw`, `move`, `skip` and `ignore`. */
bool alphabet_read_lists(Alphabet *alphabet, const Draft *draft);
/* Takes the longest name off the cursor, which must not be at a blank or the end. */
bool alphabet_take_name(const Alphabet *alphabet, Span *cursor, Span *spelling);
bool alphabet_symbol(Alphabet *alphabet, Span spelling, size_t arity, Symbol *symbol);

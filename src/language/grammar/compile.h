/* The compiler: a draft's statements in, a Grammar out.
 *
 * It evaluates the constants and settings first, then names the symbols, compiles the axiom and
 * each rule, sorts the rules by symbol, and last looks for likely mistakes. After an error it goes
 * on, so that one run reports several. */
#pragma once

#include "language/grammar/grammar.h"
#include "language/read/draft.h"

enum { ITERATIONS_AS_WRITTEN = -1 };

/* How the parts of a rule were written. */
typedef struct RuleText {
    Span condition, weight;
    const Binding *formals; /* in the rule's order */
    const Span *arguments;  /* of its successor, unless the notation has only bare numbers */
} RuleText;

/* The axiom's, and then each rule's by its `order`. */
typedef ARRAY(RuleText) RuleTexts;

/* `texts` may be NULL. */
bool grammar_compile(Grammar *grammar, Pool *pool, const Draft *draft, long iterations,
                     RuleTexts *texts);

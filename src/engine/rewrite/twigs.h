/* Twigs: in a grammar of weighted rules without parameters, a symbol can become only so many things
 * in its last two steps. Each of those gets a symbol of its own, which the depth-first engine can
 * emit in its place, and which the tuned path can then summarise as if there were no chance. */
#pragma once

#include "engine/rewrite/choose.h"

#define NO_TWIG UINT32_MAX

typedef struct Twigs {
    /* The same symbols and then the twigs, which are its axiom. A final rule spells each out. */
    Grammar grammar;
    Symbol first;    /* twig */
    Symbol *by_rule; /* the first twig that starts with this rule, or NO_TWIG */
} Twigs;

/* Leaves the axiom empty if there are none, or too many. */
bool twigs_list(Twigs *twigs, Pool *pool, const Grammar *grammar);

/* What follows from a rule that is applied at the last step but one, with this stream. */
static inline Symbol twig_of(const Grammar *grammar, const Rule *rule, Symbol first,
                             Random parent) {
    size_t twig = 0;
    for (size_t i = 0; i < rule->successor.length; i++) {
        const RuleList *rules =
            &grammar->symbols.items[rule->successor.symbols[i]].rules[PHASE_GROW];
        if (rules->totals) {
            Random random = random_for(random_child_key(parent, i), grammar->iterations);
            twig = twig * rules->count + draw_index(rules->totals, rules->count, &random);
        }
    }
    return first + (Symbol)twig;
}

static inline const Word *twig_word(const Twigs *twigs, Symbol twig) {
    return &twigs->grammar.rules.items[twig - twigs->first].successor;
}

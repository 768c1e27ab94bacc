/* Matches context in a whole word. Each symbol's neighbours are indexed once a step, so that
 * passing over branches and ignored symbols takes constant time. */
#pragma once

#include "rewrite/buffer.h"

typedef enum Role { ROLE_PLAIN, ROLE_IGNORED, ROLE_OPEN, ROLE_CLOSE } Role;

typedef struct Site {
    const Grammar *grammar;
    uint8_t *roles; /* by symbol */
    bool looks_left, looks_right, looks_into_branches;
    bool
        has_only_neighbours; /* every context is one plain symbol a side, and nothing has formals */

    SymbolBuffer word;
    size_t position;  /* of the symbol being rewritten */
    Indices offsets;  /* of each symbol's parameters */
    Indices before;   /* the nearest symbol toward the root */
    Indices ahead;    /* the first from here on, passing over whole branches */
    Indices visible;  /* the first from here on that is not ignored */
    Indices closing;  /* the ']' that ends the branch this place is in */
    Indices branches; /* a stack, while indexing */
    double *formals;  /* filled by a match */
} Site;

bool site_open(Site *site, Pool *pool, const Grammar *grammar);
bool site_index(Site *site, Pool *pool, SymbolBuffer word);
bool site_matches_in_full(Site *site, const Rule *rule);

/* Most rules fail at the nearest symbol, and most contexts have no other. */
static inline bool site_matches(Site *site, const Rule *rule) {
    const Symbol *word = site->word.symbols;
    if (rule->left.length > 0) {
        const uint32_t place = site->before.items[site->position];
        if (place >= site->word.count || word[place] != rule->left.symbols[rule->left.length - 1])
            return false;
    }
    if (rule->right.length > 0 && !site->looks_into_branches) {
        const uint32_t place = site->ahead.items[site->position + 1];
        if (place >= site->word.count || word[place] != rule->right.symbols[0])
            return false;
    }
    return site->has_only_neighbours || site_matches_in_full(site, rule);
}

/* Matches context in a whole word. Each symbol's neighbours are indexed once a step, so that
 * passing over branches and ignored symbols takes constant time. */
#pragma once

#include "rewrite/buffer.h"

typedef enum Role { ROLE_PLAIN, ROLE_IGNORED, ROLE_OPEN, ROLE_CLOSE } Role;

typedef struct Site {
    const Grammar *grammar;
    uint8_t *roles; /* by symbol */
    bool looks_left, looks_right, looks_into_branches;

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
bool site_matches(Site *site, const Rule *rule);

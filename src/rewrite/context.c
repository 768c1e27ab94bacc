#include "rewrite/context.h"

#define NOWHERE UINT32_MAX

static Role role_of(const SymbolInfo *info) {
    if (info->ignored)
        return ROLE_IGNORED;
    return info->action == ACTION_SAVE      ? ROLE_OPEN
           : info->action == ACTION_RESTORE ? ROLE_CLOSE
                                            : ROLE_PLAIN;
}

bool site_open(Site *site, Pool *pool, const Grammar *grammar) {
    *site = (Site){.grammar = grammar,
                   .has_only_neighbours = grammar->most_formals == 0,
                   .roles = pool_resize(pool, NULL, grammar->symbols.count, 1),
                   .formals = pool_resize(pool, NULL, grammar->most_formals, sizeof(double))};
    if (!site->roles || !site->formals)
        return false;
    for (size_t i = 0; i < grammar->symbols.count; i++)
        site->roles[i] = (uint8_t)role_of(&grammar->symbols.items[i]);
    for (size_t i = 0; i < grammar->rules.count; i++) {
        const Rule *rule = &grammar->rules.items[i];
        site->looks_left |= rule->left.length > 0;
        site->looks_right |= rule->right.length > 0;
        for (size_t k = 0; k < rule->right.length; k++)
            site->looks_into_branches |= site->roles[rule->right.symbols[k]] >= ROLE_OPEN;
        site->has_only_neighbours &=
            rule->left.length <= 1 && rule->right.length <= 1 && !site->looks_into_branches;
    }
    return true;
}

static bool index_parameters(Site *site, Pool *pool) {
    if (!ARRAY_RESERVE(pool, &site->offsets, site->word.count))
        return false;
    for (size_t i = 0, offset = 0; i < site->word.count; i++) {
        if (offset >= NOWHERE)
            return job_overrun(pool->job, LIMIT_MEMORY);
        site->offsets.items[i] = (uint32_t)offset;
        offset += site->grammar->symbols.items[site->word.symbols[i]].arity;
    }
    return true;
}

static bool index_leftward(Site *site, Pool *pool) {
    Indices *branches = &site->branches;
    if (!ARRAY_RESERVE(pool, &site->before, site->word.count))
        return false;
    branches->count = 0;
    for (uint32_t i = 0, last = NOWHERE; i < site->word.count; i++) {
        site->before.items[i] = last;
        const Role role = site->roles[site->word.symbols[i]];
        if (role == ROLE_PLAIN)
            last = i;
        else if (role == ROLE_CLOSE)
            last = branches->count > 0 ? branches->items[--branches->count] : NOWHERE;
        else if (role == ROLE_OPEN && !ARRAY_PUSH(pool, branches, last))
            return false;
    }
    return true;
}

/* The place `count` stands for the end of the word. */
static bool index_rightward(Site *site, Pool *pool) {
    const uint32_t count = (uint32_t)site->word.count;
    const bool into = site->looks_into_branches;
    Indices *branches = &site->branches;
    if (!ARRAY_RESERVE(pool, &site->ahead, count + 1) ||
        (into && !(ARRAY_RESERVE(pool, &site->visible, count + 1) &&
                   ARRAY_RESERVE(pool, &site->closing, count + 1))))
        return false;
    uint32_t *ahead = site->ahead.items, closing = count;
    branches->count = 0;
    ahead[count] = count;
    if (into)
        site->visible.items[count] = site->closing.items[count] = count;
    for (uint32_t i = count; i-- > 0;) {
        const Role role = site->roles[site->word.symbols[i]];
        ahead[i] = role == ROLE_IGNORED ? ahead[i + 1] : i;
        if (role == ROLE_CLOSE) {
            if (!ARRAY_PUSH(pool, branches, closing))
                return false;
            closing = i;
        } else if (role == ROLE_OPEN) {
            ahead[i] = closing < count ? ahead[closing + 1] : count;
            closing = branches->count > 0 ? branches->items[--branches->count] : count;
        }
        if (into) {
            site->visible.items[i] = role == ROLE_IGNORED ? site->visible.items[i + 1] : i;
            site->closing.items[i] = closing;
        }
    }
    return true;
}

bool site_index(Site *site, Pool *pool, SymbolBuffer word) {
    site->word = word;
    if (word.count >= NOWHERE - 1)
        return job_overrun(pool->job, LIMIT_MEMORY);
    return (site->grammar->most_formals == 0 || index_parameters(site, pool)) &&
           (!site->looks_left || index_leftward(site, pool)) &&
           (!site->looks_right || index_rightward(site, pool));
}

static size_t arity_of(const Site *site, Symbol symbol) {
    return site->grammar->most_formals > 0 ? site->grammar->symbols.items[symbol].arity : 0;
}

/* Copies the parameters at `place` into the formals from `first` on, and returns the next. */
static size_t bind_formals(Site *site, size_t place, size_t first) {
    const size_t arity = arity_of(site, site->word.symbols[place]);
    for (size_t i = 0; i < arity; i++)
        site->formals[first + i] = site->word.parameters[site->offsets.items[place] + i];
    return first + arity;
}

bool site_matches_in_full(Site *site, const Rule *rule) {
    const Symbol *word = site->word.symbols;
    size_t left_formals = 0;
    for (size_t i = 0; i < rule->left.length; i++)
        left_formals += arity_of(site, rule->left.symbols[i]);
    for (size_t i = rule->left.length, place = site->position, formal = left_formals; i-- > 0;) {
        place = site->before.items[place];
        if (place == NOWHERE || word[place] != rule->left.symbols[i])
            return false;
        formal -= arity_of(site, word[place]);
        bind_formals(site, place, formal);
    }
    size_t formal = bind_formals(site, site->position, left_formals);
    for (size_t i = 0, place = site->position; i < rule->right.length; i++) {
        const Role role = site->roles[rule->right.symbols[i]];
        place = (role == ROLE_OPEN    ? site->visible
                 : role == ROLE_CLOSE ? site->closing
                                      : site->ahead)
                    .items[place + 1];
        if (place == site->word.count || word[place] != rule->right.symbols[i])
            return false;
        formal = bind_formals(site, place, formal);
    }
    return true;
}

#include "rewrite/whole_word.h"

#include "rewrite/choose.h"

enum { SYMBOLS_BETWEEN_CHECKS = 1 << 12 };

typedef struct Rewriter {
    Pool *pool; /* for the words */
    Pool scratch;
    const Grammar *grammar;
    Chooser chooser;
    Site site;
    uint64_t work;
} Rewriter;

static inline bool make_room(Rewriter *rewriter, WholeWord *word, size_t symbols,
                             size_t parameters) {
    return ARRAY_RESERVE(rewriter->pool, &word->symbols, symbols) &&
           ARRAY_RESERVE(rewriter->pool, &word->parameters, parameters + 1) &&
           (!rewriter->grammar->is_random || ARRAY_RESERVE(rewriter->pool, &word->keys, symbols));
}

static bool append(Rewriter *rewriter, WholeWord *to, const Word *word, const Span *where,
                   const double *formals, Random parent, Random random) {
    if (!make_room(rewriter, to, word->length, word->argument_count) ||
        !evaluate_arguments(rewriter->pool->job, word, where, formals, &random,
                            to->parameters.items + to->parameters.count))
        return false;
    to->parameters.count += word->argument_count;
    for (size_t i = 0; i < word->length; i++)
        to->symbols.items[to->symbols.count++] = word->symbols[i];
    for (size_t i = 0; rewriter->grammar->is_random && i < word->length; i++)
        to->keys.items[to->keys.count++] = random_child_key(parent, i);
    return true;
}

/* There must be room. `to` may be `from`, with its counts wound back. */
static inline void copy_symbol(const Grammar *grammar, const WholeWord *from, size_t place,
                               const double *parameters, WholeWord *to) {
    const Symbol symbol = from->symbols.items[place];
    to->symbols.items[to->symbols.count++] = symbol;
    for (size_t i = 0, arity = grammar->symbols.items[symbol].arity; i < arity; i++)
        to->parameters.items[to->parameters.count++] = parameters[i];
    if (grammar->is_random)
        to->keys.items[to->keys.count++] = from->keys.items[place];
}

static void clear(WholeWord *word) {
    word->symbols.count = word->parameters.count = word->keys.count = 0;
}

/* Removes each '%' and the rest of its branch. */
static void cut_branches(const Grammar *grammar, WholeWord *word) {
    if (!(grammar->actions & HAS(ACTION_CUT)))
        return;
    const size_t length = word->symbols.count;
    const double *parameters = word->parameters.items;
    size_t cut_depth = 0; /* 0 while keeping */
    clear(word);
    for (size_t i = 0; i < length; i++) {
        const SymbolInfo *info = &grammar->symbols.items[word->symbols.items[i]];
        if (cut_depth == 0)
            cut_depth = info->action == ACTION_CUT;
        else if (info->action == ACTION_SAVE)
            cut_depth++;
        else if (info->action == ACTION_RESTORE)
            cut_depth--;
        if (cut_depth == 0)
            copy_symbol(grammar, word, i, parameters, word);
        parameters += info->arity;
    }
}

static bool check_work(const Rewriter *rewriter, size_t unfinished) {
    Job *job = rewriter->pool->job;
    if ((double)(rewriter->work + unfinished) > job->limits[LIMIT_SYMBOLS])
        return job_overrun(job, LIMIT_SYMBOLS, 0);
    return job_progress(job, 0, 0);
}

static inline bool rewrite_symbol(Rewriter *rewriter, const WholeWord *from,
                                  const double *parameters, uint64_t step, WholeWord *to) {
    const Grammar *grammar = rewriter->grammar;
    const size_t place = rewriter->site.position;
    const SymbolInfo *info = &grammar->symbols.items[from->symbols.items[place]];
    const RuleList *rules = &info->rules[step == FINAL_STEP ? PHASE_FINAL : PHASE_GROW];
    rewriter->work += rules->cost;
    if (rules->count > 0) {
        const Random own =
            grammar->is_random ? random_for(from->keys.items[place], step) : (Random){0};
        Random random = own;
        const double *formals = parameters;
        const Rule *rule = choose_rule(&rewriter->chooser, rules, &formals, &random);
        if (rule)
            return append(rewriter, to, &rule->successor, &rule->right_text, formals, own, random);
    }
    if (!job_ok(rewriter->pool->job) || !make_room(rewriter, to, 1, info->arity))
        return false;
    copy_symbol(grammar, from, place, parameters, to);
    return true;
}

/* Rewrites `word` into `spare`, then swaps the two. */
static bool take_step(Rewriter *rewriter, WholeWord *word, WholeWord *spare, uint64_t step) {
    const Grammar *grammar = rewriter->grammar;
    if (grammar->has_context && step != FINAL_STEP &&
        !site_index(&rewriter->site, &rewriter->scratch, whole_word_buffer(word)))
        return false;
    clear(spare);
    const double *parameters = word->parameters.items;
    for (size_t i = 0; i < word->symbols.count; i++) {
        rewriter->site.position = i;
        if (!rewrite_symbol(rewriter, word, parameters, step, spare) ||
            (i % SYMBOLS_BETWEEN_CHECKS == 0 && !check_work(rewriter, spare->symbols.count)))
            return false;
        parameters += grammar->symbols.items[word->symbols.items[i]].arity;
    }
    cut_branches(grammar, spare);
    const WholeWord next = *spare;
    *spare = *word;
    *word = next;
    return true;
}

static bool has_finals(const Grammar *grammar) {
    for (size_t i = 0; i < grammar->rules.count; i++)
        if (grammar->rules.items[i].phase == PHASE_FINAL)
            return true;
    return false;
}

bool expand_whole_word(Pool *pool, const Grammar *grammar, bool with_finals, WholeWord *word,
                       Effort *effort) {
    Rewriter rewriter = {.pool = pool, .scratch = pool_open(pool->job), .grammar = grammar};
    WholeWord spare = {0};
    const Random root = random_for(grammar->seed, AXIOM_STEP);
    bool ok = chooser_open(&rewriter.chooser, &rewriter.scratch, grammar) &&
              site_open(&rewriter.site, &rewriter.scratch, grammar) &&
              make_room(&rewriter, &spare, 1, 0) &&
              append(&rewriter, word, &grammar->axiom, &grammar->axiom_text, NULL, root, root);
    rewriter.chooser.site = &rewriter.site;
    if (ok)
        cut_branches(grammar, word);
    for (size_t step = 1; ok && step <= grammar->iterations; step++)
        ok = take_step(&rewriter, word, &spare, step);
    effort->length = word->symbols.count;
    ok = ok &&
         (!with_finals || !has_finals(grammar) || take_step(&rewriter, word, &spare, FINAL_STEP)) &&
         check_work(&rewriter, word->symbols.count);
    effort->work = rewriter.work + word->symbols.count;
    pool_free(pool, spare.symbols.items);
    pool_free(pool, spare.parameters.items);
    pool_free(pool, spare.keys.items);
    pool_close(&rewriter.scratch);
    return ok;
}

#include "rewrite/census.h"

#include "rewrite/choose.h"

/* Each estimate is unbiased, so by Markov's inequality it exceeds MARGIN times the true work with
 * a chance of at most 1/MARGIN. That all ESTIMATES do so has a chance below 1e-11. */
#define MARGIN 1.25
enum { ESTIMATES = 120, SAMPLE_SIZE = 200, MOST_EFFORT = 8000000, MOST_EFFORT_AT_FIRST = 200000 };

typedef struct Member {
    Symbol symbol;
    uint64_t key;
    size_t parameters;
} Member;

typedef struct Population {
    ARRAY(Member) members;
    Doubles parameters;
} Population;

typedef struct Census {
    Pool pool;
    const Grammar *grammar;
    Chooser chooser;
    Population now, next;
    Random dice; /* for sampling only */
    size_t effort, most_effort;
} Census;

/* Symbols without rules are counted and forgotten. */
static bool add_children(Census *census, const Word *word, const double *formals, Random parent,
                         Random random, double *finished) {
    Population *next = &census->next;
    const Span nowhere = span_nowhere();
    census->effort += word->length;
    if (!ARRAY_RESERVE(&census->pool, &next->members, word->length) ||
        !ARRAY_RESERVE(&census->pool, &next->parameters, word->argument_count + 1) ||
        !evaluate_arguments(census->pool.job, word, &nowhere, formals, &random,
                            next->parameters.items + next->parameters.count))
        return false;
    for (size_t i = 0; i < word->length; i++) {
        const SymbolInfo *info = &census->grammar->symbols.items[word->symbols[i]];
        if (info->rules[PHASE_GROW].count > 0)
            next->members.items[next->members.count++] =
                (Member){word->symbols[i], random_child_key(parent, i), next->parameters.count};
        else
            ++*finished;
        next->parameters.count += info->arity;
    }
    return census->effort < census->most_effort;
}

/* Makes a sample of the next population the current one. Returns how many each member stands for.
 */
static double take_sample(Census *census) {
    const Population emptied = {{census->now.members.items, 0, census->now.members.capacity},
                                {census->now.parameters.items, 0, census->now.parameters.capacity}};
    census->now = census->next;
    census->next = emptied;
    Member *members = census->now.members.items;
    const size_t count = census->now.members.count;
    if (count <= SAMPLE_SIZE)
        return 1;
    for (size_t i = 0; i < SAMPLE_SIZE; i++) {
        const size_t drawn = i + (size_t)(random_unit(&census->dice) * (double)(count - i));
        const Member member = members[drawn];
        members[drawn] = members[i];
        members[i] = member;
    }
    census->now.members.count = SAMPLE_SIZE;
    return (double)count / SAMPLE_SIZE;
}

static bool rewrite_sample(Census *census, size_t step, double *work) {
    for (size_t i = 0; i < census->now.members.count; i++) {
        const Member *member = &census->now.members.items[i];
        const RuleList *rules = &census->grammar->symbols.items[member->symbol].rules[PHASE_GROW];
        const double *formals = census->now.parameters.items + member->parameters;
        const Random own = random_for(member->key, step);
        Random random = own;
        const Rule *rule = choose_rule(&census->chooser, rules, &formals, &random);
        census->effort += rules->cost;
        *work += (double)rules->cost + !rule;
        if (rule ? !add_children(census, &rule->successor, formals, own, random, work)
                 : !job_ok(census->pool.job))
            return false;
    }
    return true;
}

/* Stops early once it reaches `enough`, and then, or if it runs out of effort, gives too little. */
static double estimate_work(Census *census, double enough, bool *is_complete) {
    const Grammar *grammar = census->grammar;
    const Random root = random_for(grammar->seed, AXIOM_STEP);
    double work = 0;
    census->next.members.count = census->next.parameters.count = 0;
    *is_complete = false;
    if (!add_children(census, &grammar->axiom, NULL, root, root, &work))
        return 0;
    double weight = take_sample(census);
    for (size_t step = 1; step <= grammar->iterations && census->now.members.count > 0; step++) {
        double of_sample = 0;
        if (work >= enough || !rewrite_sample(census, step, &of_sample))
            return work;
        work += weight * of_sample;
        weight *= take_sample(census);
    }
    *is_complete = true;
    return work + weight * (double)census->now.members.count;
}

bool census_check_work(Job *job, const Grammar *grammar) {
    const double threshold = MARGIN * job->limits[LIMIT_SYMBOLS];

    Census census = {.pool = pool_open(job),
                     .grammar = grammar,
                     .dice = {1},
                     .most_effort = MOST_EFFORT_AT_FIRST};
    const Job before = job_begin_attempt(job); /* a faulty rule is for the real pass to report */
    bool is_complete = false, is_over = chooser_open(&census.chooser, &census.pool, grammar);
    const double size = is_over ? estimate_work(&census, 1e300, &is_complete) : 0;
    is_over = size > threshold;
    census.most_effort = MOST_EFFORT;
    for (size_t i = 0; is_over && i < ESTIMATES; i++)
        is_over = job_ok(job) && estimate_work(&census, threshold, &(bool){false}) > threshold;
    pool_close(&census.pool);
    job_end_attempt(job, &before);
    return job_ok(job) &&
           (!is_over ||
            job_overrun_by(job, LIMIT_SYMBOLS, size, is_complete ? SIZE_ESTIMATED : SIZE_AT_LEAST));
}

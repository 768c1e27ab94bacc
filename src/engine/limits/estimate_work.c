/* Each estimate is unbiased. So if the work is within the limit, the product of their ratios to the
 * limit never reaches CONVINCING, but for a chance of 1/CONVINCING (Ville's inequality). */
#include "engine/limits/limits.h"

#include "engine/rewrite/choose.h"

#define CONVINCING 1e11
enum { FEWEST_OF_A_KIND = 4, MOST_OF_A_KIND = 200 };

typedef struct Member {
    Symbol symbol;
    uint64_t key;
    size_t parameters;
    double weight; /* how many it stands for */
} Member;

typedef struct Population {
    ARRAY(Member) members;
    Doubles parameters;
} Population;

/* Each kind of symbol is sampled apart, so that the one bud on a long stem is not lost. */
typedef struct Stratum {
    size_t count;
    double weight; /* of all its members */
    double to_go;  /* weight to pass over before the next is drawn */
} Stratum;

typedef struct Estimator {
    Pool pool;
    const Grammar *grammar;
    Chooser chooser;
    Population now, next;
    Stratum *strata; /* by symbol */
    size_t quota;    /* of each kind in a sample */
    Random dice;     /* for sampling only */
    size_t effort, most_effort;
    double work;
} Estimator;

static bool add_member(Estimator *estimator, Member member) {
    Stratum *stratum = &estimator->strata[member.symbol];
    *stratum = (Stratum){stratum->count + 1, stratum->weight + member.weight, -1};
    return ARRAY_PUSH(&estimator->pool, &estimator->next.members, member);
}

/* Symbols without rules are counted and forgotten. */
static bool add_children(Estimator *estimator, const Word *word, const double *formals,
                         Random parent, Random random, double weight) {
    Doubles *parameters = &estimator->next.parameters;
    const Span nowhere = span_nowhere();
    estimator->effort += word->length;
    if (!ARRAY_RESERVE(&estimator->pool, parameters, word->argument_count + 1) ||
        !evaluate_arguments(estimator->pool.job, word, &nowhere, formals, &random,
                            parameters->items + parameters->count))
        return false;
    for (size_t i = 0; i < word->length; i++) {
        const SymbolInfo *info = &estimator->grammar->symbols.items[word->symbols[i]];
        if (info->rules[PHASE_GROW].count == 0)
            estimator->work += weight;
        else if (!add_member(estimator, (Member){word->symbols[i], random_child_key(parent, i),
                                                 parameters->count, weight}))
            return false;
        parameters->count += info->arity;
    }
    return estimator->effort < estimator->most_effort;
}

/* Systematic sampling: the weight that a member has in the sample, which is its own on average. */
static double sampled_weight(Estimator *estimator, const Member *member) {
    Stratum *stratum = &estimator->strata[member->symbol];
    if (stratum->count <= estimator->quota)
        return member->weight;
    const double share = stratum->weight / (double)estimator->quota;
    if (stratum->to_go < 0)
        stratum->to_go = share * random_unit(&estimator->dice);
    const double drawn = fmax(ceil((member->weight - stratum->to_go) / share), 0) * share;
    stratum->to_go = fmax(stratum->to_go + drawn - member->weight, 0);
    return drawn;
}

/* Makes a sample of the next population the current one. */
static void take_sample(Estimator *estimator) {
    const Population emptied = estimator->now;
    estimator->now = estimator->next;
    estimator->next = emptied;
    estimator->next.members.count = estimator->next.parameters.count = 0;
    Member *members = estimator->now.members.items;
    const size_t count = estimator->now.members.count;
    for (size_t i = 0; i < count; i++)
        members[i].weight = sampled_weight(estimator, &members[i]);
    estimator->now.members.count = 0;
    for (size_t i = 0; i < count; i++) {
        estimator->strata[members[i].symbol] = (Stratum){0};
        if (members[i].weight > 0)
            members[estimator->now.members.count++] = members[i];
    }
}

static bool rewrite_member(Estimator *estimator, Member member, size_t step) {
    const SymbolInfo *info = &estimator->grammar->symbols.items[member.symbol];
    const RuleList *rules = &info->rules[PHASE_GROW];
    const double *formals = estimator->now.parameters.items + member.parameters;
    const Random own = random_for(member.key, step);
    Random random = own;
    const Rule *rule = choose_rule(&estimator->chooser, rules, &formals, &random);
    estimator->effort += rules->cost;
    estimator->work += member.weight * (double)rules->cost;
    if (rule)
        return add_children(estimator, &rule->successor, formals, own, random, member.weight);
    if (!rules->by_chance) {
        estimator->work += member.weight;
        return job_ok(estimator->pool.job);
    }
    /* It tries again at the next step. */
    Doubles *parameters = &estimator->next.parameters;
    if (!job_ok(estimator->pool.job) ||
        !ARRAY_RESERVE(&estimator->pool, parameters, info->arity + 1))
        return false;
    memcpy(parameters->items + parameters->count, formals, info->arity * sizeof *formals);
    member.parameters = parameters->count;
    parameters->count += info->arity;
    return add_member(estimator, member) && estimator->effort < estimator->most_effort;
}

/* Leaves the estimate in `work`. That is too little if this returns false, as it does on reaching
 * `enough` or running out of effort. */
static bool estimate_work(Estimator *estimator, double enough) {
    const Grammar *grammar = estimator->grammar;
    const Random root = random_for(grammar->seed, AXIOM_STEP);
    estimator->work = 0;
    take_sample(estimator); /* of what the last estimate left */
    if (!add_children(estimator, &grammar->axiom, NULL, root, root, 1))
        return false;
    for (size_t step = 1; step <= grammar->iterations && estimator->next.members.count > 0;
         step++) {
        take_sample(estimator);
        for (size_t i = 0; i < estimator->now.members.count; i++)
            if (estimator->work >= enough ||
                !rewrite_member(estimator, estimator->now.members.items[i], step))
                return false;
    }
    for (size_t i = 0; i < estimator->next.members.count; i++)
        estimator->work += estimator->next.members.items[i].weight;
    return true;
}

static size_t quota_for(const Grammar *grammar) {
    double kinds = 0;
    for (size_t i = 0; i < grammar->symbols.count; i++)
        kinds += grammar->symbols.items[i].rules[PHASE_GROW].count > 0;
    return (size_t)fmax(
        fmin(ESTIMATE_SAMPLE / (kinds * (double)grammar->iterations + 1), MOST_OF_A_KIND),
        FEWEST_OF_A_KIND);
}

bool check_estimated_work(Job *job, const Grammar *grammar) {
    const double limit = fmax(job->limits[LIMIT_SYMBOLS], 1);
    Estimator estimator = {.pool = pool_open(job),
                           .grammar = grammar,
                           .quota = quota_for(grammar),
                           .dice = {1},
                           .most_effort = (size_t)fmin(limit, FIRST_ESTIMATE_EFFORT)};
    const Job before = job_begin_attempt(job); /* a faulty rule is for the real pass to report */
    estimator.strata = pool_zeroed(&estimator.pool, grammar->symbols.count, sizeof(Stratum));
    const bool is_complete = estimator.strata &&
                             chooser_open(&estimator.chooser, &estimator.pool, grammar) &&
                             estimate_work(&estimator, 1e300);
    const double size = estimator.work;
    double evidence = size / limit;
    estimator.most_effort = (size_t)fmin(limit, ALL_ESTIMATES_EFFORT);
    while (estimator.strata && evidence > 1 && evidence < CONVINCING && job_ok(job) &&
           estimator.effort < estimator.most_effort) {
        estimate_work(&estimator, 100 * limit);
        evidence *= estimator.work / limit;
        estimator.effort += grammar->symbols.count;
    }
    pool_close(&estimator.pool);
    job_end_attempt(job, &before);
    return job_ok(job) &&
           (!(evidence >= CONVINCING) ||
            job_overrun_by(job, LIMIT_SYMBOLS, size, is_complete ? SIZE_ESTIMATED : SIZE_AT_LEAST));
}

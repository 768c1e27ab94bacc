#include "engine/rewrite/choose.h"

bool chooser_open(Chooser *chooser, Pool *pool, const Grammar *grammar) {
    *chooser =
        (Chooser){pool->job, pool_resize(pool, NULL, grammar->rules.count, sizeof(double)), NULL};
    return chooser->weights != NULL;
}

bool report_not_finite(Job *job, Span where, const char *what) {
    return job_error(job, where,
                     "%s in '%s' is not a finite number: look for a division by zero, "
                     "the root or logarithm of a negative number, or overflow",
                     what, span_quote(where).text);
}

HOT bool context_holds(const Chooser *chooser, const Rule *rule, const double **formals) {
    if (!rule_has_context(rule))
        return true;
    *formals = chooser->context->formals;
    return context_matches(chooser->context, rule);
}

HOT bool condition_holds(const Chooser *chooser, const Rule *rule, const double *formals,
                         Random *random) {
    if (!rule->has_condition)
        return true;
    const double truth = expression_value(&rule->condition, formals, random);
    return isfinite(truth) ? truth != 0
                           : report_not_finite(chooser->job, rule->left_text, "the condition");
}

static bool check_weight(Job *job, const Rule *rule, double weight, double total) {
    if (weight < 0)
        return job_error(job, rule->right_text, "the weight of this rule came out negative");
    return isfinite(total) || report_not_finite(job, rule->right_text, "the weight");
}

/* Draws among `first`, which matches, and the later weighted matches of its class. */
static const Rule *draw_by_weight(const Chooser *chooser, const Rule *first, const Rule *end,
                                  const double **formals, const double *own, Random *random) {
    double total = 0;
    size_t count = 0;
    for (const Rule *rule = first; rule < end && rule_has_context(rule) == rule_has_context(first);
         rule++) {
        const double *bound = rule == first ? *formals : own;
        if (rule == first || (rule->has_weight && context_holds(chooser, rule, &bound) &&
                              condition_holds(chooser, rule, bound, random))) {
            const double weight = expression_value(&rule->weight, bound, random);
            total += weight;
            if (!check_weight(chooser->job, rule, weight, total))
                return NULL;
        }
        chooser->weights[count++] = total;
    }
    if (total == 0 || !job_ok(chooser->job))
        return NULL;
    const Rule *drawn = first + draw_index(chooser->weights, count, random);
    context_holds(chooser, drawn, formals);
    return drawn;
}

const Rule *choose_among(const Chooser *chooser, const RuleList *rules, const double **formals,
                         Random *random) {
    const double *own = *formals;
    const Rule *end = rules->items + rules->count;
    for (const Rule *rule = rules->items; rule < end && job_ok(chooser->job); rule++) {
        *formals = own;
        if (context_holds(chooser, rule, formals) &&
            condition_holds(chooser, rule, *formals, random))
            return rule->has_weight ? draw_by_weight(chooser, rule, end, formals, own, random)
                                    : rule;
    }
    return NULL;
}

#include "grammar/lint.h"

typedef struct Reach {
    bool *produced;      /* by symbol */
    Symbol *produced_as; /* by name: one of its symbols that is produced, plus 1 */
    Symbol *queue;
    size_t queued;
} Reach;

static void produce(const Grammar *grammar, Reach *reach, const Word *word) {
    for (size_t i = 0; i < word->length; i++) {
        const Symbol symbol = word->symbols[i];
        if (!reach->produced[symbol])
            reach->queue[reach->queued++] = symbol;
        reach->produced[symbol] = true;
        reach->produced_as[grammar->symbols.items[symbol].name] = symbol + 1;
    }
}

static bool warn_if_never_produced(const Compiler *compiler, const Reach *reach, const Rule *rule,
                                   Symbol symbol) {
    const SymbolInfo *symbols = compiler->grammar->symbols.items, *info = &symbols[symbol];
    const Symbol other = reach->produced_as[info->name];
    if (reach->produced[symbol])
        return false;
    if (other)
        job_warn(compiler->job, rule->left_text,
                 "this rule can never match: '%s' has %zu parameter%s here, but %zu where it is "
                 "produced",
                 info->text, info->arity, info->arity == 1 ? "" : "s", symbols[other - 1].arity);
    else
        job_warn(compiler->job, rule->left_text,
                 "this rule can never match: '%s' is never produced from the axiom", info->text);
    return true;
}

static bool warn_of_context(const Compiler *compiler, const Reach *reach, const Rule *rule,
                            const Word *context) {
    for (size_t i = 0; i < context->length; i++) {
        const SymbolInfo *info = &compiler->grammar->symbols.items[context->symbols[i]];
        const bool is_bracket = info->action == ACTION_SAVE || info->action == ACTION_RESTORE;
        if (info->ignored || (is_bracket && context == &rule->left)) {
            job_warn(compiler->job, rule->left_text,
                     "this rule can never match: %s passes over '%s'",
                     info->ignored ? "with 'ignore', context" : "left context", info->text);
            return true;
        }
        if (warn_if_never_produced(compiler, reach, rule, context->symbols[i]))
            return true;
    }
    return false;
}

/* Whether `earlier` takes every symbol that `rule` could. */
static bool hides(const Rule *earlier, const Rule *rule) {
    const bool same_class = rule_has_context(earlier) == rule_has_context(rule);
    if (earlier->has_condition || !same_class || earlier->left.length > rule->left.length ||
        earlier->right.length > rule->right.length)
        return false;
    for (size_t i = 1; i <= earlier->left.length; i++)
        if (earlier->left.symbols[earlier->left.length - i] !=
            rule->left.symbols[rule->left.length - i])
            return false;
    for (size_t i = 0; i < earlier->right.length; i++)
        if (earlier->right.symbols[i] != rule->right.symbols[i])
            return false;
    return true;
}

static void warn_if_hidden(const Compiler *compiler, const Rule *rule) {
    enum { MOST_COMPARED = 64 }; /* keeps a huge grammar from taking quadratic time */
    const Rule *first = compiler->grammar->symbols.items[rule->symbol].rules[rule->phase].items;
    for (const Rule *earlier = first; earlier < rule && earlier - first < MOST_COMPARED;
         earlier++) {
        if (earlier->has_weight && rule->has_weight)
            return; /* it takes part in that rule's draw */
        if (!hides(earlier, rule))
            continue;
        char place[40] = "an earlier option";
        if (earlier->origin == FROM_FILE && compiler->job->warnings < MOST_COMPARED)
            snprintf(place, sizeof place, "the rule on line %zu",
                     span_line_number(earlier->left_text));
        job_warn(
            compiler->job, rule->left_text,
            "this rule can never match: it is hidden by %s, which always matches first%s", place,
            earlier->has_weight != rule->has_weight ? "; give both a weight to choose at random"
                                                    : "");
        return;
    }
}

static bool lint_rules(const Compiler *compiler) {
    const Grammar *grammar = compiler->grammar;
    Pool pool = pool_open(compiler->job);
    Reach reach = {pool_zeroed(&pool, grammar->symbols.count, sizeof(bool)),
                   pool_zeroed(&pool, compiler->alphabet.names.count, sizeof(Symbol)),
                   pool_zeroed(&pool, grammar->symbols.count, sizeof(Symbol)), 0};
    if (reach.produced && reach.produced_as && reach.queue) {
        produce(grammar, &reach, &grammar->axiom);
        for (size_t i = 0; i < reach.queued; i++) {
            const RuleList *list = &grammar->symbols.items[reach.queue[i]].rules[PHASE_GROW];
            for (size_t k = 0; k < list->count; k++)
                produce(grammar, &reach, &list->items[k].successor);
        }
        for (size_t i = 0; i < grammar->rules.count; i++) {
            const Rule *rule = &grammar->rules.items[i];
            if (!warn_if_never_produced(compiler, &reach, rule, rule->symbol) &&
                !warn_of_context(compiler, &reach, rule, &rule->left) &&
                !warn_of_context(compiler, &reach, rule, &rule->right))
                warn_if_hidden(compiler, rule);
        }
    }
    pool_close(&pool);
    return job_ok(compiler->job);
}

/* `iterations` is read before the constants are final, so its use of one leaves no mark. */
static bool sets_iterations_from(const Draft *draft, Span name) {
    for (size_t i = 0; i < draft->statements.count; i++)
        if (draft->statements.items[i].id == SETTING_ITERATIONS &&
            span_contains(draft->statements.items[i].value, span_quote(name).text))
            return true;
    return false;
}

bool lint(const Compiler *compiler, const Draft *draft) {
    /* Other tools' files are full of spare rules, and their owners did not write them for lsys. */
    if (compiler->grammar->notation != NOTATION_NATIVE || compiler->job->no_warnings)
        return true;
    for (size_t i = 0; i < compiler->alphabet.names.count; i++) {
        const Name *name = &compiler->alphabet.names.items[i];
        if (name->assigned_by && !name->occurs)
            job_warn(compiler->job, name->spelling, "'%s' is listed under '%s' but never occurs",
                     name->text, SETTINGS[name->assigned_by->id].about.name);
    }
    for (size_t i = 0; i < compiler->scope.constants.list.count; i++) {
        const Binding *constant = &compiler->scope.constants.list.items[i];
        const bool is_delta = span_is(constant->name, "delta");
        const bool is_maxgen =
            span_is(constant->name, "maxgen") && !sets_iterations_from(draft, constant->name);
        if (!constant->used && (is_delta || is_maxgen))
            job_warn(compiler->job, constant->name,
                     "this constant is unused and sets nothing by itself; add '%s'",
                     is_delta ? "angle: delta" : "iterations: maxgen");
    }
    return lint_rules(compiler);
}

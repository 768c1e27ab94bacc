#include "naive.h"

typedef struct Module {
    char symbol;
    int x;
    uint64_t key;
} Module;

typedef struct Word {
    Module *modules;
    long length;
} Word;

static char *spelt(const char *word, const char *parameter) {
    char *result = text("%s", "");
    for (; *word; word++)
        result = text("%s%c%s", result, *word, *word == 'P' ? parameter : "");
    return result;
}

char *naive_source(const NaiveGrammar *grammar) {
    char *source = text("seed: %d\naxiom: %s\nignore: %s\n", (int)grammar->seed,
                        spelt(grammar->axiom, "(0)"), grammar->ignored);
    for (const NaiveRule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count;
         rule++)
        source =
            text("%s%s < %c%s > %s : %s -> %s%s\n", source, *rule->left ? rule->left : "*",
                 rule->symbol, rule->symbol == 'P' ? "(x)" : "", *rule->right ? rule->right : "*",
                 rule->below ? text("x < %d", rule->below) : "*",
                 spelt(rule->successor, rule->symbol == 'P' ? "(x+1)" : "(0)"),
                 rule->weight >= 0 ? text(" : %d", rule->weight) : "");
    return source;
}

static const uint64_t GAMMA = UINT64_C(0x9E3779B97F4A7C15);

static uint64_t mix(uint64_t z) {
    z = (z ^ z >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    z = (z ^ z >> 27) * UINT64_C(0x94D049BB133111EB);
    return z ^ z >> 31;
}

/* The index of the bracket that ends the branch, going from `from` in `direction`. */
static long branch_end(Word word, long from, long direction) {
    long depth = 0;
    for (; from >= 0 && from < word.length; from += direction) {
        depth +=
            direction * ((word.modules[from].symbol == '[') - (word.modules[from].symbol == ']'));
        if (depth < 0)
            break;
    }
    return from;
}

static bool left_holds(const NaiveGrammar *grammar, Word word, long at, const char *context) {
    for (size_t wanted = strlen(context); wanted > 0;) {
        if (--at < 0)
            return false;
        const char symbol = word.modules[at].symbol;
        if (symbol == ']')
            at = branch_end(word, at - 1, -1);
        else if (symbol != '[' && !strchr(grammar->ignored, symbol) && symbol != context[--wanted])
            return false;
    }
    return true;
}

static bool right_holds(const NaiveGrammar *grammar, Word word, long at, const char *context) {
    while (*context) {
        at = *context == ']' ? branch_end(word, at + 1, 1) : at + 1;
        if (at >= word.length)
            return false;
        const char symbol = word.modules[at].symbol;
        if (symbol == '[' && *context != '[')
            at = branch_end(word, at + 1, 1);
        else if (!strchr(grammar->ignored, symbol) && symbol != *context++)
            return false;
    }
    return true;
}

static const NaiveRule *choose(const NaiveGrammar *grammar, Word word, long at, uint64_t stream) {
    for (int with_context = 1; with_context >= 0; with_context--) {
        const NaiveRule *weighted[NAIVE_RULES];
        size_t count = 0;
        double total = 0;
        for (const NaiveRule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count;
             rule++) {
            if (rule->symbol != word.modules[at].symbol ||
                (*rule->left || *rule->right) != with_context ||
                (rule->below && word.modules[at].x >= rule->below) ||
                !left_holds(grammar, word, at, rule->left) ||
                !right_holds(grammar, word, at, rule->right))
                continue;
            if (rule->weight < 0 && count == 0)
                return rule;
            if (rule->weight >= 0) {
                weighted[count++] = rule;
                total += rule->weight;
            }
        }
        double drawn = ldexp((double)(mix(stream + GAMMA) >> 11), -53) * total;
        for (size_t i = 0; i < count; i++)
            if ((drawn -= weighted[i]->weight) < 0)
                return weighted[i];
        if (count > 0)
            return NULL;
    }
    return NULL;
}

static void append(Word *word, const char *symbols, int x, uint64_t stream) {
    for (uint64_t i = 0; symbols[i]; i++)
        word->modules[word->length++] =
            (Module){symbols[i], x, stream + (i + 1) * UINT64_C(0xD1B54A32D192ED03)};
}

static Word cut(Word word) {
    Word kept = {scratch((size_t)word.length, sizeof(Module)), 0};
    for (long i = 0; i < word.length; i++) {
        if (word.modules[i].symbol == '%')
            i = branch_end(word, i, 1) - 1;
        else
            kept.modules[kept.length++] = word.modules[i];
    }
    return kept;
}

char *naive_word(const NaiveGrammar *grammar, int steps) {
    enum { LONGEST_SUCCESSOR = 24 };
    Word word = {scratch(strlen(grammar->axiom), sizeof(Module)), 0};
    append(&word, grammar->axiom, 0, mix(grammar->seed + GAMMA));
    word = cut(word);
    for (uint64_t step = 1; step <= (uint64_t)steps; step++) {
        Word next = {scratch((size_t)word.length * LONGEST_SUCCESSOR, sizeof(Module)), 0};
        for (long i = 0; i < word.length; i++) {
            const Module module = word.modules[i];
            const uint64_t stream = mix(module.key + (step + 1) * GAMMA);
            const NaiveRule *rule = choose(grammar, word, i, stream);
            if (rule)
                append(&next, rule->successor, module.symbol == 'P' ? module.x + 1 : 0, stream);
            else
                next.modules[next.length++] = module;
        }
        word = cut(next);
    }
    char *result = scratch((size_t)word.length + 1, 8), *out = result;
    for (long i = 0; i < word.length; i++) {
        *out++ = word.modules[i].symbol;
        if (word.modules[i].symbol == 'P')
            out += snprintf(out, 7, "(%d)", word.modules[i].x);
    }
    return result;
}

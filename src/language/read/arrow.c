#include "language/read/lines.h"

#include "base/job.h"

size_t arrow_length(Span span) {
    const Char first = span_at(span, 0), second = span_at(span, 1);
    if (first == '-' || first == '=')
        return second == '>' ? 2 : first == '-' && second == '-' && span_at(span, 2) == '>' ? 3 : 0;
    if (first == ':')
        return second == ':' && span_at(span, 2) == '=' ? 3 : 0;
    return first >= 0x2192 && (first == U'→' || first == U'↦' || first == U'⟶' || first == U'⇒');
}

/* The search starts at the second character, because the first is always a symbol. */
static size_t find_arrow(Span span, bool also_within_brackets) {
    size_t parentheses = 0, brackets = 0;
    for (size_t i = 1; i < span_length(span); i++) {
        const Char c = span_at(span, i);
        if (c == '(' || c == ')')
            parentheses = c == '(' ? parentheses + 1 : parentheses - (parentheses > 0);
        if (c == '[' || c == ']')
            brackets = c == '[' ? brackets + 1 : brackets - (brackets > 0);
        if (parentheses > 0 || (brackets > 0 && !also_within_brackets))
            continue;
        const size_t length = arrow_length(span_from(span, i));
        /* In "A>-->B" the first '-' is the context. */
        if (c == '-' && length == 3 && i > 1 && char_in(span_at(span, i - 1), "<>"))
            return i + 1;
        if (length > 0)
            return i;
    }
    return span_length(span);
}

bool has_arrow(Span span) {
    return find_arrow(span, true) < span_length(span);
}

/* The place after one symbol or name and its formals. */
static size_t after_lone_symbol(Span rule) {
    Span rest = rule;
    if (span_is_empty(span_take_name(&rest)))
        rest = span_from(rule, 1);
    span_skip_blanks(&rest);
    if (span_at(rest, 0) == '(')
        rest = span_trim(span_from(rest, span_find_closing(rest) + 1));
    return rest.start - rule.start;
}

/* "F = F->F" parts at the '=', "F: F[->F]" at the colon, and "A(x) : x=1 -> B" at the arrow. */
static size_t find_separator(Span rule) {
    const size_t none = span_length(rule), lone = after_lone_symbol(rule);
    if (span_at(rule, lone) == '=')
        return lone;
    size_t at = find_arrow(rule, false);
    if (at == none && span_at(rule, lone) == ':') {
        /* After formals, the colon starts a condition if an '=' follows: "A(x) : x>5 = B". */
        size_t equals = lone;
        for (size_t i = lone;
             span_contains(span_head(rule, lone), "(") &&
             (i += 1 + span_find_outside_parentheses(span_from(rule, i + 1), "=")) < none;)
            equals = i;
        return equals;
    }
    if (at == none)
        at = find_arrow(rule, true);
    if (at == none)
        at = 1 + span_find_outside_parentheses(span_from(rule, 1), "=");
    return at;
}

bool split_rule(Span rule, Span *left, Span *right) {
    const size_t at = find_separator(rule);
    if (at >= span_length(rule))
        return false;
    const size_t arrow = arrow_length(span_from(rule, at));
    *left = span_trim(span_head(rule, at));
    *right = span_trim(span_from(rule, at + (arrow ? arrow : 1)));
    return true;
}

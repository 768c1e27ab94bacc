#include "language/read/lines.h"

static bool ends_key(Span rest) {
    return span_is_empty(rest) || char_in(span_at(rest, 0), ":= ");
}

/* A key is one word, or two as in "line-width" and "derivation length". */
static SettingId take_key_words(Span *line, Span *key) {
    Span one = *line;
    const Span first = span_take_name(&one);
    Span two = span_from(one, char_in(span_at(one, 0), "- "));
    if (!span_is_empty(span_take_name(&two)) && ends_key(two)) {
        *key = span_between(first, two);
        if (setting_find_key(*key) != SETTING_COUNT) {
            *line = two;
            return setting_find_key(*key);
        }
    }
    *key = first;
    *line = one;
    return ends_key(one) ? setting_find_key(first) : SETTING_COUNT;
}

SettingId take_key(Span *line, Span *key) {
    Span rest = *line;
    const bool directive = is_directive(rest) && span_take(&rest, "#");
    const SettingId id = take_key_words(&rest, key);
    if (id == SETTING_COUNT && !directive)
        return SETTING_COUNT;
    span_skip_blanks(&rest);
    const size_t arrow = arrow_length(rest);
    const bool separated = !arrow && char_in(span_at(rest, 0), ":=");
    if (span_length(*key) == 1 && !separated && (arrow || has_arrow(*line)))
        return SETTING_COUNT;
    if (id != SETTING_COUNT && SETTINGS[id].traits & NEEDS_COLON && !separated)
        return SETTING_COUNT;
    if (separated)
        rest.start++;
    else if (arrow && span_at(rest, arrow) == ' ')
        rest.start += arrow;
    *line = span_trim(rest);
    return directive ? setting_find_key(*key) : id;
}

static bool is_label_digit(Char c) {
    return char_is_digit(c) || (c >= 0x2080 && c <= 0x2089);
}

/* "p1: F -> FF" and "rule 2 F -> FF" have labels; "p : n>0 -> q" is a rule for p. */
bool take_label(Span *line, bool any_name) {
    Span rest = *line, left, right;
    Span name = any_name ? span_take_name(&rest) : span_take_letters(&rest);
    if (span_is_in_any_case(name, "production"))
        name = span_take_letters(&rest);
    const bool says_rule = span_is_in_any_case(name, "rule") ||
                           span_is_in_any_case(name, "rules") ||
                           span_is_in_any_case(name, "productions");
    if (says_rule)
        span_skip_blanks(&rest);
    const bool numbered = is_label_digit(span_at(rest, 0));
    while (is_label_digit(span_at(rest, 0)))
        rest.start++;
    span_skip_blanks(&rest);
    const bool colon = !arrow_length(rest) && span_take(&rest, ":");
    rest = span_trim(rest);
    const bool rule_follows = !arrow_length(rest) && split_rule(rest, &left, &right);
    /* In "p : F -> FF", a capital is no likely condition for a symbol p. */
    const bool is_lone_p = span_is(name, "p") && span_at(rest, 0) >= 'A' && span_at(rest, 0) <= 'Z';
    const bool is_label = says_rule ? span_is_empty(rest) || colon || rule_follows
                                    : !span_is_empty(name) && (numbered || any_name || is_lone_p) &&
                                          colon && rule_follows;
    if (is_label)
        *line = rest;
    return is_label;
}

Span take_statement(Span *line) {
    Span rest = *line, key, statement = *line;
    const SettingId id =
        span_find(*line, ",") < span_length(*line) ? take_key(&rest, &key) : SETTING_COUNT;
    *line = span_from(*line, span_length(*line));
    if (id == SETTING_COUNT || SETTINGS[id].type == VALUE_TEXT)
        return statement;
    const Span comma = span_from(rest, span_find_outside_parentheses(rest, ",")),
               next = span_trim(span_from(comma, 1));
    rest = next;
    if (take_key(&rest, &key) == SETTING_COUNT ||
        span_find(span_between(key, rest), ":=") == rest.start - key.start)
        return statement;
    *line = next;
    return span_trim(span_between(statement, comma));
}

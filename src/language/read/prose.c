#include "language/read/pasted.h"

static bool is_small_letter(Char c) {
    return (c >= 'a' && c <= 'z') || (c >= 0xDF && c < 0x2000 && c != 0xF7) ||
           (c >= 0x3040 && c < 0xD7A4);
}

static bool is_any_letter(Char c) {
    return is_small_letter(c) || char_is_letter(c) || (c >= 0xC0 && c < 0xDF && c != 0xD7);
}

static Span take_word(Span *text) {
    while (!span_is_empty(*text) && !is_any_letter(span_at(*text, 0)))
        text->start++;
    const Span start = *text;
    while (is_any_letter(span_at(*text, 0)))
        text->start++;
    return span_between(start, *text);
}

/* "Koch" and "the" are; "FXF", "ff" and "Fl" are not. */
static bool is_real_word(Span word) {
    bool has_vowel = false;
    for (size_t i = 0; i < span_length(word); i++) {
        if (i > 0 && !is_small_letter(span_at(word, i)))
            return false;
        has_vowel |= span_at(word, i) >= 0x80 || char_in(char_lower(span_at(word, i)), "aeiou");
    }
    return has_vowel && span_length(word) >= 2;
}

bool is_prose(Span text) {
    size_t in_words = 0, longest = 0, marks = 0;
    for (size_t i = 0; i < span_length(text); i++)
        marks += !char_in(span_at(text, i), " .,\"'0123456789");
    for (Span word; !span_is_empty(word = take_word(&text));) {
        const size_t length =
            is_real_word(word) ? span_length(word) + (span_at(word, 0) >= 0x3040) : 0;
        in_words += length;
        longest = length > longest ? length : longest;
    }
    return longest >= 3 && 2 * in_words >= marks;
}

/* Words that the line has used before, or that are declared, are names in an expression. */
static bool is_remark(const Declared *declared, Span line, Span text) {
    Span rest = text;
    const Span first = take_word(&rest);
    if (!is_prose(text) || bindings_find(&declared->constants, first) ||
        bindings_find(&declared->symbols, first))
        return false;
    const bool has_two_words = span_at(rest, 0) == ' ' && is_any_letter(span_at(rest, 1));
    return has_two_words || (!span_has_any(text, "(*/") &&
                             !span_contains(span_between(line, text), span_quote(first).text));
}

static Span without_words_after_number(const Declared *declared, Span value) {
    static const char *const units[] = {"rad", "radian", "radians", "pi", "px",
                                        "pt",  "mm",     "cm",      "in"};
    Span rest = span_from(value, char_in(span_at(value, 0), "+-"));
    const size_t start = rest.start;
    while (char_is_digit(span_at(rest, 0)) ||
           (char_in(span_at(rest, 0), ".,") && char_is_digit(span_at(rest, 1))))
        rest.start++;
    const Span number = span_between(value, rest);
    const bool has_degree_sign =
        span_take(&rest, "°") || span_take(&rest, "º") || span_take(&rest, "◦");
    Span after = rest = span_trim(rest);
    const Span word = take_word(&after);
    for (size_t i = 0; word.start == rest.start && i < COUNT_OF(units); i++)
        if (span_is_in_any_case(word, units[i]))
            return value;
    const bool is_aside = span_at(rest, 0) == '(' || has_degree_sign || span_is(rest, ".") ||
                          (word.start == rest.start && span_length(word) > 2 &&
                           !bindings_find(&declared->constants, word));
    return number.end > start && is_aside ? number : value;
}

Span without_remark(const Declared *declared, Span line, Span value, bool is_number) {
    for (Span rest = span_from(value, 1); !span_is_empty(rest); rest.start++) {
        const Char c = span_at(rest, 0);
        if (span_at(span_from(value, rest.start - value.start - 1), 0) != ' ' && c != ';')
            continue;
        const size_t mark = span_starts_with(rest, "//") + span_starts_with(rest, "/*") +
                            span_starts_with(rest, "<-") + span_starts_with(rest, ";") +
                            span_starts_with(rest, "←") + span_starts_with(rest, "— ");
        const size_t close = c == '('   ? span_find_closing(rest)
                             : c == '{' ? span_find(rest, "}")
                                        : 0;
        const Span text = close > 0 ? span_from(span_head(rest, close), 1) : span_from(rest, mark);
        if ((mark > 0 || close > 0) && !has_arrow(text) && is_remark(declared, line, text) &&
            (mark > 0 || span_length(span_trim(span_from(rest, close + 1))) <= 1)) {
            value = span_trim(span_between(value, rest));
            break;
        }
        if (close > 0 || mark > 0)
            rest.start =
                (close > 0 ? span_from(rest, close) : span_from(rest, span_length(rest) - 1))
                    .start -
                (close >= span_length(rest));
    }
    while (char_in(span_last(value), ",;\\") &&
           (span_last(value) != '\\' || span_at(value, span_length(value) - 2) == ' '))
        value = span_trim(span_head(value, span_length(value) - 1));
    return is_number ? without_words_after_number(declared, value) : value;
}

static bool is_one_of(Span word, const char *const *words) {
    for (; *words; words++)
        if (span_is_in_any_case(span_head(word, strlen(*words)), *words))
            return true;
    return false;
}

static const char *const DRAWS[] = {"draw",   "forward", "dibuj", "dessin", "zeichne",
                                    "desenh", "disegn",  "рису",  NULL};

bool is_legend(const Declared *declared, Span successor) {
    static const char *const others[] = {"move", "turn",    "rotat",   "push",   "pop",
                                         "save", "restore", "nothing", "ignore", NULL};
    const bool has_blank =
        span_contains(successor, " ") || span_is_in_any_case(successor, "forward");
    for (Span word; has_blank && !span_is_empty(word = take_word(&successor));)
        if ((is_one_of(word, DRAWS) || is_one_of(word, others)) &&
            !bindings_find(&declared->symbols, word))
            return true;
    return false;
}

static void find_angle(Hints *hints, Span prose) {
    for (Span rest = prose; !span_is_empty(rest) && !hints->angle.source;) {
        const Span start = rest = span_from(rest, span_find(rest, "0123456789"));
        while (char_is_digit(span_at(rest, 0)) ||
               (span_at(rest, 0) == '.' && char_is_digit(span_at(rest, 1))))
            rest.start++;
        const Span number = span_between(start, rest);
        if ((span_take(&rest, "°") || span_take(&rest, "º") || span_take(&rest, "deg") ||
             span_take(&rest, "grad")) &&
            !span_is(number, "180"))
            hints->angle = number;
    }
}

/* The symbols before a word for drawing draw, unless the clause goes on to deny it. */
static void find_drawn(Hints *hints, Span prose) {
    static const char *const denials[] = {"not",  "without", "no",    "don", "sin", "sans",
                                          "ohne", "sem",     "senza", "не",  NULL};
    char named[sizeof hints->drawn] = "";
    bool draws = false, is_denied = false, has_verb = false;
    for (Span rest = prose, item; !span_is_empty(item = span_take_item(&rest));) {
        Span letters = item;
        const Span word = take_word(&letters),
                   symbol = char_is_digit(span_at(item, 0)) && !char_is_digit(span_at(item, 1))
                                ? span_head(item, 1)
                                : word;
        const Char c = span_at(symbol, 0);
        if (span_length(symbol) == 1 && !has_verb && c < 0x80 && c != 'a' &&
            strlen(named) + 2 < sizeof named)
            snprintf(named + strlen(named), sizeof " x", " %c", (char)c);
        has_verb |= named[0] && span_length(word) > 3 && !span_is(word, "both");
        draws |= is_one_of(word, DRAWS);
        is_denied |=
            is_one_of(word, denials) &&
            (span_length(word) <= 5 || span_is(word, "without") || span_is(word, "nothing"));
        if (!span_is_empty(span_trim(rest)) &&
            !(has_verb && (span_at(rest, 0) == ',' || char_in(span_last(item), ".;"))))
            continue;
        if (draws && !is_denied && strlen(hints->drawn) + strlen(named) < sizeof hints->drawn) {
            strncat(hints->drawn, named, sizeof hints->drawn - strlen(hints->drawn) - 1);
            hints->drawn_where = prose;
        }
        named[0] = '\0';
        draws = is_denied = has_verb = false;
    }
}

void gather_hints(Hints *hints, Span prose) {
    find_angle(hints, prose);
    find_drawn(hints, prose);
}

bool follow_hints(Draft *draft, const Hints *hints) {
    if (hints->angle.source && !draft_gives(draft, SETTING_ANGLE)) {
        const Phrase angle = span_quote(hints->angle);
        draft_guess(draft, LSYS_NOTE, hints->angle,
                    "this is taken as the angle; add 'angle: %s' to say so", angle.text);
        draft_imply(draft, SETTING_ANGLE, "%s", angle.text);
    }
    char drawn[sizeof hints->drawn] = "";
    for (const char *c = hints->drawn; *c; c++)
        if (!strchr(" FGf", *c) && !strchr(drawn, *c) && draft_has_symbol(draft, (Char)*c))
            snprintf(drawn + strlen(drawn), sizeof " x", " %c", *c);
    if (drawn[0] && !draft_gives(draft, SETTING_DRAW)) {
        draft_guess(draft, LSYS_NOTE, hints->drawn_where,
                    "this is taken to say which symbols draw; add 'draw:%s' to say so", drawn);
        draft_imply(draft, SETTING_DRAW, "%s", drawn);
    }
    return job_ok(draft->pool->job);
}

#include "language/read/pasted.h"

enum { LONGEST_KEY = 40, MOST_WORDS = 4 };

#define SETTING(name)                                                                              \
    { SETTING_##name, EXTRA_NONE }
#define EXTRA(name)                                                                                \
    { SETTING_COUNT, EXTRA_##name }

/* Each name is in small letters, with no accents, blanks or punctuation. */
static const struct {
    Key key;
    const char *names;
} KEYS[] = {
    {SETTING(AXIOM),
     " axiom axioms start initiator omega ω premise axiome axioma assioma аксиома initial init "
     "initialstring initialword initialstate startstring startword startsymbol startingstring "
     "seedstring base sentence startwort startzeichen inicio depart motinitial germe инициатор "
     "公理 "},
    {SETTING(ANGLE),
     " angle delta δ theta θ turn α φ ϕ alpha phi ang turnangle turningangle rotationangle "
     "angledelta deltaangle "
     "branchangle branchingangle angleincrement angledegrees angledeg degrees deg defaultangle "
     "winkel drehwinkel angulo angulodegiro angolo угол уголповорота anglederotation 角度 "},
    {SETTING(ITERATIONS), " iterations iteration iters iter its generations generation gens gen "
                          "order depth steps level levels "
                          "recursion recursions recursiondepth recursionlevel derivationlength "
                          "numiterations niterations niter numiters maxiterations "
                          "numberofiterations numgenerations maxgen maxdepth times repetitions "
                          "iterationen iteraciones iteracoes "
                          "iterazioni итерации итераций порядок глубина ordre orden ordem ordine "
                          "tiefe stufe profondeur niveau nivel "},
    {SETTING(STEP),
     " step length len steplength stepsize linelength segmentlength distance dist longueur lange "
     "schrittweite longitud comprimento lunghezza длина шаг "},
    {SETTING(TITLE), " title name nom titre titel nombre titulo nome titolo название "},
    {SETTING(HEADING),
     " heading startangle startingangle initialangle initialheading startheading "},
    {SETTING(STEP_FACTOR), " stepsizescale "},
    {SETTING(WIDTH_FACTOR), " thicknessscale "},
    {SETTING(IGNORE), " contextignore "},
    {EXTRA(RULES), " rule rules production productions productionrule productionrules substitution "
                   "substitutions ruleset "
                   "generator loi replace rewriterule rewriterules rewritingrule rewritingrules "
                   "replacement replacements "
                   "replacementrule replacementrules "
                   "regle regles regledeproduction reglesdeproduction regel regeln produktion "
                   "produktionen produktionsregel produktionsregeln "
                   "ersetzungsregel ersetzungsregeln regla reglas regladeproduccion "
                   "reglasdeproduccion produccion producciones regra regras "
                   "regrasdeproducao regola regole produzione produzioni правило правила "
                   "порождающиеправила 规则 "},
    {EXTRA(IDLE), " variables variable vars constants constant consts alphabet terminals "
                  "nonterminals constantes variablen konstanten "
                  "alfabeto variaveis variabili costanti переменные константы алфавит 变量 常量 "
                  "randomizestep randomizeangle randomscale randomseed "},
    {EXTRA(ACTIONS), " actions "},
    {EXTRA(LEFT_ANGLE), " leftangle angleleft langle angle+ "},
    {EXTRA(RIGHT_ANGLE), " rightangle angleright rangle angle- "},
    {EXTRA(LENGTH_FACTOR),
     " lengthfactor lengthscalefactor linelengthscalefactor linelengthfactor "},
    {EXTRA(ANGLE_FACTOR), " anglescale "},
    {EXTRA(ANGLE_INCREMENT), " turningangleincrement turnangleincrement "},
    {EXTRA(WIDTH_INCREMENT), " widthincrement linewidthincrement "},
};

static Char plain_letter(Char c) {
    static const char unaccented[] = "aaaaaaaceeeeiiiidnooooo-ouuuuyp";
    if (c >= 0xC0 && c <= 0xFE && (c & 0x1F) < sizeof unaccented - 1)
        return (Char)unaccented[c & 0x1F];
    return c >= 0x410 && c < 0x430 ? c + 0x20 : char_lower(c);
}

/* It passes over a leading "the", a number at the end, and a unit in parentheses. */
Key key_named(Span name) {
    char plain[LONGEST_KEY * UTF8_MAX + 3] = " ", *out = plain + 1;
    name = span_trim(
        span_head(name, span_last(span_trim(name)) == ')' ? span_find(name, "(") : SIZE_MAX));
    name = span_from(name, span_is_in_any_case(span_head(name, 4), "the ") ? 4 : 0);
    if (span_length(name) > LONGEST_KEY)
        return NO_KEY;
    bool has_number = false;
    for (size_t i = 0; i < span_length(name); i++) {
        const Char c = span_at(name, i);
        if (char_is_digit(c) || (c >= 0x2080 && c <= 0x2089))
            has_number = true;
        else if (c >= 0x80 || char_is_letter(c) || (char_in(c, "+-") && i + 1 == span_length(name)))
            out += utf8_encode(has_number ? '?' : plain_letter(c), out);
        else if (!char_in(c, " _-*.#"))
            return NO_KEY;
    }
    *out = ' ';
    for (size_t i = 0; out > plain + 1 && i < COUNT_OF(KEYS); i++)
        if (strstr(KEYS[i].names, plain) && (!has_number || KEYS[i].key.extra == EXTRA_RULES))
            return KEYS[i].key;
    return NO_KEY;
}

/* "Turn angle 60" and "Axiom is F", but not "Start with a line". */
static Key take_key_before_blank(Span *line, Span *name) {
    Key found = NO_KEY;
    const Span whole = *line;
    Span rest = whole;
    for (int words = 0; words < MOST_WORDS && !span_is_empty(rest); words++) {
        rest = span_from(rest, span_find(rest, " "));
        const Span words_so_far = span_between(whole, rest);
        Span value = rest = span_trim(rest);
        value = span_trim(span_from(value, span_starts_with(value, "is ")));
        const Key key = span_length(words_so_far) > 2 ? key_named(words_so_far) : NO_KEY;
        const bool is_number = char_is_digit(span_at(value, 0)) && key.extra != EXTRA_RULES;
        const bool fits =
            key.extra == EXTRA_RULES
                ? span_is_empty(value) || has_arrow(value) || span_contains(value, "=")
                : is_number || !is_prose(span_head(value, span_find(value, "(")));
        if (key_exists(key) && fits && !arrow_length(value) && !char_in(span_at(value, 0), "<>")) {
            found = key;
            *name = words_so_far;
            *line = value;
        }
    }
    return found;
}

Key take_pasted_key(Span *line, Span *name) {
    const Span start = span_head(*line, LONGEST_KEY + 1);
    const size_t separator = span_find_outside_parentheses(start, ":=");
    const Span rest = span_from(*line, separator);
    *name = span_trim(span_head(*line, separator));
    const Key key =
        separator < span_length(start) && !arrow_length(rest) ? key_named(*name) : NO_KEY;
    if (key_exists(key)) {
        *line = span_trim(span_from(rest, 1));
        return key;
    }
    const Key before_blank = take_key_before_blank(line, name);
    if (key_exists(before_blank))
        return before_blank;
    Span value = *line;
    const SettingId id = take_key(&value, name);
    const bool is_sentence =
        id != SETTING_COUNT &&
        span_is_empty(span_trim(span_between(span_from(*line, name->end - line->start), value))) &&
        SETTINGS[id].type != VALUE_TEXT && is_prose(value) && span_contains(value, " ") &&
        !span_starts_with(*line, "#");
    if (id == SETTING_COUNT || (is_sentence && SETTINGS[id].type != VALUE_COLORS))
        return NO_KEY;
    *line = value;
    return (Key){id, EXTRA_NONE};
}

bool has_pasted_key(Span text, const char *lower_case_key) {
    while (!span_is_empty(text)) {
        Span line = span_take_line(&text);
        line = span_head(line, span_find(line, "#"));
        const size_t at = span_find_in_any_case(line, lower_case_key);
        const Span rest = span_from(line, at + strlen(lower_case_key));
        if (at < span_length(line) && (at < 6 || span_has_any(span_head(rest, 8), ":=")))
            return true;
    }
    return false;
}

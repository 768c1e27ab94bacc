/* Text as people paste it from books, web pages and other tools.
 *
 * It is read only when lsys's own reading has failed. First the page's furniture is blanked out
 * (tidy.c). Then each line is a setting under one of many keys (keys.c), rules, or prose (prose.c).
 * What is left goes to the plain reader of lines, so this takes all that it does, with the same
 * meaning. The notations of other tools add their turtle on top. */
#pragma once

#include "language/read/lines.h"
#include "language/read/notation.h"

#include <math.h>

/* Keys that are no setting of lsys. */
typedef enum Extra {
    EXTRA_NONE,
    EXTRA_RULES,
    EXTRA_IDLE, /* it says nothing that the picture needs */
    EXTRA_ACTIONS,
    EXTRA_LEFT_ANGLE,
    EXTRA_RIGHT_ANGLE,
    EXTRA_LENGTH_FACTOR,
    EXTRA_ANGLE_FACTOR,
    EXTRA_ANGLE_INCREMENT,
    EXTRA_WIDTH_INCREMENT,
    EXTRA_COUNT
} Extra;

typedef struct Key {
    SettingId id; /* SETTING_COUNT for an extra, or for no key */
    Extra extra;
} Key;

#define NO_KEY ((Key){SETTING_COUNT, EXTRA_NONE})

static inline bool key_exists(Key key) {
    return key.id != SETTING_COUNT || key.extra != EXTRA_NONE;
}

/* In any case and several languages: "Turn Angle", "num_iterations", "Règle 2". */
Key key_named(Span name);
/* Takes a key and its separator off the line, if it starts with one. */
Key take_pasted_key(Span *line, Span *name);
/* Whether a line of the text has this key. */
bool has_pasted_key(Span text, const char *lower_case_key);

/* Makes look-alikes plain, blanks bullets, emphasis and the like, and cuts run-on lines. */
void tidy(Span text);

/* Whether it is mostly words of a human language. */
bool is_prose(Span text);
/* Without a remark at its end, as in "F+F (a corner)" or "60 degrees to the left". */
Span without_remark(const Declared *declared, Span line, Span value, bool is_number);

/* What sentences such as "A and B both draw, and + turns by 60°" give away. */
typedef struct Hints {
    Span angle;
    char drawn[32];
    Span drawn_where;
} Hints;

void gather_hints(Hints *hints, Span prose);
/* Whether this side of a rule tells what a symbol does instead: "F: draw forward". */
bool is_legend(const Declared *declared, Span successor);
/* Takes them for what the draft does not say itself. */
bool follow_hints(Draft *draft, const Hints *hints);

/* Declares the names that rules rewrite, such as "Fl" or "apex". */
bool declare_long_names(Draft *draft, const Declared *declared);

/* The numbers under the extra keys; NAN for those that are absent. */
typedef struct Extras {
    double of[EXTRA_COUNT];
} Extras;

Extras extras_none(void);
static inline double extra_or(const Extras *extras, Extra extra, double otherwise) {
    return isnan(extras->of[extra]) ? otherwise : extras->of[extra];
}

/* Turns the left and right angles into settings. */
bool imply_angles(Draft *draft, const Extras *extras);
/* Changes the text's code. */
bool read_pasted(Draft *draft, Span text, Extras *extras);
/* For a tool whose turtle starts upward. Unless it was named, a note says what was taken for it. */
bool adopt_dialect(Draft *draft, const char *description);

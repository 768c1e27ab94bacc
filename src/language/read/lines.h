/* The pieces that a line of settings or rules is read with. Each makes one guess, and shows an
 * input that needs it. */
#pragma once

#include "language/expression/bindings.h"
#include "language/read/draft.h"

/* Finds what parts the two sides of a rule: an arrow, or else '=' or ':'. */

/* 0 if the span does not start with an arrow. */
size_t arrow_length(Span span);
/* Whether there is an arrow outside parentheses, with something before it. */
bool has_arrow(Span span);
/* Both sides come back trimmed. */
bool split_rule(Span rule, Span *left, Span *right);

/* Takes the first rule off a line that may hold several: "F -> FG; G -> GG", "A=B, B=AB" or
 * "U -> U+V   V -> FU". */
Span take_rule(Draft *draft, Span *line);

/* What may start a line: the key of a setting, or the label of a rule. */

/* Takes a setting's key and its separator off the line. SETTING_COUNT if it has none. */
SettingId take_key(Span *line, Span *key);
/* Cuts "n=5, δ=25.7°" after its first setting. */
Span take_statement(Span *line);
/* Takes "p1:" or the like off a rule. `any_name` also accepts labels without a number. */
bool take_label(Span *line, bool any_name);

/* Comments are blanked out in place, so that what follows keeps its line and column. */

/* Those from slash-star to star-slash that start a line. Any notation may have them. */
void blank_leading_block_comments(Span text);
/* The rest of a .ls file's. */
bool blank_native_comments(Job *job, Span text);
/* Those that run from slash-star to star-slash, wherever they stand. */
void blank_block_comments(Span text);
/* Whether the line starts with "#define" or "#ignore". */
bool is_directive(Span line);
/* Where a '#' comment starts; else at least the line's length. */
size_t find_hash_comment(Span line);
/* Warns of blanked comments that look as if they were meant to count. */
void warn_of_comments(Draft *draft, Span text);
/* Warns of words that hold more than was meant, as "F: draw forward" does. */
void warn_of_words(const Draft *draft);
/* Where a comment in the style of another language seems to start; else the span's length. */
size_t find_foreign_comment(Span span);

/* Only the whole file shows whether "N = ..." or "step -> ..." is a setting or a rule. */

typedef struct Declared {
    Bindings symbols, constants;
} Declared;

/* From the text's lines and from the draft's options. */
bool find_declared(const Draft *draft, Span text, Declared *declared);
/* With "symbols: move A1", the lines "move > A -> F" and "A1 : n>0 -> F" are rules for those. */
bool starts_with_declared_symbol(const Declared *declared, Span line);
/* Turns those that were taken for settings into rules. */
void settle_keys_that_are_symbols(Draft *draft);

/* Cuts the lines of a .ls file into statements. Comments must be blanked already. */

typedef struct LineReader {
    Draft *draft;
    Job *job;
    Declared declared;
    Statement previous_rule; /* for a line that starts with an arrow; it has no key at first */
    Span bare_word;          /* a line of nothing but symbols, which may be the axiom */
    bool at_first_line, has_named_labels;
} LineReader;

bool line_reader_open(LineReader *reader, Draft *draft, Span text);
/* One setting, or the rules of one line. */
void line_reader_take(LineReader *reader, Span text);
bool line_reader_close(LineReader *reader);
bool take_as_title(LineReader *reader, Span line);
/* With `has_named_labels`, any name before a colon is a label. */
bool read_lines(Draft *draft, Span text, bool has_named_labels);

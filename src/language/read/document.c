#include "language/read/document.h"

#include "language/read/decode.h"
#include "language/read/lines.h"
#include "language/read/notation.h"

#include <string.h>

/* In the order in which they are tried. NATIVE takes anything, and so does the last fallback. */
/* clang-format off */
#define EACH_NOTATION(row) \
    row(FRACTINT) row(FRACTINT_IFS) row(FOREIGN) row(LPARSER) row(PRESETS) row(LEECH) row(NATIVE) \
    row(LOOSE_LPARSER) row(DICTIONARY) row(TIKZ) row(UNREAD) \
    row(HOUDINI) row(BOURKE) row(INKSCAPE) row(PASTED) row(BOOK)
/* clang-format on */
#define DECLARE(name) extern const Notation name##_NOTATION;
#define ADDRESS(name) &name##_NOTATION,

EACH_NOTATION(DECLARE)
static const Notation *const NOTATIONS[] = {EACH_NOTATION(ADDRESS)};

/* The name without its folder and extension. */
static char *stem_of(Pool *pool, const char *name) {
    const char *slash = strrchr(name, '/');
    char *stem = pool_string(pool, slash ? slash + 1 : name);
    char *dot = stem ? strrchr(stem, '.') : NULL;
    if (dot && dot > stem)
        *dot = '\0';
    return stem;
}

static const Notation *recognise(Pool *pool, Span text, bool is_fallback) {
    const Notation *const *notation = NOTATIONS;
    while ((*notation)->is_fallback != is_fallback ||
           ((*notation)->recognise && !(*notation)->recognise(pool, text)))
        notation++;
    return *notation;
}

static const Notation *find_notation(Job *job, const char *name, Span where) {
    lsys_suggestion near = {.typed = name};
    char known[sizeof(Phrase)] = "; lsys reads";
    for (size_t i = 0; i < sizeof NOTATIONS / sizeof(const Notation *); i++) {
        if (!NOTATIONS[i]->name || NOTATIONS[i] == &LOOSE_LPARSER_NOTATION)
            continue;
        if (text_equal_in_any_case(name, NOTATIONS[i]->name))
            return NOTATIONS[i];
        lsys_suggestion_offer(&near, NOTATIONS[i]->name);
        snprintf(known + strlen(known), sizeof known - strlen(known), " %s", NOTATIONS[i]->name);
    }
    job_fail(job, where.source ? LSYS_BAD_GRAMMAR : LSYS_BAD_OPTION, where,
             "unknown notation '%s'%s", name, suggestion_phrase(&near, known).text);
    return NULL;
}

/* Blanks the line "notation: NAME", which any notation may have, and gives the name. */
static Span take_named_notation(Span text) {
    while (!span_is_empty(text)) {
        const Span line = span_trim(span_take_line(&text));
        Span rest = line;
        if (char_lower(span_at(line, 0)) != 'n' ||
            !span_is_in_any_case(span_take_letters(&rest), "notation") || !span_take(&rest, ":"))
            continue;
        const Span name = span_trim(span_head(rest, span_find(rest, "#;")));
        if (!has_arrow(line)) {
            span_blank_out(line);
            return name;
        }
    }
    return span_nowhere();
}

static bool open_entries(const Notation *notation, Pool *pool, Span text, const char *name,
                         Entries *entries) {
    const Entry whole = {name, text, text};
    return name && (!notation->open || notation->open(pool, text, entries)) &&
           (entries->count > 0 || ARRAY_PUSH(pool, entries, whole));
}

bool document_open(Document *document, Pool *pool, const char *name, const unsigned char *bytes,
                   size_t size) {
    *document = (Document){0};
    Source *source = decode_file(pool, name, bytes, size);
    if (!source)
        return false;
    const Span text = span_whole(source);
    blank_leading_block_comments(text);
    const Span named = take_named_notation(text);
    document->names_notation = named.source != NULL;
    document->notation = named.source ? find_notation(pool->job, span_quote(named).text, named)
                                      : recognise(pool, text, false);
    return job_ok(pool->job) &&
           open_entries(document->notation, pool, text, stem_of(pool, name), &document->entries);
}

static const char *named_by_option(const Options *options) {
    for (size_t i = 0; i < options->count; i++)
        if (options->items[i].id == SETTING_NOTATION)
            return options->items[i].value;
    return NULL;
}

const Notation *document_notation(const Document *document, Job *job, const Options *options) {
    const char *name = named_by_option(options);
    return name ? find_notation(job, name, span_nowhere()) : document->notation;
}

bool document_has_fallback(const Document *document, const Options *options) {
    return document->notation == &NATIVE_NOTATION && !document->names_notation &&
           !named_by_option(options);
}

const Notation *document_fallback(const Document *document, Pool *pool) {
    return recognise(pool, document->entries.items[0].body, true);
}

/* The entry as another notation sees it, in a copy of the text. */
static bool reopen(const Notation *notation, Pool *pool, size_t index, Entry *entry) {
    const Span text = source_fresh_copy(pool, entry->text.source);
    Entries entries = {0};
    if (!text.source)
        return false;
    blank_leading_block_comments(text);
    take_named_notation(text);
    if (!open_entries(notation, pool, text, entry->name, &entries))
        return false;
    *entry = entries.items[index < entries.count ? index : 0];
    return true;
}

bool document_draft(const Document *document, const Notation *notation, size_t entry,
                    const Options *options, Pool *pool, Draft *draft) {
    Entry chosen = document->entries.items[entry];
    *draft = (Draft){.pool = pool,
                     .name = chosen.name,
                     .notation = notation->name,
                     .conventions = &notation->conventions,
                     .options = options};
    /* The fallbacks change the text as they read it. */
    if ((notation != document->notation || notation->is_fallback) &&
        !reopen(notation, pool, entry, &chosen))
        return false;
    if (document->names_notation)
        draft_imply(draft, SETTING_NOTATION, "%s", notation->name);
    if (!notation->read(draft, &chosen) && draft->statements.count == 0)
        return false;
    for (size_t i = 0; i < options->count && job_wants_more_errors(pool->job); i++)
        draft_add_option(draft, options->items[i].id, options->items[i].value);
    draft->options = NULL;
    return job_wants_more_errors(pool->job);
}

bool document_find_entry(const Document *document, Job *job, const char *name, size_t *entry) {
    const Entries *entries = &document->entries;
    *entry = 0;
    if (!name)
        return entries->count == 1 || job_fail(job, LSYS_BAD_OPTION, span_nowhere(),
                                               "this file holds %zu entries; see them with --list, "
                                               "then choose one with --entry %s, or all with --all",
                                               entries->count, entries->items[0].name);
    for (; *entry < entries->count; ++*entry)
        if (text_equal_in_any_case(name, entries->items[*entry].name))
            return true;
    lsys_suggestion near = {.typed = name};
    for (size_t i = 0; i < entries->count; i++)
        lsys_suggestion_offer(&near, entries->items[i].name);
    return job_fail(job, LSYS_BAD_OPTION, span_nowhere(), "there is no entry called '%s'%s", name,
                    suggestion_phrase(&near, "; --list shows them").text);
}

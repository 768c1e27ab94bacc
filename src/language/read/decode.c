#include "language/read/decode.h"

#include <string.h>

enum { CONTROL_Z = 0x1A, ESCAPE = 0x1B };

typedef struct Decoder {
    const unsigned char *next, *end;
    size_t unit; /* bytes in a code unit: 1, 2 or 4 */
    bool big_endian;
} Decoder;

static Decoder detect_encoding(const unsigned char *bytes, size_t size) {
    Decoder decoder = {bytes, bytes + size, 1, false};
    if (size >= 4 && (!memcmp(bytes, "\xFF\xFE\0\0", 4) || !memcmp(bytes, "\0\0\xFE\xFF", 4))) {
        decoder.unit = 4;
        decoder.big_endian = bytes[0] == 0;
    } else if (size >= 2 && (!memcmp(bytes, "\xFF\xFE", 2) || !memcmp(bytes, "\xFE\xFF", 2))) {
        decoder.unit = 2;
        decoder.big_endian = bytes[0] == 0xFE;
    } else {
        /* With no mark, UTF-16 shows by the zero half of most characters. */
        size_t zeros[2] = {0, 0};
        for (size_t i = 0; i < size; i++)
            zeros[i % 2] += bytes[i] == 0;
        if ((zeros[0] > size / 4) != (zeros[1] > size / 4)) {
            decoder.unit = 2;
            decoder.big_endian = zeros[0] > zeros[1];
        }
    }
    return decoder;
}

static Char take_unit(Decoder *decoder) {
    if ((size_t)(decoder->end - decoder->next) < decoder->unit) {
        const Char stray = *decoder->next;
        decoder->next = decoder->end;
        return stray;
    }
    Char unit = 0;
    for (size_t i = 0; i < decoder->unit; i++)
        unit = unit << 8 | decoder->next[decoder->big_endian ? i : decoder->unit - 1 - i];
    decoder->next += decoder->unit;
    return unit;
}

static Char from_windows_1252(unsigned char byte) {
    static const uint16_t irregular[32] = {
        0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD, 0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178};
    return byte >= 0x80 && byte < 0xA0 ? irregular[byte - 0x80] : byte;
}

static Char take_char(Decoder *decoder) {
    Char c;
    if (decoder->unit == 1) {
        const size_t length =
            utf8_decode(decoder->next, (size_t)(decoder->end - decoder->next), &c);
        if (length == 0)
            return from_windows_1252(*decoder->next++);
        decoder->next += length;
        return c;
    }
    c = take_unit(decoder);
    if (c >= 0xD800 && c < 0xDC00 && decoder->next < decoder->end) {
        Decoder ahead = *decoder;
        const Char low = take_unit(&ahead);
        if (low >= 0xDC00 && low <= 0xDFFF) {
            *decoder = ahead;
            return 0x10000 + ((c - 0xD800) << 10) + (low - 0xDC00);
        }
    }
    return (c >= 0xD800 && c <= 0xDFFF) || c > 0x10FFFF ? REPLACEMENT_CHAR : c;
}

static bool has_no_width(Char c) {
    return (c >= 0x200B && c <= 0x200F) || c == 0x2060 || c == 0xFEFF || c == 0xAD || c == 0xFE0F;
}

/* What a typesetter or a word processor made of a plain character. */
static Char plain_form(Char c) {
    if (char_in(c, "\t\v\f") || c == 0xA0 || (c >= 0x2000 && c <= 0x200A) || c == 0x202F ||
        c == 0x205F || c == 0x3000)
        return ' ';
    if (c == 0x2212 || (c >= 0x2010 && c <= 0x2013))
        return '-';
    switch (c) {
    case 0x2227: return '^';
    case 0x2217: return '*';
    case 0x2018:
    case 0x2019:
    case 0x2032: return '\'';
    case 0x201C:
    case 0x201D: return '"';
    default: return c;
    }
}

static Source *source_of_width(Pool *pool, const char *name, size_t capacity, bool is_wide) {
    Source *source = pool_zeroed(pool, 1, sizeof *source);
    if (!source)
        return NULL;
    source->name = name;
    if (is_wide)
        source->wide = pool_resize(pool, NULL, capacity, sizeof(Char));
    else
        source->narrow = pool_resize(pool, NULL, capacity, 1);
    source->code = pool_resize(pool, NULL, capacity, sizeof(Char));
    return (source->wide || source->narrow) && source->code ? source : NULL;
}

Source *source_new(Pool *pool, const char *name, size_t capacity) {
    return source_of_width(pool, name, capacity, true);
}

static void append(Source *source, Char written, Char code) {
    if (source->wide)
        source->wide[source->length] = written;
    else
        source->narrow[source->length] = (unsigned char)written;
    source->code[source->length++] = code;
}

void source_append(Source *source, Span span) {
    for (size_t i = span.start; i < span.end; i++)
        append(source, source_char(span.source, i), span.source->code[i]);
}

Span source_fresh_copy(Pool *pool, const Source *source) {
    Source *copy = pool_copy(pool, source, 1, sizeof *source);
    if (!copy || !(copy->code = pool_resize(pool, NULL, source->length, sizeof(Char))))
        return span_nowhere();
    for (size_t i = 0; i < source->length; i++)
        copy->code[i] = plain_form(source_char(source, i));
    return span_whole(copy);
}

/* Text copied from a terminal may carry its colour codes, such as ESC [ 1 ; 31 m. */
static bool skip_color_code(Decoder *decoder) {
    Decoder ahead = *decoder;
    Char c = ahead.next < ahead.end && take_char(&ahead) == '[' ? ';' : 0;
    while (ahead.next < ahead.end && (c == ';' || char_is_digit(c)))
        c = take_char(&ahead);
    if (c == 'm')
        *decoder = ahead;
    return c == 'm';
}

static void decode_into(Source *source, Decoder *decoder, Char line_end) {
    for (Char previous = 0; decoder->next < decoder->end;) {
        const Char c = take_char(decoder);
        if (c >= ' ' && c < 0x7F) {
            append(source, c, c);
            previous = c;
            continue;
        }
        if (c == CONTROL_Z)
            return;
        if (!has_no_width(c) && !(c == ESCAPE && skip_color_code(decoder)) &&
            !(c == '\n' && previous == '\r')) {
            const bool ends_line =
                c == '\n' || c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029;
            append(source, ends_line ? line_end : c, ends_line ? line_end : plain_form(c));
        }
        previous = c;
    }
}

static bool check_is_text(Job *job, const Source *source, const Decoder *rest) {
    size_t controls = 0, first_nul = source->length;
    for (size_t i = source->length; i-- > 0;) {
        controls += source->code[i] != '\n' && char_is_control(source->code[i]);
        first_nul = source->code[i] == 0 ? i : first_nul;
    }
    /* DOS files may have anything after their Ctrl-Z, but not so much more than their text. */
    const bool cut_short = (size_t)(rest->end - rest->next) > 512 + 2 * source->length;
    const bool cut_at_once = source->length < 8 && rest->next < rest->end;
    if (cut_short || cut_at_once || controls > 4 + source->length / 20)
        return job_error(job, span_nowhere(), "this is a binary file, not a grammar in plain text");
    return first_nul == source->length ||
           job_error(job, span_nowhere(),
                     "this is a binary or damaged file, not plain text: line %zu holds a NUL byte",
                     span_line_number(span_from(span_whole(source), first_nul)));
}

static bool index_lines(Pool *pool, Source *source) {
    Indices starts = {0};
    for (size_t i = 0; i <= source->length; i++)
        if ((i == 0 || source_char(source, i - 1) == '\n') &&
            !ARRAY_PUSH(pool, &starts, (uint32_t)i))
            return false;
    source->line_starts = starts.items;
    source->lines = starts.count;
    return true;
}

Source *decode_file(Pool *pool, const char *name, const unsigned char *bytes, size_t size) {
    if (size > LSYS_MAX_FILE_SIZE) {
        job_fail(pool->job, LSYS_OVER_LIMIT, span_nowhere(),
                 "the file is over the limit of %zu MiB for a grammar", LSYS_MAX_FILE_SIZE >> 20);
        return NULL;
    }
    Decoder decoder = detect_encoding(bytes, size);
    unsigned char all_bits = 0;
    for (size_t i = 0; i < size; i++)
        all_bits |= bytes[i];
    Source *source = source_of_width(pool, name, size, decoder.unit > 1 || all_bits >= 0x80);
    if (!source)
        return NULL;
    if (decoder.unit == 1 && all_bits >= 0x80 &&
        !(source->bytes = pool_copy(pool, bytes, source->size = size, 1)))
        return NULL;
    decode_into(source, &decoder, '\n');
    return index_lines(pool, source) && check_is_text(pool->job, source, &decoder) ? source : NULL;
}

Span decode_as_bytes(Pool *pool, Span text) {
    const unsigned char *bytes = text.source->bytes;
    const size_t size = text.source->size;
    if (!bytes || (size >= 3 && memcmp(bytes, "\xEF\xBB\xBF", 3) == 0))
        return text;
    Source *source = source_new(pool, text.source->name, size);
    for (size_t i = 0; source && i < size && bytes[i] != CONTROL_Z; i++) {
        const Char c = bytes[i] == '\r'  ? '\n'
                       : bytes[i] < 0x80 ? bytes[i]
                                         : bytes[i] - 0x80U + BYTES_AS_LETTERS;
        if (bytes[i] != '\n' || i == 0 || bytes[i - 1] != '\r')
            append(source, c, plain_form(c));
    }
    return source && index_lines(pool, source) ? span_whole(source) : span_nowhere();
}

Source *decode_line(Pool *pool, const char *name, const char *text) {
    const size_t size = strlen(text);
    Decoder decoder = {(const unsigned char *)text, (const unsigned char *)text + size, 1, false};
    Source *source = source_new(pool, name, size);
    if (source)
        decode_into(source, &decoder, ' ');
    return source;
}

#include "base/text.h"

#include "lsys.h"

#include <string.h>

size_t utf8_decode(const unsigned char *bytes, size_t size, Char *out) {
    static const Char smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned lead = bytes[0];
    if (lead < 0x80) {
        *out = lead;
        return 1;
    }
    const size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    if (lead < 0xC2 || lead > 0xF4 || length > size)
        return 0;
    Char c = lead & (0xFFU >> (length + 1));
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return 0;
        c = c << 6 | (bytes[i] & 0x3FU);
    }
    if (c < smallest[length] || c > 0x10FFFF || (c >= 0xD800 && c <= 0xDFFF))
        return 0;
    *out = c;
    return length;
}

size_t utf8_encode(Char c, char *out) {
    static const unsigned lead[] = {0, 0, 0xC0, 0xE0, 0xF0};
    const size_t length = c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
    for (size_t i = length - 1; i > 0; i--, c >>= 6)
        out[i] = (char)(0x80 | (c & 0x3F));
    out[0] = (char)(lead[length] | c);
    return length;
}

Char text_next_printable(const char **text) {
    Char c = REPLACEMENT_CHAR;
    /* The closing NUL is no continuation byte, so decoding cannot run past it. */
    const size_t length = utf8_decode((const unsigned char *)*text, UTF8_MAX, &c);
    *text += length ? length : 1;
    return char_printable(c);
}

bool char_is_control(Char c) {
    return c < 0x20 || (c >= 0x7F && c < 0xA0);
}

Char char_printable(Char c) {
    if (char_in(c, "\t\n\r") || c == 0x2028 || c == 0x2029)
        return ' ';
    const bool reorders_text = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    return char_is_control(c) || reorders_text || c == 0xFFFE || c == 0xFFFF ? REPLACEMENT_CHAR : c;
}

size_t char_cells(Char c) {
    static const struct {
        Char first, last;
        size_t cells;
    } ranges[] = {{0x300, 0x36F, 0},    {0x1100, 0x115F, 2}, {0x20D0, 0x20FF, 0},
                  {0x2E80, 0xA4CF, 2},  {0xAC00, 0xD7A3, 2}, {0xF900, 0xFAFF, 2},
                  {0xFE00, 0xFE0F, 0},  {0xFF00, 0xFF60, 2}, {0x1F300, 0x1FAFF, 2},
                  {0x20000, 0x3FFFD, 2}};
    for (size_t i = 0; i < sizeof ranges / sizeof *ranges; i++)
        if (c >= ranges[i].first && c <= ranges[i].last)
            return ranges[i].cells;
    return 1;
}

static bool same_letter(char a, char b) {
    return char_lower((unsigned char)a) == char_lower((unsigned char)b);
}

bool text_equal_in_any_case(const char *a, const char *b) {
    for (; *a && same_letter(*a, *b); a++)
        b++;
    return *a == *b;
}

void lsys_text_clean(char *out, size_t size, const char *text) {
    if (size == 0)
        return;
    size_t used = 0;
    while (*text) {
        char bytes[UTF8_MAX];
        const size_t length = utf8_encode(text_next_printable(&text), bytes);
        if (used + length >= size)
            break;
        memcpy(out + used, bytes, length);
        used += length;
    }
    out[used] = '\0';
}

static size_t smaller(size_t a, size_t b) {
    return a < b ? a : b;
}

/* Edit distance, in which swapping two neighbours is one slip. */
size_t lsys_name_distance(const char *typed, const char *known) {
    enum { LONGEST = 40 };
    const size_t rows = strlen(typed), columns = strlen(known);
    if (rows > LONGEST || columns > LONGEST || rows > columns + 2 || columns > rows + 2)
        return SIZE_MAX;
    const size_t allowed = rows < 2 || columns < 2 ? 0 : rows <= 4 ? 1 : 2;
    size_t cost[LONGEST + 1][LONGEST + 1];
    /* No row's least cost is below that of the one before, so most names are ruled out early. */
    for (size_t i = 0, least = 0; i <= rows; i++) {
        if (least > allowed)
            return SIZE_MAX;
        least = i;
        for (size_t j = 0; j <= columns; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            size_t best = smaller(cost[i - 1][j], cost[i][j - 1]) + 1;
            best = smaller(best, cost[i - 1][j - 1] + !same_letter(typed[i - 1], known[j - 1]));
            if (i > 1 && j > 1 && same_letter(typed[i - 1], known[j - 2]) &&
                same_letter(typed[i - 2], known[j - 1]))
                best = smaller(best, cost[i - 2][j - 2] + 1);
            least = smaller(least, cost[i][j] = best);
        }
    }
    return cost[rows][columns] <= allowed ? cost[rows][columns] : SIZE_MAX;
}

void lsys_suggestion_offer(lsys_suggestion *suggestion, const char *known) {
    const size_t distance = lsys_name_distance(suggestion->typed, known);
    if (distance < (suggestion->best ? suggestion->distance : SIZE_MAX)) {
        suggestion->best = known;
        suggestion->distance = distance;
    }
}

Phrase suggestion_phrase(const lsys_suggestion *suggestion, const char *fallback) {
    Phrase phrase;
    if (suggestion->best)
        snprintf(phrase.text, sizeof phrase.text, "; did you mean '%s'?", suggestion->best);
    else
        snprintf(phrase.text, sizeof phrase.text, "%s", fallback);
    return phrase;
}

#include "render/geometry/lettering.h"

enum { BASELINE = 2, CAPITAL = 6, ADVANCE = 6, SPACING = 2 };

/* Each point is two digits, x from 0 to 4 and y from 0 to 8. A blank lifts the pen. */
static const char *const GLYPHS[128] = {[' '] = "",
                                        ['0'] = "183847433212030718",
                                        ['1'] = "172822 1232",
                                        ['2'] = "0718384746030242",
                                        ['3'] = "07183847463525 354443321203",
                                        ['4'] = "32380444",
                                        ['5'] = "48080516364543321203",
                                        ['6'] = "382817060312324344351504",
                                        ['7'] = "084812",
                                        ['8'] = "15060718384746351504031232434435",
                                        ['9'] = "122233444738180706153546",
                                        ['a'] = "16364542 441403123243",
                                        ['b'] = "0802 0516364543321203",
                                        ['c'] = "4536160503123243",
                                        ['d'] = "4842 4536160503123243",
                                        ['e'] = "044445361605031242",
                                        ['f'] = "12172838 0636",
                                        ['g'] = "46413010 4536160503123243",
                                        ['h'] = "0802 0516364542",
                                        ['i'] = "2622 2828",
                                        ['j'] = "26211000 2828",
                                        ['k'] = "0802 3603 1432",
                                        ['l'] = "18132232",
                                        ['m'] = "0602 05162522 25364542",
                                        ['n'] = "0602 0516364542",
                                        ['o'] = "160503123243453616",
                                        ['p'] = "0600 0516364543321203",
                                        ['q'] = "4640 4536160503123243",
                                        ['r'] = "1612 14263645",
                                        ['s'] = "4616051434433202",
                                        ['t'] = "18132232 0636",
                                        ['u'] = "0603123243 4642",
                                        ['v'] = "062246",
                                        ['w'] = "0612253246",
                                        ['x'] = "0642 4602",
                                        ['y'] = "0622 461000",
                                        ['z'] = "06460242",
                                        ['A'] = "022842 1434",
                                        ['B'] = "02083847463505 3544433202",
                                        ['C'] = "4738180703123243",
                                        ['D'] = "02082846442202",
                                        ['E'] = "48080242 0535",
                                        ['F'] = "480802 0535",
                                        ['G'] = "47381807031232434525",
                                        ['H'] = "0802 4842 0545",
                                        ['I'] = "1838 2822 1232",
                                        ['J'] = "4843321203",
                                        ['K'] = "0802 4804 1542",
                                        ['L'] = "080242",
                                        ['M'] = "0208254842",
                                        ['N'] = "02084248",
                                        ['O'] = "183847433212030718",
                                        ['P'] = "02083847463505",
                                        ['Q'] = "183847433212030718 2441",
                                        ['R'] = "02083847463505 2542",
                                        ['S'] = "473818070615354443321203",
                                        ['T'] = "0848 2822",
                                        ['U'] = "080312324348",
                                        ['V'] = "082248",
                                        ['W'] = "0812253248",
                                        ['X'] = "0842 4802",
                                        ['Y'] = "082548 2522",
                                        ['Z'] = "08480242",
                                        ['='] = "0646 0444",
                                        ['-'] = "1434",
                                        ['+'] = "2622 0444",
                                        ['_'] = "0141",
                                        ['.'] = "2222",
                                        [','] = "2211",
                                        ['?'] = "07183847462524 2222"};

double lettering_width(const char *text) {
    double letters = 0;
    for (; *text; text_next_printable(&text))
        letters++;
    return (letters * ADVANCE - SPACING) / CAPITAL;
}

static Point point_of(const char *digits, Point2 start, double unit) {
    return (Point){start.x + (digits[0] - '0') * unit,
                   start.y + (digits[1] - '0' - BASELINE) * unit, 0};
}

bool lettering_draw(Batch *out, const char *text, Point2 start, double height, Line style) {
    const double unit = height / CAPITAL;
    while (*text) {
        const Char c = text_next_printable(&text);
        const char *glyph = c < COUNT_OF(GLYPHS) && GLYPHS[c] ? GLYPHS[c] : GLYPHS['?'];
        for (; *glyph && glyph[2]; glyph += glyph[2] == ' ' ? 3 : 2) {
            if (glyph[2] == ' ')
                continue;
            style.from = point_of(glyph, start, unit);
            style.to = point_of(glyph + 2, start, unit);
            if (!batch_add(out, style))
                return false;
        }
        start.x += ADVANCE * unit;
    }
    return true;
}

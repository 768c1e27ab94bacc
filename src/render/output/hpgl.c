/* HP-GL for pen plotters: absolute coordinates, and a pen for each colour in order of first use. */
#include "base/number.h"
#include "render/output/format.h"

#include <string.h>

enum { UNITS_PER_MM = 40, PENS = 8, MOST_PENS = 256, POINTS_IN_A_COMMAND = 7 };
/* What old plotters can count to, and where an HP 7475A can reach on A4. */
enum {
    LARGEST_NUMBER = 32767,
    A4_REACH_X = 11040,
    A4_REACH_Y = 7721,
    A4_WIDTH = 210 * UNITS_PER_MM,
    A4_LENGTH = 297 * UNITS_PER_MM
};

typedef struct Hpgl {
    Color pens[MOST_PENS];
    size_t most_pens, pen_count, pen_in_hand, changes;
    GridPoint reach;
    bool ran_out;
} Hpgl;

static double plotter_units(const Sheet *sheet) {
    (void)sheet;
    return UNITS_PER_MM / PIXELS_PER_MM;
}

static void begin(Writer *writer) {
    ((Hpgl *)writer->state)->most_pens = writer->sheet->pens > 0 ? writer->sheet->pens : PENS;
    sink_text(writer->sink, "IN;PA;\n");
}

/* From 1. When the pens run out, a new colour takes the most similar one. */
static size_t pen_for(Hpgl *hpgl, Color color) {
    const size_t nearest = color_nearest(color, hpgl->pens, hpgl->pen_count);
    if (hpgl->pen_count > 0 && hpgl->pens[nearest] == color)
        return nearest + 1;
    if (hpgl->pen_count == hpgl->most_pens) {
        hpgl->ran_out = true;
        return nearest + 1;
    }
    hpgl->pens[hpgl->pen_count++] = color;
    return hpgl->pen_count;
}

static void begin_path(Writer *writer, Style style) {
    Hpgl *hpgl = writer->state;
    const size_t pen = pen_for(hpgl, style.color);
    if (pen != hpgl->pen_in_hand)
        sink_format(writer->sink, "%sSP%zu;\n", hpgl->pen_in_hand ? "PU;" : "", pen);
    hpgl->changes += hpgl->pen_in_hand && pen != hpgl->pen_in_hand;
    hpgl->pen_in_hand = pen;
}

static char *spell(Writer *writer, char *out, GridPoint pen, const Step *steps, size_t count) {
    GridPoint *reach = &((Hpgl *)writer->state)->reach;
    (void)pen;
    size_t points = 0; /* in the PD command that was written last */
    for (const Step *step = steps; step < steps + count; step++) {
        const bool draws = step->kind == STEP_LINE || step->kind == STEP_CLOSE;
        *reach = (GridPoint){step->to.x > reach->x ? step->to.x : reach->x,
                             step->to.y > reach->y ? step->to.y : reach->y};
        if (draws && points > 0 && points < POINTS_IN_A_COMMAND) {
            out -= strlen(";\n");
            *out++ = ',';
            points++;
        } else {
            *out++ = 'P';
            *out++ = draws ? 'D' : 'U';
            points = draws;
        }
        out = print_integer(out, step->to.x);
        *out++ = ',';
        out = print_integer(out, step->to.y);
        *out++ = ';';
        *out++ = '\n';
    }
    return out;
}

static void end(Writer *writer) {
    const Hpgl *hpgl = writer->state;
    const Sheet *sheet = writer->sheet;
    Job *job = writer->sink->job;
    const bool is_a4 = sheet->is_physical &&
                       fmax(sheet->width, sheet->height) * sheet->grid < A4_LENGTH + 1 &&
                       fmin(sheet->width, sheet->height) * sheet->grid < A4_WIDTH + 1;
    sink_text(writer->sink, "PU;SP0;\n");
    if (hpgl->ran_out)
        job_warn(job, span_nowhere(),
                 "HP-GL has %d pens; further colours use the most similar one, unless --pens N "
                 "chooses them",
                 PENS);
    if (hpgl->changes > 2 * hpgl->pen_count)
        job_warn(job, span_nowhere(),
                 "the plotter will change pens %s times; with --plot it takes each pen once",
                 numeral_count((double)hpgl->changes).text);
    if (hpgl->reach.x > LARGEST_NUMBER || hpgl->reach.y > LARGEST_NUMBER)
        job_warn(job, span_nowhere(),
                 "coordinates pass 32,767, which older plotters reject; for them, use --size 819mm "
                 "or less");
    if (is_a4 && (hpgl->reach.x > A4_REACH_X || hpgl->reach.y > A4_REACH_Y))
        job_warn(
            job, span_nowhere(),
            "this runs off A4 on an HP 7475A, whose x is the long side; use --size 276mmx193mm");
}

const PageFormat HPGL_FORMAT = {.state_size = sizeof(Hpgl),
                                .medium = MEDIUM_PENS,
                                .takes_long_paths = true,
                                .own_grid = plotter_units,
                                .begin = begin,
                                .end = end,
                                .begin_path = begin_path,
                                .spell = spell};

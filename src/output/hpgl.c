/* HP-GL for pen plotters: absolute coordinates, and a pen for each colour in order of first use. */
#include "base/number.h"
#include "output/format.h"

#include <stdlib.h>
#include <string.h>

enum { UNITS_PER_MM = 40, PENS = 8, POINTS_IN_A_COMMAND = 7 };

typedef struct Hpgl {
    Color pens[PENS];
    size_t pen_count, pen_in_hand;
    bool ran_out;
} Hpgl;

static double plotter_units(const Sheet *sheet) {
    (void)sheet;
    return UNITS_PER_MM / PIXELS_PER_MM;
}

static void begin(Writer *writer) {
    sink_text(writer->sink, "IN;PA;\n");
}

static int color_distance(Color a, Color b) {
    int distance = 0;
    for (int channel = 0; channel < 3; channel++)
        distance += abs((int)color_channel(a, channel) - (int)color_channel(b, channel));
    return distance;
}

/* From 1. When the pens run out, a new colour takes the most similar one. */
static size_t pen_for(Hpgl *hpgl, Color color) {
    size_t nearest = 0;
    for (size_t i = 1; i < hpgl->pen_count; i++)
        if (color_distance(hpgl->pens[i], color) < color_distance(hpgl->pens[nearest], color))
            nearest = i;
    if (hpgl->pen_count > 0 && hpgl->pens[nearest] == color)
        return nearest + 1;
    if (hpgl->pen_count == PENS) {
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
    hpgl->pen_in_hand = pen;
}

static void end_path(Writer *writer, Style style) {
    (void)writer;
    (void)style;
}

static char *spell(Writer *writer, char *out, GridPoint pen, const Step *steps, size_t count) {
    (void)writer;
    (void)pen;
    size_t points = 0; /* in the PD command that was written last */
    for (const Step *step = steps; step < steps + count; step++) {
        const bool draws = step->kind == STEP_LINE || step->kind == STEP_CLOSE;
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
    sink_text(writer->sink, "PU;SP0;\n");
    if (((Hpgl *)writer->state)->ran_out)
        job_warn(writer->sink->job, span_nowhere(),
                 "HP-GL has %d pens; further colours use the most similar one", PENS);
}

const PageFormat HPGL_FORMAT = {.state_size = sizeof(Hpgl),
                                .uses_pens = true,
                                .takes_long_paths = true,
                                .own_grid = plotter_units,
                                .begin = begin,
                                .end = end,
                                .begin_path = begin_path,
                                .end_path = end_path,
                                .spell = spell};

/* The source of an L-system's marks at a fractional n. */
#include "engine/growth/growth.h"
#include "picture/figure.h"

/* It takes the later step's grammar, and that step's size as an estimate of its own. */
static bool predict_growth(Figure *figure) {
    Growth *growth = &figure->growth;
    Figure *later = growth->later = pool_zeroed(&figure->pool, 1, sizeof *later);
    if (!later ||
        !figure_open(later, figure->pool.job, figure->recipe,
                     (double)figure->grammar.iterations + 1, figure->framing) ||
        !figure_predict(later, FOR_GEOMETRY))
        return false;
    memcpy(figure->loads, later->loads, sizeof figure->loads);
    figure->certainty = SIZE_ESTIMATED;
    figure->view = later->view;
    return true;
}

static bool draw_growth(Figure *figure, Pool *pool, const Palette *palette, Shortcuts shortcuts,
                        Canvas *canvas) {
    (void)shortcuts;
    WalkStats *stats = figure->growth.stats;
    Palette palettes[2];
    GrowthEnd ends[2] = {{.grammar = &figure->grammar},
                         {.grammar = &figure->growth.later->grammar}};
    for (int i = 0; palette && i < 2; i++) {
        palettes[i] = *palette;
        palettes[i].last_tone =
            palette->by == COLOR_BY_PATH ? stats[i].marks - 1 : (double)stats[i].deepest;
        ends[i].palette = &palettes[i];
    }
    if (!growth_draw(pool, ends, figure->growth.share, canvas))
        return false;
    stats[0] = ends[0].stats;
    figure->stats = stats[1] = ends[1].stats;
    figure->stats.actions |= stats[0].actions;
    figure->symbols = count_of(ends[1].effort.length);
    return true;
}

static bool measure_growth(Figure *figure) {
    const bool ok = figure_measure_walk(figure);
    figure_load_ink(figure);
    return ok;
}

const FigureSource GROWING_WORD = {predict_growth, measure_growth, draw_growth};

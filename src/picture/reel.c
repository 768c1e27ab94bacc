#include "picture/reel.h"

enum { MOST_FRAMES = 1000, MOST_ANCHORS = 12 };

/* A step at which the settings make no sense, as 1/n does at 0, borrows those of the last. */
static bool open_step(Reel *reel, size_t n) {
    Figure *figure = &reel->earlier;
    figure_close(figure);
    const Job before = job_begin_attempt(reel->job);
    if (!figure_open(figure, reel->job, reel->recipe, (long)n)) {
        figure->grammar = reel->last->grammar;
        figure->grammar.iterations = n;
    }
    job_end_attempt(reel->job, &before);
    return job_ok(reel->job);
}

static void shorten_axiom(Grammar *grammar, size_t symbols) {
    grammar->axiom.length = symbols;
    grammar->axiom.argument_count = 0;
    for (size_t i = 0; i < symbols; i++)
        grammar->axiom.argument_count += grammar->symbols.items[grammar->axiom.symbols[i]].arity;
}

/* Measures step `n` with its own copy of the settings adjusted: seen as the last step is, aligned
 * with it, and with only the first `symbols` of the axiom. */
static bool measure_adjusted(Reel *reel, size_t n, size_t symbols, Alignment alignment) {
    if (!open_step(reel, n))
        return false;
    Settings *settings = &reel->earlier.grammar.settings;
    settings->given[SETTING_VIEW] = true;
    settings->view[0] = reel->last->view.azimuth;
    settings->view[1] = reel->last->view.elevation;
    settings->step *= alignment.scale;
    settings->heading += alignment.degrees;
    /* The chaos game has no steps of its own: each frame has three times the dots. */
    settings->points =
        ceil(settings->points / pow(3, (double)(reel->last->grammar.iterations - n)));
    shorten_axiom(&reel->earlier.grammar, symbols);
    return figure_measure(&reel->earlier, FOR_PAGE);
}

/* How far the turtle gets with the first `symbols` of the axiom. */
static bool measure_chord(Reel *reel, size_t n, size_t symbols, Point *chord) {
    if (!measure_adjusted(reel, n, symbols, (Alignment){1, 0}))
        return false;
    const double *origin = reel->earlier.grammar.settings.origin;
    const Point end = reel->earlier.journey.end;
    *chord = (Point){end.x - origin[0], end.y - origin[1], end.z};
    return true;
}

static double length_of(Point chord) {
    return hypot(hypot(chord.x, chord.y), chord.z);
}

/* A curve that refines has no branches, and multiplies its lines at every step. */
static bool find_if_refining(Reel *reel, bool *refines) {
    const Figure *last = reel->last;
    *refines = false;
    if (last->grammar.settings.kind != KIND_LSYSTEM || last->journey.deepest > 0)
        return true;
    if (!measure_adjusted(reel, last->grammar.iterations - 1, last->grammar.axiom.length,
                          (Alignment){1, 0}))
        return false;
    const double now = last->ink.segments.approximate,
                 before = reel->earlier.ink.segments.approximate;
    *refines = now >= 1.3 * before &&
               now > (double)last->grammar.iterations + (double)last->grammar.axiom.length;
    return true;
}

/* Pins the two ends of the curve, or of its first side if it is closed. */
static bool align(Reel *reel, Pool *pool) {
    const Figure *last = reel->last;
    const size_t n = last->grammar.iterations, whole = last->grammar.axiom.length;
    const double shortest = box_longer_side(last->ink.bounds) / 20;
    Point goal = {0, 0, 0};
    size_t symbols = whole;
    for (size_t tried = 0; length_of(goal) <= shortest; tried++) {
        if (tried == whole || tried == MOST_ANCHORS)
            return true;
        symbols = tried == 0 ? whole : tried;
        if (!measure_chord(reel, n, symbols, &goal))
            return false;
    }
    reel->alignments = pool_resize(pool, NULL, n, sizeof(Alignment));
    for (size_t step = 0; reel->alignments && step < n; step++) {
        Point chord;
        if (!measure_chord(reel, step, symbols, &chord))
            return false;
        const double turn = last->is_spatial ? 0 : atan2(goal.y, goal.x) - atan2(chord.y, chord.x);
        const bool is_open =
            length_of(chord) > fmax(box_longer_side(reel->earlier.ink.bounds), 0) / 100;
        reel->alignments[step] =
            is_open ? (Alignment){length_of(goal) / length_of(chord), turn * 180 / PI}
                    : (Alignment){1, 0};
    }
    return reel->alignments != NULL;
}

bool reel_open(Reel *reel, Pool *pool, const Recipe *recipe, Figure *last) {
    const size_t frames =
        last->grammar.settings.given[SETTING_ANIMATE] ? last->grammar.iterations + 1 : 1;
    *reel = (Reel){.job = pool->job, .recipe = recipe, .last = last, .frames = frames};
    if (frames > MOST_FRAMES)
        return job_fail(
            pool->job, LSYS_OVER_LIMIT, span_nowhere(),
            "%zu frames are over the limit of %d for --animate; the largest n that fits is %d",
            frames, MOST_FRAMES, MOST_FRAMES - 1);
    bool refines = false;
    return frames == 1 || (find_if_refining(reel, &refines) && (!refines || align(reel, pool)));
}

void reel_close(Reel *reel) {
    figure_close(&reel->earlier);
}

Figure *reel_frame(Reel *reel, size_t frame) {
    if (frame + 1 == reel->frames)
        return reel->last;
    const Alignment alignment = reel->alignments ? reel->alignments[frame] : (Alignment){1, 0};
    return measure_adjusted(reel, frame, reel->last->grammar.axiom.length, alignment)
               ? &reel->earlier
               : NULL;
}

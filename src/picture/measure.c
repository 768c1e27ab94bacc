/* The first pass over a figure, and the predictions that can stand in for it. */
#include "picture/figure.h"

#include "fractal/ifs.h"
#include "fractal/profile.h"
#include "fractal/terrain.h"
#include "geometry/reorder.h"
#include "plot/plot.h"

#define LARGEST_COORDINATE 1e150 /* whose square a double still holds */

/* Unless `is_exact`, the loads are only lower bounds. */
static bool check_loads(const Figure *figure, bool is_exact) {
    Job *job = figure->pool.job;
    for (Limit limit = LIMIT_SEGMENTS; limit < LIMIT_COUNT; limit++)
        if (figure->loads[limit] > job->limits[limit])
            return job_overrun(
                job, limit, is_exact && isfinite(figure->loads[limit]) ? figure->loads[limit] : 0);
    return true;
}

static bool wants_word(Purpose purpose) {
    return purpose == FOR_WORD || purpose == FOR_TURTLE_WORD;
}

/* Plotting and sorting by depth hold the whole figure. */
static double memory_to_hold(const Figure *figure, double marks) {
    if (figure->purpose != FOR_PAGE || figure_is_viewed_in_part(figure))
        return 0;
    if (figure->grammar.settings.given[SETTING_PLOT] &&
        figure->grammar.settings.kind != KIND_TERRAIN && !figure_is_dots(figure))
        return marks * PLOTTED_BYTES_PER_LINE;
    return figure_needs_depth_sort(figure) ? marks * SORTED_BYTES_PER_MARK : 0;
}

static void choose_view(Figure *figure, ActionSet actions) {
    const Settings *settings = &figure->grammar.settings;
    if (settings->given[SETTING_VIEW])
        figure->view = (View){settings->view[0], settings->view[1]};
    else if (settings->kind == KIND_TERRAIN)
        figure->view = (View){30, 30};
    else
        figure->view =
            actions & SPATIAL_ACTIONS || settings->maps_are_spatial ? (View){30, 20} : (View){0, 0};
    figure->is_spatial =
        settings->kind == KIND_LSYSTEM && turtle_needs_axes(&figure->grammar, actions);
}

static bool predict_from_tree(Figure *figure) {
    Job *job = figure->pool.job;
    const Purpose purpose = figure->purpose;
    Tree *tree = &figure->tree;
    if (!tree_build(tree, job, &figure->grammar, purpose != FOR_WORD))
        return false;
    figure->is_predicted = tree->is_complete;
    if (tree->is_complete) {
        figure->symbols = tree->sizes.symbols;
        figure->journey.actions = tree->actions;
        choose_view(figure, tree->actions);
        if ((purpose == FOR_STATS || purpose == FOR_PAGE) && view_is_frontal(figure->view) &&
            !summaries_build(&figure->summaries, job, &figure->grammar, tree))
            return false;
    }
    const bool is_summarised = figure_has_summaries(figure);
    const double marks = tree->sizes.segments.approximate + tree->sizes.polygons.approximate;
    if (!wants_word(purpose) &&
        !(is_summarised && (purpose == FOR_STATS || figure_is_viewed_in_part(figure))))
        figure->loads[LIMIT_SEGMENTS] = marks;
    if (!is_summarised) {
        figure->loads[LIMIT_SYMBOLS] = tree->sizes.work;
        pool_close(&tree->pool);
    }
    figure->loads[LIMIT_MEMORY] = memory_to_hold(figure, marks);
    const bool fits = check_loads(figure, tree->is_complete);
    figure->is_predicted |= !fits;
    return fits;
}

static lsys_count count_from(double value) {
    return value < 0x1p63 ? count_of((uint64_t)value) : (lsys_count){UINT64_MAX, value};
}

/* The number of rows in the CSV. */
static double fractal_segments(const Grammar *grammar) {
    const Settings *settings = &grammar->settings;
    const double lines = pow(2, (double)grammar->iterations);
    if (settings->kind == KIND_IFS)
        return settings->shape.count > 0 ? 0 : settings->points;
    return settings->kind == KIND_PROFILE ? lines : (lines + 1) * (lines + 1);
}

static bool predict_fractal(Figure *figure) {
    const Grammar *grammar = &figure->grammar;
    const Settings *settings = &grammar->settings;
    double marks = fractal_segments(grammar);
    if (settings->shape.count > 0) {
        const double corners =
            figure->purpose == FOR_COUNTS ? 1 : (double)settings->shape.count / 2;
        marks = pow((double)settings->maps.count, (double)grammar->iterations) * corners;
    }
    figure->is_predicted = true;
    figure->loads[LIMIT_SEGMENTS] = marks;
    figure->loads[LIMIT_MEMORY] =
        settings->kind == KIND_TERRAIN ? marks * sizeof(double) : memory_to_hold(figure, marks);
    if (!check_loads(figure, true))
        return false;
    return settings->kind == KIND_IFS ||
           grammar->iterations <= (settings->kind == KIND_PROFILE ? MAX_PROFILE_STEPS : 24) ||
           job_fail(figure->pool.job, LSYS_OVER_LIMIT, span_nowhere(),
                    "n=%zu is over the limit of what can be addressed", grammar->iterations);
}

bool figure_predict(Figure *figure, Purpose purpose) {
    figure->purpose = purpose;
    figure->derivation = (Derivation){
        .pool = &figure->pool, .grammar = &figure->grammar, .with_finals = purpose != FOR_WORD};
    choose_view(figure, figure->grammar.actions);
    if (figure->grammar.settings.kind != KIND_LSYSTEM)
        return predict_fractal(figure);
    return !tree_is_possible(&figure->grammar) || predict_from_tree(figure);
}

static bool survey_figure(Figure *figure) {
    Survey survey = survey_start(figure->pool.job);
    survey.counts_whole_polygons =
        figure->purpose == FOR_COUNTS || figure->grammar.settings.kind >= KIND_PROFILE;
    Canvas *canvas = project_filter(&figure->pool, figure->view, &survey.canvas);
    if (!canvas || !figure_draw(figure, NULL, (Shortcuts){0}, canvas))
        return false;
    figure->ink = survey.ink;
    return true;
}

static bool ignore_symbols(void *user, const SymbolBuffer *buffer) {
    (void)user;
    (void)buffer;
    return true;
}

static bool walk_lsystem(Figure *figure) {
    if (wants_word(figure->purpose)) {
        if (!derivation_read(&figure->derivation, (SymbolReader){ignore_symbols, NULL}))
            return false;
    } else {
        if (!survey_figure(figure))
            return false;
        /* The rules had 3D commands, but it turns out that none reaches the turtle. */
        const View assumed = figure->view;
        choose_view(figure, figure->journey.actions);
        if (assumed.azimuth != figure->view.azimuth && !survey_figure(figure))
            return false;
    }
    const Ink *ink = &figure->ink;
    figure->symbols = count_of(figure->derivation.effort.length);
    figure->loads[LIMIT_SEGMENTS] =
        ink->segments.approximate +
        (figure->purpose == FOR_COUNTS ? ink->polygons.approximate : ink->vertices);
    figure->loads[LIMIT_SYMBOLS] = (double)figure->derivation.effort.work;
    figure->loads[LIMIT_MEMORY] = memory_to_hold(figure, figure->journey.marks);
    return check_loads(figure, true);
}

static bool measure_fractal(Figure *figure) {
    const Grammar *grammar = &figure->grammar;
    if (grammar->settings.kind == KIND_IFS && !ifs_check(&figure->pool, grammar))
        return false;
    if (grammar->settings.kind == KIND_TERRAIN &&
        !terrain_build(&figure->pool, grammar, &figure->terrain))
        return false;
    if (figure->purpose != FOR_HEIGHTS && !survey_figure(figure))
        return false;
    figure->ink.segments = count_from(fractal_segments(grammar));
    return true;
}

static bool check_magnitude(const Figure *figure) {
    return (box_reach(figure->ink.bounds) < LARGEST_COORDINATE && isfinite(figure->ink.length) &&
            isfinite(figure->ink.widest)) ||
           job_fail(figure->pool.job, LSYS_OVER_LIMIT, span_nowhere(),
                    "the figure grows past the limit of what floating point can hold; use a "
                    "smaller n, step or width");
}

bool figure_measure(Figure *figure, Purpose purpose) {
    if (!figure_predict(figure, purpose))
        return false;
    if (figure->is_predicted && (purpose == FOR_COUNTS || wants_word(purpose)))
        return true;
    bool ok;
    if (figure_has_summaries(figure))
        ok =
            summaries_measure(&figure->summaries, &figure->grammar, &figure->ink, &figure->journey);
    else
        ok = figure->grammar.settings.kind == KIND_LSYSTEM ? walk_lsystem(figure)
                                                           : measure_fractal(figure);
    return ok && check_magnitude(figure);
}

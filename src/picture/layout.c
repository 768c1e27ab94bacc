#include "picture/layout.h"

#include "render/geometry/filters.h"
#include "render/output/path_builder.h"

/* At least this many, so that a step keeps its direction, in one or two digits. */
#define UNITS_IN_A_STEP 4.5

#define WIDTH_OF_A_PART 0.7 /* pixels of an image */

/* Rounding must stay under 1/20,000 of the window, with some allowance for build-up. */
#define SMALLEST_WINDOW (1.1e-16 * 20000 * 5)

static bool choose_window(Layout *layout, Job *job, const Settings *settings, Box bounds) {
    const Box inked = box_is_empty(bounds) ? (Box){0, 0, 0, 0} : bounds;
    const double *given = settings->window;
    Box window =
        settings->given[SETTING_WINDOW] ? (Box){given[0], given[1], given[2], given[3]} : inked;
    layout->is_clipped = settings_choose_a_part(settings);
    const double across = window.x1 - window.x0, up = window.y1 - window.y0;
    if (layout->is_clipped) {
        const Box about = settings->given[SETTING_CENTER] ? inked : window;
        const Point2 centre = {about.x0 + (about.x1 - about.x0) * settings->center[0],
                               about.y0 + (about.y1 - about.y0) * settings->center[1]};
        const Point2 half = {across / settings->zoom / 2, up / settings->zoom / 2};
        window = (Box){centre.x - half.x, centre.y - half.y, centre.x + half.x, centre.y + half.y};
    }
    layout->window = window;
    const double side = fmax(across, up) / settings->zoom;
    if (side == 0 ? fmax(across, up) == 0
                  : side >= box_reach(inked) * SMALLEST_WINDOW && side > 1e-150)
        return true;
    return job_fail(job, LSYS_OVER_LIMIT, span_nowhere(),
                    "the part to be drawn is too small for its place in the figure: that is beyond "
                    "the limit of floating-point "
                    "precision; %s",
                    layout->is_clipped ? "zoom in less (to about 1e10 at most)"
                                       : "use a larger step, or an origin nearer 0");
}

Canvas *layout_thin_filter(const Layout *layout, Pool *pool, const Figure *figure, Canvas *next) {
    const bool walk_does_it =
        figure_has_summaries(figure) &&
        !(figure->stats.actions & (HAS(ACTION_COLOR_UP) | HAS(ACTION_COLOR_DOWN)));
    return layout->detail > 0 && !walk_does_it && !figure_is_dots(figure)
               ? thin_filter(pool, layout->detail, next)
               : next;
}

/* Ink that lies along an edge of the window is inside it. */
Canvas *layout_clip_filter(const Layout *layout, Pool *pool, Canvas *next) {
    const Box window = box_grown(layout->window, box_longer_side(layout->window) * 1e-9);
    return layout->is_clipped
               ? clip_filter(pool, window, layout->line_unit, 0.05 / layout->page.scale, next)
               : next;
}

/* Whether its steps are so much smaller than an image's pixels that whole parts are too. */
static bool is_finer_than_pixels(const Layout *layout, const Figure *figure) {
    return figure_has_summaries(figure) &&
           figure->ink.length < figure->ink.segments.approximate * layout->pixel / 4;
}

Shortcuts layout_shortcuts(const Layout *layout, const Figure *figure) {
    return (Shortcuts){
        .window = layout->is_clipped ? &layout->window : NULL,
        .reach = layout->line_unit / 2,
        .detail = fmax(layout->detail, is_finer_than_pixels(layout, figure) ? layout->pixel : 0)};
}

static bool measure_sight(const Layout *layout, Figure *figure, Ink *seen) {
    *seen = figure->ink;
    if (!layout->is_clipped && !figure_has_summaries(figure))
        return true;
    Pool pool = pool_open(figure->pool.job);
    Bounds bounds = figure_bounds(figure);
    Shortcuts shortcuts = layout_shortcuts(layout, figure);
    shortcuts.tally = &bounds;
    shortcuts.will_cache = layout->may_cache;
    const Palette palette = figure_palette(figure, false);
    Canvas *canvas =
        project_filter(&pool, figure->view,
                       layout_thin_filter(layout, &pool, figure,
                                          layout_clip_filter(layout, &pool, &bounds.canvas)));
    const bool ok =
        canvas && figure_draw(figure, &palette, shortcuts, canvas) && canvas_finish(canvas);
    if (figure_is_viewed_in_part(figure) || shortcuts.detail > 0)
        *seen = bounds.ink;
    pool_close(&pool);
    return ok;
}

/* Bold for a few lines, and finer as they multiply or crowd the page. `rough` has no border for it.
 */
static double default_line_width(const Figure *figure, const Ink *seen, const Page *rough) {
    const double side = fmax(rough->width, rough->height), unit = side / 800,
                 lines = seen->segments.approximate * figure_apparent_share(figure);
    if (figure_is_dots(figure))
        return fmax(unit * fmin(fmax(sqrt(1e5 / (lines + 1)), 0.7), 3),
                    0.7 * figure->grammar.settings.detail);
    const double by_count = unit * fmin(fmax(3.6 - 0.6 * log10(lines + 1), 0.8), 3);
    const double by_crowding = 0.25 * rough->width * rough->height / (seen->length * rough->scale);
    /* On a small page a sparse figure keeps a line that can be seen. */
    const double visible = fmin(by_count / unit / 2, 1);
    const double width = fmax(fmin(fmax(by_count, visible), by_crowding), 0.35 * unit);
    return seen->widest > 1 ? fmin(width, 0.03 * side / seen->widest) : width;
}

static double choose_grid(const Layout *layout, size_t frames) {
    const Ink *finest = &layout->frames[frames - 1].seen;
    const double side = fmax(layout->page.width, layout->page.height);
    const double step = finest->length / finest->segments.approximate * layout->page.scale / side;
    double units = COARSEST_GRID;
    while (step > 0 && step * units < UNITS_IN_A_STEP && 2 * units <= FINEST_GRID)
        units *= 2;
    return units / side;
}

static bool fit_page(Layout *layout, Job *job, const Settings *settings, double border) {
    layout->border = border;
    layout->page = page_fit(layout->window, settings->size.width, settings->size.height, border);
    return layout->page.scale > 0 || job_error(job, span_nowhere(),
                                               "the margin and the line width leave no room on the "
                                               "page; make them smaller, or 'size' larger");
}

static void set_units(Layout *layout, const Settings *settings) {
    layout->detail = settings->detail / layout->page.scale;
    layout->line_unit =
        settings->is_width_in_units && !settings->given[SETTING_PLOT] ? settings->line_width : 0;
}

bool layout_for_figure(const Layout *layout, const Figure *figure, Layout *own) {
    const Settings *settings = &figure->grammar.settings;
    *own = *layout;
    if (layout->sheet.frames == 1)
        return true;
    if (!choose_window(own, figure->pool.job, settings, layout->bounds))
        return false;
    if (layout->is_clipped || own->is_clipped)
        own->page = page_fit(own->window, layout->page.width, layout->page.height, layout->border);
    own->pixel *= layout->page.scale / own->page.scale;
    set_units(own, settings);
    return true;
}

static bool measure_frame(const Layout *shared, Figure *figure, FrameLayout *frame) {
    const Settings *settings = &figure->grammar.settings;
    Layout layout;
    if (!layout_for_figure(shared, figure, &layout) ||
        !measure_sight(&layout, figure, &frame->seen))
        return false;
    if (settings->given[SETTING_PLOT])
        frame->seen.widest = 1;
    frame->step = layout.page.scale / shared->page.scale;
    /* A width in figure units is a limb's, and not the pen's. */
    const bool is_pen = settings->given[SETTING_PLOT],
               is_given =
                   settings->given[SETTING_LINE_WIDTH] && !(is_pen && settings->is_width_in_units);
    frame->line_width =
        is_given ? settings->line_width : default_line_width(figure, &frame->seen, &layout.page);
    if (is_pen && is_given && !figure_is_viewed_in_part(figure) &&
        !warn_of_wide_pen(figure, frame->line_width, layout.page.scale))
        return false;
    /* Outlines are followed even where they are out of sight. */
    if (layout.is_clipped && settings_ask_for_fills(settings) &&
        ink_load(&figure->ink) > figure->pool.job->limits[LIMIT_SEGMENTS])
        return job_fail(figure->pool.job, LSYS_OVER_LIMIT, span_nowhere(),
                        "'fill' needs the whole figure, which is over the limit on segments; use a "
                        "smaller n, or --fill none");
    /* A stroke that stands for a whole part must cover what that would. */
    if (layout.detail == 0 && is_finer_than_pixels(&layout, figure))
        frame->line_width =
            fmax(frame->line_width,
                 fmin(WIDTH_OF_A_PART * layout.pixel, box_longer_side(layout.window) / 4) *
                     (layout.line_unit > 0 ? 1 : layout.page.scale) / fmax(frame->seen.widest, 1));
    return true;
}

/* Sets each frame's line width, and gives the widest stroke of all. */
static bool measure_frames(Layout *layout, Frames *frames, double *widest) {
    const Settings *settings = &frames->last->grammar.settings;

    *widest = 0;
    for (size_t i = 0; i < frames->count; i++) {
        FrameLayout *frame = &layout->frames[i];
        Figure *figure = frames_get(frames, i);
        if (!figure || !measure_frame(layout, figure, frame))
            return false;
        if (layout->line_unit == 0)
            *widest = fmax(*widest, frame->line_width * frame->seen.widest);
        layout->load += ink_load(&frame->seen);
        const Ink *held = (settings_ask_for_solids(settings) || settings->given[SETTING_HIDE]) &&
                                  layout->detail == 0 && !figure_has_summaries(figure)
                              ? &figure->ink
                              : &frame->seen;
        layout->held_memory = fmax(layout->held_memory, figure_held_memory(figure, held));
        layout->most_memory = fmax(layout->most_memory, figure_most_memory(figure, held));
    }

    *widest = fmax(*widest, is_mountain(settings->kind) ? SEAL_WIDTH : THINNEST_LINE);
    if (layout->load > frames->job->limits[LIMIT_SEGMENTS])
        return job_overrun_by(frames->job, LIMIT_SEGMENTS, layout->load, SIZE_EXACT);
    if (layout->held_memory > frames->job->limits[LIMIT_MEMORY])
        return job_overrun_by(frames->job, LIMIT_MEMORY, layout->held_memory, SIZE_AT_LEAST);
    if (layout->load == 0 && ink_marks(&layout->frames[frames->count - 1].seen) == 0 &&
        !box_is_empty(frames->last->ink.bounds))
        job_warn(frames->job, span_nowhere(),
                 "the picture is empty: no ink lies in the part that 'window', --zoom and --center "
                 "choose");
    return true;
}

static void choose_strokes(Layout *layout, const Frames *frames, const PageFormat *format) {
    const Settings *settings = &frames->last->grammar.settings;
    Sheet *sheet = &layout->sheet;
    if (!format->own_grid)
        sheet->grid = choose_grid(layout, frames->count);
    sheet->line_width = stroke_width(sheet, settings->kind == KIND_TERRAIN && !sheet->is_for_plotter
                                                ? SEAL_WIDTH
                                                : layout->frames[frames->count - 1].line_width);
}

bool layout_make(Layout *layout, Pool *pool, Frames *frames, const PageFormat *format) {
    Job *job = pool->job;
    const Settings *settings = &frames->last->grammar.settings;
    *layout =
        (Layout){.frames = pool_resize(pool, NULL, frames->count, sizeof(FrameLayout)),
                 .may_cache = format->paste && settings->corners == 0 &&
                              !settings->given[SETTING_PLOT] && !settings->given[SETTING_HIDE] &&
                              job->limits[LIMIT_MEMORY] - (double)job->memory_used >= CACHE_MEMORY};
    Box bounds = box_empty();
    for (size_t i = 0; layout->frames && i < frames->count; i++) {
        const Figure *figure = frames_get(frames, i);
        if (!figure)
            return false;
        bounds = box_union(bounds, figure->ink.bounds);
    }
    const double margin = settings->given[SETTING_MARGIN]
                              ? settings->margin
                              : 0.02 * fmax(settings->size.width, settings->size.height);
    if (!layout->frames || !choose_window(layout, job, settings, bounds) ||
        !fit_page(layout, job, settings, margin))
        return false;
    layout->bounds = bounds;
    if (!layout_describe(layout, job, settings, frames->count, format))
        return false;
    layout->pixel = format->write_image ? 1 / layout->sheet.grid / layout->page.scale : 0;
    set_units(layout, settings);
    double widest;
    if (!measure_frames(layout, frames, &widest) ||
        !fit_page(layout, job, settings, margin + widest / 2))
        return false;
    for (size_t i = 0; layout->line_unit > 0 && i < frames->count; i++)
        layout->frames[i].line_width *= layout->page.scale * layout->frames[i].step;
    if (!layout_describe(layout, job, settings, frames->count, format))
        return false;
    choose_strokes(layout, frames, format);
    return true;
}

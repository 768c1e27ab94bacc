#include "picture/scene.h"

#include "render/geometry/light.h"

#include "engine/tuned/path_cache.h"
#include "render/hide/hide.h"
#include "render/solid/solid.h"

/* In pixels. */
#define ARC_TOLERANCE 0.04
#define FILL_TOLERANCE 0.1
#define THINNEST_COVER 2

/* Whether its style may change more often than the format has room for paths. */
static bool is_crowded(const Figure *figure, const Ink *seen, const PageFormat *format) {
    const Settings *settings = &figure->grammar.settings;
    const double marks = ink_marks(seen);
    const bool has_colors = settings->colors.count > 1;
    const double room = 0.9 * (double)format->most_paths;
    if (settings->kind != KIND_LSYSTEM || format->most_paths == 0)
        return false;
    if (figure_needs_depth_sort(figure) || (has_colors && settings->color_by == COLOR_BY_DEPTH))
        return marks > room;
    return fmin(2 * (figure->stats.restyles + seen->polygons.approximate), marks) > room;
}

static bool is_solid(const Scene *scene) {
    return settings_ask_for_solids(&scene->figure->grammar.settings) &&
           !scene->layout->sheet.is_for_plotter && !scene->format->uses_pens;
}

/* In figure units. A fine image has smaller ones than the page. */
static double pixel_of(const Scene *scene) {
    return 1 / scene->layout->page.scale /
           (has_fine_pixels(scene->format) ? fmax(scene->layout->sheet.grid, 1) : 1);
}

static Look look_of(const Scene *scene) {
    const Layout *layout = scene->layout;
    const Figure *figure = scene->figure;
    const Settings *settings = &figure->grammar.settings;
    const double most = fmax(LIT_MARKS_PER_MARK * ink_marks(&figure->ink), FEWEST_LIT_MARKS),
                 room = 0.9 * (double)scene->format->most_paths;
    return (Look){.tapers = settings->taper != 0,
                  .is_lit = settings->given[SETTING_LIGHT],
                  .seals_faces = settings->lparser != NULL,
                  .light = direction_in_space(settings->light[0], settings->light[1]),
                  .view = figure->view,
                  .haze = settings->haze,
                  .nearest = figure->ink.nearest,
                  .farthest = figure->ink.farthest,
                  .background = settings->background != NO_COLOR ? settings->background : 0xFFFFFF,
                  .line_unit = fmax(scene->frame->line_width / layout->page.scale, 1e-300),
                  .pixel = pixel_of(scene),
                  .is_sorted = figure_needs_depth_sort(figure),
                  .is_linked = settings->kind == KIND_LSYSTEM,
                  .most_marks = room > 0 ? fmin(most, room) : most};
}

/* The filters that need every line, from last to first. It is `next` if there are none. */
static Canvas *finishing_filters(const Scene *scene, Pool *pool, Canvas *next) {
    const Layout *layout = scene->layout;
    const Figure *figure = scene->figure;
    if (!layout->sheet.is_for_plotter && is_crowded(figure, &scene->frame->seen, scene->format))
        next = regroup_filter(pool, layout->window, next);
    if (figure_is_dots(figure)) {
        const double half_a_dot =
            fmax(scene->frame->line_width, THINNEST_LINE) / 2 / layout->page.scale;
        next = dots_filter(pool, layout->window, fmax(half_a_dot, layout->detail / sqrt(2)), next);
    }
    return figure_needs_depth_sort(figure) && !is_solid(scene)
               ? depth_sort_filter(pool, layout->window, next)
               : next;
}

/* A plotter's lines are as wide as its pen, but a width in figure units is that of a real limb. */
static Hiding hiding_of(const Scene *scene) {
    const Settings *settings = &scene->figure->grammar.settings;
    const double pixel = 1 / scene->layout->page.scale,
                 drawn = fmax(scene->frame->line_width, 1e-9),
                 unit = settings->is_width_in_units ? fmax(settings->line_width, 1e-300)
                                                    : drawn * pixel;
    const bool is_pen = scene->layout->sheet.is_for_plotter && !settings->is_width_in_units;
    return (Hiding){scene->figure->view, unit, pixel, fmax(THINNEST_COVER * pixel / unit, is_pen),
                    settings->is_width_in_units ? fmin(1 / drawn, 1) : 1};
}

/* The filters that come first, and then the figure itself. */
static bool draw_through(const Scene *scene, Pool *pool, Shortcuts shortcuts, Canvas *canvas) {
    Figure *figure = scene->figure;
    const Settings *settings = &figure->grammar.settings;
    canvas = layout_thin_filter(scene->layout, pool, figure, canvas);
    if (settings->corners > 0 || (settings->polygon_corners > 0 && !figure_has_summaries(figure)))
        canvas = corners_filter(pool, settings->corners, settings->polygon_corners,
                                ARC_TOLERANCE * pixel_of(scene), canvas);
    canvas = project_filter(pool, figure->view, canvas);
    if (!figure_has_summaries(figure) && !shortcuts.cache)
        canvas = progress_filter(pool, ink_marks(&figure->ink), canvas);
    const Palette palette =
        figure_palette(figure, scene->layout->sheet.is_for_plotter || scene->format->uses_pens);
    return canvas && figure_draw(figure, &palette, shortcuts, canvas) && canvas_finish(canvas);
}

/* Fills go under all the lines, so they have a pass of their own. It must see whole outlines. */
static bool draw_fills(const Scene *scene, Pool *pool, Canvas *end) {
    const Settings *settings = &scene->figure->grammar.settings;
    if (!settings_ask_for_fills(settings))
        return true;
    Shortcuts shortcuts = layout_shortcuts(scene->layout, scene->figure);
    shortcuts.window = NULL;
    return draw_through(scene, pool, shortcuts,
                        fill_filter(pool, settings->fill, FILL_TOLERANCE * pixel_of(scene),
                                    layout_clip_filter(scene->layout, pool, end)));
}

/* Whether it may have closed outlines, which are kept whole. Nested branches mean a plant. */
static bool may_close(const Figure *figure, bool *is_one_stroke) {
    const double *origin = figure->grammar.settings.origin;
    const Point end = figure->stats.end;
    *is_one_stroke =
        !(figure->stats.actions & (HAS(ACTION_MOVE) | HAS(ACTION_FREE_MOVE) | HAS(ACTION_SAVE)));
    return figure->stats.deepest <= 1 && (!*is_one_stroke ||
                                          hypot(end.x - origin[0], end.y - origin[1]) <
                                              1e-6 * box_longer_side(figure->ink.bounds) ||
                                          figure->source == &GROWING_WORD);
}

/* Returns whether paths can still be pasted into it. */
static bool prepare_builder(const Scene *scene, PathBuilder *builder) {
    bool is_one_stroke;
    if (!scene->format->takes_long_outlines || !may_close(scene->figure, &is_one_stroke) ||
        ink_marks(&scene->frame->seen) > LONGEST_STROKE)
        return true;
    builder->longest_path = LONGEST_STROKE;
    builder->is_one_stroke = is_one_stroke && !scene->layout->is_clipped;
    return builder->is_one_stroke && !scene->format->pastes_apart;
}

bool scene_draw(const Scene *scene, Pool *pool, Canvas *end, PathBuilder *builder) {
    const Layout *layout = scene->layout;
    const Figure *figure = scene->figure;
    Canvas *canvas = finishing_filters(scene, pool, end);
    Shortcuts shortcuts = layout_shortcuts(layout, figure);
    shortcuts.marks = ink_marks(&scene->frame->seen);
    if (builder && prepare_builder(scene, builder) && canvas == &builder->canvas &&
        layout->may_cache && figure_repeats_paths(figure) && shortcuts.marks >= MOST_CACHED_LINES &&
        !(shortcuts.cache = path_cache_open(pool, builder, shortcuts.marks)))
        return false;
    canvas = layout_clip_filter(layout, pool, canvas);
    if (figure->grammar.settings.given[SETTING_HIDE]) {
        const Hiding hiding = hiding_of(scene);
        canvas = hide_filter(pool, &hiding, canvas);
    } else if (is_solid(scene)) {
        const Look look = look_of(scene);
        canvas = solid_filter(pool, &look, canvas);
    }
    return canvas && draw_fills(scene, pool, end) && draw_through(scene, pool, shortcuts, canvas);
}

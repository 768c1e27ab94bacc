/* Writes a plan in its format: frame by frame, as paths or as pixels. */
#include "picture/plan.h"
#include "picture/scene.h"
#include "render/plot/plot.h"

enum { WORTH_JOINING = 100000 }; /* polygons */

/* A sheet has no figure of its own. */
static bool find_scene(Plan *plan, size_t frame, Layout *layout, Scene *scene) {
    *layout = plan->layout;
    *scene = (Scene){layout, &plan->layout.frames[frame], NULL, plan->request.format->page};
    return plan->request.is_sheet || ((scene->figure = frames_get(&plan->frames, frame)) &&
                                      layout_for_figure(&plan->layout, scene->figure, layout));
}

static bool draw_marks(Plan *plan, const Scene *scene, Pool *pool, Canvas *end,
                       PathBuilder *builder) {
    return scene->figure ? scene_draw(scene, pool, end, builder) : montage_draw(plan, end);
}

/* What concerns the whole page comes after the filters of each figure on it. */
static bool draw(Plan *plan, const Scene *scene, Pool *pool, Canvas *end, PathBuilder *builder) {
    const Sheet *sheet = &scene->layout->sheet;
    if (sheet->is_for_plotter)
        end = plot_filter(pool, &scene->layout->page, end);
    if (sheet->pens > 0) {
        Canvas *counter = pens_counter(pool, sheet->pens);
        end = counter && draw_marks(plan, scene, pool, counter, NULL)
                  ? pens_filter(pool, counter, end)
                  : NULL;
    }
    return end && draw_marks(plan, scene, pool, end, builder);
}

static Placement placement_of(const Scene *scene) {
    return page_placement(&scene->layout->page, scene->layout->sheet.grid,
                          scene->format->y_points_down);
}

static bool write_paths(Plan *plan, const Scene *scene, Writer *writer) {
    const PageFormat *format = writer->format;
    Pool pool = pool_open(writer->pool->job);
    PathBuilder *builder = pool_resize(&pool, NULL, 1, sizeof *builder);
    if (builder) {
        if (format->begin_frame)
            format->begin_frame(writer);
        path_start(builder, writer, placement_of(scene), scene->frame->line_width);
        builder->joins_polygons = scene->frame->seen.polygons.approximate > WORTH_JOINING;
        if (draw(plan, scene, &pool, &builder->canvas, builder) && format->end_frame)
            format->end_frame(writer);
    }
    pool_close(&pool);
    return job_ok(pool.job);
}

static bool rasterise(Plan *plan, const Scene *scene, Image *image) {
    Job *job = plan->request.job;
    const Sheet *sheet = &scene->layout->sheet;
    const Brush brush = {placement_of(scene),
                         scene->frame->line_width * sheet->grid,
                         scene->format->is_clear_or_not && sheet->background == NO_COLOR
                             ? 1
                             : THINNEST_LINE * fmin(sheet->grid, 1),
                         sheet->background,
                         scene->format->is_coarse,
                         scene->format->is_black};
    const size_t rows = raster_band_rows(
        image,
        (job->limits[LIMIT_MEMORY] - (double)job->memory_used - scene->layout->held_memory) / 2);
    for (size_t top = 0; top < image->height && job_ok(job); top += rows) {
        Pool pool = pool_open(job);
        draw(plan, scene, &pool, raster_open(&pool, image, top, rows, &brush), NULL);
        pool_close(&pool);
    }
    return job_ok(job);
}

static bool write_images(Plan *plan, size_t first, Writer *writer) {
    const PageFormat *format = writer->format;
    const size_t count = writer->sheet->frames, studied = !format->study_image     ? 0
                                                          : count < STUDIED_FRAMES ? count
                                                                                   : STUDIED_FRAMES;
    Job *job = writer->pool->job;
    Layout layout;
    Scene scene;
    Image image = layout_image(&plan->layout, format);
    image.pixels =
        pool_resize(writer->pool, NULL, image.width * image.height, sizeof *image.pixels);
    for (size_t i = 1; i <= studied && job_ok(job); i++)
        if (find_scene(plan, first + i * count / studied - 1, &layout, &scene) &&
            rasterise(plan, &scene, &image))
            format->study_image(writer, &image);
    for (; writer->frame < count && job_ok(job); writer->frame++)
        if (find_scene(plan, first + writer->frame, &layout, &scene) &&
            rasterise(plan, &scene, &image))
            format->write_image(writer, &image);
    return job_ok(job);
}

static bool write_vectors(Plan *plan, size_t first, Writer *writer) {
    Layout layout;
    Scene scene;
    writer->format->begin(writer);
    for (; writer->frame < writer->sheet->frames; writer->frame++)
        if (!find_scene(plan, first + writer->frame, &layout, &scene) ||
            !write_paths(plan, &scene, writer))
            return false;
    writer->format->end(writer);
    return job_ok(writer->pool->job);
}

/* One file, of the frames from `first` on. */
static bool write_page(Plan *plan, size_t first, Pool *pool, Sink *sink) {
    const PageFormat *format = plan->request.format->page;
    Sheet sheet = plan->layout.sheet;
    sheet.frames = plan->request.splits_frames ? 1 : sheet.frames;
    Writer writer = {format, pool, sink, &sheet, pool_zeroed(pool, 1, format->state_size + 1), 0};
    return writer.state &&
           (format->write_image ? write_images : write_vectors)(plan, first, &writer);
}

static bool write_geometry(Figure *figure, const Format *format, Pool *pool, Sink *sink) {
    const Palette palette = figure_palette(figure, false);
    Canvas *file = format->open_canvas(pool, sink, figure->grammar.settings.title);
    bool ok;
    do {
        Canvas *canvas = progress_filter(pool, ink_marks(&figure->ink), file);
        ok = canvas && figure_draw(figure, &palette, (Shortcuts){0}, canvas) &&
             canvas_finish(canvas);
    } while (ok && format->begin_pass && format->begin_pass(file));
    return ok;
}

static bool write_file(Plan *plan, size_t frame, Output output) {
    Figure *figure = &plan->figure;
    const Format *format = plan->request.format;
    Pool pool = pool_open(plan->request.job);
    Sink sink;
    bool ok = sink_open(&sink, &pool, output.write, output.user);
    if (ok && plan->request.purpose == FOR_PAGE)
        ok = write_page(plan, frame, &pool, &sink);
    else if (ok && plan->request.purpose == FOR_GEOMETRY)
        ok = write_geometry(figure, format, &pool, &sink);
    else if (ok && plan->request.purpose == FOR_HEIGHTS)
        ok = format->write_heights(&pool, &sink, &figure->terrain, figure->grammar.settings.title);
    else if (ok)
        ok = spell_word(&figure->derivation, &sink);
    ok = ok && sink_flush(&sink);
    pool_close(&pool);
    return ok;
}

bool plan_write(Plan *plan, Output output) {
    const size_t files = plan->request.splits_frames && plan->request.purpose == FOR_PAGE
                             ? plan->layout.sheet.frames
                             : 1;
    for (size_t i = 0; i < files; i++)
        if (job_ok(plan->request.job) && write_file(plan, i, output) && output.end &&
            !output.end(output.user))
            job_stop(plan->request.job, LSYS_WRITE_FAILED);
    return job_ok(plan->request.job);
}

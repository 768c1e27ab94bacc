/* --sheet: several pictures on one page, in a labelled grid. Each has a plan of its own, for a page
 * the size of its cell, and its marks are moved from there to the sheet. A figure unit of the sheet
 * is a pixel. */
#include "picture/plan.h"
#include "picture/scene.h"
#include "render/geometry/lettering.h"

enum { USUAL_CELL = 260, LONGEST_ROW = 6, LARGEST_LETTERS = 11 }; /* pixels; cells; pixels */
#define LABEL_SHARE 0.14                                          /* of a cell's height */
#define GUTTER 0.05                                               /* of its width, on each side */

/* Moves the marks of one cell to the sheet. It has no `next`, so finishing it leaves the sheet
 * open. */
typedef struct Mover {
    Canvas canvas;
    Canvas *sheet;
    Placement placement;
    double line_width;
} Mover;

static Point moved(const Mover *mover, Point point) {
    const Point2 placed = place_point(&mover->placement, point);
    return (Point){placed.x, placed.y, 0};
}

static bool move_lines(Canvas *canvas, Line *lines, size_t count) {
    const Mover *mover = (Mover *)canvas;
    for (Line *line = lines; line < lines + count; line++) {
        line->from = moved(mover, line->from);
        line->to = moved(mover, line->to);
        line->width *= line->is_disc ? mover->placement.scale.x : mover->line_width;
    }
    return mover->sheet->lines(mover->sheet, lines, count);
}

static bool move_polygon(Canvas *canvas, Polygon polygon) {
    const Mover *mover = (Mover *)canvas;
    for (size_t i = 0; i < polygon.count; i++)
        polygon.points[i] = moved(mover, polygon.points[i]);
    return mover->sheet->polygon(mover->sheet, polygon);
}

static size_t rows_for(size_t count, size_t columns) {
    return columns > 0 ? (count + columns - 1) / columns : 0;
}

/* On a page of fixed shape, as many as make the cells largest. */
static size_t choose_columns(size_t count, PageSize page) {
    if (page.height == 0)
        return count <= LONGEST_ROW ? count : (size_t)ceil(sqrt((double)count));
    size_t best = 1;
    double largest = 0;
    for (size_t columns = 1; columns <= count; columns++) {
        const double side =
            fmin(page.width / (double)columns,
                 page.height / (double)rows_for(count, columns) * (1 - LABEL_SHARE));
        best = side > largest ? columns : best;
        largest = fmax(side, largest);
    }
    return best;
}

static bool arrange(Plan *plan, const Settings *settings) {
    Grid *grid = &plan->grid;
    const size_t count = plan->request.series.count;
    const PageSize size = settings->size;
    grid->columns = plan->request.columns == 0      ? choose_columns(count, size)
                    : plan->request.columns < count ? plan->request.columns
                                                    : count;
    const double columns = (double)grid->columns, rows = (double)rows_for(count, grid->columns),
                 tall = 1 / (1 - LABEL_SHARE);
    const double side = settings->given[SETTING_SIZE] ? fmax(size.width, size.height)
                                                      : USUAL_CELL * fmax(columns, rows * tall);
    const double margin = settings->given[SETTING_MARGIN] ? settings->margin : 0.02 * side;
    const Page page = plan->layout.page =
        page_fit((Box){0, 0, columns, rows * tall}, size.height > 0 ? size.width : round(side),
                 size.height, margin);
    plan->layout.page.scale = 1;
    plan->layout.page.centre = (Point2){0, 0};
    grid->cell = (Point2){fmin((page.width - 2 * margin) / columns, 1.5 * page.scale),
                          fmin((page.height - 2 * margin) / rows, 1.5 * page.scale * tall)};
    grid->corner = (Point2){-columns * grid->cell.x / 2, rows * grid->cell.y / 2};
    return page.scale >= 4 || job_fail(plan->request.job, LSYS_BAD_OPTION, span_nowhere(),
                                       "%zu pictures have no room on this sheet; use a larger "
                                       "--size, or a smaller --margin",
                                       count);
}

/* The picture gets its cell for a page. A width in pixels shrinks with it, but a pen's does not. */
static bool plan_cell(Plan *plan, size_t index, Plan *cell) {
    const Member *member = &plan->request.series.items[index];
    const Point2 size = plan->grid.cell;
    Request request = {.job = plan->request.job,
                       .recipe = member->recipe,
                       .purpose = FOR_PAGE,
                       .format = plan->request.format};
    request.job->subject = member->subject;
    plan->culprit = member;
    if (!plan_predict(cell, request, (long)member->n))
        return false;
    Settings *settings = &cell->figure.grammar.settings;
    if (!settings->is_width_in_units && !settings->size.physical && !settings->given[SETTING_PLOT])
        settings->line_width *= fmin(size.x / fmax(settings->size.width, settings->size.height), 1);
    settings->size = (PageSize){size.x * (1 - GUTTER), size.y * (1 - LABEL_SHARE), false};
    settings->given[SETTING_MARGIN] = true;
    settings->margin = size.x * GUTTER / 2;
    return plan_measure(cell);
}

bool montage_plan(Plan *plan) {
    const Members series = plan->request.series;
    Layout *layout = &plan->layout;
    Job *job = plan->request.job;
    Settings settings = plan->request.recipe->grammar.settings;

    for (size_t i = 0; i < series.count; i++) {
        const Settings *other = &series.items[i].recipe->grammar.settings;
        settings.given[SETTING_BACKGROUND] &= other->background == settings.background;
        settings.title = strcmp(other->title, settings.title) == 0 ? settings.title : "Sheet";
    }
    settings.given[SETTING_PLOT] |= plan->request.format->page->implies_plot;
    if (!arrange(plan, &settings) ||
        !layout_describe(layout, job, &settings, 1, plan->request.format->page) ||
        !(layout->frames =
              pool_copy(&plan->pool, &(FrameLayout){.line_width = 1}, 1, sizeof(FrameLayout))))
        return false;
    for (size_t i = 0; i < series.count && job_ok(job); i++) {
        Plan cell;
        if (plan_cell(plan, i, &cell) && layout->sheet.is_for_plotter)
            layout->frames->line_width = cell.layout.frames->line_width;
        layout->held_memory += cell.layout.held_memory;
        layout->most_memory += cell.layout.most_memory;
        plan_close(&cell);
    }
    job->subject = job_ok(job) ? "sheet" : job->subject;
    layout->sheet.line_width = stroke_width(&layout->sheet, layout->frames->line_width);
    return job_ok(job);
}

static bool draw_label(const Plan *plan, const char *label, Point2 middle, Canvas *sheet) {
    if (plan->request.format->page->is_coarse) /* where letters would be smudges */
        return true;
    const Sheet *about = &plan->layout.sheet;
    const Point2 cell = plan->grid.cell;
    const bool is_on_dark =
        about->background != NO_COLOR && color_lightness(about->background) < 0.4;
    double height = fmin(0.4 * LABEL_SHARE * cell.y, fmax(LARGEST_LETTERS, cell.x / 30));
    for (size_t i = 0; i < plan->request.series.count; i++)
        height = fmin(height, (1 - 4 * GUTTER) * cell.x /
                                  fmax(lettering_width(plan->request.series.items[i].label), 1));
    const Color ink = about->is_for_plotter ? about->color : is_on_dark ? 0xD0D0D0 : 0x404040;
    Batch out = {.canvas = sheet};
    return lettering_draw(
               &out, label,
               (Point2){middle.x - height * lettering_width(label) / 2, middle.y - 1.5 * height},
               height, (Line){.width = height / 9, .color = ink}) &&
           batch_flush(&out);
}

static bool draw_cell(const Plan *plan, size_t index, Plan *cell, Canvas *sheet) {
    const Grid *grid = &plan->grid;
    const Page *page = &cell->layout.page;
    const size_t row = index / grid->columns;
    const Point2 middle = {grid->corner.x + ((double)(index % grid->columns) + 0.5) * grid->cell.x,
                           grid->corner.y - (double)row * grid->cell.y - page->height / 2};
    const Box box = {middle.x - page->width / 2, middle.y - page->height / 2,
                     middle.x + page->width / 2, middle.y + page->height / 2};
    Point corners[] = {
        {box.x0, box.y0, 0}, {box.x1, box.y0, 0}, {box.x1, box.y1, 0}, {box.x0, box.y1, 0}};
    const Color background = cell->layout.sheet.background;
    Mover mover = {{move_lines, move_polygon, NULL, NULL},
                   sheet,
                   {page->centre, {page->scale, page->scale}, middle},
                   cell->layout.frames->line_width};
    const Scene scene = {&cell->layout, cell->layout.frames, &cell->figure,
                         plan->request.format->page};
    return (background == NO_COLOR || background == plan->layout.sheet.background ||
            sheet->polygon(sheet, (Polygon){corners, COUNT_OF(corners), background, false})) &&
           scene_draw(&scene, &cell->pool, &mover.canvas, NULL) &&
           draw_label(plan, plan->request.series.items[index].label, (Point2){middle.x, box.y0},
                      sheet);
}

bool montage_draw(Plan *plan, Canvas *sheet) {
    Job *job = plan->request.job;
    const bool was_quiet = job->no_warnings;
    for (size_t i = 0; sheet && i < plan->request.series.count && job_ok(job); i++) {
        Plan cell;
        job->no_warnings = true;
        if (plan_cell(plan, i, &cell))
            draw_cell(plan, i, &cell, sheet);
        job->no_warnings = was_quiet;
        plan_close(&cell);
    }
    job->subject = "sheet";
    return job_ok(job) && canvas_finish(sheet);
}

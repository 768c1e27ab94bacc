#include "output/tracer.h"

/* Points nearer than this many grid units are the same. */
#define SAME_POINT 0.125
/* The most steps that keep a path's text under the 10 MB that XML parsers accept. */
enum { LONGEST_STROKE = 400000 };

static inline GridPoint to_grid(Point2 point) {
    const int64_t bias = 1 << 30; /* so that truncation rounds negative numbers the same way */
    return (GridPoint){(int32_t)((int64_t)(point.x + ((double)bias + 0.5)) - bias),
                       (int32_t)((int64_t)(point.y + ((double)bias + 0.5)) - bias)};
}

static inline bool is_same_point(Point2 a, Point2 b) {
    return fabs(a.x - b.x) + fabs(a.y - b.y) < SAME_POINT;
}

static inline bool goes_straight_on(Point2 run_start, Point2 tip, Point2 to) {
    const Point2 run = {tip.x - run_start.x, tip.y - run_start.y},
                 next = {to.x - tip.x, to.y - tip.y};
    return fabs(run.x * next.y - run.y * next.x) <= 1e-8 * (run.x * next.x + run.y * next.y);
}

bool lengthens_run(Point2 run_start, Point2 tip, Point2 from, Point2 to) {
    return is_same_point(tip, from) && goes_straight_on(run_start, tip, to);
}

static void spell_steps(Tracer *tracer) {
    if (tracer->step_count == 0)
        return;
    char *out = sink_room(tracer->sink);
    tracer->sink->next = tracer->writer->format->spell(tracer->writer, out, tracer->spelt_to,
                                                       tracer->steps, tracer->step_count);
    tracer->spelt_to = tracer->pen;
    tracer->step_count = 0;
}

static inline void add_step(Tracer *tracer, StepKind kind, GridPoint to) {
    tracer->steps[tracer->step_count++] = (Step){to, kind};
    tracer->pen = to;
    tracer->path_size++;
    if (tracer->step_count == LONGEST_PATH)
        spell_steps(tracer);
}

static void end_path(Tracer *tracer) {
    if (tracer->path_size == 0)
        return;
    spell_steps(tracer);
    tracer->writer->format->end_path(tracer->writer, tracer->style);
    tracer->path_size = 0;
}

static void start_path(Tracer *tracer, GridPoint at) {
    end_path(tracer);
    tracer->writer->format->begin_path(tracer->writer, tracer->style);
    add_step(tracer, STEP_START, at);
}

/* Caps and joins are round, so the cut does not show. */
static inline void make_room_in_path(Tracer *tracer, size_t steps) {
    if (tracer->path_size + steps > tracer->longest_path) {
        start_path(tracer, tracer->pen);
        tracer->can_close = false;
    }
}

static inline void draw_to(Tracer *tracer, GridPoint to, bool even_if_empty) {
    if (to.x == tracer->pen.x && to.y == tracer->pen.y && !even_if_empty)
        return;
    make_room_in_path(tracer, 1);
    add_step(tracer, STEP_LINE, to);
    tracer->stroke_size++;
}

static inline void lift_pen(Tracer *tracer) {
    if (tracer->has_run) {
        if (tracer->stroke_size < 2 || !is_same_point(tracer->tip, tracer->start))
            draw_to(tracer, to_grid(tracer->tip), tracer->stroke_size == 0);
        else if (tracer->can_close)
            add_step(tracer, STEP_CLOSE, tracer->start_on_grid);
        else
            draw_to(tracer, tracer->start_on_grid, false);
    }
    tracer->pen_is_down = tracer->has_run = false;
}

static inline void move_to(Tracer *tracer, GridPoint to) {
    /* A path that is nearly full is ended here, which is better than in the middle of a stroke. */
    const size_t full = tracer->longest_path == SIZE_MAX ? SIZE_MAX : LONGEST_PATH - 32;
    if (tracer->path_size == 0 || tracer->path_size >= full)
        start_path(tracer, to);
    else
        add_step(tracer, STEP_MOVE, to);
}

static inline void trace_line(Tracer *tracer, Point2 from, Point2 to) {
    if (!tracer->pen_is_down || !is_same_point(tracer->tip, from)) {
        lift_pen(tracer);
        tracer->start = tracer->run_start = from;
        tracer->start_on_grid = to_grid(from);
        tracer->stroke_size = 0;
        tracer->pen_is_down = tracer->can_close = true;
        move_to(tracer, tracer->start_on_grid);
    } else if (!tracer->has_run || !goes_straight_on(tracer->run_start, tracer->tip, to)) {
        if (tracer->has_run)
            draw_to(tracer, to_grid(tracer->tip), false);
        tracer->run_start = tracer->tip;
    }
    tracer->tip = to;
    tracer->has_run = true;
}

void tracer_line(Tracer *tracer, Point2 from, Point2 to) {
    trace_line(tracer, from, to);
}

static void use_style(Tracer *tracer, Style style) {
    if (style.color != tracer->style.color || style.width != tracer->style.width ||
        style.is_filled != tracer->style.is_filled) {
        lift_pen(tracer);
        end_path(tracer);
        tracer->style = style;
    }
}

int32_t stroke_width(const Sheet *sheet, double pixels) {
    const double thinnest = ceil(THINNEST_LINE * sheet->grid),
                 widest = fmax(sheet->width, sheet->height) * sheet->grid;
    return (int32_t)fmax(fmin(round(pixels * sheet->grid), widest), thinnest);
}

void tracer_set_style(Tracer *tracer, double width, Color color) {
    if (width == tracer->width && color == tracer->style.color)
        return;
    use_style(
        tracer,
        (Style){color, stroke_width(tracer->writer->sheet, width * tracer->line_width), false});
    tracer->width = width;
}

static bool trace_lines(Canvas *canvas, Line *lines, size_t count) {
    Tracer *tracer = (Tracer *)canvas;
    const Placement placement = tracer->placement;
    for (const Line *line = lines; line < lines + count; line++) {
        if (line->width != tracer->width || line->color != tracer->style.color)
            tracer_set_style(tracer, line->width, line->color);
        trace_line(tracer, place_point(&placement, line->from), place_point(&placement, line->to));
    }
    return job_ok(tracer->sink->job);
}

static bool trace_polygon(Canvas *canvas, Polygon polygon) {
    Tracer *tracer = (Tracer *)canvas;
    use_style(tracer,
              (Style){polygon.color,
                      polygon.sealed ? stroke_width(tracer->writer->sheet, SEAL_WIDTH) : 0, true});
    tracer->width = NAN;
    if (!tracer->joins_polygons || tracer->path_size + polygon.count > LONGEST_PATH)
        end_path(tracer);
    /* Polygons that share a path must wind the same way, or they would cut holes in each other. */
    const bool backward = tracer->joins_polygons && polygon_area(polygon) < 0;
    const GridPoint first = to_grid(place_point(&tracer->placement, polygon.points[0]));
    move_to(tracer, first);
    for (size_t i = 1; i < polygon.count; i++) {
        const GridPoint to = to_grid(
            place_point(&tracer->placement, polygon.points[backward ? polygon.count - i : i]));
        const bool repeats_first = i + 1 == polygon.count && to.x == first.x && to.y == first.y;
        if ((to.x != tracer->pen.x || to.y != tracer->pen.y) && !repeats_first)
            add_step(tracer, STEP_LINE, to);
    }
    add_step(tracer, STEP_CLOSE, first);
    return job_ok(tracer->sink->job);
}

static bool trace_finish(Canvas *canvas) {
    Tracer *tracer = (Tracer *)canvas;
    lift_pen(tracer);
    end_path(tracer);
    return job_ok(tracer->sink->job);
}

void tracer_start(Tracer *tracer, Writer *writer, Placement placement, double line_width) {
    const bool keeps_strokes = writer->sheet->is_for_plotter && writer->format->takes_long_paths;
    *tracer = (Tracer){.canvas = {trace_lines, trace_polygon, trace_finish, NULL},
                       .writer = writer,
                       .sink = writer->sink,
                       .placement = placement,
                       .line_width = line_width,
                       .width = NAN,
                       .longest_path = keeps_strokes ? LONGEST_STROKE : LONGEST_PATH};
}

void tracer_start_recording(Tracer *tracer, const Tracer *model, Sink *sink, Point2 tip) {
    *tracer = (Tracer){.writer = model->writer,
                       .sink = sink,
                       .longest_path = SIZE_MAX,
                       .path_size = 1,
                       .pen_is_down = true,
                       .stroke_size = 1,
                       .start = {NAN, NAN},
                       .tip = tip};
}

void tracer_write_out(Tracer *tracer) {
    if (tracer->has_run)
        draw_to(tracer, to_grid(tracer->tip), tracer->stroke_size == 0);
    tracer->has_run = false;
    spell_steps(tracer);
}

void tracer_paste(Tracer *tracer, const char *text, size_t size, size_t steps, GridPoint offset,
                  Point2 tip) {
    tracer_write_out(tracer);
    make_room_in_path(tracer, steps);
    spell_steps(tracer);
    const GridPoint end = {tracer->pen.x + offset.x, tracer->pen.y + offset.y};
    tracer->writer->format->paste(tracer->writer, text, size, tracer->pen, end);
    tracer->path_size += steps;
    tracer->pen = tracer->spelt_to = end;
    tracer->tip = tip;
    tracer->can_close = false;
}

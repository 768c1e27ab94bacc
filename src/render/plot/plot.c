/* --plot: one colour after another, no line twice, long strokes, little travel. A pen has one width
 * and cannot fill, so widths are dropped and polygons become outlines. It reports what it saved. */
#include "base/index.h"
#include "base/number.h"
#include "base/random.h"
#include "render/filters/filter.h"
#include "render/plot/strokes.h"

/* As shares of the page: far below any pen's width, far above any rounding. */
#define SAME_LINE 1e-6
#define SAME_VERTEX 4e-6

typedef struct Layer {
    Color color;
    Edges edges;
} Layer;

/* What a plotter would do with a list of lines. */
typedef struct Meter {
    double ink, travel, lifts;
    Point2 pen;
    Color color;
} Meter;

typedef struct Plotter {
    Filter filter;
    Page page;
    double side; /* of the page, in figure units; inside, the page's centre is 0 and this is 1 */
    ARRAY(Layer) layers;
    Index by_color;
    Meter before, after;
} Plotter;

static void meter_add(Meter *meter, Point2 from, Point2 to, Color color) {
    const double jump = meter->lifts > 0 ? hypot(from.x - meter->pen.x, from.y - meter->pen.y) : 0;
    if (meter->lifts == 0 || jump > SAME_LINE || color != meter->color) {
        meter->lifts++;
        meter->travel += jump;
    }
    meter->ink += hypot(to.x - from.x, to.y - from.y);
    meter->pen = to;
    meter->color = color;
}

static Layer *layer_for(Plotter *plotter, Color color) {
    for (Probe probe = index_probe(&plotter->by_color, hash_mix(color)); index_next(&probe);)
        if (plotter->layers.items[probe.item].color == color)
            return &plotter->layers.items[probe.item];
    if (!ARRAY_PUSH(plotter->filter.pool, &plotter->layers, (Layer){.color = color}) ||
        !index_add(plotter->filter.pool, &plotter->by_color, hash_mix(color),
                   plotter->layers.count - 1))
        return NULL;
    return &plotter->layers.items[plotter->layers.count - 1];
}

static Point2 to_page(const Plotter *plotter, Point point) {
    return (Point2){(point.x - plotter->page.centre.x) / plotter->side,
                    (point.y - plotter->page.centre.y) / plotter->side};
}

static Point to_figure(const Plotter *plotter, Point2 point) {
    return (Point){plotter->page.centre.x + point.x * plotter->side,
                   plotter->page.centre.y + point.y * plotter->side, 0};
}

static bool collect(Plotter *plotter, Point from, Point to, Color color) {
    Layer *layer = layer_for(plotter, color);
    const Edge edge = {to_page(plotter, from), to_page(plotter, to), 0};
    meter_add(&plotter->before, edge.from, edge.to, color);
    return layer && ARRAY_PUSH(plotter->filter.pool, &layer->edges, edge);
}

static bool collect_outline(Canvas *canvas, Polygon polygon) {
    for (size_t i = 0; i < polygon.count; i++)
        if (!collect((Plotter *)canvas, polygon.points[i], polygon.points[(i + 1) % polygon.count],
                     polygon.color))
            return false;
    return true;
}

static bool collect_lines(Canvas *canvas, Line *lines, size_t count) {
    Plotter *plotter = (Plotter *)canvas;
    for (const Line *line = lines; line < lines + count; line++)
        if (!collect(plotter, line->from, line->to, line->color))
            return false;
    return true;
}

static bool draw_trail(Plotter *plotter, const Point2 *points, size_t count, bool backward,
                       Color color) {
    Point2 from = points[backward ? count - 1 : 0];
    for (size_t i = count > 1; i < count; i++) {
        const Point2 to = points[backward ? count - 1 - i : i];
        meter_add(&plotter->after, from, to, color);
        if (!batch_add(
                &plotter->filter.out,
                (Line){to_figure(plotter, from), to_figure(plotter, to), 1, color, i > 1, false}))
            return false;
        from = to;
    }
    return true;
}

/* Goes each time to the nearest end of a stroke. End 2k is the start of stroke k. */
static bool draw_trails(Plotter *plotter, Pool *scratch, const Trails *trails, Color color) {
    const uint32_t *starts = trails->starts.items;
    const size_t count = trails->starts.count - 1;
    Candidate *ends = pool_resize(scratch, NULL, 2 * count, sizeof *ends);
    Nearest nearest;
    for (uint32_t id = 0; ends && id < 2 * count; id++)
        ends[id] = (Candidate){
            .at = trails->points.items[id % 2 ? starts[id / 2 + 1] - 1 : starts[id / 2]], .id = id};
    if (!ends || !nearest_open(&nearest, scratch, ends, 2 * count))
        return false;
    for (size_t i = 0; i < count; i++) {
        const uint32_t end = nearest_find(&nearest, plotter->after.pen), stroke = end / 2;
        nearest_remove(&nearest, end);
        nearest_remove(&nearest, end ^ 1);
        if (!draw_trail(plotter, trails->points.items + starts[stroke],
                        starts[stroke + 1] - starts[stroke], end % 2, color))
            return false;
    }
    return true;
}

static bool draw_layer(Plotter *plotter, Layer *layer) {
    Pool scratch = pool_open(plotter->filter.pool->job);
    Edges distinct = {0};
    Trails trails = {0};
    bool ok = edges_without_overlaps(&scratch, &layer->edges, SAME_LINE, &distinct);
    pool_free(plotter->filter.pool, layer->edges.items);
    ok = ok && trails_from_edges(&scratch, &distinct, SAME_VERTEX, &trails) &&
         draw_trails(plotter, &scratch, &trails, layer->color);
    pool_close(&scratch);
    return ok;
}

/* Empty if there is none. */
static Phrase change_in(const char *name, double before, double after, const char *unit) {
    Phrase phrase = {""};
    if (round(before) != round(after))
        snprintf(phrase.text, sizeof phrase.text, ", %s %s -> %s%s", name,
                 numeral_fixed(before, 0).text, numeral_fixed(after, 0).text, unit);
    return phrase;
}

static void warn_of_pens(const Plotter *plotter) {
    enum { MANY_LIFTS = 50000 };
    for (size_t i = 0; i < plotter->layers.count; i++)
        if (color_lightness(plotter->layers.items[i].color) > 0.95)
            job_note(plotter->filter.pool->job, span_nowhere(),
                     "one pen is white, and the plot has no background; for white paper, choose "
                     "--colors");
    if (plotter->after.lifts > MANY_LIFTS)
        job_note(plotter->filter.pool->job, span_nowhere(),
                 "the pen will be lifted %s times, which takes most plotters hours",
                 numeral_count(plotter->after.lifts).text);
}

static bool plot_layers(Canvas *canvas) {
    Plotter *plotter = (Plotter *)canvas;
    plotter->after.pen = (Point2){-0.5, -0.5};
    for (size_t i = 0; i < plotter->layers.count; i++)
        if (!draw_layer(plotter, &plotter->layers.items[i]))
            return false;
    warn_of_pens(plotter);
    const double mm = plotter->side * plotter->page.scale / PIXELS_PER_MM;
    const Meter *before = &plotter->before, *after = &plotter->after;
    const Phrase parts[] = {change_in("ink", before->ink * mm, after->ink * mm, " mm"),
                            change_in("travel", before->travel * mm, after->travel * mm, " mm"),
                            change_in("pen lifts", before->lifts, after->lifts, "")};
    char report[COUNT_OF(parts) * sizeof(Phrase)];
    if (snprintf(report, sizeof report, "%s%s%s", parts[0].text, parts[1].text, parts[2].text) > 0)
        job_note(plotter->filter.pool->job, span_nowhere(), "plot:%s", report + 1);
    return batch_flush(&plotter->filter.out);
}

static bool applies(const Scene *scene) {
    return scene->treatment.medium == MEDIUM_PLOT;
}

static bool open_plotter(Filter *filter) {
    Plotter *plotter = (Plotter *)filter;
    const Page page = plotter->page = filter->scene->page;
    plotter->side = fmax(page.width, page.height) / page.scale;
    return true;
}

/* Facets share their edges. */
static double weigh(const Scene *scene, Load *load) {
    (void)scene;
    const double edges = load->lines + load->vertices + load->facets + load_of_circles(load);
    return in_arrays(load, edges * PLOTTED_BYTES_PER_LINE);
}

const FilterKind PLOT_FILTER = {.applies = applies,
                                .size = sizeof(Plotter),
                                .open = open_plotter,
                                .lines = collect_lines,
                                .polygon = collect_outline,
                                .disc = filter_outline_disc,
                                .finish = plot_layers,
                                .weigh = weigh};

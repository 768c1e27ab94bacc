/* One row for each drawn step. Polygons have none. */
#include "base/number.h"
#include "render/output/format.h"

typedef struct Csv {
    Canvas canvas;
    Sink *sink;
} Csv;

static bool write_rows(Canvas *canvas, Line *lines, size_t count) {
    Sink *sink = ((Csv *)canvas)->sink;
    for (const Line *line = lines; line < lines + count; line++) {
        const double numbers[] = {line->from.x, line->from.y, line->from.z, line->to.x,
                                  line->to.y,   line->to.z,   line->width};
        char *out = sink_room(sink);
        for (size_t i = 0; i < COUNT_OF(numbers); i++) {
            out = print_precise(out, numbers[i]);
            *out++ = ',';
        }
        out = print_color(out, line->color);
        *out++ = '\n';
        sink->next = out;
    }
    return job_ok(sink->job);
}

Canvas *csv_open(Pool *pool, Sink *sink, const char *title) {
    (void)title;
    const Csv csv = {{write_rows, ignore_polygon, disc_as_dot, NULL, NULL}, sink};
    sink_text(sink, "x1,y1,z1,x2,y2,z2,width,color\n");
    return pool_copy(pool, &csv, 1, sizeof csv);
}

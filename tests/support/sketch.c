#include "sketch.h"

enum { CELLS = 200 };

Sketch sketch_of_csv(const char *csv) {
    const char header[] = "x1,y1,z1,x2,y2,z2,width,color\n";
    assert_memory_equal(csv, header, sizeof header - 1);
    Sketch sketch = {.segments = scratch(count_of(csv, "\n"), sizeof(Segment))};
    for (char *next = text("%s", csv + sizeof header - 1); *next; next++) {
        Segment *segment = &sketch.segments[sketch.count++];
        for (int i = 0; i < 7; i++) {
            *(i < 3   ? &segment->from[i]
              : i < 6 ? &segment->to[i - 3]
                      : &segment->width) = strtod(next, &next);
            next++;
        }
        segment->color = (unsigned)strtoul(next + 1, &next, 16);
    }
    return sketch;
}

Sketch steps_of(const char *grammar, const char *options) {
    return sketch_of_csv(output_of(grammar, options, "csv"));
}

typedef struct Pen {
    Sketch sketch;
    double at[2], start[2], shift[2];
    double scale, y_sign, y_base;
    size_t path_size;
} Pen;

static void move_to(Pen *pen, double x, double y) {
    pen->at[0] = pen->start[0] = x;
    pen->at[1] = pen->start[1] = y;
    pen->sketch.strokes++;
    pen->path_size++;
}

static void line_to(Pen *pen, double x, double y) {
    const double scale = pen->scale, down = pen->y_sign * scale;
    pen->sketch.segments[pen->sketch.count++] =
        (Segment){{pen->at[0] * scale, pen->y_base + pen->at[1] * down, 0},
                  {x * scale, pen->y_base + y * down, 0},
                  1,
                  0};
    pen->at[0] = x;
    pen->at[1] = y;
    if (++pen->path_size > pen->sketch.longest_path)
        pen->sketch.longest_path = pen->path_size;
}

static void close_path(Pen *pen) {
    line_to(pen, pen->start[0], pen->start[1]);
    pen->sketch.closed++;
}

static double number_after(const char *page, const char *key, int skipped) {
    char *next = strstr(page, key);
    assert_non_null(next);
    next += strlen(key);
    for (int i = 0; i < skipped; i++)
        strtod(next, &next);
    return strtod(next, NULL);
}

static char *read_svg_path(Pen *pen, char *next) {
    pen->path_size = 0;
    for (char command = 0; *next != '"';) {
        if (strchr("Mmlhvz", *next))
            command = *next++;
        const double x = strchr("Mmlh", command) ? (double)strtol(next, &next, 10) : 0;
        const double y = strchr("Mmlv", command) ? (double)strtol(next, &next, 10) : 0;
        if (command == 'z')
            close_path(pen);
        else if (command == 'M')
            move_to(pen, x, y);
        else
            (command == 'm' ? move_to : line_to)(pen, pen->at[0] + x, pen->at[1] + y);
    }
    return next;
}

static void read_svg(Pen *pen, char *page) {
    const double unit = strstr(page, "mm\" height") ? 96 / 25.4 : 1;
    pen->sketch.width = number_after(page, " width=\"", 0) * unit;
    pen->y_base = pen->sketch.height = number_after(page, " height=\"", 0) * unit;
    pen->scale = pen->sketch.width / number_after(page, "viewBox=\"", 2);
    pen->y_sign = -1;
    for (char *next = page; *next; next++)
        if (*next == ' ' && strncmp(next, " d=\"", 4) == 0)
            next = read_svg_path(pen, next + 4);
}

static void obey(Pen *pen, const char *word, const double stack[6], bool is_pdf) {
    const double *base = is_pdf || *word == 'M' ? pen->shift : pen->at;
    if (strcmp(word, "scale") == 0 || (strcmp(word, "cm") == 0 && stack[0] != 1))
        pen->scale = stack[is_pdf ? 0 : 5] * 96 / 72;
    else if (strcmp(word, "cm") == 0)
        memcpy(pen->shift, stack + 4, sizeof pen->shift);
    else if (word[1] != '\0')
        return;
    else if (*word == 'Q')
        pen->shift[0] = pen->shift[1] = 0;
    else if (strchr("Mml", *word))
        (*word == 'l' ? line_to : move_to)(pen, base[0] + stack[4], base[1] + stack[5]);
    else if (strchr("zh", *word))
        close_path(pen);
    else if (strchr("SFfB", *word))
        pen->path_size = 0;
}

static void read_postfix(Pen *pen, char *page, bool is_pdf) {
    const char *box = is_pdf ? "/MediaBox [" : "%%HiResBoundingBox:";
    double stack[6] = {0};
    pen->sketch.width = number_after(page, box, 2) * 96 / 72;
    pen->sketch.height = number_after(page, box, 3) * 96 / 72;
    pen->y_sign = 1;
    for (char *word = strtok(strstr(page, is_pdf ? "stream\n" : "newpath\n"), " \n");
         word && strncmp(word, "end", 3) != 0; word = strtok(NULL, " \n")) {
        if (strchr("-0123456789", *word)) {
            memmove(stack, stack + 1, 5 * sizeof *stack);
            stack[5] = strtod(word, NULL);
        } else {
            obey(pen, word, stack, is_pdf);
        }
    }
}

Sketch sketch_of_page(const char *grammar, const char *options, const char *format) {
    char *page = output_of(grammar, options, format);
    Pen pen = {.sketch.segments = scratch(strlen(page) / 2, sizeof(Segment))};
    if (strcmp(format, "svg") == 0)
        read_svg(&pen, page);
    else
        read_postfix(&pen, page, strcmp(format, "pdf") == 0);
    return pen.sketch;
}

double segment_length(const Segment *s) {
    return hypot(hypot(s->to[0] - s->from[0], s->to[1] - s->from[1]), s->to[2] - s->from[2]);
}

double sketch_length(Sketch sketch) {
    double length = 0;
    for (size_t i = 0; i < sketch.count; i++)
        length += segment_length(&sketch.segments[i]);
    return length;
}

void sketch_bounds(Sketch sketch, double bounds[4]) {
    for (int axis = 0; axis < 2; axis++) {
        bounds[axis] = HUGE_VAL;
        bounds[axis + 2] = -HUGE_VAL;
        for (const Segment *s = sketch.segments; s < sketch.segments + sketch.count; s++) {
            bounds[axis] = fmin(bounds[axis], fmin(s->from[axis], s->to[axis]));
            bounds[axis + 2] = fmax(bounds[axis + 2], fmax(s->from[axis], s->to[axis]));
        }
    }
}

Sketch sketch_placed(Sketch steps, const double window[4], Sketch page, double border) {
    const double sizes[] = {page.width, page.height};
    const double scale = fmin((page.width - 2 * border) / (window[2] - window[0]),
                              (page.height - 2 * border) / (window[3] - window[1]));
    Sketch placed = {.segments = scratch(steps.count, sizeof(Segment)), .count = steps.count};
    for (size_t i = 0; i < steps.count; i++) {
        for (int axis = 0; axis < 2; axis++) {
            const double centre = (window[axis] + window[axis + 2]) / 2;
            placed.segments[i].from[axis] =
                sizes[axis] / 2 + (steps.segments[i].from[axis] - centre) * scale;
            placed.segments[i].to[axis] =
                sizes[axis] / 2 + (steps.segments[i].to[axis] - centre) * scale;
        }
    }
    return placed;
}

Sketch sketch_vertices(Sketch sketch) {
    Sketch vertices = {.segments = scratch(2 * sketch.count, sizeof(Segment)),
                       .count = 2 * sketch.count};
    for (size_t i = 0; i < vertices.count; i++) {
        const double *end = i % 2 ? sketch.segments[i / 2].to : sketch.segments[i / 2].from;
        vertices.segments[i] = (Segment){{end[0], end[1], 0}, {end[0], end[1], 0}, 1, 0};
    }
    return vertices;
}

/* Lines listed by the cells that they pass, on a page of up to 800 pixels. */
typedef struct Grid {
    size_t *starts;
    const Segment **members;
} Grid;

static size_t cell_of(double coordinate) {
    return (size_t)fmin(fmax(coordinate * CELLS / 800, 0), CELLS - 1);
}

/* The first pass counts, and the second fills each cell from its end. */
static Grid make_grid(Sketch sketch) {
    Grid grid = {scratch(CELLS * CELLS + 1, sizeof(size_t)), NULL};
    for (int pass = 0; pass < 2; pass++) {
        for (const Segment *s = sketch.segments; s < sketch.segments + sketch.count; s++) {
            const int samples = (int)fmin(segment_length(s), 4000) + 1;
            size_t last = SIZE_MAX;
            for (int i = 0; i <= samples; i++) {
                const double t = (double)i / samples;
                const size_t cell = cell_of(s->from[1] + t * (s->to[1] - s->from[1])) * CELLS +
                                    cell_of(s->from[0] + t * (s->to[0] - s->from[0]));
                if (cell != last && pass == 0)
                    grid.starts[cell]++;
                else if (cell != last)
                    grid.members[--grid.starts[cell]] = s;
                last = cell;
            }
        }
        for (size_t cell = 1; pass == 0 && cell <= (size_t)CELLS * CELLS; cell++)
            grid.starts[cell] += grid.starts[cell - 1];
        if (pass == 0)
            grid.members = scratch(grid.starts[(size_t)CELLS * CELLS], sizeof(void *));
    }
    return grid;
}

static bool is_within(const Segment *s, double x, double y, double distance) {
    const double along[] = {s->to[0] - s->from[0], s->to[1] - s->from[1]},
                 away[] = {x - s->from[0], y - s->from[1]};
    const double square = along[0] * along[0] + along[1] * along[1],
                 dot = away[0] * along[0] + away[1] * along[1];
    const double t = dot <= 0 ? 0 : dot >= square ? 1 : dot / square;
    const double gap[] = {away[0] - t * along[0], away[1] - t * along[1]};
    return gap[0] * gap[0] + gap[1] * gap[1] <= distance * distance;
}

static bool is_near_grid(Grid grid, double x, double y, double reach, double distance) {
    for (size_t row = cell_of(y - reach); row <= cell_of(y + reach); row++)
        for (size_t i = grid.starts[row * CELLS + cell_of(x - reach)];
             i < grid.starts[row * CELLS + cell_of(x + reach) + 1]; i++)
            if (is_within(grid.members[i], x, y, distance))
                return true;
    return false;
}

bool sketch_lies_on(Sketch a, Sketch b, double distance) {
    const Grid grid = make_grid(b);
    for (const Segment *s = a.segments; s < a.segments + a.count; s++) {
        for (int half = segment_length(s) > 0 ? 0 : 2; half <= 2; half++) {
            const double x = s->from[0] + half * (s->to[0] - s->from[0]) / 2,
                         y = s->from[1] + half * (s->to[1] - s->from[1]) / 2;
            if (!is_near_grid(grid, x, y, 0, distance) &&
                !is_near_grid(grid, x, y, distance + 1, distance)) {
                print_error("nothing is within %g of %g, %g\n", distance, x, y);
                return false;
            }
        }
    }
    return true;
}

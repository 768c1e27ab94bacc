/* PDF in one forward pass, so that it can be piped: each stream's length is an object after it. */
#include "render/output/format.h"
#include "render/output/postfix.h"

#include <inttypes.h>

/* Objects are written in the order of their numbers. Each page has three. */
enum { CATALOG = 1, PAGES, INFO, FIRST_PAGE, OBJECTS_IN_A_PAGE = 3 };
#define LARGEST_OFFSET UINT64_C(9999999999)
#define LARGEST_PAGE 14400 /* points */

typedef struct Pdf {
    ARRAY(uint64_t) offsets;
    uint64_t stream_start;
    Color stroke, fill;
    int32_t width;
} Pdf;

static size_t begin_object(Writer *writer) {
    Pdf *pdf = writer->state;
    if (ARRAY_PUSH(writer->pool, &pdf->offsets, sink_position(writer->sink)))
        sink_format(writer->sink, "%zu 0 obj\n", pdf->offsets.count);
    return pdf->offsets.count;
}

/* As UTF-16 in hexadecimal, where no character needs escaping. */
static void write_string(Sink *sink, const char *text) {
    sink_text(sink, "<FEFF");
    while (*text) {
        const unsigned c = text_next_printable(&text);
        if (c < 0x10000)
            sink_format(sink, "%04X", c);
        else
            sink_format(sink, "%04X%04X", 0xD800 + ((c - 0x10000) >> 10), 0xDC00 + (c & 0x3FF));
    }
    sink_text(sink, ">");
}

static void begin(Writer *writer) {
    const Sheet *sheet = writer->sheet;
    Sink *sink = writer->sink;
    if (fmax(sheet->width, sheet->height) > LARGEST_PAGE * PIXELS_PER_POINT)
        job_warn(sink->job, span_nowhere(), "some PDF readers refuse a page of over 200 inches");
    sink_text(sink, "%PDF-1.4\n%\xE2\xE3\xCF\xD3\n");
    begin_object(writer);
    sink_format(sink, "<< /Type /Catalog /Pages %d 0 R >>\nendobj\n", PAGES);
    begin_object(writer);
    sink_format(sink, "<< /Type /Pages /Count %zu /Kids [\n", sheet->frames);
    for (size_t i = 0; i < sheet->frames; i++)
        sink_format(sink, "%zu 0 R\n", FIRST_PAGE + OBJECTS_IN_A_PAGE * i);
    sink_text(sink, "] >>\nendobj\n");
    begin_object(writer);
    sink_text(sink, "<< /Producer (lsys) /Title ");
    write_string(sink, sheet->title);
    sink_text(sink, " >>\nendobj\n");
}

static void begin_page(Writer *writer) {
    const Sheet *sheet = writer->sheet;
    Pdf *pdf = writer->state;
    Sink *sink = writer->sink;
    const Numeral width = in_points(sheet->width), height = in_points(sheet->height),
                  scale = grid_scale(sheet);
    const size_t page = begin_object(writer);
    sink_format(sink,
                "<< /Type /Page /Parent %d 0 R /MediaBox [0 0 %s %s] /Resources << >> /Contents "
                "%zu 0 R >>\nendobj\n",
                PAGES, width.text, height.text, page + 1);
    begin_object(writer);
    sink_format(sink, "<< /Length %zu 0 R >>\nstream\n", page + 2);
    *pdf = (Pdf){pdf->offsets, sink_position(sink), NO_COLOR, NO_COLOR, 0};
    if (sheet->background != NO_COLOR) {
        write_rgb(sink, sheet->background, "rg\n");
        sink_format(sink, "0 0 %s %s re f\n", width.text, height.text);
    }
    sink_format(sink, "%s 0 0 %s 0 0 cm\n1 J 1 j\n", scale.text, scale.text);
}

static void end_page(Writer *writer) {
    const uint64_t length = sink_position(writer->sink) - ((Pdf *)writer->state)->stream_start;
    sink_text(writer->sink, "\nendstream\nendobj\n");
    begin_object(writer);
    sink_format(writer->sink, "%" PRIu64 "\nendobj\n", length);
}

static void begin_path(Writer *writer, Style style) {
    Pdf *pdf = writer->state;
    if (style.is_filled && style.color != pdf->fill)
        write_rgb(writer->sink, pdf->fill = style.color, "rg\n");
    if (style.width != 0 && style.color != pdf->stroke)
        write_rgb(writer->sink, pdf->stroke = style.color, "RG\n");
    if (style.width != 0 && style.width != pdf->width)
        sink_format(writer->sink, "%ld w\n", (long)(pdf->width = style.width));
}

static void end_path(Writer *writer, Style style) {
    sink_text(writer->sink, !style.is_filled ? "S\n" : style.width == 0 ? "f\n" : "B\n");
}

/* PDF has no arcs, but the round end of a stroke is a true circle. */
static void disc(Writer *writer, GridPoint centre, int32_t radius, Color color) {
    begin_path(writer, (Style){color, 2 * radius, false});
    char *out = print_operation(sink_room(writer->sink), centre.x, centre.y, 'm');
    writer->sink->next = print_operation(out, centre.x + 1, centre.y, 'l');
    sink_text(writer->sink, "S\n");
}

static char *spell(Writer *writer, char *out, GridPoint pen, const Step *steps, size_t count) {
    (void)writer;
    (void)pen;
    for (const Step *step = steps; step < steps + count; step++) {
        if (step->kind == STEP_CLOSE) {
            *out++ = 'h';
            *out++ = '\n';
        } else {
            out = print_operation(out, step->to.x, step->to.y, step->kind == STEP_LINE ? 'l' : 'm');
        }
    }
    return out;
}

/* PDF has no relative steps, so the text becomes a path of its own under a translation. */
static void paste(Writer *writer, const char *text, size_t size, GridPoint from, GridPoint to) {
    Sink *sink = writer->sink;
    sink_format(sink, "S q 1 0 0 1 %ld %ld cm\n0 0 m\n", (long)from.x, (long)from.y);
    sink_bytes(sink, text, size);
    sink_text(sink, "S Q\n");
    sink->next = print_operation(sink_room(sink), to.x, to.y, 'm');
}

static void end(Writer *writer) {
    const Pdf *pdf = writer->state;
    Sink *sink = writer->sink;
    const uint64_t table = sink_position(sink);
    if (table > LARGEST_OFFSET)
        job_fail(sink->job, LSYS_OVER_LIMIT, span_nowhere(),
                 "this is over PDF's own limit of 10 GB; use --detail or a smaller n");
    sink_format(sink, "xref\n0 %zu\n0000000000 65535 f \n", pdf->offsets.count + 1);
    for (size_t i = 0; i < pdf->offsets.count; i++)
        sink_format(sink, "%010" PRIu64 " 00000 n \n", pdf->offsets.items[i]);
    sink_format(sink,
                "trailer\n<< /Size %zu /Root %d 0 R /Info %d 0 R >>\nstartxref\n%" PRIu64
                "\n%%%%EOF\n",
                pdf->offsets.count + 1, CATALOG, INFO, table);
}

const PageFormat PDF_FORMAT = {.state_size = sizeof(Pdf),
                               .has_frames = true,
                               .takes_long_outlines = true,
                               .pastes_apart = true,
                               .begin = begin,
                               .end = end,
                               .begin_frame = begin_page,
                               .end_frame = end_page,
                               .begin_path = begin_path,
                               .end_path = end_path,
                               .spell = spell,
                               .disc = disc,
                               .paste = paste};

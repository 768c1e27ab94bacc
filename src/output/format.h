/* The table of output formats. */
#pragma once

#include "geometry/canvas.h"
#include "output/writer.h"

typedef enum Content {
    CONTENT_PAGE,     /* projected and fitted */
    CONTENT_GEOMETRY, /* as the source drew it */
    CONTENT_HEIGHTS,
    CONTENT_WORD,
    CONTENT_TURTLE_WORD
} Content;

typedef struct Format {
    lsys_format_info about;
    Content content;
    const PageFormat *page;
    Canvas *(*open_canvas)(Pool *pool, Sink *sink, const char *title);
    /* If present, a terrain is written by this instead. */
    bool (*write_heights)(Pool *pool, Sink *sink, const Heightfield *field, const char *title);
} Format;

/* Reports an unknown name. */
const Format *format_find(Job *job, const char *name);

extern const PageFormat SVG_FORMAT, EPS_FORMAT, PDF_FORMAT, HPGL_FORMAT, BRAILLE_FORMAT;
Canvas *csv_open(Pool *pool, Sink *sink, const char *title);
Canvas *obj_open(Pool *pool, Sink *sink, const char *title);
bool obj_write_mesh(Pool *pool, Sink *sink, const Heightfield *field, const char *title);
bool png_write_heights(Pool *pool, Sink *sink, const Heightfield *field, const char *title);

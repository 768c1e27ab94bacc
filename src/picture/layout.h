/* Decides everything about the page before anything is drawn: what is in sight, the scale, the
 * line widths and the grid. */
#pragma once

#include "picture/frames.h"
#include "render/geometry/page.h"
#include "render/output/writer.h"

/* Units along the page's longer side. Chromium draws wrongly beyond about 16 million. */
#define COARSEST_GRID 1e5
#define FINEST_GRID 16e6

typedef struct FrameLayout {
    Ink seen;
    double line_width; /* pixels */
    double step;       /* a unit step, as a share of the page's scale */
} FrameLayout;

typedef struct Layout {
    Box bounds, window; /* of all the frames; in sight */
    double border;      /* pixels */
    bool is_clipped;
    double detail;    /* figure units */
    double pixel;     /* of an image, in figure units; else 0 */
    double line_unit; /* the line width, if that is in figure units; else 0 */
    Page page;
    Sheet sheet;
    FrameLayout *frames;
    double load;        /* of what is seen in all of them */
    double held_memory; /* the least that the filters need for any of them */
    double most_memory; /* and the most */
    double image_memory;
    bool may_cache; /* nothing but the figure itself rules out the path cache */
} Layout;

bool layout_make(Layout *layout, Pool *pool, Frames *frames, const PageFormat *format);
/* The same page, but with the window that this figure's own settings choose. */
bool layout_for_figure(const Layout *layout, const Figure *figure, Layout *own);
/* Fills in what the formats are told, for a page of `count` frames. */
bool layout_describe(Layout *layout, Job *job, const Settings *settings, size_t count,
                     const PageFormat *format);
/* The filters that leave out what is too small, and what is out of sight, in front of `next`. */
Canvas *layout_thin_filter(const Layout *layout, Pool *pool, const Figure *figure, Canvas *next);
Canvas *layout_clip_filter(const Layout *layout, Pool *pool, Canvas *next);
Shortcuts layout_shortcuts(const Layout *layout, const Figure *figure);
/* The size of a frame in a format of pixels. */
Image layout_image(const Layout *layout, const PageFormat *format);

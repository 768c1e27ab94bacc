#include "picture/frames.h"

struct Frame {
    const Recipe *recipe;
    double n;
    bool is_measured; /* and these are what that found: */
    View view;
    Ink ink;
    WalkStats stats, growth_stats[2];
};

static double n_of(const Figure *figure) {
    return (double)figure->grammar.iterations + figure->growth.share;
}

static bool predict(Frames *frames, const Recipe *recipe, double n) {
    Figure *figure = &frames->current;
    figure_close(figure);
    if (!figure_open(figure, frames->job, recipe, n, frames->framing))
        return false;
    /* The chaos game has no steps of its own: each frame has three times the dots. */
    double *points = &figure->grammar.settings.points;
    *points = frames->series.count > 0 ? *points : ceil(*points / pow(3, n_of(frames->last) - n));
    return figure_predict(figure, FOR_PAGE);
}

/* From step 0, or from just after the last of the empty steps at the start. */
static bool list_smooth_steps(Frames *frames) {
    const double end = n_of(frames->last);
    size_t empty = 0;
    for (; (double)empty < end; empty++) {
        if (!predict(frames, frames->last->recipe, (double)empty) ||
            !figure_measure(&frames->current))
            return false;
        if (!box_is_empty(frames->current.ink.bounds))
            break;
    }
    const bool grows = frames->last->grammar.settings.kind == KIND_LSYSTEM &&
                       !frames->last->grammar.settings.lparser;
    const size_t skipped = empty > 0 && grows;
    const double start = fmin((double)(empty - skipped), end);
    for (size_t i = 0; i + 1 < frames->count; i++)
        frames->items[i].n =
            start + (end - start) * (double)(i + skipped) / (double)(frames->count - 1 + skipped);
    return true;
}

static bool list_frames(Frames *frames, Pool *pool) {
    const Figure *last = frames->last;
    if (!(frames->items = pool_zeroed(pool, frames->count, sizeof(Frame))))
        return false;
    for (size_t i = 0; i < frames->count; i++) {
        frames->items[i].recipe =
            frames->series.count > 0 ? frames->series.items[i].recipe : last->recipe;
        frames->items[i].n = i + 1 == frames->count     ? n_of(last)
                             : frames->series.count > 0 ? frames->series.items[i].n
                                                        : (double)i;
    }
    return frames->series.count > 0 || !last->grammar.settings.given[SETTING_FRAMES] ||
           list_smooth_steps(frames);
}

/* Together the frames count as one picture. */
static bool check_load(const Frames *frames, Certainty certainty) {
    const double load = frames->last->loads[LIMIT_SEGMENTS];
    return load <= frames->job->limits[LIMIT_SEGMENTS] ||
           job_overrun_by(frames->job, LIMIT_SEGMENTS, load, certainty);
}

static bool predict_all(Frames *frames) {
    const Member *series = frames->series.items;
    for (size_t i = 0; i + 1 < frames->count; i++) {
        if (!predict(frames, series ? series[i].recipe : frames->last->recipe,
                     series ? series[i].n : (double)i))
            return false;
        frames->last->loads[LIMIT_SEGMENTS] += frames->current.loads[LIMIT_SEGMENTS];
    }
    return check_load(frames, SIZE_EXACT);
}

/* The last of them are the largest, and no part of a frame between steps can be skipped. */
static bool predict_smooth_steps(Frames *frames) {
    enum { LARGEST_FEW = 8 };
    const double end = n_of(frames->last), gaps = (double)frames->count - 1;
    for (size_t i = 1; i <= LARGEST_FEW && i < frames->count; i++) {
        if (!predict(frames, frames->last->recipe, end * (gaps - (double)i) / gaps))
            return false;
        frames->last->loads[LIMIT_SEGMENTS] += frames->current.loads[LIMIT_SEGMENTS];
    }
    return check_load(frames, SIZE_AT_LEAST);
}

bool frames_open(Frames *frames, Members series, Figure *last) {
    const Settings *settings = &last->grammar.settings;
    const bool is_counted = series.count > 0 || settings->given[SETTING_FRAMES];
    const double count = series.count > 0                    ? (double)series.count
                         : !settings->given[SETTING_ANIMATE] ? 1
                         : is_counted                        ? settings->frames
                                                             : ceil(n_of(last)) + 1;
    *frames =
        (Frames){.job = last->pool.job, .last = last, .series = series, .framing = last->framing};
    if (count > MAX_FRAMES)
        return job_fail(frames->job, LSYS_OVER_LIMIT, span_nowhere(),
                        "%s frames are over the limit of %d for --animate; %s %d",
                        numeral_general(count).text, MAX_FRAMES,
                        is_counted ? "use --frames" : "the largest n that fits is",
                        MAX_FRAMES - !is_counted);
    frames->count = (size_t)count;
    frames->framing.view = series.count > 0 ? NULL : &last->view;
    frames->framing.spare = series.count > 0 ? NULL : &last->grammar;
    if (series.count == 0 && is_counted && count > 1)
        return predict_smooth_steps(frames);
    return last->certainty != SIZE_EXACT || figure_is_viewed_in_part(last) || predict_all(frames);
}

/* One eye serves all the frames, so it is placed by a pass without perspective. */
static bool place_eye(Frames *frames) {
    Ink all = frames->all = bounds_start(frames->job).ink;
    frames->framing.all_frames = &frames->all;
    frames->reframes_last = true;
    for (size_t i = 0; i < frames->count; i++) {
        const Ink *ink = &frames->current.ink;
        if (!predict(frames, frames->items[i].recipe, frames->items[i].n) ||
            !figure_measure(&frames->current))
            return false;
        all.bounds = box_union(all.bounds, ink->bounds);
        all.farthest = fmin(all.farthest, ink->farthest);
        all.nearest = fmax(all.nearest, ink->nearest);
    }
    frames->all = all;
    return true;
}

/* A turntable turns about the origin if that is near the figure's middle, as a tree's foot is, and
 * else about the middle. That is found from above. */
static bool find_pivot(Frames *frames) {
    const Figure *last = frames->last;
    if (frames->series.items->recipe->grammar.settings.view[0] == last->grammar.settings.view[0])
        return true;
    const Ink no_eye = bounds_start(frames->job).ink;
    const Framing framing = frames->framing;
    frames->framing.view = &(View){.elevation = 90};
    frames->framing.all_frames = &no_eye;
    const bool ok = predict(frames, last->recipe, n_of(last)) && figure_measure(&frames->current);
    const Box box = frames->current.ink.bounds;
    const Point2 middle = {(box.x0 + box.x1) / 2, -(box.y0 + box.y1) / 2};
    frames->framing = framing;
    frames->reframes_last =
        ok && !box_is_empty(box) && hypot(middle.x, middle.y) > box_longer_side(box) / 4;
    frames->framing.pivot = frames->reframes_last ? middle : framing.pivot;
    return ok;
}

bool frames_align(Frames *frames, Pool *pool) {
    return frames->count == 1 ||
           ((frames->series.count > 0 ? find_pivot(frames) : align_steps(frames, pool)) &&
            list_frames(frames, pool) &&
            (frames->last->grammar.settings.perspective == 0 || place_eye(frames)));
}

void frames_close(Frames *frames) {
    figure_close(&frames->current);
}

Figure *frames_get(Frames *frames, size_t index) {
    if (index + 1 == frames->count && !frames->reframes_last)
        return frames->last;
    Frame *frame = &frames->items[index];
    Figure *figure = &frames->current;
    if (!predict(frames, frame->recipe, frame->n))
        return NULL;
    /* A terrain's heights are made by measuring it. */
    if (!frame->is_measured || figure->source == &TERRAIN_SOURCE) {
        if (!figure_measure(figure))
            return NULL;
        *frame = (Frame){frame->recipe,
                         frame->n,
                         true,
                         figure->view,
                         figure->ink,
                         figure->stats,
                         {figure->growth.stats[0], figure->growth.stats[1]}};
    }
    figure_choose_view(figure, frame->stats.actions);
    figure->view = frame->view;
    figure->ink = frame->ink;
    figure->stats = frame->stats;
    memcpy(figure->growth.stats, frame->growth_stats, sizeof frame->growth_stats);
    return figure;
}

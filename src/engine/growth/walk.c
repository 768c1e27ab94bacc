#include "engine/growth/growth.h"

#include "engine/growth/shoot.h"
#include "engine/rewrite/derivation.h"
#include "render/geometry/vector.h"

/* One of the two turtles. It draws on the walker itself. */
typedef struct Walker {
    Canvas canvas;
    Pool *pool;
    Turtle turtle;
    Parts *parts;
    WholeWord word;
    size_t next, next_parameter;
    size_t stem_depth;
    Line last;
    ARRAY(Line) saved_lasts;
    Shoot shoot;
} Walker;

static bool add_stroke(Walker *walker, Line line, bool is_gap) {
    Shoot *shoot = &walker->shoot;
    const bool is_stem = walker->turtle.saved.count <= walker->stem_depth && !line.is_disc;
    const double from = shoot->length;
    shoot->length += is_stem ? norm(minus(line.to, line.from)) : 0;
    const Stroke stroke = {line, is_gap, is_stem, from, shoot->length};
    return (is_gap && !is_stem) || ARRAY_PUSH(walker->pool, &shoot->strokes, stroke);
}

/* It is given one at a time. */
static bool keep_line(Canvas *canvas, Line *lines, size_t count) {
    Walker *walker = (Walker *)canvas;
    walker->last = lines[count - 1].is_disc ? walker->last : lines[count - 1];
    return add_stroke(walker, lines[count - 1], false);
}

static bool keep_leaf(Canvas *canvas, Polygon polygon) {
    Walker *walker = (Walker *)canvas;
    Shoot *shoot = &walker->shoot;
    const Leaf leaf = {shoot->points.count, polygon.count, shoot->strokes.count, shoot->length,
                       polygon.color};
    for (size_t i = 0; i < polygon.count; i++)
        if (!ARRAY_PUSH(walker->pool, &shoot->points, polygon.points[i]))
            return false;
    return ARRAY_PUSH(walker->pool, &shoot->leaves, leaf);
}

static bool walk_one_by_one(void *user, const SymbolBuffer *buffer) {
    Walker *walker = user;
    Turtle *turtle = &walker->turtle;
    for (SymbolBuffer one = {buffer->symbols, 1, buffer->parameters};
         one.symbols < buffer->symbols + buffer->count; one.symbols++) {
        const Command *command = &turtle->commands[*one.symbols];
        const Point from = turtle->pose.at;
        if (!turtle_walk(turtle, &one) || !batch_flush(&turtle->out))
            return false;
        one.parameters += command->arity;
        if (command->action == ACTION_RESTORE)
            walker->last = walker->saved_lasts.items[--walker->saved_lasts.count];
        if (command->action == ACTION_SAVE &&
            !ARRAY_PUSH(walker->pool, &walker->saved_lasts, walker->last))
            return false;
        if (command->bit & (HAS(ACTION_MOVE) | HAS(ACTION_FREE_MOVE)) &&
            !add_stroke(walker, (Line){.from = from, .to = turtle->pose.at}, true))
            return false;
    }
    return true;
}

static bool walk_shoot(Walker *walker, size_t ancestor) {
    const WholeWord *word = &walker->word;
    Shoot *shoot = &walker->shoot;
    SymbolBuffer buffer = {word->symbols.items + walker->next, 0,
                           word->parameters.items + walker->next_parameter};
    for (; walker->next < word->symbols.count && word->ancestors.items[walker->next] == ancestor;
         buffer.count++)
        walker->next_parameter +=
            walker->turtle.commands[word->symbols.items[walker->next++]].arity;
    shoot->strokes.count = shoot->leaves.count = shoot->points.count = 0;
    shoot->length = 0;
    shoot->start = walker->turtle.pose.at;
    shoot->bearer = walker->last;
    walker->stem_depth = walker->turtle.saved.count;
    const bool ok = walker->parts ? parts_read(walker->parts, &buffer) &&
                                        parts_finish(walker->parts, &(uint64_t){0})
                                  : walk_one_by_one(walker, &buffer);
    shoot->end = walker->turtle.pose.at;
    return ok;
}

static bool open_walker(Walker *walker, Pool *pool, GrowthEnd *end, size_t earlier_step) {
    const Grammar *grammar = end->grammar;
    *walker = (Walker){.canvas = {keep_line, keep_leaf, NULL, NULL}, .pool = pool};
    return expand_whole_word(pool, grammar, true, earlier_step, &walker->word, &end->effort) &&
           turtle_open(&walker->turtle, pool, grammar, turtle_needs_axes(grammar, grammar->actions),
                       end->palette, &walker->canvas) &&
           (!grammar->has_parts ||
            (walker->parts = parts_open(pool, grammar, (SymbolReader){walk_one_by_one, walker})));
}

bool growth_draw(Pool *pool, GrowthEnd ends[2], double share, Canvas *canvas) {
    Walker *walkers = pool_resize(pool, NULL, 2, sizeof *walkers);
    Blender blender = {.pool = pool, .share = share, .out.canvas = canvas};
    for (int i = 0; i < 2; i++)
        if (!walkers || !open_walker(&walkers[i], pool, &ends[i], ends[0].grammar->iterations))
            return false;
    for (size_t i = 0; walkers[0].next < walkers[0].word.symbols.count ||
                       walkers[1].next < walkers[1].word.symbols.count;
         i++)
        if (!walk_shoot(&walkers[0], i) || !walk_shoot(&walkers[1], i) ||
            !blend_shoots(&blender, &walkers[0].shoot, &walkers[1].shoot))
            return false;
    for (int i = 0; i < 2; i++) {
        turtle_finish(&walkers[i].turtle);
        ends[i].stats = walkers[i].turtle.stats;
    }
    return batch_flush(&blender.out);
}

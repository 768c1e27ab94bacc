#include "turtle/turtle.h"

#include "grammar/fractint.h"

bool turtle_needs_axes(const Grammar *grammar, ActionSet actions) {
    return actions & (SPATIAL_ACTIONS | HAS(ACTION_TROPISM)) || grammar->settings.elasticity != 0;
}

/* Fractint turns round by whole turns, clockwise: with an odd number of them it falls short. */
static double reversal_of(const Grammar *grammar) {
    const double angle = grammar->settings.angle, turns = round(360 / angle);
    const bool is_whole =
        grammar->notation == NOTATION_FRACTINT && fabs(turns * angle - 360) < 1e-9;
    return is_whole ? -floor(turns / 2) * angle : 180;
}

bool turtle_open(Turtle *turtle, Pool *pool, const Grammar *grammar, bool is_spatial,
                 const Palette *palette, Canvas *canvas) {
    const Settings *settings = &grammar->settings;
    *turtle =
        (Turtle){.pool = pool,
                 .grammar = grammar,
                 .is_spatial = is_spatial,
                 .palette = palette,
                 .commands = pool_resize(pool, NULL, grammar->symbols.count, sizeof(Command)),
                 .tropism = {settings->tropism[0], settings->tropism[1], settings->tropism[2]},
                 .elasticity = settings->elasticity,
                 .moves_add_vertices = !(grammar->actions & HAS(ACTION_VERTEX)),
                 .color = palette ? palette_color(palette, 0) : 0,
                 .out.canvas = canvas};
    Compass *compass = &turtle->compass;
    if (!turtle->commands || !compass_open(compass, pool, settings->angle))
        return false;
    for (size_t i = 0; i < grammar->symbols.count; i++)
        turtle->commands[i] =
            (Command){grammar->symbols.items[i].action, (uint32_t)grammar->symbols.items[i].arity};
    turtle->turn = compass_heading(compass, settings->angle);
    turtle->reversal = compass_heading(compass, reversal_of(grammar));
    const Heading heading = compass_heading(compass, settings->heading);
    const bool uses_vga =
        grammar->notation == NOTATION_FRACTINT && !settings->given[SETTING_COLORS];
    turtle->pose = (Pose){{settings->origin[0], settings->origin[1], 0},
                          settings->step,
                          1,
                          uses_vga ? FRACTINT_START_COLOR : 0,
                          heading,
                          heading,
                          false};
    turtle->axes = axes_facing(compass_direction(compass, heading));
    return true;
}

static void count_mark(Turtle *turtle) {
    turtle->journey.marks++;
    if (turtle->saved.count > turtle->journey.deepest)
        turtle->journey.deepest = turtle->saved.count;
}

static bool add_vertex(Turtle *turtle) {
    return turtle->polygon_starts.count == 0 ||
           ARRAY_PUSH(turtle->pool, &turtle->vertices, turtle->pose.at);
}

static inline bool advance(Turtle *turtle, Heading heading, double steps, bool draws) {
    const Point from = turtle->pose.at;
    const double length = steps * turtle->pose.step;
    Point way = turtle->axes.heading;
    if (!turtle->is_spatial) {
        const Direction direction = compass_direction(&turtle->compass, heading);
        way = (Point){direction.cos, direction.sin, 0};
    }
    const Point to = {from.x + length * way.x, from.y + length * way.y, from.z + length * way.z};
    turtle->pose.at = to;
    if (draws) {
        if (!batch_add(&turtle->out, (Line){from, to, turtle->pose.width, turtle_color(turtle, 0),
                                            turtle->is_joined}))
            return false;
        count_mark(turtle);
        if (turtle->is_spatial && turtle->elasticity != 0)
            axes_bend(&turtle->axes, turtle->tropism, turtle->elasticity);
    }
    turtle->is_joined = draws;
    return turtle->polygon_starts.count == 0 || !turtle->moves_add_vertices || add_vertex(turtle);
}

/* The turn that a command asks for, with `argument` NULL if it has none. */
static inline Heading turn_of(const Turtle *turtle, const double *argument, bool is_negative) {
    const Heading turn = argument ? compass_heading(&turtle->compass, *argument) : turtle->turn;
    return is_negative != turtle->pose.is_mirrored ? compass_opposite(&turtle->compass, turn)
                                                   : turn;
}

static void turn_axes(Turtle *turtle, Point *from, Point *toward, Heading turn) {
    axes_turn(&turtle->axes, from, toward, compass_direction(&turtle->compass, turn));
}

static inline void yaw(Turtle *turtle, Heading turn) {
    if (turtle->is_spatial)
        turn_axes(turtle, &turtle->axes.heading, &turtle->axes.left, turn);
    else
        turtle->pose.heading = compass_add(&turtle->compass, turtle->pose.heading, turn);
}

static inline bool save(Turtle *turtle) {
    turtle->is_joined = false;
    return ARRAY_PUSH(turtle->pool, &turtle->saved, turtle->pose) &&
           (!turtle->is_spatial || ARRAY_PUSH(turtle->pool, &turtle->saved_axes, turtle->axes));
}

static bool closes_too_many(const Grammar *grammar, const Word *word) {
    long depth = 0;
    for (size_t i = 0; i < word->length && depth >= 0; i++) {
        const Action action = grammar->symbols.items[word->symbols[i]].action;
        depth += (action == ACTION_SAVE) - (action == ACTION_RESTORE);
    }
    return depth < 0;
}

static bool report_stray_bracket(const Turtle *turtle) {
    const Grammar *grammar = turtle->grammar;
    Span suspect = closes_too_many(grammar, &grammar->axiom) ? grammar->axiom_text : span_nowhere();
    for (size_t i = 0; i < grammar->rules.count && !suspect.source; i++)
        if (closes_too_many(grammar, &grammar->rules.items[i].successor))
            suspect = grammar->rules.items[i].right_text;
    return job_error(turtle->pool->job, suspect,
                     "the turtle met a ']' with no '[' before it; brackets must balance in the "
                     "word that is drawn");
}

static inline bool restore(Turtle *turtle) {
    if (turtle->saved.count == 0)
        return report_stray_bracket(turtle);
    turtle->is_joined = false;
    turtle->pose = turtle->saved.items[--turtle->saved.count];
    if (turtle->is_spatial)
        turtle->axes = turtle->saved_axes.items[--turtle->saved_axes.count];
    return true;
}

static bool close_polygon(Turtle *turtle) {
    if (turtle->polygon_starts.count == 0) {
        turtle->journey.stray_polygon_ends++;
        return true;
    }
    const size_t start = turtle->polygon_starts.items[--turtle->polygon_starts.count],
                 count = turtle->vertices.count - start;
    turtle->vertices.count = start;
    if (count < 3)
        return true;
    const Polygon polygon = {turtle->vertices.items + start, count, turtle_color(turtle, 0), false};
    count_mark(turtle);
    return batch_polygon(&turtle->out, polygon);
}

/* Fractint steps round its palette but never onto 0, the background. */
static double shifted_color(double color, double shift) {
    const double sum =
        fmod(fmod(color + trunc(shift), FRACTINT_COLORS) + FRACTINT_COLORS, FRACTINT_COLORS);
    return sum != 0 ? sum : signbit(shift) ? FRACTINT_COLORS - 1 : 1;
}

static void restyle(Turtle *turtle, Action action, const double *argument) {
    Pose *pose = &turtle->pose;
    turtle->journey.restyles++;
    if (action == ACTION_WIDTH)
        pose->width = argument ? *argument : pose->width * turtle->grammar->settings.width_factor;
    else if (action == ACTION_COLOR)
        pose->color = argument ? floor(*argument) : pose->color + 1;
    else if (argument)
        pose->color =
            shifted_color(pose->color, action == ACTION_COLOR_UP ? *argument : -*argument);
}

static bool obey_rarer(Turtle *turtle, Action action, const double *argument) {
    Pose *pose = &turtle->pose;
    Axes *axes = &turtle->axes;
    switch (action) {
    case ACTION_REVERSE: yaw(turtle, turtle->reversal); break;
    case ACTION_SCALE:
        pose->step *= argument ? *argument : turtle->grammar->settings.step_factor;
        break;
    case ACTION_PITCH_UP:
    case ACTION_PITCH_DOWN:
        turn_axes(turtle, &axes->heading, &axes->up,
                  turn_of(turtle, argument, action == ACTION_PITCH_DOWN));
        break;
    case ACTION_ROLL_LEFT:
    case ACTION_ROLL_RIGHT:
        turn_axes(turtle, &axes->left, &axes->up,
                  turn_of(turtle, argument, action == ACTION_ROLL_LEFT));
        break;
    case ACTION_LEVEL: axes_level(axes); break;
    case ACTION_TROPISM:
        if (argument) {
            turtle->tropism = (Point){argument[0], argument[1], argument[2]};
            turtle->elasticity = argument[3];
        }
        break;
    case ACTION_POLYGON_OPEN:
        return ARRAY_PUSH(turtle->pool, &turtle->polygon_starts, turtle->vertices.count) &&
               (!turtle->moves_add_vertices || add_vertex(turtle));
    case ACTION_VERTEX: return add_vertex(turtle);
    case ACTION_POLYGON_CLOSE: return close_polygon(turtle);
    case ACTION_FREE_DRAW:
    case ACTION_FREE_MOVE:
        return advance(turtle, pose->free_heading, 1, action == ACTION_FREE_DRAW);
    case ACTION_FREE_LEFT:
    case ACTION_FREE_RIGHT:
        pose->free_heading = compass_add(&turtle->compass, pose->free_heading,
                                         turn_of(turtle, argument, action == ACTION_FREE_RIGHT));
        break;
    case ACTION_MIRROR: pose->is_mirrored = !pose->is_mirrored; break;
    case ACTION_WIDTH:
    case ACTION_COLOR:
    case ACTION_COLOR_UP:
    case ACTION_COLOR_DOWN: restyle(turtle, action, argument); break;
    default: break;
    }
    return true;
}

bool turtle_walk(Turtle *turtle, const SymbolBuffer *buffer) {
    const Command *commands = turtle->commands;
    const double *parameters = buffer->parameters;
    ActionSet given = 0;
    bool ok = true;
    for (const Symbol *symbol = buffer->symbols, *end = symbol + buffer->count; ok && symbol < end;
         symbol++) {
        const Command command = commands[*symbol];
        const Action action = command.action;
        const double *argument = command.arity > 0 ? parameters : NULL;
        parameters += command.arity;
        given |= HAS(action);
        if (action == ACTION_DRAW)
            ok = advance(turtle, turtle->pose.heading, argument ? *argument : 1, true);
        else if (action == ACTION_LEFT || action == ACTION_RIGHT)
            yaw(turtle, turn_of(turtle, argument, action == ACTION_RIGHT));
        else if (action == ACTION_SAVE)
            ok = save(turtle);
        else if (action == ACTION_RESTORE)
            ok = restore(turtle);
        else if (action == ACTION_MOVE)
            ok = advance(turtle, turtle->pose.heading, argument ? *argument : 1, false);
        else if (action != ACTION_NONE)
            ok = obey_rarer(turtle, action, argument);
    }
    turtle->journey.actions |= given;
    return ok;
}

bool turtle_finish(Turtle *turtle) {
    turtle->journey.unclosed_brackets = turtle->saved.count;
    turtle->journey.unclosed_polygons = turtle->polygon_starts.count;
    turtle->journey.end = turtle->pose.at;
    return batch_flush(&turtle->out);
}

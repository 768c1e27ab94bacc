#include "language/settings/conventions.h"

Action default_action(const Conventions *conventions, const char *name) {
    static const Action native[ASCII_COUNT] = {
        ['F'] = ACTION_DRAW,         ['G'] = ACTION_DRAW,       ['f'] = ACTION_MOVE,
        ['+'] = ACTION_LEFT,         ['-'] = ACTION_RIGHT,      ['|'] = ACTION_REVERSE,
        ['['] = ACTION_SAVE,         [']'] = ACTION_RESTORE,    ['"'] = ACTION_SCALE,
        ['!'] = ACTION_WIDTH,        ['\''] = ACTION_COLOR,     ['^'] = ACTION_PITCH_UP,
        ['&'] = ACTION_PITCH_DOWN,   ['\\'] = ACTION_ROLL_LEFT, ['<'] = ACTION_ROLL_LEFT,
        ['/'] = ACTION_ROLL_RIGHT,   ['>'] = ACTION_ROLL_RIGHT, ['$'] = ACTION_LEVEL,
        ['{'] = ACTION_POLYGON_OPEN, ['.'] = ACTION_VERTEX,     ['}'] = ACTION_POLYGON_CLOSE,
        ['%'] = ACTION_CUT};
    const unsigned char c = (unsigned char)name[0];
    if (name[1] != '\0' || c >= COUNT_OF(native))
        return ACTION_NONE;
    return conventions->actions[c] != ACTION_NONE || conventions->has_no_other_actions
               ? conventions->actions[c]
               : native[c];
}

/* A mountain outline by midpoint displacement. It is made a strip at a time, in constant memory. */
#pragma once

#include "geometry/canvas.h"
#include "grammar/grammar.h"

enum { MAX_PROFILE_STEPS = 52 };

bool profile_draw_outline(const Grammar *grammar, Color color, Canvas *canvas);
/* Fills down to a base line, in bands of colour by height. */
bool profile_draw_filled(const Grammar *grammar, const Palette *palette, Canvas *canvas);

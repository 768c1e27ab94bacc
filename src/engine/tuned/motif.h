/* The tuned path for 3D grammars with no chance or context. A small subtree is walked once, from
 * the origin, and its marks are then turned and moved to wherever it occurs. */
#pragma once

#include "engine/tuned/tree.h"
#include "engine/turtle/turtle.h"

/* Whether what a subtree draws depends only on the turtle's pose, and there is enough to gain. */
bool motifs_would_help(const Tree *tree, const Grammar *grammar);
/* The caller opens and finishes the turtle, which has axes. */
bool motifs_walk(const Tree *tree, Turtle *turtle);

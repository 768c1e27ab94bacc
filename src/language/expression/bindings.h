/* A table of names: a grammar's constants, or a rule's formals. */
#pragma once

#include "base/index.h"

typedef struct Binding {
    Span name;
    double value; /* for a constant */
    bool used;
} Binding;

typedef struct Bindings {
    ARRAY(Binding) list;
    Index index;
} Bindings;

Binding *bindings_find(const Bindings *bindings, Span name);
bool bindings_add(Pool *pool, Bindings *bindings, Span name, double value);
void bindings_clear(Bindings *bindings);
/* A near miss, or NULL. */
const Binding *bindings_nearest(const Bindings *bindings, Span name);

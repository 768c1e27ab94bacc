#include "language/expression/bindings.h"

#include "base/random.h"

Binding *bindings_find(const Bindings *bindings, Span name) {
    for (Probe probe = index_probe(&bindings->index, span_hash(name)); index_next(&probe);)
        if (span_equal(bindings->list.items[probe.item].name, name))
            return &bindings->list.items[probe.item];
    return NULL;
}

bool bindings_add(Pool *pool, Bindings *bindings, Span name, double value) {
    const Binding binding = {name, value, false};
    return ARRAY_PUSH(pool, &bindings->list, binding) &&
           index_add(pool, &bindings->index, span_hash(name), bindings->list.count - 1);
}

void bindings_clear(Bindings *bindings) {
    bindings->list.count = 0;
    index_clear(&bindings->index);
}

const Binding *bindings_nearest(const Bindings *bindings, Span name) {
    enum { MOST_COMPARED = 200 };
    const Phrase typed = span_quote(name);
    for (size_t i = 0; i < bindings->list.count && i < MOST_COMPARED; i++)
        if (lsys_name_distance(typed.text, span_quote(bindings->list.items[i].name).text) !=
            SIZE_MAX)
            return &bindings->list.items[i];
    return NULL;
}

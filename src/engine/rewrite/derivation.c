#include "engine/rewrite/derivation.h"

static bool read_before_parts(Derivation *derivation, SymbolReader reader) {
    const Grammar *grammar = derivation->grammar;
    if (!needs_whole_word(grammar))
        return expand_depth_first(derivation, reader);
    if (!derivation->is_held &&
        !expand_whole_word(derivation->pool, grammar, derivation->with_finals, UNTRACED,
                           &derivation->held, &derivation->effort))
        return false;
    derivation->is_held = true;
    const SymbolBuffer buffer = whole_word_buffer(&derivation->held);
    return reader.read(reader.user, &buffer);
}

bool derivation_read(Derivation *derivation, SymbolReader reader) {
    if (!derivation->grammar->has_parts || !derivation->with_finals)
        return read_before_parts(derivation, reader);
    Pool pool = pool_open(derivation->pool->job);
    Parts *parts = parts_open(&pool, derivation->grammar, reader);

    const bool ok = parts && read_before_parts(derivation, (SymbolReader){parts_read, parts}) &&
                    parts_finish(parts, &derivation->part_work);
    pool_close(&pool);
    return ok;
}

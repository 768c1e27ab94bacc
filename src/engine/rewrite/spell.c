#include "engine/rewrite/derivation.h"

#include "base/number.h"

typedef struct Speller {
    const Grammar *grammar;
    Sink *sink;
} Speller;

static bool spell_symbols(void *user, const SymbolBuffer *buffer) {
    const Speller *speller = user;
    Sink *sink = speller->sink;
    const double *parameter = buffer->parameters;
    for (size_t i = 0; i < buffer->count && job_ok(sink->job); i++) {
        const SymbolInfo *info = &speller->grammar->symbols.items[buffer->symbols[i]];
        for (const char *c = info->text; *c; c++) {
            *sink_room(sink) = *c;
            sink->next++;
        }
        for (size_t k = 0; k < info->arity; k++) {
            char *out = sink_room(sink);
            *out++ = k == 0 ? '(' : ',';
            out = print_general(out, *parameter++);
            if (k + 1 == info->arity)
                *out++ = ')';
            sink->next = out;
        }
    }
    return job_ok(sink->job);
}

bool spell_word(Derivation *derivation, Sink *sink) {
    Speller speller = {derivation->grammar, sink};
    if (!derivation_read(derivation, (SymbolReader){spell_symbols, &speller}))
        return false;
    sink_text(sink, "\n");
    return true;
}

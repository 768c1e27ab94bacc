#include "base/sink.h"

#include <stdarg.h>
#include <string.h>

bool sink_open(Sink *sink, Pool *pool, lsys_write_fn *write, void *user) {
    char *buffer = pool_resize(pool, NULL, SINK_SIZE, 1);
    *sink = (Sink){pool->job, write, user, buffer, buffer, 0};
    return buffer != NULL;
}

bool sink_flush(Sink *sink) {
    const size_t size = (size_t)(sink->next - sink->buffer);
    if (job_ok(sink->job) && size > 0 && !sink->write(sink->user, sink->buffer, size))
        job_stop(sink->job, LSYS_WRITE_FAILED);
    sink->flushed += size;
    sink->next = sink->buffer;
    return job_ok(sink->job);
}

void sink_bytes(Sink *sink, const void *bytes, size_t size) {
    const char *from = bytes;
    while (size > 0) {
        char *out = sink_room(sink, 1);
        const size_t room = SINK_SIZE - (size_t)(out - sink->buffer);
        const size_t part = size < room ? size : room;
        memcpy(out, from, part);
        sink->next += part;
        from += part;
        size -= part;
    }
}

void sink_text(Sink *sink, const char *text) {
    sink_bytes(sink, text, strlen(text));
}

void sink_format(Sink *sink, const char *format, ...) {
    enum { LONGEST = 1024 };
    char *out = sink_room(sink, LONGEST);
    va_list list;
    va_start(list, format);
    const int length = vsnprintf(out, LONGEST, format, list);
    va_end(list);
    if (length < 0 || length >= LONGEST)
        job_stop(sink->job, LSYS_WRITE_FAILED);
    else
        sink->next += length;
}

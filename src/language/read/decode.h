/* Bytes to characters: the one place that knows about encodings and line ends. */
#pragma once

#include "base/pool.h"

/* Refuses what is not text. Every line of the result ends in '\n' or at the end. */
Source *decode_file(Pool *pool, const char *name, const unsigned char *bytes, size_t size);
/* For text from an option or from lsys itself, which is a single line. */
Source *decode_line(Pool *pool, const char *name, const char *text);
/* The text as it was before anything was blanked, to be read another way. */
Span source_fresh_copy(Pool *pool, const Source *source);
/* An empty source with room for `capacity` characters. */
Source *source_new(Pool *pool, const char *name, size_t capacity);
void source_append(Source *source, Span span);

enum { BYTES_AS_LETTERS = 0x100 };

/* A file's text again, with one character for each byte. Those over 127 become the letters from
 * BYTES_AS_LETTERS on, none of which is taken for a blank or a sign. */
Span decode_as_bytes(Pool *pool, Span text);

/* What EPS and PDF share: operands come first, then the operator. */
#pragma once

#include "base/number.h"
#include "render/output/writer.h"

static inline char *print_operation(char *out, int32_t x, int32_t y, char operation) {
    out = print_integer(out, x);
    *out++ = ' ';
    out = print_integer(out, y);
    out[0] = ' ';
    out[1] = operation;
    out[2] = '\n';
    return out + 3;
}

static inline void write_rgb(Sink *sink, Color color, const char *operation) {
    for (int channel = 0; channel < 3; channel++) {
        sink_text(sink, numeral_fixed(color_channel(color, channel) / 255.0, 4).text);
        sink_text(sink, " ");
    }
    sink_text(sink, operation);
}

static inline Numeral in_points(double pixels) {
    return numeral_fixed(pixels / PIXELS_PER_POINT, 4);
}

/* Points to a grid unit. */
static inline Numeral grid_scale(const Sheet *sheet) {
    return numeral_fixed(1 / (sheet->grid * PIXELS_PER_POINT), 14);
}

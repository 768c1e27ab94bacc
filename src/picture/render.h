/* The second pass: writes a figure in a format. */
#pragma once

#include "output/format.h"
#include "picture/figure.h"

/* Reports a format that cannot hold this kind of figure, or that its options rule out. */
bool render_choose_purpose(const Figure *figure, const Format *format, Purpose *purpose);
/* The figure has been measured for that purpose. */
bool render(Figure *figure, const Recipe *recipe, const Format *format, lsys_write_fn *write,
            void *user);

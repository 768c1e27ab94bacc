/* Light from one direction, by the cosine law. */
#pragma once

#include "base/number.h"
#include "render/geometry/canvas.h"

/* The unit vector toward something at this azimuth and elevation, from +z toward +x and then up. */
static inline Point direction_in_space(double azimuth, double elevation) {
    const Direction a = direction_of_degrees(azimuth), e = direction_of_degrees(elevation);
    return (Point){a.sin * e.cos, e.sin, a.cos * e.cos};
}

/* The colour of a surface whose normal has this cosine with the way to the light. Shadows are a
 * little blue, and full light a little yellow. */
static inline Color shaded(Color color, double cosine) {
    const double light = 0.45 + 0.75 * (cosine > 0 ? cosine : 0);
    return light < 1 ? color_blend(0x101828, color, light)
                     : color_blend(color, 0xFFFBE8, light - 1);
}

#include "engine/turtle/axes.h"

void axes_repair(Axes *axes) {
    axes->turns = 0;
    axes->heading = unit(axes->heading);
    axes->up = unit(cross(axes->heading, axes->left));
    axes->left = cross(axes->up, axes->heading);
}

Axes axes_facing(Direction heading) {
    return (Axes){{heading.cos, heading.sin, 0}, {-heading.sin, heading.cos, 0}, {0, 0, 1}, 0};
}

void axes_level(Axes *axes) {
    const Point left = cross((Point){0, 1, 0}, axes->heading);
    if (dot(left, left) < 1e-18)
        return;
    axes->left = unit(left);
    axes->up = cross(axes->heading, axes->left);
}

/* Rodrigues' formula. */
static Point rotated(Point v, Point axis, Direction by) {
    return mix(mix(v, by.cos, cross(axis, v), by.sin), 1, axis, dot(axis, v) * (1 - by.cos));
}

void axes_bend(Axes *axes, Point pull, double elasticity) {
    const Point torque = cross(axes->heading, pull);
    const double strength = sqrt(dot(torque, torque));
    if (strength < 1e-12)
        return;
    const Point axis = mix(torque, 1 / strength, torque, 0);
    const Direction by = {cos(elasticity * strength), sin(elasticity * strength)};
    axes->heading = rotated(axes->heading, axis, by);
    axes->left = rotated(axes->left, axis, by);
    axes->up = rotated(axes->up, axis, by);
    axes_count_turn(axes);
}

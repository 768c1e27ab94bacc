#include "engine/turtle/compass.h"

/* Up to here, degrees convert to headings with an error well under one half. */
#define LARGEST_TURN ((Heading)1 << 49)

/* The q for which `value` is p/q, by continued fractions; 1 if there is no small one. */
static Heading denominator_of(double value) {
    const double target = value - floor(value);
    double rest = target, previous = 0, current = 1;
    while (current <= 3600) {
        if (fabs(target * current - round(target * current)) < 1e-12 * current)
            return (Heading)current;
        rest = 1 / (rest - floor(rest));
        const double next = floor(rest) * current + previous;
        previous = current;
        current = next;
    }
    return 1;
}

bool compass_open(Compass *compass, Pool *pool, double angle) {
    Heading per_degree = denominator_of(fabs(angle)) * 1000000;
    while (360 * per_degree * 2 <= LARGEST_TURN)
        per_degree *= 2;
    *compass = (Compass){360 * per_degree, (double)per_degree,
                         pool_zeroed(pool, 1 << COMPASS_BITS, sizeof(CompassEntry)), NULL,
                         COMPASS_POINTS / (360 * (double)per_degree)};
    return compass->recent != NULL;
}

bool compass_allow_estimates(Compass *compass, Pool *pool) {
    compass->points = pool_resize(pool, NULL, COMPASS_POINTS + 1, sizeof(Direction));
    for (int i = 0; compass->points && i <= COMPASS_POINTS; i++)
        compass->points[i] = direction_of_part(i, COMPASS_POINTS);
    return compass->points != NULL;
}

#include "engine/limits/limits.h"

#include <math.h>

bool choose_default_iterations(const Subject *subject, long *iterations) {
    const double small[LIMIT_COUNT] = {HUGE_VAL, DEFAULT_WORK, HUGE_VAL, DEFAULT_MARKS};
    Verdict above = TOO_LARGE;
    long n = MAX_DEFAULT_ITERATIONS;
    for (; n >= 0; n--) {
        const Outcome outcome = dry_run(subject, n, true, small);
        if (outcome.verdict == FITS && outcome.symbols <= DEFAULT_SYMBOLS)
            break;
        above = outcome.verdict;
    }
    /* A fault at the next step must be reported, not hidden by stopping short of it. */
    *iterations = above == FAULTY || n < 0 ? n + 1 : n;
    if (job_ok(subject->job) && above != FAULTY)
        job_note(subject->job, span_nowhere(),
                 "using n=%ld; choose another with -n, or with an 'iterations' line", *iterations);
    return job_ok(subject->job);
}

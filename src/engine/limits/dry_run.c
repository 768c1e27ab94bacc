#include "engine/limits/limits.h"

#include <math.h>

Outcome dry_run(const Subject *subject, long iterations, bool may_walk,
                const double limits[LIMIT_COUNT]) {
    Job *job = subject->job;
    if (!job_ok(job))
        return (Outcome){.verdict = FAULTY};
    const Job before = job_begin_attempt(job);
    for (Limit limit = LIMIT_SEGMENTS; limit < LIMIT_COUNT; limit++)
        job->limits[limit] = fmin(job->limits[limit], limits[limit]);
    job->memory_peak = job->memory_used;
    Outcome outcome = subject->attempt(subject->user, iterations, may_walk);
    outcome.loads[LIMIT_MEMORY] = fmax(outcome.loads[LIMIT_MEMORY], (double)job->memory_peak);
    outcome.limit = job->overrun.pending ? job->overrun.limit : LIMIT_COUNT;
    const lsys_status status = job_end_attempt(job, &before);
    if (status != LSYS_OK && status != LSYS_OVER_LIMIT)
        outcome.verdict = FAULTY;
    return outcome;
}

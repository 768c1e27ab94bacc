#include "picture/trial.h"

Trial trial_start(Job *job, const Draft *draft, Purpose purpose) {
    Trial trial = {.job = job, .draft = draft, .purpose = purpose};
    memcpy(trial.limits, job->limits, sizeof trial.limits);
    return trial;
}

static bool is_fatal(lsys_status status) {
    return status == LSYS_NO_MEMORY || status == LSYS_CANCELLED;
}

Verdict try_iterations(Trial *trial, long iterations) {
    Job *job = trial->job;
    if (!job_ok(job))
        return FAULTY;
    const Job before = *job;
    memcpy(job->limits, trial->limits, sizeof job->limits);
    job->no_errors = job->no_warnings = true;
    job->memory_peak = job->memory_used;
    Figure figure;
    const bool fits =
        figure_open(&figure, job, trial->draft, iterations) &&
        (trial->only_predicts ? figure_predict(&figure, trial->purpose) && figure.is_predicted
                              : figure_measure(&figure, trial->purpose));
    memcpy(trial->loads, figure.loads, sizeof trial->loads);
    trial->loads[LIMIT_MEMORY] = fmax(trial->loads[LIMIT_MEMORY], (double)job->memory_peak);
    trial->symbols = figure.symbols.approximate;
    trial->had_summaries = figure_has_summaries(&figure);
    figure_close(&figure);
    const lsys_status status = job->status;
    *job = before;
    if (is_fatal(status))
        job_stop(job, status);
    return fits ? FITS : status == LSYS_OK || status == LSYS_OVER_LIMIT ? TOO_LARGE : FAULTY;
}

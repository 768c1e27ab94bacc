#include "picture/trial.h"

#include "picture/layout.h"

Trial trial_start(Job *job, const Recipe *recipe, Purpose purpose) {
    Trial trial = {
        .job = job, .recipe = recipe, .purpose = purpose, .last_stage = STAGE_FIRST_PASS};
    memcpy(trial.limits, job->limits, sizeof trial.limits);
    return trial;
}

static bool lay_out(Trial *trial, Figure *figure) {
    Pool pool = pool_open(trial->job);
    Reel reel;
    Layout layout;
    const bool ok =
        reel_open(&reel, &pool, trial->recipe, figure) && layout_make(&layout, &pool, &reel);
    if (ok)
        figure->loads[LIMIT_SEGMENTS] = fmax(figure->loads[LIMIT_SEGMENTS], layout.segments);
    reel_close(&reel);
    pool_close(&pool);
    return ok;
}

static bool go_through_stages(Trial *trial, Figure *figure) {
    if (trial->last_stage == STAGE_PREDICTION)
        return figure_predict(figure, trial->purpose) && figure->is_predicted;
    return figure_measure(figure, trial->purpose) &&
           (trial->last_stage == STAGE_FIRST_PASS || trial->purpose != FOR_PAGE ||
            lay_out(trial, figure));
}

Verdict try_iterations(Trial *trial, long iterations) {
    Job *job = trial->job;
    if (!job_ok(job))
        return FAULTY;
    const Job before = job_begin_attempt(job);
    memcpy(job->limits, trial->limits, sizeof job->limits);
    job->memory_peak = job->memory_used;
    Figure figure;
    const bool fits =
        figure_open(&figure, job, trial->recipe, iterations) && go_through_stages(trial, &figure);
    memcpy(trial->loads, figure.loads, sizeof trial->loads);
    trial->loads[LIMIT_MEMORY] = fmax(trial->loads[LIMIT_MEMORY], (double)job->memory_peak);
    trial->symbols = figure.symbols.approximate;
    trial->had_summaries = figure_has_summaries(&figure);
    figure_close(&figure);
    const lsys_status status = job_end_attempt(job, &before);
    return fits ? FITS : status == LSYS_OK || status == LSYS_OVER_LIMIT ? TOO_LARGE : FAULTY;
}

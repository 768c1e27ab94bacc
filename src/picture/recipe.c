#include "picture/figure.h"

static bool read_as(Recipe *recipe, const Reading *reading, const Notation *notation) {
    pool_close(&recipe->pool);
    return notation &&
           document_draft(reading->document, notation, reading->entry, reading->options,
                          &recipe->pool, &recipe->draft) &&
           grammar_compile(&recipe->grammar, &recipe->pool, &recipe->draft, ITERATIONS_AS_WRITTEN,
                           NULL);
}

/* Whatever lsys's own reading accepts keeps that meaning. Only what it refuses is read more freely,
 * and the errors that remain then are the ones worth telling. */
bool recipe_read(Recipe *recipe, Job *job, Reading reading) {
    const Notation *notation = document_notation(reading.document, job, reading.options);
    recipe->pool = pool_open(job);
    if (!document_has_fallback(reading.document, reading.options))
        return read_as(recipe, &reading, notation);
    const Job before = job_begin_attempt(job);
    const bool is_done = read_as(recipe, &reading, notation) && job->unsaid == 0;
    const lsys_status status = job_end_attempt(job, &before);
    if (is_done || !job_ok(job))
        return job_ok(job);
    if (status == LSYS_BAD_GRAMMAR || status == LSYS_BAD_OPTION)
        notation = document_fallback(reading.document, &recipe->pool);
    return read_as(recipe, &reading, notation);
}

bool recipe_read_again(Recipe *recipe, Job *job, Reading reading) {
    const Job before = job_begin_attempt(job);
    job->limits[LIMIT_MEMORY] = HUGE_VAL;
    recipe_read(recipe, job, reading);
    return job_end_attempt(job, &before) == LSYS_OK;
}

#include "picture/limits.h"

enum { DEFAULT_MARKS = 20000, DEFAULT_SYMBOLS = 1000000, DEFAULT_WORK = 6 * DEFAULT_SYMBOLS };

typedef enum Verdict { FITS, TOO_LARGE, FAULTY } Verdict;

/* Figures that are tried in silence, under limits of their own. */
typedef struct Trial {
    Job *job;
    const Draft *draft;
    Purpose purpose;
    bool only_predicts;
    double limits[LIMIT_COUNT];
    /* Of the last figure tried: */
    double loads[LIMIT_COUNT], symbols;
    bool had_summaries;

} Trial;

static Trial trial_start(Job *job, const Draft *draft, Purpose purpose) {
    Trial trial = {.job = job, .draft = draft, .purpose = purpose};
    memcpy(trial.limits, job->limits, sizeof trial.limits);
    return trial;
}

static bool is_fatal(lsys_status status) {
    return status == LSYS_NO_MEMORY || status == LSYS_CANCELLED;
}

static Verdict try_iterations(Trial *trial, long iterations) {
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

bool choose_default_iterations(Job *job, const Draft *draft, long *iterations) {
    Trial trial = trial_start(job, draft, FOR_COUNTS);
    trial.limits[LIMIT_SEGMENTS] = fmin(trial.limits[LIMIT_SEGMENTS], DEFAULT_MARKS);
    trial.limits[LIMIT_SYMBOLS] = fmin(trial.limits[LIMIT_SYMBOLS], DEFAULT_WORK);
    Verdict above = TOO_LARGE;
    long n = MAX_DEFAULT_ITERATIONS;
    for (; n >= 0; n--) {
        const Verdict verdict = try_iterations(&trial, n);
        if (verdict == FITS && trial.symbols <= DEFAULT_SYMBOLS)
            break;
        above = verdict;
    }
    /* A fault at the next step must be reported, not hidden by stopping short of it. */
    *iterations = above == FAULTY || n < 0 ? n + 1 : n;
    if (job_ok(job) && above != FAULTY)
        job_note(job, "using n=%ld; choose another with -n, or with an 'iterations' line",
                 *iterations);
    return job_ok(job);
}

/* The largest n below `failed` that fits, or -1. Tries small ones first, since they are cheap. */
static long search(Trial *trial, long failed) {
    long fits = -1, fails = failed;
    for (bool is_bracketed = false; fails - fits > 1;) {
        const long leap = fits + 1 + fits / 2;
        const long n = is_bracketed || leap >= fails ? (fits + fails) / 2 : leap < 0 ? 0 : leap;
        if (try_iterations(trial, n) == FITS) {
            fits = n;
        } else {
            fails = n;
            is_bracketed = true;
        }
    }
    return fits;
}

/* Trying figures near a large limit would take many times as long as the refusal did. So the search
 * is made under a small limit, and the growth there is carried on to the real one. */
static long estimate(Trial *trial, Limit limit, long failed, bool *is_exact) {
    const double real = trial->limits[limit], affordable = limit == LIMIT_MEMORY    ? 0x1p24
                                                           : limit == LIMIT_SYMBOLS ? 2e6
                                                                                    : 5e5;
    trial->limits[limit] = fmin(real, affordable);
    const long fits = search(trial, failed);
    *is_exact = real <= affordable || fits == failed - 1;
    const long earlier = fits - 1 - fits / 5;
    if (*is_exact || earlier < 0 || try_iterations(trial, earlier) != FITS)
        return fits;
    const double small = trial->loads[limit];
    try_iterations(trial, fits);
    const double large = trial->loads[limit],
                 growth = log(large / small) / (double)(fits - earlier);
    return growth > 0 ? (long)fmin((double)fits + log(real / large) / growth, (double)failed - 1)
                      : fits;
}

static Phrase amount(Limit limit, double size) {
    Phrase phrase;
    if (limit == LIMIT_MEMORY && size < 0x1p60)
        snprintf(phrase.text, sizeof phrase.text, "%s MiB",
                 numeral_fixed(size / 0x1p20, size < 0x1p20 ? 3 : 1).text);
    else
        snprintf(phrase.text, sizeof phrase.text, "%s", numeral_count(size).text);
    return phrase;
}

static Phrase describe_size(const Job *job, Overrun overrun) {
    static const char *const nouns[LIMIT_COUNT] = {"segments", "symbols", "of memory"};
    static const char *const hedges[] = {
        [SIZE_EXACT] = "", [SIZE_ESTIMATED] = "about ", [SIZE_AT_LEAST] = "at least "};
    const Phrase most = amount(overrun.limit, job->limits[overrun.limit]);
    Phrase phrase;
    if (overrun.certainty == SIZE_UNKNOWN)
        snprintf(phrase.text, sizeof phrase.text, "more than the limit of %.40s %s", most.text,
                 nouns[overrun.limit]);
    else
        snprintf(phrase.text, sizeof phrase.text, "%s%.40s %s, over the limit of %.40s",
                 hedges[overrun.certainty], amount(overrun.limit, overrun.size).text,
                 nouns[overrun.limit], most.text);
    return phrase;
}

static Phrase advise(Job *job, const Draft *draft, const Refusal *refusal, Limit limit) {
    Trial trial = trial_start(job, draft, refusal->purpose);
    trial.only_predicts = refusal->stage == STAGE_PREDICTION;
    bool is_exact = true;
    const long n = refusal->iterations;
    const long fits = trial.only_predicts                  ? search(&trial, n)
                      : refusal->stage == STAGE_FIRST_PASS ? estimate(&trial, limit, n, &is_exact)
                                                           : -1;
    const bool detail_helps = refusal->stage == STAGE_DRAWING ||
                              (trial.only_predicts && refusal->purpose == FOR_PAGE && fits >= 0 &&
                               try_iterations(&trial, fits) == FITS && trial.had_summaries);
    Phrase phrase = {""};
    if (fits >= 0)
        snprintf(phrase.text, sizeof phrase.text, "the largest n that fits is %s%ld; ",
                 is_exact ? "" : "about ", fits);
    else if (refusal->stage == STAGE_DRAWING)
        snprintf(phrase.text, sizeof phrase.text, "use a smaller n, ");
    if (detail_helps)
        snprintf(phrase.text + strlen(phrase.text), sizeof phrase.text - strlen(phrase.text),
                 "draw it with --detail 1 or more, or ");
    return phrase;
}

void explain_overrun(Job *job, const Draft *draft, Refusal refusal) {
    static const char *const options[LIMIT_COUNT] = {"--max-segments", "--max-symbols",
                                                     "--max-memory"};
    const Overrun overrun = job->overrun;
    job_recover(job);
    const Phrase advice = advise(job, draft, &refusal, overrun.limit);
    if (job_ok(job))
        job_fail(job, LSYS_OVER_LIMIT, span_nowhere(),
                 "at n=%ld this needs %s; %sraise the limit with %s", refusal.iterations,
                 describe_size(job, overrun).text, advice.text, options[overrun.limit]);
}

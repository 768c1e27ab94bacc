#include "picture/overrun.h"

#include "picture/trial.h"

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

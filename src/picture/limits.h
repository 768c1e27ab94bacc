/* The questions that are answered by trying other values of n. */
#pragma once

#include "picture/figure.h"

/* The largest n up to 16 that gives a small picture. Says which in a note. */
bool choose_default_iterations(Job *job, const Draft *draft, long *iterations);

/* Turns the job's pending overrun into a message with the largest n that fits. `was_predicted`
 * tells whether sizes can be had without a pass. */
void explain_overrun(Job *job, const Draft *draft, long iterations, Purpose purpose,
                     bool was_predicted);

/* The questions that are answered by trying other values of n. */
#pragma once

#include "picture/figure.h"

/* The largest n up to 16 that gives a small picture. Says which in a note. */
bool choose_default_iterations(Job *job, const Draft *draft, long *iterations);

/* Which attempt passed a limit, and how far it had come. */
typedef struct Refusal {
    long iterations;
    Purpose purpose;
    Stage stage;
} Refusal;

/* Turns the job's pending overrun into a message, with the largest n that fits. */
void explain_overrun(Job *job, const Draft *draft, Refusal refusal);

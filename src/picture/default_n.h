/* The largest n up to 16 that gives a small picture. It is said in a note. */
#pragma once

#include "grammar/draft.h"

bool choose_default_iterations(Job *job, const Draft *draft, long *iterations);

/* Puts compiled rules in the order in which they are tried, and finds those that clash. */
#pragma once

#include "grammar/grammar.h"

bool rules_arrange(Grammar *grammar, Pool *pool);

/* Warnings for the mistakes that would give a wrong picture in silence. */
#pragma once

#include "grammar/words.h"

bool lint(const Compiler *compiler, const Draft *draft);

/* Compiles one rule:  [left <] symbol[(formals)] [> right] [: condition] -> successor [: weight] */
#pragma once

#include "grammar/words.h"

/* Adds the rule to the grammar. */
bool rule_compile(Compiler *compiler, const Statement *statement);
/* Once all rules are in: "A(0) -> B" gave no weight if A takes parameters. */
bool rules_check_weights(Compiler *compiler);

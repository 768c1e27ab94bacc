/* Cuts the lines of a .ls file into statements. Comments must be blanked already. */
#pragma once

#include "grammar/draft.h"

bool native_read(Draft *draft, Span text);

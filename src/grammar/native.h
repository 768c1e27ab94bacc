/* Cuts the lines of a .ls file into statements. Comments must be blanked already. */
#pragma once

#include "grammar/draft.h"

bool native_read(Draft *draft, Span text);

/* Takes a setting's key and its separator off the line. SETTING_COUNT if it has none. */
SettingId native_take_key(Span *line, Span *key);
/* Takes "p1:" or the like off a rule. `any_name` also accepts labels without a number. */
bool native_take_label(Span *line, bool any_name);

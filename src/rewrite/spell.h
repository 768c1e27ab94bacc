/* Writes a word as text. */
#pragma once

#include "base/sink.h"
#include "rewrite/derivation.h"

bool spell_word(Derivation *derivation, Sink *sink);

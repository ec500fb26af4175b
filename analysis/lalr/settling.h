// What declared precedence makes of a conflict between shifting and reducing, as in Bison.
#pragma once

#include "grammar/precedence.h"
#include "lalr/conflicts.h"

namespace gls::lalr {

/// The moves that are left. There are none where `%nonassoc` makes the token an error.
Conflict settle(const Grammar& grammar, const Automaton& automaton, const Precedence& precedence, Conflict conflict);

}  // namespace gls::lalr

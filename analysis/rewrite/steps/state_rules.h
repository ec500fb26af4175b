// Turning the states of a postponed choice into as few and as short rules as will do.
#pragma once

#include "rewrite/draft.h"

namespace gls {

struct StateRule {
  SymbolId rule = no_symbol;
  /// Only the last term of each can be a state.
  Alternatives ways;
};

/// Merges the states that are alike, gives a rule to a long ending that recurs, and writes out a state that is used
/// once. Returns the alternatives of the first state, or a use of it if it recurs; the others go into the draft.
Alternatives write_states(Draft& draft, SymbolId parent, std::vector<StateRule> states);

}  // namespace gls

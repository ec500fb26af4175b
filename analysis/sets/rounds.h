// The sets worked out as on paper: pass over the rules in order, and again, until a pass changes nothing. This is
// for teaching; the analysis itself never iterates.
#pragma once

#include "grammar/grammar.h"
#include "sets/token_set.h"

namespace gls {

struct Round {
  /// What one rule's set gained.
  struct Gain {
    SymbolId rule = no_symbol;
    TokenSet tokens;
    /// In FIRST: the empty string.
    bool empty = false;
  };
  std::vector<Gain> gains;
};

struct Rounds {
  /// The last of each gains nothing.
  std::vector<Round> first;
  std::vector<Round> follow;
};

/// Throws LimitExceeded if there would be more than anyone could read.
Rounds work_out_rounds(const Grammar& grammar);

}  // namespace gls

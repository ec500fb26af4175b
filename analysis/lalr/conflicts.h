// LALR(1) lookaheads by DeRemer and Pennello, and the conflicts that they leave before any precedence applies.
#pragma once

#include "lalr/automaton.h"

namespace gls::lalr {

/// A token on which a state can do more than one thing.
struct Conflict {
  StateId state = 0;
  SymbolId token = no_symbol;
  bool shifts = false;
  /// Indexes into `Automaton::rules`.
  std::vector<std::uint32_t> reductions;
};

/// Throws LimitExceeded when the steps are used up.
std::vector<Conflict> find_conflicts(const Grammar& grammar, const Sets& sets, const Automaton& automaton,
                                     Budget& budget);

}  // namespace gls::lalr

// The tokens on which the states of an automaton reduce.
#pragma once

#include "lalr/automaton.h"

namespace gls::lalr {

class Lookaheads {
 public:
  enum class Kind : std::uint8_t {
    /// LALR(1), by DeRemer and Pennello; but empty in the states that need not look ahead.
    needed,
    lalr,
    /// All that can follow the rule anywhere.
    slr,
  };

  /// Throws LimitExceeded when the steps are used up.
  Lookaheads(const Automaton& automaton, Kind kind, Budget& budget);

  /// Of one of `State::reductions`.
  const TokenSet& of(StateId state, std::size_t index) const { return sets_[set_of_[first_[state] + index]]; }

 private:
  void widen_to_follow(const Automaton& automaton);

  /// By state, the number of its first reduction; and by that number, an index into the sets, which are shared.
  std::vector<std::uint32_t> first_;
  std::vector<std::uint32_t> set_of_;
  std::vector<TokenSet> sets_;
};

}  // namespace gls::lalr

// The tokens on which a state can do more than one thing, and what declared precedence makes of that, as in Bison.
#pragma once

#include "grammar/precedence.h"
#include "lalr/lookaheads.h"

namespace gls::lalr {

struct Moves {
  bool shifts = false;
  /// In ascending order.
  std::vector<RuleIndex> reductions;

  std::size_t count() const { return reductions.size() + (shifts ? 1 : 0); }
};

struct Conflict {
  StateId state = 0;
  SymbolId token = no_symbol;
  /// Before and after precedence.
  Moves possible;
  Moves left;
  /// `%nonassoc` makes the token an error here, whatever is left.
  bool forbidden = false;

  bool has_lost_moves() const { return left.count() < possible.count(); }
};

/// By state, and then by token. Nothing is settled yet. Throws LimitExceeded when the steps are used up.
std::vector<Conflict> find_conflicts(const Automaton& automaton, const Lookaheads& lookaheads, Budget& budget);

std::optional<Rank> rank_of(const Grammar& grammar, const Precedence& precedence, const Rule& rule);
void settle(const Grammar& grammar, const Automaton& automaton, const Precedence& precedence,
            std::vector<Conflict>& conflicts);

}  // namespace gls::lalr

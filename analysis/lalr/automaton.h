// The LR(0) automaton of a grammar's useful rules.
//
// An item is an index into `Automaton::symbols`, where all right-hand sides stand in a row, each closed by no_symbol.
// Production 0 is `accept -> start $`; with several start symbols there is one such for each.
#pragma once

#include "sets/sets.h"
#include "support/budget.h"

namespace gls::lalr {

using StateId = std::uint32_t;
using ItemIndex = std::uint32_t;

struct Rule {
  /// no_symbol and null in a production of `accept`.
  SymbolId head = no_symbol;
  const Production* production = nullptr;
  ItemIndex first_item = 0;
};

struct Transition {
  SymbolId symbol = no_symbol;
  StateId target = 0;
};

struct State {
  std::vector<ItemIndex> kernel;
  /// In ascending order of their symbols.
  std::vector<Transition> transitions;
  /// Indexes into `Automaton::rules`.
  std::vector<std::uint32_t> reductions;

  const Transition& transition_on(SymbolId symbol) const;
};

struct Automaton {
  std::vector<SymbolId> symbols;
  std::vector<Rule> rules;
  /// By symbol, indexes into `rules`.
  std::vector<std::vector<std::uint32_t>> rules_of;
  std::vector<State> states;
};

/// Enough for a grammar ten times the size of PostgreSQL's.
inline constexpr std::size_t automaton_steps = 200'000'000;

/// A step is one item of a state. Throws LimitExceeded when they are used up.
Automaton build_automaton(const Grammar& grammar, const Sets& sets, Budget& budget);

/// Throws LimitExceeded when the steps are used up.
void spend_on_automaton(Budget& budget, std::size_t steps);

}  // namespace gls::lalr

// The LR(0) automaton.
//
// In a large grammar, a thousand states expect a name, and each has a transition for every keyword that can be one. So
// the transitions that come from the closure are kept once, in a `Prediction`, and a state has only those of its
// kernel.
#pragma once

#include "lalr/productions.h"
#include "support/budget.h"

namespace gls::lalr {

using StateId = std::uint32_t;
inline constexpr StateId no_state = UINT32_MAX;

struct Transition {
  SymbolId symbol = no_symbol;
  StateId target = no_state;
};

/// What the closure adds to all states that have the same rules after their dots.
struct Prediction {
  /// Both in ascending order of their symbols. A transition has no target if every state has its own.
  std::vector<SymbolId> heads;
  std::vector<Transition> transitions;
  TokenSet tokens;
};

struct State {
  std::vector<ItemIndex> kernel;
  /// In ascending order of their symbols. They take the place of the prediction's.
  std::vector<Transition> own;
  std::uint32_t prediction = 0;
  /// In ascending order.
  std::vector<RuleIndex> reductions;
};

/// Each start symbol begins in the state of its index. States are numbered as the textbooks come to them.
struct Automaton : Productions {
  /// Throws LimitExceeded when the steps are used up.
  Automaton(const Grammar& grammar, const Sets& sets, Form form, Budget& budget);

  /// no_state if there is no such transition.
  StateId target(StateId from, SymbolId symbol) const;
  const Prediction& prediction(StateId state) const { return predictions[states[state].prediction]; }
  /// In ascending order of their symbols.
  std::vector<Transition> transitions(StateId from) const;
  TokenSet shifts(StateId state) const;
  /// Whether it needs a token to tell what to do, so that the grammar is not LR(0).
  bool must_look_ahead(StateId state) const;
  /// The symbol of the transitions into a state that is no initial one.
  SymbolId symbol_before(StateId state) const { return symbols[states[state].kernel[0] - 1]; }

  std::vector<State> states;
  std::vector<Prediction> predictions;
};

/// Enough for a grammar twenty times the size of PostgreSQL's.
inline constexpr std::size_t automaton_steps = 30'000'000;

/// Throws LimitExceeded when the steps are used up.
void spend_on_automaton(Budget& budget, std::size_t steps);

}  // namespace gls::lalr

#include "lalr/conflicts.h"

#include "sets/closure.h"
#include "support/containers.h"

namespace gls::lalr {
namespace {

/// Three kinds of set are solved as one system: what a state reads next, past any empty rules; what may follow a
/// transition on a rule; and the lookahead of a reduction.
class Lookaheads {
 public:
  Lookaheads(const Grammar& grammar, const Sets& sets, const Automaton& automaton, Budget& budget)
      : grammar_(grammar), sets_(sets), automaton_(automaton), budget_(budget) {
    number_nodes();
    Closure closure;
    closure.grow(inputs_.size());
    for (StateId state = 0; state < automaton.states.size(); ++state) {
      for (const Transition& transition : automaton.states[state].transitions) {
        if (grammar.is_defined(transition.symbol)) relate(state, transition);
      }
    }
    for (std::uint32_t node = 0; node < inputs_.size(); ++node)
      closure.set_equation(node, node < automaton.states.size() ? shifts(node) : TokenSet(), std::move(inputs_[node]));
    values_.grow(inputs_.size());
    closure.solve(values_, budget);
  }

  TokenSet shifts(StateId state) const {
    TokenSet tokens;
    for (const Transition& transition : automaton_.states[state].transitions) {
      if (!grammar_.is_defined(transition.symbol)) tokens.insert(transition.symbol);
    }
    return tokens;
  }

  /// Null if it is empty.
  const SharedTokenSet& of_reduction(StateId state, std::size_t index) const {
    return values_[first_reduction_[state] + index];
  }

 private:
  /// A state's node is its id.
  void number_nodes() {
    std::uint32_t count = size32(automaton_.states);
    for (const State& state : automaton_.states) {
      first_reduction_.push_back(count);
      count += size32(state.reductions);
      first_goto_.push_back(count);
      std::vector<SymbolId>& gotos = gotos_.emplace_back();
      for (const Transition& transition : state.transitions) {
        if (grammar_.is_defined(transition.symbol)) gotos.push_back(transition.symbol);
      }
      count += size32(gotos);
    }
    inputs_.resize(count);
  }

  std::uint32_t follow_node(StateId state, SymbolId rule) const {
    const std::vector<SymbolId>& gotos = gotos_[state];
    return first_goto_[state] +
           static_cast<std::uint32_t>(std::lower_bound(gotos.begin(), gotos.end(), rule) - gotos.begin());
  }

  void relate(StateId from, Transition transition) {
    const std::uint32_t follow = follow_node(from, transition.symbol);
    inputs_[follow].push_back(transition.target);
    if (sets_.nullable(transition.symbol)) inputs_[from].push_back(transition.target);
    for (const std::uint32_t rule : automaton_.rules_of[transition.symbol]) {
      const Symbols body = grammar_.definition(transition.symbol).body(*automaton_.rules[rule].production);
      spend_on_automaton(budget_, body.size() + 1);
      std::size_t empty_tail = body.size();
      while (empty_tail > 0 && grammar_.is_defined(body[empty_tail - 1]) && sets_.nullable(body[empty_tail - 1]))
        --empty_tail;
      StateId state = from;
      for (std::size_t i = 0; i < body.size(); ++i) {
        if (i + 1 >= empty_tail && grammar_.is_defined(body[i])) inputs_[follow_node(state, body[i])].push_back(follow);
        state = automaton_.states[state].transition_on(body[i]).target;
      }
      const std::vector<std::uint32_t>& reductions = automaton_.states[state].reductions;
      const auto index =
          static_cast<std::uint32_t>(std::find(reductions.begin(), reductions.end(), rule) - reductions.begin());
      inputs_[first_reduction_[state] + index].push_back(follow);
    }
  }

  const Grammar& grammar_;
  const Sets& sets_;
  const Automaton& automaton_;
  Budget& budget_;
  // By state:
  std::vector<std::uint32_t> first_reduction_;
  std::vector<std::uint32_t> first_goto_;
  std::vector<std::vector<SymbolId>> gotos_;
  // By node:
  std::vector<std::vector<std::uint32_t>> inputs_;
  PagedVector<SharedTokenSet> values_;
};

}  // namespace

std::vector<Conflict> find_conflicts(const Grammar& grammar, const Sets& sets, const Automaton& automaton,
                                     Budget& budget) {
  const Lookaheads lookaheads(grammar, sets, automaton, budget);
  std::vector<Conflict> conflicts;
  for (StateId state = 0; state < automaton.states.size(); ++state) {
    const std::vector<std::uint32_t>& reductions = automaton.states[state].reductions;
    if (reductions.empty()) continue;
    const TokenSet shifts = lookaheads.shifts(state);
    TokenSet taken = shifts;
    TokenSet contested;
    for (std::size_t i = 0; i < reductions.size(); ++i) {
      if (const SharedTokenSet& tokens = lookaheads.of_reduction(state, i)) {
        contested |= taken & *tokens;
        taken |= *tokens;
      }
    }
    for (const SymbolId token : contested) {
      spend_on_automaton(budget, reductions.size());
      conflicts.push_back({state, token, shifts.contains(token), {}});
      for (std::size_t i = 0; i < reductions.size(); ++i) {
        const SharedTokenSet& tokens = lookaheads.of_reduction(state, i);
        if (tokens && tokens->contains(token)) conflicts.back().reductions.push_back(reductions[i]);
      }
    }
  }
  return conflicts;
}

}  // namespace gls::lalr

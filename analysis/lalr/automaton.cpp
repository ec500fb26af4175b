#include "lalr/automaton.h"

#include <map>

#include "support/containers.h"
#include "support/id_set.h"
#include "support/limits.h"

namespace gls::lalr {
namespace {

using Items = std::span<const ItemIndex>;

const Transition* find_transition(const std::vector<Transition>& transitions, SymbolId symbol) {
  const auto found = std::partition_point(transitions.begin(), transitions.end(),
                                          [&](const Transition& each) { return each.symbol < symbol; });
  return found != transitions.end() && found->symbol == symbol ? &*found : nullptr;
}

bool is_before(Transition a, Transition b) { return a.symbol < b.symbol; }

class AutomatonBuilder {
 public:
  AutomatonBuilder(Automaton& automaton, Budget& budget)
      : automaton_(automaton),
        budget_(budget),
        by_item_(automaton.symbols.size(), no_state),
        successors_(automaton.rules_of.size()),
        places_(automaton.rules_of.size()) {}

  void run() {
    for (std::size_t i = 0; i < automaton_.rules.size() && automaton_.rules[i].head == no_symbol; ++i)
      state_of(Items(&automaton_.rules[i].first_item, 1));
    for (StateId state = 0; state < automaton_.states.size(); ++state) expand(state);
  }

 private:
  /// What only building needs of a prediction.
  struct Predicted {
    /// By transition, the kernel that it leads to: from its bound up to the next.
    std::vector<ItemIndex> items;
    std::vector<std::uint32_t> bounds{0};
    /// The transitions that have no target yet, in the order of the closure.
    std::vector<std::uint32_t> waiting;
    std::vector<RuleIndex> empty_rules;

    Items kernel(std::size_t index) const {
      return Items(items).subspan(bounds[index], bounds[index + 1] - bounds[index]);
    }
  };

  StateId state_of(Items kernel) {
    constexpr std::size_t steps_of_state = 30;
    StateId& id = kernel.size() == 1 ? by_item_[kernel[0]]
                                     : by_kernel_.try_emplace({kernel.begin(), kernel.end()}, no_state).first->second;
    if (id != no_state) return id;
    spend_on_automaton(budget_, steps_of_state + kernel.size());
    automaton_.states.push_back({{kernel.begin(), kernel.end()}, {}, 0, {}});
    return id = size32(automaton_.states) - 1;
  }

  /// Moves an item past its symbol, or notes that it is complete.
  void advance(ItemIndex item, std::vector<SymbolId>& symbols, std::vector<RuleIndex>& complete) {
    const SymbolId next = automaton_.symbols[item];
    if (next == no_symbol) return complete.push_back(automaton_.rule_of_item[item]);
    if (successors_[next].empty()) symbols.push_back(next);
    successors_[next].push_back(item + 1);
  }

  std::uint32_t prediction_for(const std::vector<ItemIndex>& kernel) {
    std::vector<RuleIndex> roots;
    for (const ItemIndex item : kernel) {
      const SymbolId next = automaton_.symbols[item];
      if (next != no_symbol && !automaton_.is_token(next)) roots.push_back(automaton_.rules_of[next][0]);
    }
    sort_unique(roots);
    const auto [entry, added] = by_roots_.try_emplace(std::move(roots), size32(predicted_));
    if (added) predict(entry->first);
    return entry->second;
  }

  void predict(const std::vector<RuleIndex>& roots) {
    Prediction& prediction = automaton_.predictions.emplace_back();
    Predicted& predicted = predicted_.emplace_back();
    std::vector<SymbolId> symbols;
    heads_.clear();
    for (const RuleIndex root : roots) heads_.insert(automaton_.rules[root].head);
    heads_.expand([&](SymbolId head) {
      spend_on_automaton(budget_, automaton_.rules_of[head].size());
      for (const RuleIndex rule : automaton_.rules_of[head]) {
        const ItemIndex item = automaton_.rules[rule].first_item;
        advance(item, symbols, predicted.empty_rules);
        if (automaton_.symbols[item] != no_symbol && !automaton_.is_token(automaton_.symbols[item]))
          heads_.insert(automaton_.symbols[item]);
      }
    });
    prediction.heads = heads_.ids();
    std::sort(prediction.heads.begin(), prediction.heads.end());
    prediction.transitions.reserve(symbols.size());
    predicted.bounds.reserve(symbols.size() + 1);
    for (const SymbolId symbol : ascending(symbols)) {
      places_[symbol] = size32(prediction.transitions);
      prediction.transitions.push_back({symbol, no_state});
      if (automaton_.is_token(symbol)) prediction.tokens.insert(symbol);
      std::sort(successors_[symbol].begin(), successors_[symbol].end());
      for (const ItemIndex item : successors_[symbol]) predicted.items.push_back(item);
      predicted.bounds.push_back(size32(predicted.items));
      successors_[symbol].clear();
    }
    for (SymbolId& symbol : symbols) symbol = places_[symbol];
    predicted.waiting = std::move(symbols);
  }

  /// Of the symbols that have successors. Where they are many, a pass over all is quicker than sorting.
  std::vector<SymbolId> ascending(std::vector<SymbolId> symbols) const {
    if (16 * symbols.size() < successors_.size()) {
      std::sort(symbols.begin(), symbols.end());
      return symbols;
    }
    symbols.clear();
    for (SymbolId symbol = 0; symbol < successors_.size(); ++symbol) {
      if (!successors_[symbol].empty()) symbols.push_back(symbol);
    }
    return symbols;
  }

  void expand(StateId id) {
    State state = std::move(automaton_.states[id]);
    state.prediction = prediction_for(state.kernel);
    std::vector<Transition>& shared = automaton_.predictions[state.prediction].transitions;
    Predicted& predicted = predicted_[state.prediction];
    std::vector<SymbolId> symbols;
    state.reductions = predicted.empty_rules;
    for (const ItemIndex item : state.kernel) advance(item, symbols, state.reductions);
    std::sort(state.reductions.begin(), state.reductions.end());
    for (const SymbolId symbol : symbols) {
      std::vector<ItemIndex>& kernel = successors_[symbol];
      if (const Transition* also = find_transition(shared, symbol))
        append(kernel, predicted.kernel(static_cast<std::size_t>(also - shared.data())));
      spend_on_automaton(budget_, kernel.size());
      std::sort(kernel.begin(), kernel.end());
      state.own.push_back({symbol, state_of(kernel)});
    }
    std::erase_if(predicted.waiting, [&](std::uint32_t index) {
      if (!successors_[shared[index].symbol].empty()) return false;
      shared[index].target = state_of(predicted.kernel(index));
      return true;
    });
    for (const SymbolId symbol : symbols) successors_[symbol].clear();
    std::sort(state.own.begin(), state.own.end(), is_before);
    automaton_.states[id] = std::move(state);
  }

  Automaton& automaton_;
  Budget& budget_;
  std::vector<Predicted> predicted_;
  /// By the first rules of the symbols after the dots.
  std::map<std::vector<RuleIndex>, std::uint32_t> by_roots_;
  /// Most kernels have one item.
  std::vector<StateId> by_item_;
  std::map<std::vector<ItemIndex>, StateId> by_kernel_;
  // Of the state or prediction that is being worked out, by symbol:
  std::vector<std::vector<ItemIndex>> successors_;
  std::vector<std::uint32_t> places_;
  IdSet heads_;
};

}  // namespace

Automaton::Automaton(const Grammar& grammar, const Sets& sets, Form form, Budget& budget)
    : Productions(grammar, sets, form) {
  AutomatonBuilder(*this, budget).run();
}

StateId Automaton::target(StateId from, SymbolId symbol) const {
  const Transition* found = find_transition(states[from].own, symbol);
  if (found == nullptr) found = find_transition(prediction(from).transitions, symbol);
  return found == nullptr ? no_state : found->target;
}

std::vector<Transition> Automaton::transitions(StateId from) const {
  const std::vector<Transition>& own = states[from].own;
  const std::vector<Transition>& shared = prediction(from).transitions;
  std::vector<Transition> all;
  all.reserve(own.size() + shared.size());
  std::set_union(own.begin(), own.end(), shared.begin(), shared.end(), std::back_inserter(all), is_before);
  return all;
}

TokenSet Automaton::shifts(StateId state) const {
  TokenSet tokens = prediction(state).tokens;
  for (const Transition& transition : states[state].own) {
    if (is_token(transition.symbol)) tokens.insert(transition.symbol);
  }
  return tokens;
}

bool Automaton::must_look_ahead(StateId state) const {
  const std::size_t reductions = states[state].reductions.size();
  const auto shifts_token = [&](Transition each) { return is_token(each.symbol); };
  return reductions > 1 ||
         (reductions == 1 && (!prediction(state).tokens.empty() || any_of(states[state].own, shifts_token)));
}

void spend_on_automaton(Budget& budget, std::size_t steps) {
  if (!budget.spend(steps)) throw LimitExceeded("The grammar's LALR(1) automaton is too large to work out.");
}

}  // namespace gls::lalr

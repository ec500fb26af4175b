#include "lalr/automaton.h"

#include <map>

#include "support/containers.h"
#include "support/id_set.h"
#include "support/limits.h"

namespace gls::lalr {
namespace {

class Builder {
 public:
  Builder(const Grammar& grammar, const Sets& sets, Budget& budget) : grammar_(grammar), sets_(sets), budget_(budget) {}

  Automaton run() {
    automaton_.rules_of.resize(grammar_.size());
    successors_.resize(grammar_.size());
    std::vector<ItemIndex> initial;
    for (const SymbolId start : grammar_.starts())
      initial.push_back(add_rule(no_symbol, nullptr, std::array{start, end_of_input}));
    for (SymbolId symbol = 0; symbol < grammar_.size(); ++symbol) {
      if (grammar_.is_defined(symbol)) add_rules_of(symbol);
    }
    state_of(initial);
    for (StateId state = 0; state < automaton_.states.size(); ++state) expand(state);
    return std::move(automaton_);
  }

 private:
  ItemIndex add_rule(SymbolId head, const Production* production, Symbols body) {
    const ItemIndex first = size32(automaton_.symbols);
    append(automaton_.symbols, body);
    automaton_.symbols.push_back(no_symbol);
    rule_of_item_.resize(automaton_.symbols.size(), size32(automaton_.rules));
    automaton_.rules.push_back({head, production, first});
    return first;
  }

  void add_rules_of(SymbolId head) {
    const Definition& definition = grammar_.definition(head);
    const auto can_end = [&](SymbolId symbol) { return !grammar_.is_defined(symbol) || sets_.productive(symbol); };
    for (const Production& production : definition.productions) {
      if (!all_of(definition.body(production), can_end)) continue;
      automaton_.rules_of[head].push_back(size32(automaton_.rules));
      add_rule(head, &production, definition.body(production));
    }
  }

  StateId state_of(const std::vector<ItemIndex>& kernel) {
    const auto [found, added] = by_kernel_.try_emplace(kernel, size32(automaton_.states));
    if (added) automaton_.states.push_back({kernel, {}, {}});
    return found->second;
  }

  void expand(StateId id) {
    std::vector<ItemIndex> items = automaton_.states[id].kernel;
    State expanded{items, {}, {}};
    next_symbols_.clear();
    for (std::size_t i = 0; i < items.size(); ++i) {
      const SymbolId next = automaton_.symbols[items[i]];
      if (next == no_symbol) {
        expanded.reductions.push_back(rule_of_item_[items[i]]);
        continue;
      }
      successors_[next].push_back(items[i] + 1);
      if (next_symbols_.contains(next)) continue;
      next_symbols_.insert(next);
      for (const std::uint32_t rule : automaton_.rules_of[next]) items.push_back(automaton_.rules[rule].first_item);
    }
    spend_on_automaton(budget_, items.size());
    std::vector<SymbolId> symbols = next_symbols_.ids();
    std::sort(symbols.begin(), symbols.end());
    for (const SymbolId symbol : symbols) {
      std::sort(successors_[symbol].begin(), successors_[symbol].end());
      expanded.transitions.push_back({symbol, state_of(successors_[symbol])});
      successors_[symbol].clear();
    }
    automaton_.states[id] = std::move(expanded);
  }

  const Grammar& grammar_;
  const Sets& sets_;
  Budget& budget_;
  Automaton automaton_;
  std::vector<std::uint32_t> rule_of_item_;
  std::map<std::vector<ItemIndex>, StateId> by_kernel_;
  // Of the state that is being expanded:
  IdSet next_symbols_;
  std::vector<std::vector<ItemIndex>> successors_;
};

}  // namespace

const Transition& State::transition_on(SymbolId symbol) const {
  return *std::partition_point(transitions.begin(), transitions.end(),
                               [&](const Transition& each) { return each.symbol < symbol; });
}

Automaton build_automaton(const Grammar& grammar, const Sets& sets, Budget& budget) {
  return Builder(grammar, sets, budget).run();
}

void spend_on_automaton(Budget& budget, std::size_t steps) {
  if (!budget.spend(steps)) throw LimitExceeded("The grammar's LALR(1) automaton is too large to work out.");
}

}  // namespace gls::lalr

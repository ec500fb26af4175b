#include "rewrite/steps/state_rules.h"

#include <set>

#include "support/containers.h"

namespace gls {
namespace {

std::set<std::uint64_t> shapes_of(const Alternatives& ways) {
  std::set<std::uint64_t> shapes;
  for (const Alternative& way : ways) shapes.insert(shape_of(way.terms));
  return shapes;
}

class StateWriter {
 public:
  StateWriter(Draft& draft, SymbolId parent, std::vector<StateRule> states)
      : draft_(draft), parent_(parent), states_(std::move(states)) {}

  Alternatives run() {
    merge_alike();
    for (std::size_t i = states_.size(); i-- > 1;) write_as_option(i);
    while (share_ending()) {
    }
    for (StateRule& state : states_) fold_loop(state);
    for (std::size_t i = states_.size(); i-- > 1;) write(states_[i]);
    StateRule& first = states_[0];
    if (!draft_.is_new(first.rule) || count_uses(first.rule) == 0) return std::move(first.ways);
    const auto in_rule = [&](const StateRule& state) { return state.rule == first.rule; };
    draft_.set(first.rule, std::find_if(states_.begin(), states_.end(), in_rule)->ways);
    return {{{symbol_term(first.rule)}, {}}};
  }

 private:
  /// By refining a partition, as a finite automaton is minimised.
  void merge_alike() {
    std::map<SymbolId, SymbolId> leaders;
    for (const StateRule& state : states_) leaders[state.rule] = states_[0].rule;
    const auto renamed = [&](Alternatives ways) {
      for (Alternative& way : ways) {
        if (!way.terms.empty() && leaders.contains(way.terms.back().symbol))
          way.terms.back() = symbol_term(leaders[way.terms.back().symbol]);
      }
      return ways;
    };
    for (bool changed = true; changed;) {
      std::map<std::pair<SymbolId, std::set<std::uint64_t>>, SymbolId> classes;
      std::map<SymbolId, SymbolId> next;
      for (const StateRule& state : states_) {
        next[state.rule] =
            classes.try_emplace({leaders[state.rule], shapes_of(renamed(state.ways))}, state.rule).first->second;
      }
      changed = next != leaders;
      leaders = std::move(next);
    }
    std::erase_if(states_, [&](const StateRule& state) { return leaders[state.rule] != state.rule; });
    for (StateRule& state : states_) state.ways = renamed(state.ways);
  }

  /// A state that is another, or nothing, is no rule of its own.
  void write_as_option(std::size_t index) {
    const SymbolId rule = states_[index].rule;
    std::set<std::uint64_t> shapes = shapes_of(states_[index].ways);
    if (shapes.erase(shape_of(Terms())) == 0 || shapes.size() < 2) return;
    const auto other = std::find_if(states_.begin(), states_.end(),
                                    [&](const StateRule& each) { return shapes_of(each.ways) == shapes; });
    if (other == states_.end()) return;
    states_[index].ways = {{{symbol_term(other->rule)}, {}}, {}};
    if (draft_.style().option == Form::none) return;
    const Terms option = draft_.choice(states_[index].ways, parent_, "rest");
    states_.erase(states_.begin() + static_cast<std::ptrdiff_t>(index));
    for (StateRule& user : states_) replace_ending(user.ways, rule, option);
  }

  /// Returns whether any way ended with the state.
  static bool replace_ending(Alternatives& ways, SymbolId state, const Terms& terms) {
    return edit_alternatives(ways, [&](Alternative& way) {
      if (way.terms.empty() || !way.terms.back().is_symbol(state)) return false;
      way.terms.pop_back();
      append(way.terms, terms);
      return true;
    });
  }

  /// Returns whether there was one that saves anything.
  bool share_ending() {
    std::map<std::uint64_t, std::pair<Terms, std::ptrdiff_t>> endings;
    const auto for_each_ending = [&](const auto& visit) {
      for (StateRule& state : states_) {
        for (Alternative& way : state.ways) {
          for (std::size_t from = 0; from + 1 < way.terms.size(); ++from)
            visit(way.terms, from, joined({}, way.terms, from));
        }
      }
    };
    for_each_ending([&](Terms&, std::size_t, const Terms& ending) {
      ++endings.try_emplace(shape_of(ending), ending, 0).first->second.second;
    });
    const auto saving = [](const auto& entry) {
      constexpr std::ptrdiff_t cost_of_rule = 4;
      const auto& [ending, count] = entry.second;
      return (count - 1) * (static_cast<std::ptrdiff_t>(size_of({{ending, {}}})) - 2) - cost_of_rule;
    };
    const auto best = greatest(endings, saving);
    if (best == endings.end() || saving(*best) <= 0) return false;
    const SymbolId rule = draft_.add_rule(parent_, "tail", draft_.nullable(best->second.first));
    for_each_ending([&](Terms& terms, std::size_t from, const Terms& ending) {
      if (shape_of(ending) != best->first) return;
      terms.resize(from);
      terms.push_back(symbol_term(rule));
    });
    states_.push_back({rule, {{best->second.first, {}}}});
    return true;
  }

  /// `s ::= a s | b` is `a* b`.
  void fold_loop(StateRule& state) {
    if (draft_.style().loop == Form::none) return;
    Alternatives rounds;
    Alternatives exits;
    for (const Alternative& way : state.ways) {
      const bool round = way.terms.size() > 1 && way.terms.back().is_symbol(state.rule);
      (round ? rounds : exits).push_back({{way.terms.begin(), way.terms.end() - (round ? 1 : 0)}, {}});
    }
    if (rounds.empty() || exits.empty()) return;
    state.ways = {
        {joined(draft_.loop(std::move(rounds), parent_), draft_.choice(std::move(exits), parent_, "rest")), {}}};
  }

  std::size_t count_uses(SymbolId rule) const {
    std::size_t count = 0;
    const auto count_in = [&](const Alternatives& ways) {
      for_each_term(ways, [&](const Term& term) { count += term.is_symbol(rule) ? 1 : 0; });
    };
    for (const StateRule& state : states_) count_in(state.ways);
    for (const auto& [id, other] : draft_.rules()) count_in(other.alternatives);
    return count;
  }

  static bool is_flat(const Alternatives& ways) {
    bool flat = true;
    for_each_term(ways, [&](const Term& term) {
      flat = flat && !(term.is_nested() && !term.origin && term.alternatives.size() > 1);
    });
    return flat;
  }

  void write(StateRule& state) {
    const Style& style = draft_.style();
    Alternatives ways = std::move(state.ways);
    state.ways.clear();
    bool recurs = false;
    for_each_term(ways, [&](const Term& term) { recurs = recurs || term.is_symbol(state.rule); });
    const bool has_empty = any_of(ways, [](const Alternative& way) { return way.terms.empty(); });
    const bool in_place =
        ways.size() == 1 || (is_flat(ways) && (has_empty ? style.option != Form::none : style.groups));
    bool written = false;
    if (!recurs && in_place && count_uses(state.rule) == 1) {
      const Terms terms = draft_.choice(ways, parent_, "rest");
      for (StateRule& user : states_) written = replace_ending(user.ways, state.rule, terms) || written;
    }
    if (written) return;
    if (has_empty && ways.size() > 1 && style.option != Form::none) ways = {{draft_.choice(ways, parent_, "rest"), {}}};
    draft_.set(state.rule, std::move(ways));
  }

  Draft& draft_;
  SymbolId parent_;
  std::vector<StateRule> states_;
};

}  // namespace

Alternatives write_states(Draft& draft, SymbolId parent, std::vector<StateRule> states) {
  return StateWriter(draft, parent, std::move(states)).run();
}

}  // namespace gls

#include "explain/reasons.h"

#include <deque>
#include <unordered_map>

#include "sets/spelling.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

/// A breadth-first search in which only the steps that users see count: those into a helper are free.
class Search {
 public:
  /// `use` leads from the step `from` to `symbol`.
  struct Step {
    SymbolId symbol;
    Use use;
    std::size_t from;
  };
  static constexpr std::size_t none = SIZE_MAX;

  void offer(Step step, bool free) {
    steps_.push_back(step);
    free ? queue_.push_front(steps_.size() - 1) : queue_.push_back(steps_.size() - 1);
  }

  /// The index of the next step to a symbol that has not been visited, or `none`.
  std::size_t next() {
    while (!queue_.empty()) {
      const std::size_t index = queue_.front();
      queue_.pop_front();
      if (visited_.insert(steps_[index].symbol).second) return index;
    }
    return none;
  }

  const Step& operator[](std::size_t index) const { return steps_[index]; }
  /// The last step first.
  std::vector<Use> path_to(std::size_t index) const {
    std::vector<Use> path;
    for (; index != none && steps_[index].use.user != no_symbol; index = steps_[index].from)
      path.push_back(steps_[index].use);
    return path;
  }

 private:
  std::vector<Step> steps_;
  std::deque<std::size_t> queue_;
  std::unordered_set<SymbolId> visited_;
};

SymbolId symbol_at(const Grammar& grammar, Use use) { return grammar.definition(use.user).symbols[use.position]; }
bool is_hidden(const Grammar& grammar, SymbolId symbol) {
  return grammar[symbol].kind == SymbolKind::helper && grammar.definition(symbol).role != Role::shared;
}
std::string shown(const Grammar& grammar, SymbolId symbol) {
  return symbol == end_of_input ? "the end of input" : in_backticks(show_symbol(grammar, symbol));
}
std::string owner_of(const Grammar& grammar, Use use) { return shown(grammar, grammar.definition(use.user).owner); }

/// The uses from one of `first` down to the token, or to the set of tokens that holds it.
std::vector<Use> descend(const Reasoner& reasoner, const std::vector<Use>& first, SymbolId token) {
  const Grammar& grammar = reasoner.grammar;
  Search search;
  const auto offer_from = [&](Use use, std::size_t from) {
    const Definition& definition = grammar.definition(use.user);
    for (; use.position < definition.productions[use.production].end; ++use.position) {
      const SymbolId symbol = definition.symbols[use.position];
      if (symbol == token || reasoner.sets.first(symbol).contains(token))
        search.offer({symbol, use, from}, is_hidden(grammar, symbol));
      if (!reasoner.sets.nullable(symbol)) break;
    }
  };
  for (const Use use : first) offer_from(use, Search::none);
  for (std::size_t index = search.next(); index != Search::none; index = search.next()) {
    const SymbolId symbol = search[index].symbol;
    if (symbol == token || grammar.definition(symbol).role == Role::shared) {
      std::vector<Use> path = search.path_to(index);
      std::erase_if(path, [&](Use use) { return is_hidden(grammar, symbol_at(grammar, use)); });
      return {path.rbegin(), path.rend()};
    }
    const Definition& definition = grammar.definition(symbol);
    if (!reasoner.budget.spend(4 + definition.productions.size())) break;
    for (std::uint32_t i = 0; i < definition.productions.size(); ++i)
      offer_from({symbol, i, definition.productions[i].begin}, index);
  }
  return {};
}

void tell_descent(const Grammar& grammar, std::span<const Use> path, std::vector<Related>& steps) {
  for (const Use use : path)
    steps.push_back({place_of(grammar, use), formatted("{} can begin with {}.", owner_of(grammar, use),
                                                       shown(grammar, symbol_at(grammar, use)))});
}

}  // namespace

std::vector<Related> Reasoner::why_first(SymbolId symbol, SymbolId token) const {
  std::vector<Use> first;
  const Definition& definition = grammar.definition(symbol);
  for (std::uint32_t i = 0; i < definition.productions.size(); ++i)
    first.push_back({symbol, i, definition.productions[i].begin});
  std::vector<Related> steps;
  tell_descent(grammar, descend(*this, first, token), steps);
  return steps;
}

std::vector<Related> Reasoner::why_follow(SymbolId symbol, SymbolId token) const {
  // Each way up ends with a descent to the token, so the best so far is kept until the way up alone is as long.
  std::vector<Related> best;
  Search search;
  search.offer({symbol, {}, Search::none}, true);
  for (std::size_t index = search.next(); index != Search::none && budget.spend(4); index = search.next()) {
    const SymbolId current = search[index].symbol;
    std::vector<Use> climb = search.path_to(index);
    budget.spend(climb.size() + uses.of(current).size());
    std::erase_if(climb, [&](Use use) { return use.user != grammar.definition(use.user).owner; });
    if (!best.empty() && climb.size() + 1 >= best.size()) break;
    // What is said to be followed: a rule, or the decision's own group.
    SymbolId subject = current;
    for (std::size_t step = index; is_hidden(grammar, subject) && search[step].from != Search::none;)
      subject = search[step = search[step].from].symbol;
    const auto tell = [&](std::vector<Related> source) {
      for (std::size_t step = index; search[step].from != Search::none; step = search[step].from) {
        const Use use = search[step].use;
        const SymbolId inner = symbol_at(grammar, use);
        // The step out of the subject is told only once its rule has been left.
        if ((is_hidden(grammar, inner) && inner != symbol) || (!grammar.is_rule(current) && inner == subject)) continue;
        source.push_back(
            {place_of(grammar, use), formatted("{} can end with {}, so that is followed by {} too.",
                                               owner_of(grammar, use), shown(grammar, inner), shown(grammar, token))});
      }
      if (best.empty() || source.size() < best.size()) best = std::move(source);
    };
    if (token == end_of_input && contains(grammar.starts(), current)) {
      tell({{grammar.definition(current).parts[0]->head(),
             formatted("{} is a start symbol, so the end of input follows it.", shown(grammar, current))}});
    }
    for (const Use use : uses.of(current)) {
      if (grammar[use.user].reach != Reach::derived) continue;
      const std::vector<Use> descent = descend(*this, {{use.user, use.production, use.position + 1}}, token);
      if (!descent.empty()) {
        std::vector<Related> source{
            {place_of(grammar, descent[0]),
             formatted("In {}, {} can follow {}.", owner_of(grammar, use),
                       shown(grammar, symbol_at(grammar, descent[0])), shown(grammar, subject))}};
        tell_descent(grammar, std::span(descent).subspan(1), source);
        tell(std::move(source));
      }
      if (sets.follow(use.user).contains(token) && sets.nullable(symbols_after(grammar, use)))
        search.offer({use.user, use, index}, is_hidden(grammar, use.user));
    }
  }
  return best;
}

std::vector<Related> Reasoner::why_predicts(SymbolId symbol, std::uint32_t production, SymbolId token) const {
  const Definition& definition = grammar.definition(symbol);
  const std::vector<Use> descent =
      descend(*this, {{symbol, production, definition.productions[production].begin}}, token);
  if (descent.empty())
    return sets.nullable(definition.body(production)) ? why_follow(symbol, token) : std::vector<Related>();
  std::vector<Related> steps;
  // The first step is the alternative itself, which the finding shows already.
  tell_descent(grammar, std::span(descent).subspan(1), steps);
  return steps;
}

}  // namespace gls

#include "sets/k_closure.h"

#include <deque>
#include <unordered_map>

#include "support/containers.h"

namespace gls {
namespace {

/// Holds each symbol at most once.
class WorkList {
 public:
  explicit WorkList(std::size_t symbols) : listed_(symbols) {}
  bool empty() const { return queue_.empty(); }
  void add(SymbolId symbol) {
    if (!listed_[symbol]) queue_.push_back(symbol);
    listed_[symbol] = true;
  }
  SymbolId take() {
    const SymbolId symbol = queue_.front();
    queue_.pop_front();
    listed_[symbol] = false;
    return symbol;
  }

 private:
  std::deque<SymbolId> queue_;
  std::vector<bool> listed_;
};

bool grows(Lookaheads& set, Lookaheads more) {
  const std::size_t before = set.size();
  set.merge(more);
  return set.size() > before;
}

}  // namespace

KClosure::KClosure(const Grammar& grammar, std::uint32_t k)
    : grammar_(&grammar), k_(k), first_(grammar.size()), follow_(grammar.size()) {}

std::optional<KClosure> KClosure::make(const Grammar& grammar, const Sets& sets, const Uses& uses, std::uint32_t k) {
  constexpr std::size_t steps_for_a_symbol = 60;
  std::size_t symbols = grammar.size();
  for (const SymbolId symbol : uses.defined()) {
    const Definition& definition = grammar.definition(symbol);
    if (!sets.productive(symbol) || definition.broken || contains(definition.symbols, end_of_input))
      return std::nullopt;
    symbols += definition.symbols.size();
  }
  Budget budget(steps_for_a_symbol * symbols);
  KClosure closure(grammar, k);
  closure.solve_first(uses, budget);
  closure.solve_follow(budget);
  return budget.exhausted() ? std::nullopt : std::optional(std::move(closure));
}

void KClosure::solve_first(const Uses& uses, Budget& budget) {
  for (const SymbolId token : grammar_->terminals()) first_[token] = {{token}};
  WorkList work(grammar_->size());
  for (const SymbolId symbol : uses.defined()) work.add(symbol);
  while (!work.empty() && !budget.exhausted()) {
    const SymbolId symbol = work.take();
    const Definition& definition = grammar_->definition(symbol);
    bool changed = false;
    // Many alternatives may begin with one symbol. Its strings of full length are taken once, and only the others go
    // on.
    std::unordered_map<SymbolId, Lookaheads> short_strings;
    const auto begin_with = [&](SymbolId lead) {
      const auto [entry, added] = short_strings.try_emplace(lead);
      if (!added || !budget.spend(first_[lead].size())) return entry->second;
      Lookaheads full;
      for (const Lookahead& string : first_[lead]) (string.size() == k_ ? full : entry->second).insert(string);
      changed = grows(first_[symbol], std::move(full)) || changed;
      return entry->second;
    };
    for (const Production& production : definition.productions) {
      const Symbols body = definition.body(production);
      Lookaheads strings = body.empty() ? Lookaheads{Lookahead()} : begin_with(body[0]);
      for (std::size_t i = 1; i < body.size(); ++i) strings = join_to_k(strings, first_[body[i]], k_, budget);
      changed = grows(first_[symbol], std::move(strings)) || changed;
    }
    if (!budget.spend(definition.symbols.size()) || !changed) continue;
    for (const Use use : uses.of(symbol)) work.add(use.user);
  }
}

void KClosure::solve_follow(Budget& budget) {
  WorkList work(grammar_->size());
  for (const SymbolId start : grammar_->starts()) {
    follow_[start] = {{end_of_input}};
    work.add(start);
  }
  while (!work.empty() && !budget.exhausted()) {
    const SymbolId symbol = work.take();
    const Definition& definition = grammar_->definition(symbol);
    for (const Production& production : definition.productions) {
      const Symbols body = definition.body(production);
      // Of the body alone: where they are of full length, FOLLOW need not be looked at.
      Lookaheads rest{Lookahead()};
      for (std::size_t i = body.size(); i-- > 0 && budget.spend();) {
        if (grammar_->is_defined(body[i]) && grows(follow_[body[i]], join_to_k(rest, follow_[symbol], k_, budget)))
          work.add(body[i]);
        if (i > 0) rest = join_to_k(first_[body[i]], rest, k_, budget);
      }
    }
  }
}

std::vector<Lookahead> KClosure::predicting(SymbolId symbol, std::uint32_t production) const {
  Budget ample(SIZE_MAX);  // Solving has joined these very sets.
  Lookaheads strings{Lookahead()};
  for (const SymbolId each : grammar_->definition(symbol).body(production))
    strings = join_to_k(strings, first_[each], k_, ample);
  // Nothing follows a rule that no start symbol derives, but a string that is long enough still predicts.
  return in_order(join_to_k(strings, follow_[symbol], k_, ample));
}

std::vector<Lookahead> KClosure::in_order(const Lookaheads& strings) const {
  std::vector<Lookahead> all(strings.begin(), strings.end());
  const auto by_rank = [&](SymbolId a, SymbolId b) { return grammar_->rank(a) < grammar_->rank(b); };
  std::sort(all.begin(), all.end(), [&](const Lookahead& a, const Lookahead& b) {
    return std::lexicographical_compare(a.begin(), a.end(), b.begin(), b.end(), by_rank);
  });
  return all;
}

}  // namespace gls

#include "sets/solver.h"

namespace gls {

SetsChange SetSolver::update(const Grammar& grammar, const Users& users, const GrammarChange& change, Budget& budget) {
  const std::size_t size = grammar.size();
  sets_.facts_.grow(size);
  sets_.first_.grow(size);
  sets_.follow_.grow(size);
  sets_.cycles_.grow(size);
  first_.grow(size);
  follow_.grow(size);
  contributions_.resize(size);
  slots_.resize(size);

  SetsChange result;
  IdSet stale = change.redefined;
  for (const SymbolId symbol : nullable_.update(grammar, users, change.redefined)) {
    sets_.facts_.edit(symbol).nullable = nullable_.holds(symbol);
    result.beginning.insert(symbol);
    stale.insert_all(users[symbol]);
  }
  for (const SymbolId symbol : productive_.update(grammar, users, change.redefined)) {
    sets_.facts_.edit(symbol).productive = productive_.holds(symbol);
    result.beginning.insert(symbol);
  }
  update_first(grammar, stale, result, budget);

  for (const SymbolId symbol : result.beginning) stale.insert_all(users[symbol]);
  stale.insert_all(change.reach_changed);
  IdSet dirty;
  dirty.insert_all(change.starts_changed);
  update_follow(grammar, users, stale, std::move(dirty), result, budget);
  return result;
}

void SetSolver::update_first(const Grammar& grammar, const IdSet& stale, SetsChange& result, Budget& budget) {
  for (const SymbolId symbol : stale) {
    scratch_.clear();
    std::vector<SymbolId> inputs;
    for (std::size_t i = 0; grammar.is_defined(symbol) && i < grammar.definition(symbol).productions.size(); ++i) {
      for (const SymbolId next : sets_.left_edge(grammar.definition(symbol).body(i))) {
        grammar.is_terminal(next) ? scratch_.insert(next) : inputs.push_back(next);
      }
    }
    first_.set_equation(symbol, scratch_, std::move(inputs));
  }
  const Closure::Result solved =
      first_.solve(sets_.first_, budget, [&](Symbols members, bool cyclic) { note_cycle(members, cyclic, result); });
  result.beginning.insert_all(solved.changed);
  result.components_solved += solved.components_solved;
}

void SetSolver::note_cycle(Symbols members, bool cyclic, SetsChange& result) {
  Cycle cycle;
  if (cyclic) {
    std::vector<SymbolId> sorted(members.begin(), members.end());
    std::sort(sorted.begin(), sorted.end());
    const Cycle& old = sets_.cycle(members[0]);
    if (old && *old == sorted) return;
    cycle = std::make_shared<const std::vector<SymbolId>>(std::move(sorted));
  }
  for (const SymbolId member : members) {
    if (sets_.cycle(member) == cycle) continue;
    sets_.cycles_.edit(member) = cycle;
    result.cycles.insert(member);
  }
}

std::vector<SetSolver::Contribution> SetSolver::find_contributions(const Grammar& grammar, SymbolId user,
                                                                   Budget& budget) {
  std::vector<Contribution> found;
  if (grammar[user].reach != Reach::derived) return found;
  const Definition& definition = grammar.definition(user);
  for (const Production& production : definition.productions) {
    scratch_.clear();  // FIRST of what stands to the right.
    bool at_end = true;
    for (std::uint32_t position = production.end; position-- > production.begin;) {
      const SymbolId symbol = definition.symbols[position];
      const bool terminal = grammar.is_terminal(symbol);
      if (!terminal) {
        if (slots_[symbol] == 0) {
          found.push_back({symbol, false, {}});
          slots_[symbol] = size32(found);
        }
        Contribution& contribution = found[slots_[symbol] - 1];
        contributed_blocks_ -= contribution.tokens.block_count();
        contribution.tokens |= scratch_;
        contribution.at_end = contribution.at_end || at_end;
        contributed_blocks_ += contribution.tokens.block_count();
        check_memory(contributed_blocks_);
        spend_on_sets(budget, scratch_.block_count() + sets_.first(symbol).block_count());
      }
      if (position == production.begin) break;
      if (!sets_.nullable(symbol)) {
        scratch_.clear();
        at_end = false;
      }
      sets_.add_first(grammar, {&symbol, 1}, scratch_);
    }
  }
  for (const Contribution& contribution : found) slots_[contribution.symbol] = 0;
  std::sort(found.begin(), found.end(),
            [](const Contribution& a, const Contribution& b) { return a.symbol < b.symbol; });
  return found;
}

void SetSolver::update_follow(const Grammar& grammar, const Users& users, const IdSet& stale, IdSet dirty,
                              SetsChange& result, Budget& budget) {
  const auto find = [](const std::vector<Contribution>& list, SymbolId symbol) -> const Contribution* {
    const auto found =
        std::partition_point(list.begin(), list.end(), [&](const Contribution& each) { return each.symbol < symbol; });
    return found != list.end() && found->symbol == symbol ? &*found : nullptr;
  };
  for (const SymbolId user : stale) {
    std::vector<Contribution> now = find_contributions(grammar, user, budget);
    for (const Contribution& old : contributions_[user]) {
      contributed_blocks_ -= old.tokens.block_count();
      if (find(now, old.symbol) == nullptr) dirty.insert(old.symbol);
    }
    for (const Contribution& contribution : now) {
      const Contribution* old = find(contributions_[user], contribution.symbol);
      if (old == nullptr || *old != contribution) dirty.insert(contribution.symbol);
    }
    contributions_[user] = std::move(now);
  }

  IdSet starts;
  if (!dirty.empty()) starts.insert_all(grammar.starts());
  for (const SymbolId symbol : dirty) {
    scratch_.clear();
    if (starts.contains(symbol)) scratch_.insert(end_of_input);
    std::vector<SymbolId> inputs;
    for (const SymbolId user : users[symbol]) {
      const Contribution* contribution = find(contributions_[user], symbol);
      if (contribution == nullptr) continue;
      scratch_ |= contribution->tokens;
      if (contribution->at_end) inputs.push_back(user);
    }
    follow_.set_equation(symbol, scratch_, std::move(inputs));
  }
  const Closure::Result solved = follow_.solve(sets_.follow_, budget);
  result.follow.insert_all(solved.changed);
  result.components_solved += solved.components_solved;
}

}  // namespace gls

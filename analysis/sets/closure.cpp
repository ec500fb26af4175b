#include "sets/closure.h"

#include <utility>

#include "support/limits.h"

namespace gls {

void check_memory(std::size_t blocks) {
  if (blocks > limits::set_blocks)
    throw LimitExceeded("The grammar's sets are too large to hold: it has too many terminals for its size.");
}

void spend_on_sets(Budget& budget, std::size_t steps) {
  if (!budget.spend(steps))
    throw LimitExceeded("The grammar's sets are too large to work out: it has too many terminals for its size.");
}

void Closure::set_equation(SymbolId node, const TokenSet& own, std::vector<SymbolId> inputs) {
  sort_unique(inputs);
  Equation& equation = nodes_[node];
  if (equation.own == own && equation.inputs == inputs) return;
  for (const SymbolId input : equation.inputs) {
    if (!std::binary_search(inputs.begin(), inputs.end(), input)) std::erase(nodes_[input].dependents, node);
  }
  for (const SymbolId input : inputs) {
    if (!std::binary_search(equation.inputs.begin(), equation.inputs.end(), input))
      nodes_[input].dependents.push_back(node);
  }
  blocks_ += own.block_count() - equation.own.block_count();
  check_memory(blocks_);
  equation.own = own;
  equation.inputs = std::move(inputs);
  dirty_.insert(node);
}

Closure::Result Closure::solve(PagedVector<SharedTokenSet>& values, Budget& budget,
                               const std::function<void(Symbols, bool)>& visit) {
  Result result;
  IdSet region = dirty_;
  region.expand([&](SymbolId node) { region.insert_all(nodes_[node].dependents); });

  const auto needs_solving = [&](SymbolId node) {
    return dirty_.contains(node) ||
           any_of(nodes_[node].inputs, [&](SymbolId input) { return changed_.contains(input); });
  };
  finder_.run(
      nodes_.size(), region.ids(), [&](SymbolId node) { return Symbols(nodes_[node].inputs); },
      [&](Symbols members) {
        if (visit) visit(members, members.size() > 1 || contains(nodes_[members[0]].inputs, members[0]));
        if (!any_of(members, needs_solving)) return;
        ++result.components_solved;
        const SharedTokenSet value = solve_component(members, values, budget);
        std::uint32_t charge = value && value.use_count() == 1 ? static_cast<std::uint32_t>(value->block_count()) : 0;
        for (const SymbolId member : members) {
          const SharedTokenSet& old = values[member];
          if (old == value || (old && value && *old == *value)) continue;
          values.edit(member) = value;
          changed_.insert(member);
          blocks_ += std::size_t{charge} - nodes_[member].charged;
          nodes_[member].charged = std::exchange(charge, 0);
        }
        check_memory(blocks_);
      });
  result.changed = changed_.ids();
  changed_.clear();
  dirty_.clear();
  return result;
}

SharedTokenSet Closure::solve_component(Symbols members, const PagedVector<SharedTokenSet>& values, Budget& budget) {
  members_.clear();
  members_.insert_all(members);
  scratch_.clear();
  const SharedTokenSet* largest = nullptr;
  for (const SymbolId member : members) {
    scratch_ |= nodes_[member].own;
    for (const SymbolId input : nodes_[member].inputs) {
      if (members_.contains(input) || !values[input]) continue;
      scratch_ |= *values[input];
      spend_on_sets(budget, values[input]->block_count());
      if (largest == nullptr || values[input]->block_count() > (*largest)->block_count()) largest = &values[input];
    }
  }
  if (scratch_.empty()) return nullptr;
  // A rule that only passes a set on shares it.
  return largest != nullptr && **largest == scratch_ ? *largest : std::make_shared<const TokenSet>(scratch_);
}

}  // namespace gls

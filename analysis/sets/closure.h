#pragma once

#include <functional>

#include "sets/sets.h"
#include "support/budget.h"
#include "support/components.h"
#include "support/id_set.h"

namespace gls {

/// The least solution of `value(x) = own(x) ∪ value(y) for each input y of x`, by DeRemer and Pennello's digraph
/// algorithm: all members of a strongly connected component have one value. It serves FIRST and FOLLOW alike.
///
/// After a change it solves only the components that hold a changed equation or have an input whose value changed.
/// Each is solved from nothing, so removing a token works as well as adding one.
class Closure {
 public:
  void grow(std::size_t size) { nodes_.resize(size); }
  void set_equation(SymbolId node, const TokenSet& own, std::vector<SymbolId> inputs);

  struct Result {
    std::vector<SymbolId> changed;
    std::size_t components_solved = 0;
  };
  /// Calls `visit(members, cyclic)` for each component that depends on a changed equation. Throws LimitExceeded.
  Result solve(PagedVector<SharedTokenSet>& values, Budget& budget,
               const std::function<void(Symbols, bool)>& visit = {});

 private:
  struct Equation {
    TokenSet own;
    std::vector<SymbolId> inputs;
    std::vector<SymbolId> dependents;
    /// The blocks of the value that this node counts in `blocks_`.
    std::uint32_t charged = 0;
  };

  SharedTokenSet solve_component(Symbols members, const PagedVector<SharedTokenSet>& values, Budget& budget);

  std::vector<Equation> nodes_;
  IdSet dirty_;
  IdSet changed_;
  IdSet members_;
  ComponentFinder finder_;
  TokenSet scratch_;
  std::size_t blocks_ = 0;
};

/// Throws LimitExceeded if sets of so many blocks are too large to hold.
void check_memory(std::size_t blocks);
/// Takes steps from the budget of one analysis. Throws LimitExceeded when it is used up.
void spend_on_sets(Budget& budget, std::size_t steps);

}  // namespace gls

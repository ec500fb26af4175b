#pragma once

#include "grammar/builder.h"
#include "sets/closure.h"
#include "sets/derivability.h"

namespace gls {

/// What an edit did to the sets.
struct SetsChange {
  /// Nullable, productive or FIRST differs.
  IdSet beginning;
  IdSet follow;
  /// The members, before and after, of the cycles that the edit touched.
  IdSet cycles;
  std::size_t components_solved = 0;
};

/// Keeps the Sets of a grammar in step with its builder. Throws LimitExceeded, after which it must not be used.
class SetSolver {
 public:
  SetsChange update(const Grammar& grammar, const Users& users, const GrammarChange& change, Budget& budget);
  const Sets& sets() const { return sets_; }

 private:
  /// What the bodies of one rule or helper add to FOLLOW of one symbol in them.
  struct Contribution {
    SymbolId symbol = no_symbol;
    /// The symbol can stand last, so it inherits FOLLOW.
    bool at_end = false;
    TokenSet tokens;
    bool operator==(const Contribution&) const = default;
  };

  void update_first(const Grammar& grammar, const IdSet& stale, SetsChange& result, Budget& budget);
  void update_follow(const Grammar& grammar, const Users& users, const IdSet& stale, IdSet dirty, SetsChange& result,
                     Budget& budget);
  void note_cycle(Symbols members, bool cyclic, SetsChange& result);
  std::vector<Contribution> find_contributions(const Grammar& grammar, SymbolId user, Budget& budget);

  Sets sets_;
  Derivability nullable_{false};
  Derivability productive_{true};
  Closure first_;
  Closure follow_;
  /// By user, in ascending order of the symbol.
  std::vector<std::vector<Contribution>> contributions_;
  std::size_t contributed_blocks_ = 0;
  /// For find_contributions: by symbol, one more than its index in the result so far.
  std::vector<std::uint32_t> slots_;
  TokenSet scratch_;
};

}  // namespace gls

#pragma once

#include <memory>

#include "grammar/grammar.h"
#include "sets/token_set.h"

namespace gls {

using SharedTokenSet = std::shared_ptr<const TokenSet>;
/// The rules and helpers that can each begin with all the others and with themselves, in ascending order.
using Cycle = std::shared_ptr<const std::vector<SymbolId>>;

/// Nullable, FIRST and FOLLOW of every rule and helper. Immutable and cheap to copy; SetSolver makes the next one.
class Sets {
 public:
  bool nullable(SymbolId symbol) const { return facts_[symbol].nullable; }
  /// Whether a rule or helper derives any string of terminals.
  bool productive(SymbolId symbol) const { return facts_[symbol].productive; }
  /// Without ε. Empty for a terminal.
  const TokenSet& first(SymbolId symbol) const { return or_empty(first_[symbol]); }
  const TokenSet& follow(SymbolId symbol) const { return or_empty(follow_[symbol]); }
  /// Null unless the symbol can begin with itself.
  const Cycle& cycle(SymbolId symbol) const { return cycles_[symbol]; }

  bool nullable(Symbols symbols) const;
  /// Adds FIRST of a string of symbols, and returns whether it is nullable.
  bool add_first(const Grammar& grammar, Symbols symbols, TokenSet& into) const;
  /// The tokens on which a parser takes a production.
  TokenSet predict(const Grammar& grammar, SymbolId symbol, const Production& production) const;
  /// The symbols that a string can begin with: up to and with the first that is not nullable.
  Symbols left_edge(Symbols symbols) const;

 private:
  friend class SetSolver;
  struct Facts {
    bool nullable = false;
    bool productive = false;
  };
  static const TokenSet& or_empty(const SharedTokenSet& set);

  PagedVector<Facts> facts_;
  PagedVector<SharedTokenSet> first_;
  PagedVector<SharedTokenSet> follow_;
  PagedVector<Cycle> cycles_;
};

}  // namespace gls

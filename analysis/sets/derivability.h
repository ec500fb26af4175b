#pragma once

#include "grammar/grammar.h"
#include "support/id_set.h"

namespace gls {

using Users = std::vector<std::vector<SymbolId>>;

/// Which symbols have a production of nothing but symbols with the same property: nullable if terminals lack it,
/// productive if they have it. Linear in what an edit affects.
///
/// Each symbol keeps the production that proved it. An edit withdraws the symbols whose proofs it undermines, so a
/// cycle cannot hold itself up, and then proves again what it can.
class Derivability {
 public:
  explicit Derivability(bool terminals_have_it) : terminals_have_it_(terminals_have_it) {}

  /// Returns the rules and helpers whose answer changed.
  std::vector<SymbolId> update(const Grammar& grammar, const Users& users, const IdSet& redefined);
  bool holds(SymbolId symbol) const { return proof_[symbol] != unproved; }

 private:
  static constexpr std::uint32_t unproved = UINT32_MAX;

  /// A production that waits for the symbol at `position`.
  struct Waiter {
    SymbolId symbol;
    std::uint32_t production;
    std::uint32_t position;
    std::uint32_t next;
  };

  void withdraw(const Grammar& grammar, const Users& users, const IdSet& redefined);
  void attempt(const Grammar& grammar, SymbolId symbol);
  void advance(const Grammar& grammar, Waiter waiter);

  bool terminals_have_it_;
  std::vector<std::uint32_t> proof_;
  // Of one update.
  IdSet attempted_;
  IdSet held_before_;
  IdSet awaited_;
  std::vector<std::uint32_t> first_waiter_;
  std::vector<Waiter> waiters_;
  std::vector<SymbolId> proved_;
};

}  // namespace gls

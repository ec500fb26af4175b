// FIRST_k and FOLLOW_k of all symbols at once, by the textbook's equations and a work list. Where the sets are small
// this is linear in the grammar, while a PrefixParser for each rule walks down a deep grammar again and again.
#pragma once

#include <optional>

#include "sets/k_join.h"

namespace gls {

class KClosure {
 public:
  /// Nothing if the sets are large, or if a rule cannot end or names the end of input: the equations do not hold there.
  static std::optional<KClosure> make(const Grammar& grammar, const Sets& sets, const Uses& uses, std::uint32_t k);

  // Each in the order of a KSet.
  std::vector<Lookahead> first(SymbolId symbol) const { return in_order(first_[symbol]); }
  std::vector<Lookahead> follow(SymbolId symbol) const { return in_order(follow_[symbol]); }
  std::vector<Lookahead> predicting(SymbolId symbol, std::uint32_t production) const;

 private:
  KClosure(const Grammar& grammar, std::uint32_t k);
  void solve_first(const Uses& uses, Budget& budget);
  void solve_follow(Budget& budget);
  std::vector<Lookahead> in_order(const Lookaheads& strings) const;

  const Grammar* grammar_;
  std::uint32_t k_;
  std::vector<Lookaheads> first_;
  std::vector<Lookaheads> follow_;
};

}  // namespace gls

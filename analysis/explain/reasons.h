// Why a token is in a set: a shortest chain of rules that puts it there, each step with its place.
#pragma once

#include "checks/finding.h"
#include "sets/sets.h"
#include "sets/uses.h"
#include "support/budget.h"

namespace gls {

struct Reasoner {
  const Grammar& grammar;
  const Sets& sets;
  const Uses& uses;
  Budget& budget;

  // Each is empty if the token is not in the set.
  std::vector<Related> why_first(SymbolId symbol, SymbolId token) const;
  std::vector<Related> why_follow(SymbolId symbol, SymbolId token) const;
  /// Why it predicts a production: it begins it, or follows its rule while it is empty.
  std::vector<Related> why_predicts(SymbolId symbol, std::uint32_t production, SymbolId token) const;
};

}  // namespace gls

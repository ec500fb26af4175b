#pragma once

#include <unordered_map>

#include "checks/finding.h"
#include "checks/similar_names.h"
#include "grammar/builder.h"

namespace gls {

/// An undefined name counts as a terminal. This reports those that are evidently meant as rules, once a rule that
/// uses them. It remembers which names are near misses for as long as the rules' names stay the same.
class UndefinedSymbols {
 public:
  void check(const GrammarBuilder& builder, bool rules_changed, std::vector<Finding>& findings);

 private:
  bool is_meant_as_rule(const GrammarBuilder& builder, SymbolId id) const;
  SymbolId find_near_miss(const Grammar& grammar, std::string_view name, bool expected);

  /// By a name and whether it is a fault anyway.
  std::unordered_map<std::uint64_t, SymbolId> near_misses_;
  std::optional<SimilarNames> similar_;
  bool rules_in_capitals_ = false;
};

}  // namespace gls

#pragma once

#include <map>

#include "rewrite/safety.h"

namespace gls {

/// Gives the ways to match all that some terms match, apart from the empty string.
///
/// For a nullable rule that is a new rule, its twin, whose body is made only at the end: the rule may be one that is
/// still being rewritten.
class NonEmpty {
 public:
  /// Any result is used with `draft`, or with a copy of it that goes with a copy of this.
  Alternatives of(Draft& draft, const Terms& terms, Origin slot = {});
  Alternatives of(Draft& draft, const Term& term);

  /// Nothing if the rule matches only the empty string.
  std::optional<SymbolId> twin(Draft& draft, SymbolId rule);
  bool has_twin(SymbolId rule) const { return twins_.contains(rule); }
  /// Says that the caller gives a rule's twin its body.
  void take_over(SymbolId rule);
  /// A rule whose twin has no body yet.
  std::optional<SymbolId> pending() const { return pending_.empty() ? std::nullopt : std::optional(pending_.back()); }
  void define(Draft& draft, SymbolId rule);
  /// Writes the twins that have a single alternative, or a single use that is a whole alternative, where they are used.
  void inline_small_twins(Draft& draft) const;

 private:
  std::map<SymbolId, SymbolId> twins_;
  std::vector<SymbolId> pending_;
};

}  // namespace gls

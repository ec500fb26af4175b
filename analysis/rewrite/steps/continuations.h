#pragma once

#include "rewrite/draft.h"

namespace gls {

/// For each symbol and term, the tokens with which it can go on at a point where it could also end. Such a token must
/// not follow it.
class Continuations {
 public:
  explicit Continuations(const Draft& draft);

  /// Whether the term can go on with one of `tokens`. A new rule is looked into.
  bool has_any(const Term& term, const TokenSet& tokens) const;
  /// Whether the terms can, at their end.
  bool has_any(const Terms& terms, const TokenSet& tokens) const;

 private:
  const Draft& draft_;
  PagedVector<SharedTokenSet> by_symbol_;
};

}  // namespace gls

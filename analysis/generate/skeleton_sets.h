#pragma once

#include "generate/skeleton.h"

namespace gls {

/// A Skeleton as a grammar of its own, so that its sets come from the same code as all others.
class SkeletonSets {
 public:
  /// Throws LimitExceeded.
  explicit SkeletonSets(const Skeleton& skeleton);

  const Analysis& analysis() const { return *analysis_; }
  /// Its productions are the choice's ways, in order.
  SymbolId rule_of(std::uint32_t choice) const { return analysis_->grammar().rules()[choice + 1]; }
  /// The token of the author's grammar.
  SymbolId original(SymbolId token) const { return originals_[token]; }
  TokenSet original(const TokenSet& tokens) const;

 private:
  SharedAnalysis analysis_;
  std::vector<SymbolId> originals_;
};

}  // namespace gls

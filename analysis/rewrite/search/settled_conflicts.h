#pragma once

#include "explain/explainer.h"
#include "support/containers.h"

namespace gls {

/// Tells which conflicts k tokens of lookahead settle, while a grammar is being rewritten. They need no fix in a file
/// that asks for k tokens.
class SettledConflicts {
 public:
  SettledConflicts(std::uint32_t k, const std::atomic<bool>* cancelled) : k_(k), cancelled_(cancelled) {}

  /// Each conflict is searched once, however often the other rules change.
  bool contains(const SharedAnalysis& analysis, const Finding& finding);

 private:
  std::uint32_t k_;
  const std::atomic<bool>* cancelled_;
  StringMap<bool> by_key_;
  SharedAnalysis explained_;
  std::optional<Explainer> explainer_;
};

}  // namespace gls

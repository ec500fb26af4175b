#pragma once

#include <span>
#include <unordered_map>

#include "document/analysis.h"

namespace gls {

/// The LL(1) conflicts of an analysis, allowed ones too, by the rule or helper that cannot choose.
class ConflictsByDecision {
 public:
  explicit ConflictsByDecision(const Analysis& analysis) {
    for (const SymbolId rule : analysis.grammar().rules()) {
      for (const Finding& finding : analysis.findings_of(rule)) {
        if (finding.is_conflict()) conflicts_[finding.decision].push_back(&finding);
      }
    }
  }

  std::span<const Finding* const> at(SymbolId decision) const {
    const auto found = conflicts_.find(decision);
    return found == conflicts_.end() ? std::span<const Finding* const>() : found->second;
  }

 private:
  std::unordered_map<SymbolId, std::vector<const Finding*>> conflicts_;
};

}  // namespace gls

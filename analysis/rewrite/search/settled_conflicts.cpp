#include "rewrite/search/settled_conflicts.h"

#include "rewrite/search/faults.h"

namespace gls {

bool SettledConflicts::contains(const SharedAnalysis& analysis, const Finding& finding) {
  if (k_ == 1 || !finding.is_conflict()) return false;
  const auto [entry, added] = by_key_.try_emplace(exact_key_of(*analysis, finding), false);
  if (!added) return entry->second;
  if (explained_ != analysis) {
    explainer_.emplace(*analysis, Explainer::full_steps / 2, cancelled_);
    explained_ = analysis;
  }
  std::optional<Explanation> explanation = explainer_->illustrate(finding);
  if (!explanation) return false;
  explainer_->search(*explanation, k_, false);
  return entry->second = explanation->is_settled_by(k_);
}

}  // namespace gls

#pragma once

#include <deque>
#include <unordered_map>

#include "explain/explainer.h"
#include "review/lr_report.h"

namespace gls {

/// How much searching a review does. Each level takes in those before it.
enum class Depth {
  /// What changes which findings there are: LALR(1) conflicts, the option `k`, token patterns, and `accept` and
  /// `reject` examples.
  essential,
  /// An example input and the reasons for each conflict.
  examples,
  /// The lookahead that each conflict needs, and ambiguity.
  searches,
};

struct ReviewOptions {
  Depth depth = Depth::essential;
  bool explains_hints = true;
  /// For all its searches together.
  std::size_t steps = Explainer::full_steps / 4;
  const std::atomic<bool>* cancelled = nullptr;
};

/// The findings of an analysis after the work that is too slow for every keystroke. The analysis must outlive it.
class Review {
 public:
  /// Throws Cancelled.
  Review(const Analysis& analysis, const ReviewOptions& options);
  Review(const Review&) = delete;
  Review& operator=(const Review&) = delete;

  /// Whether even an essential review can differ from the analysis.
  static bool is_needed(const Analysis& analysis);
  /// How many findings a deeper review would explain.
  static std::size_t count_conflicts(const Analysis& analysis, bool with_hints = true);

  /// In the order of the text.
  const std::vector<const Finding*>& findings() const { return findings_; }
  /// By a finding of the analysis.
  const Explanation* explanation_of(const Finding& finding) const;
  /// Whether the option `k` settles a finding of the analysis.
  bool is_settled(const Finding& finding) const;
  /// Whether it is LL(k) for the option `k`.
  bool fits_k() const { return fits_k_; }
  /// Null unless one is wanted.
  const std::shared_ptr<const LrReport>& lr() const { return lr_; }

 private:
  void add_hidden_refusals(const Analysis& analysis, const ReviewOptions& options);
  void explain(const Analysis& analysis, const ReviewOptions& options);
  const Finding* revise(const Analysis& analysis, const Finding& finding, const Explanation& explanation);

  std::vector<const Finding*> findings_;
  std::deque<Finding> own_;
  std::shared_ptr<const LrReport> lr_;
  std::unordered_map<const Finding*, Explanation> explanations_;
  std::uint32_t k_;
  bool fits_k_;
};

}  // namespace gls

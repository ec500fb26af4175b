#pragma once

#include "document/analysis.h"
#include "support/progress.h"

namespace gls {

/// In symbols. No search goes on past it.
inline constexpr std::ptrdiff_t largest_cure = 2500;

struct FixOptions {
  bool left_recursion = true;
  bool factoring = true;
  /// A conflict that this many tokens of lookahead settle is left as it is.
  std::uint32_t k = 1;
  /// See write_operator_levels().
  bool may_regroup = false;
  /// How many symbols a cure may add for each conflict that it removes. Of a larger one, the size is told.
  std::ptrdiff_t most_growth = 250;
  /// Each step writes and reads the whole text, so this many faults of a kind are mended together.
  std::size_t smallest_batch = 24;
  /// Only this finding is worked on, with whatever its rewrite brings to light, and at any size.
  const Finding* only = nullptr;
  /// It is only asked whether anything can be done.
  bool first_step_only = false;
  const std::atomic<bool>* cancelled = nullptr;
  Progress progress;
};

struct FixResult {
  /// Of the new text; of the old one if nothing could be done.
  SharedAnalysis analysis;
  /// A sentence for each thing that was done, and for each fault that is left, with the reason.
  std::vector<std::string> done;
  std::vector<std::string> remaining;
  /// The reasons alone.
  std::vector<std::string> reasons;
  /// What was chosen for the user, such as the levels of operators.
  std::string remark;
};

/// Rewrites a grammar towards LL(1). It removes all left recursion and factors all written prefixes. For each conflict
/// that is left it follows a short chain of rewrites, and keeps it only if there are then fewer conflicts and the
/// grammar has not grown much. It ends where no step helps, so a second run changes nothing. Throws Cancelled.
FixResult make_ll1(const Analysis& analysis, const FixOptions& options);

}  // namespace gls

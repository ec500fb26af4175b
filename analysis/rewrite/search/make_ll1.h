#pragma once

#include <functional>

#include "document/analysis.h"

namespace gls {

struct FixOptions {
  bool left_recursion = true;
  bool factoring = true;
  /// Only this finding is worked on, with whatever its rewrite brings to light.
  const Finding* only = nullptr;
  const std::atomic<bool>* cancelled = nullptr;
  /// Told what is being worked on, and how far the work is in percent.
  std::function<void(std::string_view, int)> progress;
};

struct FixResult {
  /// Of the new text; of the old one if nothing could be done.
  SharedAnalysis analysis;
  /// A sentence for each thing that was done, and for each fault that is left, with the reason.
  std::vector<std::string> done;
  std::vector<std::string> remaining;
};

/// Rewrites a grammar towards LL(1). It removes all left recursion and factors all written prefixes. For each conflict
/// that is left it follows a short chain of rewrites, and keeps it only if there are then fewer conflicts and the
/// grammar has not grown much. It ends where no step helps, so a second run changes nothing. Throws Cancelled.
FixResult make_ll1(const Analysis& analysis, const FixOptions& options);

}  // namespace gls

// For a conflict, one rewrite is seldom enough. A chain rewrites for the conflict, then for the first one that this
// brings or leaves, and so on, until there are fewer than at its start.
#pragma once

#include "rewrite/search/stepper.h"

namespace gls {

struct CureSearch {
  std::optional<FixStep> cure;
  /// It leaves a conflict that was not there before, though it removes more.
  bool brings_conflict = false;
  /// Without a cure: the size of one that was found too large; or the reason for which a rewrite was refused, if any.
  std::ptrdiff_t size_of_large_cure = 0;
  std::string refusal;
  /// Some chain got past its first rewrite, which is when a search takes time.
  bool followed = false;
};

/// Tries a chain of each kind of Cure, and keeps the one that mends more, or grows less. A cure may add `most_growth`
/// symbols for each conflict that it removes.
CureSearch cure_conflict(Stepper& stepper, const SharedAnalysis& start, const Finding& finding,
                         std::ptrdiff_t most_growth);

}  // namespace gls

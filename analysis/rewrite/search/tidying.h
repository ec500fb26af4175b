// Each step of a search is tidy by itself, but together they leave what no author would write.
#pragma once

#include "document/analyzer.h"
#include "support/containers.h"

namespace gls {

/// Among the rules whose names are not in `own_names`: merges those that are alike, gives a rule that is only another
/// name for one its body, and closes the gaps in their primes and numbers. What cannot be done is left.
SharedAnalysis tidy_helpers(SharedAnalysis analysis, const StringSet& own_names, Analyzer& analyzer);

}  // namespace gls

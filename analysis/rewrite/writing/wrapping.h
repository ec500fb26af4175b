#pragma once

#include "document/analyzer.h"

namespace gls {

/// Breaks the lines of the rules that a rewrite has changed, where they have grown wider than the widest line of
/// `before`, which counts as 80 columns at least and 120 at most. In a rule that had a line for each
/// alternative, those that have gone into a group get a line each too.
SharedAnalysis wrap_long_lines(const Analysis& before, SharedAnalysis after, Analyzer& analyzer);

}  // namespace gls

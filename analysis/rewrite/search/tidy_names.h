#pragma once

#include "document/analysis.h"
#include "support/containers.h"

namespace gls {

/// New names, by the old, for the rules that are not among `own_names`: so that a series such as `E'`, `E''` has no
/// gap, stands in order, and is named after a rule that is still there.
StringMap<std::string> find_tidy_names(const Analysis& analysis, const StringSet& own_names);

}  // namespace gls

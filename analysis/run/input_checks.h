#pragma once

#include "document/analysis.h"

namespace gls {

/// Whether the file has anything for check_inputs().
bool has_inputs_to_check(const Analysis& analysis);
/// Reports the regular expressions that cannot be run, and the `accept` and `reject` examples that do not hold.
Findings check_inputs(const Analysis& analysis, Budget& budget);

}  // namespace gls

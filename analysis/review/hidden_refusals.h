// A tool does not read our options. With `// grammar-ls: target=ll` no LALR(1) conflicts are looked for, and yet Bison
// refuses the file if its `%expect` is wrong. So a file that has options is also analysed without them.
#pragma once

#include <atomic>

#include "document/analysis.h"

namespace gls {

bool may_hide_refusals(const Analysis& analysis);
/// What the tool refuses in the file as it is without options, with places in `analysis`. Throws Cancelled.
Findings find_refusals_without_options(const Analysis& analysis, const std::atomic<bool>* cancelled);

}  // namespace gls

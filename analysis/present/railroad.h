#pragma once

#include "document/analysis.h"

namespace gls {

/// Railroad diagrams of rules, one under the other, as an SVG document. Branches that clash are red and dashed.
///
/// It has no script and no style sheet: its colours are attributes, which a page can overrule through the classes
/// `rail`, `terminal`, `nonterminal`, `title`, `background` and `conflict`. A nonterminal has its name in `data-rule`.
std::string draw_railroads(const Analysis& analysis, Symbols rules);

}  // namespace gls

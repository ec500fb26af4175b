#pragma once

#include "document/analysis.h"

namespace gls {

/// The text with the arrows of neighbouring rules aligned, the bars of a rule under its arrow, and one blank between
/// symbols. Line breaks stay, except that a long rule on one line gets a line for each alternative. Comments, actions,
/// declarations and broken rules are not touched, nor a rule that would then be read differently. Throws Refusal if
/// there are many of those.
std::string format_grammar(const Analysis& analysis);

}  // namespace gls

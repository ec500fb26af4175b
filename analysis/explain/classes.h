// Which of LL(k), LR(0), SLR(1), LALR(1) and LR(1) a grammar is, in words.
#pragma once

#include "explain/explainer.h"

namespace gls {

/// A sentence on LL(k), and one or two on the LR classes and ambiguity.
std::vector<std::string> describe_classes(const Analysis& analysis, const GrammarExplanation& explanation,
                                          std::uint32_t max_k);

}  // namespace gls

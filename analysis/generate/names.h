#pragma once

#include "generate/plan.h"
#include "generate/target.h"

namespace gls {

/// How code names the kinds of token and the functions.
struct ParserNames {
  ParserNames(const Grammar& grammar, const Plan& plan, const TargetLanguage& language);

  /// The names of some kinds, in the order of their numbers.
  std::vector<std::string> of(const TokenSet& some) const;

  /// By the number of its kind: the end of input, and then the terminals in order.
  std::vector<SymbolId> tokens;
  // By symbol:
  std::vector<int> numbers;
  std::vector<std::string> kinds;
  /// By index in the plan.
  std::vector<std::string> functions;
};

}  // namespace gls

#pragma once

#include "document/analysis.h"

namespace gls {

struct Conversion {
  std::string text;
  /// A sentence for each kind of thing that the other notation cannot hold, or holds under another name.
  std::vector<std::string> left_out;
};

/// The rules in arrow notation, BNF, W3C EBNF, Yacc or ANTLR. Where the notation has no operators, each group, option
/// and loop becomes a rule.
Conversion convert_grammar(const Analysis& analysis, Notation to);

}  // namespace gls

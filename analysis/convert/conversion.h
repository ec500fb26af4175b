#pragma once

#include "document/analysis.h"
#include "support/progress.h"

namespace gls {

struct Conversion {
  std::string text;
  /// A sentence for each kind of thing that the other notation cannot hold, or holds under another name.
  std::vector<std::string> left_out;
};

/// The rules in a notation that has an `output`. Where the notation has no operators, each group, option
/// and loop becomes a rule.
Conversion convert_grammar(const Analysis& analysis, const Notation& to, const Progress& progress = {});

}  // namespace gls

// What the reader of a grammar's sets, tables or steps must know before trusting them.
#pragma once

#include "document/analysis.h"

namespace gls {

struct Caveat {
  /// The results may be wrong because of it, as they are after a syntax error.
  bool warning = false;
  /// The user's own text stands between backticks.
  std::string message;
  Place place;
};

/// What could not be read, what was read by a guess, and which rules are read as tokens and so have no sets.
std::vector<Caveat> find_caveats(const Analysis& analysis);

}  // namespace gls

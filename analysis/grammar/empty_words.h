// Words and signs that may stand for the empty string or the end of input. Whether one does depends on the whole file.
#pragma once

#include <string>
#include <vector>

#include "notation/sources.h"
#include "support/containers.h"

namespace gls {

struct EmptyWords {
  /// The unquoted spellings that mean ε in this file.
  std::vector<std::string> spellings;
  /// A `$` that closes an alternative is the end of input.
  bool dollar_ends = false;
  /// The file has a candidate, so any edit may change the decision.
  bool in_question = false;
  bool operator==(const EmptyWords&) const = default;
};

EmptyWords find_empty_words(const Sources& sources, std::vector<std::pair<ItemRef, Problem>>& doubts);
/// Whether an item has a candidate.
bool has_empty_word(const Item& item, const SyntaxTree& tree);

}  // namespace gls

#pragma once

#include "document/analysis.h"

namespace gls {

/// Names as they are shown, in the order of the text.
struct RuleChanges {
  std::vector<std::string> rewritten;
  std::vector<std::string> added;
  std::vector<std::string> deleted;

  std::size_t size() const { return rewritten.size() + added.size() + deleted.size(); }
  /// Such as "Rewrote `E` and `T`. Added `E'`."
  std::string in_words() const;
};

RuleChanges compare_rules(const Analysis& before, const Analysis& after);

}  // namespace gls

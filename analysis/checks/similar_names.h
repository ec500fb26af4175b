#pragma once

#include "grammar/grammar.h"

namespace gls {

/// Finds the rules that a name may be a slip for, without a look at the others.
class SimilarNames {
 public:
  explicit SimilarNames(const Grammar& grammar);

  /// Indexes into the grammar's rules, in ascending order. Among them are all whose names differ from this in case and
  /// separators alone, or by one byte added, dropped or changed, or two swapped.
  std::vector<std::uint32_t> candidates(std::string_view name) const;

 private:
  /// Each key with the index of its rule, sorted.
  std::vector<std::pair<std::uint32_t, std::uint32_t>> keys_;
};

inline bool is_word_separator(char c) { return c == '_' || c == '-' || c == ' '; }

}  // namespace gls

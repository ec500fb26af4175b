// The blanks, bars and endings that a rule of the file has, for new text to be laid out alike.
#pragma once

#include "rewrite/draft.h"

namespace gls {

std::string_view before_on_line(const Item& item, std::uint32_t offset);
/// The white space that the line of `offset` begins with.
std::string indentation_at(const Item& item, std::uint32_t offset);
/// The alternatives of the body.
std::vector<NodeId> slots_of(const Item& item);

/// Whether an alternative is one symbol, or empty.
bool is_single_symbol(const Item& item, NodeId way);

class Manner {
 public:
  explicit Manner(const Draft& draft) : draft_(draft), newline_(draft.style().newline) {}

  /// How a part of the rule separates its alternatives; if it has only one, how the file does.
  std::string usual_gap(SymbolId rule, const Item& item, const std::string& head) const;
  std::string first_gap(const Item& item) const;
  /// The terminator and the space before it.
  std::string ending_of(const Item& item) const;
  /// A new name in the head of another rule, with the arrow in the same column if the file aligns its arrows.
  std::string head_like(const Item& item, const std::string& name) const;
  /// Judged by the rule after this part, or by this rule if it is the last.
  bool separates_rules_by_empty_lines(const Part& part) const;

 private:
  /// The text before an alternative of the file, without comments and empty lines.
  std::string plain_gap(const Item& item, std::uint32_t from, const Node& slot) const;

  const Draft& draft_;
  const std::string& newline_;
};

}  // namespace gls

// The markup that a document puts at both ends of each line of a rule:
//
//     - `A -> b`        $A \to b$<br>
//     ^^^      ^        ^       ^^^^^
#pragma once

#include <string>

#include "notation/sources.h"

namespace gls {

/// Whether there is markup on the lines of a rule.
bool is_framed(const Item& item);
/// The white space and markup that the line of `offset` begins with.
std::string frame_before(const Item& item, std::uint32_t offset);
/// The markup that the rule's last line ends with.
std::string frame_after(const Item& item);

/// The last row of a table or paragraph has no line break, and needs one when another is put below it.
class RowEnds {
 public:
  /// The file must outlive it.
  explicit RowEnds(const SourceFile& file) : file_(file) {}

  /// What a rule's last line still needs at its end. It is quickest in the order of the text. Throws Refusal if a
  /// formula opens or closes on the line, so that its frame cannot be copied.
  std::string missing_at(ItemId id);

 private:
  void move_to(std::uint32_t offset);

  const SourceFile& file_;
  /// How many hidden marks have been followed, and the formulas and environments that are open after them.
  std::size_t passed_ = 0;
  std::vector<std::string_view> open_;
};

}  // namespace gls

// Finding the grammar in a text: the heads of rules recur in one shape, a name and then the same sign, and the names
// come back in the bodies.
#pragma once

#include <string>
#include <string_view>

#include "notation/syntax/dialect.h"

namespace gls {

struct ArrowVotes {
  /// Empty if each line just opens with its rule's name.
  std::string arrow = "->";
  int score = 0;
  /// The heads with that arrow, and how many of their names come back.
  std::size_t heads = 0;
  std::size_t recurring = 0;

  /// Whether it could hardly be anything but a grammar, such as a program.
  bool is_telling() const;
};

/// `dialect` says how the text is marked up.
ArrowVotes find_arrow(std::string_view text, const Dialect& dialect = {});
/// Whether a block of text is mostly rules with that arrow, and not a sample of the language.
bool holds_rules(std::string_view text, const std::string& arrow);

}  // namespace gls

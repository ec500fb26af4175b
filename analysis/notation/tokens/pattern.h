#pragma once

#include <optional>
#include <string_view>

#include "notation/syntax/syntax.h"
#include "text/character_set.h"

namespace gls {

/// A regular expression, as a tree.
struct Pattern {
  enum class Kind : std::uint8_t {
    characters,
    sequence,
    /// Of the whole pattern and of each group, also where there is one way.
    choice,
    repeat,
    start,
    text_end,
    line_end,
    word_boundary,
    no_word_boundary,
  };
  Kind kind = Kind::sequence;
  CharacterSet characters;
  std::vector<Pattern> parts;
  std::uint32_t min = 1;
  std::uint32_t max = 1;
  bool lazy = false;
};

/// Why RE2, whose syntax patterns have, does not take one; or nothing.
std::optional<std::string> find_fault_of_pattern(std::string_view text);
/// The text must have no fault. Throws LimitExceeded.
Pattern parse_pattern(std::string_view text, bool ignores_case);
/// What `\w` and `\b` go by.
CharacterSet word_characters();

}  // namespace gls

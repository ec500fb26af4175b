// What the tokenizer does with a token rule `NAME ::= /pattern/` that no parser rule uses and no option skips.
#pragma once

#include "notation/tokens/pattern.h"

namespace gls {

/// What is ignored between tokens.
const CharacterSet& white_space();

enum class UnusedPattern : std::uint8_t {
  white_space,               ///< `/\s+/`
  white_space_and_comments,  ///< `/(\s|#.*)+/` or `/\s*#.*/`
  holds_blanks,              ///< `/[^"]+/`, which could swallow a whole input.
  word,                      ///< `/goto|const/`
};

UnusedPattern classify_unused(const Pattern& pattern);

}  // namespace gls

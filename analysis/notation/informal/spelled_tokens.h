// Most hand-written EBNF has two layers in one notation, and only the upper one is the parser's:
//
//     step = name ":=" sum | "print" sum .
//     name = letter { letter | digit } .
#pragma once

#include <string>
#include <vector>

#include "notation/syntax/reader.h"

namespace gls::informal {

struct SpelledTokens {
  /// Both sorted: the rules that the parser's rules use as tokens, and those that only tokens use.
  std::vector<std::string> tokens;
  std::vector<std::string> fragments;
  bool operator==(const SpelledTokens&) const = default;
};

/// Of the rule that has just been read.
Item::Spelling find_spelling_hint(const Reader& reader);

/// `rules` are the file's items that are written as rules. With `by_capitals`, as in Lark, those named in capitals are
/// the tokens.
SpelledTokens find_spelled_tokens(const std::vector<const Item*>& rules, const Options& options, bool by_capitals);

}  // namespace gls::informal

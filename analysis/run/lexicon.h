#pragma once

#include <optional>

#include "checks/finding.h"

namespace gls {

/// What the tokens of a grammar look like in an input, as literals and regular expressions.
struct Lexicon {
  struct Entry {
    enum class Kind : std::uint8_t {
      literal,
      /// The name of a token that has no definition, or the spelling of a literal with its quotes.
      name,
      characters,
      pattern,
    };
    Kind kind = Kind::literal;
    /// no_symbol for a token that no rule uses.
    SymbolId symbol = no_symbol;
    bool skipped = false;
    bool ignores_case = false;
    /// The text, or the regular expression.
    std::string text;
    /// A pattern as the user wrote it, and not one made from a token rule.
    bool verbatim = false;
    Place place;
    /// A pattern that no rule uses, and that the tokenizer does not try. With `NAME ::= LETTER+`, the text `a` must be
    /// a NAME and not a LETTER; and an unused `TEXT ::= /[^"]+/` must not swallow the whole input.
    bool idle = false;
  };
  /// Of matches of one length, the earlier entry wins.
  std::vector<Entry> entries;
  /// White space that is no token is passed over.
  bool skips_blanks = true;
  /// Some token is more than a literal or a name.
  bool defines_tokens = false;
  /// Token rules that cannot be run, each with the reason.
  std::vector<Related> unusable;
  /// Token rules that are skipped although no option says so.
  std::vector<Related> guesses;
};

Lexicon make_lexicon(const Grammar& grammar);

}  // namespace gls

#pragma once

#include <array>
#include <memory>

#include "run/lexicon.h"
#include "run/tree.h"
#include "support/budget.h"

namespace re2 {
class RE2;
}

namespace gls {

class ToolLexer;

/// Cuts an input into the tokens of a grammar: as its tool would, or else by patterns, where the longest match wins,
/// then a literal, then the earlier token rule.
class Tokenizer {
 public:
  /// With `as_tool` off it uses the patterns of the Lexicon whatever the notation, as generated parsers do.
  explicit Tokenizer(const Grammar& grammar, bool as_tool = true);
  Tokenizer(const Tokenizer&) = delete;
  Tokenizer& operator=(const Tokenizer&) = delete;
  ~Tokenizer();

  /// Ends with the end of input. It stops after text that is no token, which is given as a token with no symbol.
  std::vector<InputToken> run(std::string_view text, Budget& budget) const;

  /// Regular expressions that RE2 cannot take.
  const std::vector<Related>& bad_patterns() const { return bad_patterns_; }
  /// Token rules that are not matched as they are meant, each with the reason.
  const std::vector<Related>& doubts() const;

 private:
  /// How many bytes at `offset` an entry matches.
  std::size_t match(std::size_t index, std::string_view text, std::size_t offset) const;

  const Grammar& grammar_;
  std::unique_ptr<const ToolLexer> tool_lexer_;
  Lexicon lexicon_;
  std::vector<std::unique_ptr<re2::RE2>> patterns_;
  /// The entries that can begin with each byte, in their order.
  std::array<std::vector<std::uint32_t>, 256> candidates_;
  std::vector<Related> bad_patterns_;
};

}  // namespace gls

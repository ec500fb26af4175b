#pragma once

#include "run/lexer.h"
#include "sets/token_set.h"

namespace gls {

/// Cuts one input into tokens, one at a time.
class TokenStream {
 public:
  /// All must outlive it.
  TokenStream(const Lexer& lexer, std::string_view text, Budget& budget)
      : lexer_(lexer), text_(text), budget_(budget) {}

  /// Text that is no token is given as a token with no symbol.
  InputToken next();
  /// For a last token that the parser does not expect: the longest match at its place that it does, or else the same.
  /// It goes by their claims, and cuts no word.
  InputToken recut(InputToken last, const TokenSet& expected);

 private:
  struct Found {
    Lexer::Effect effect;
    std::uint32_t size = 0;
  };

  std::optional<Found> find(std::uint32_t offset, const std::function<bool(const Found&)>& fits);
  bool skip_comment();
  /// Returns false if there is no mode to go back to.
  bool change_modes(const Lexer::Effect& effect);

  const Lexer& lexer_;
  std::string_view text_;
  Budget& budget_;
  std::vector<std::uint32_t> modes_{0};
  std::map<std::uint32_t, LongestMatch> matchers_;
  std::uint32_t offset_ = 0;
  int empty_matches_ = 0;
  /// Of the last token.
  bool contested_ = false;
};

/// Ends with the end of input. It stops after text that is no token.
std::vector<InputToken> tokenize(const Lexer& lexer, std::string_view text, Budget& budget);

}  // namespace gls

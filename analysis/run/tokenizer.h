#pragma once

#include "run/lexer.h"
#include "sets/token_set.h"

namespace gls {

/// The states of a lexer that inputs have led to so far. They are of no use once the budget has run out.
class Matchers {
 public:
  /// Both must outlive it.
  Matchers(const Lexer& lexer, Budget& budget) : lexer_(lexer), budget_(budget) {}

  const Lexer& lexer() const { return lexer_; }
  Budget& budget() const { return budget_; }
  LongestMatch& of(std::uint32_t mode) {
    return by_mode_.try_emplace(mode, lexer_.automaton, lexer_.modes[mode].starts, budget_).first->second;
  }

 private:
  const Lexer& lexer_;
  Budget& budget_;
  std::map<std::uint32_t, LongestMatch> by_mode_;
};

/// Cuts one input into tokens, one at a time.
class TokenStream {
 public:
  /// Both must outlive it.
  TokenStream(Matchers& matchers, std::string_view text)
      : matchers_(matchers), lexer_(matchers.lexer()), text_(text), budget_(matchers.budget()) {}

  /// Text that is no token is given as a token with no symbol.
  InputToken next();
  /// For a last token that the parser does not expect: the longest match at its place that it does, or else the same.
  /// It goes by their claims, and cuts no word.
  InputToken recut(InputToken last, const TokenSet& expected);
  /// Adds the remaining tokens to those taken so far. The list then ends as that of tokenize() does.
  void append_rest(std::vector<InputToken>& tokens);

 private:
  struct Found {
    Lexer::Effect effect;
    std::uint32_t size = 0;
  };

  std::optional<Found> find(std::uint32_t offset, const std::function<bool(const Found&)>& fits);
  bool skip_comment();
  /// Returns false if there is no mode to go back to.
  bool change_modes(const Lexer::Effect& effect);

  Matchers& matchers_;
  const Lexer& lexer_;
  std::string_view text_;
  Budget& budget_;
  std::vector<std::uint32_t> modes_{0};
  std::uint32_t offset_ = 0;
  int empty_matches_ = 0;
  /// Of the last token.
  bool contested_ = false;
};

/// Ends with the end of input. It stops after text that is no token.
std::vector<InputToken> tokenize(Matchers& matchers, std::string_view text);
std::vector<InputToken> tokenize(const Lexer& lexer, std::string_view text, Budget& budget);

}  // namespace gls

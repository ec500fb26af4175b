#pragma once

#include "document/analysis.h"
#include "run/parsers.h"
#include "run/tokenizer.h"

namespace gls {

enum class Method { automatic, predictive, earley, backtracking };

std::string_view name_of(Method method);
std::optional<Method> method_named(std::string_view name);

/// One input, tried on a grammar.
struct Trial {
  Method method = Method::automatic;
  std::string text;
  std::vector<InputToken> tokens;
  /// Its trees are in the user's own rules.
  ParseResult result;
  /// Of a rejected input: a token rule that matches at the error, and that no rule uses. Else empty.
  std::string unused_token;

  bool accepted() const { return result.outcome == ParseResult::Outcome::accepted; }
  /// Of a rejected input: the text that was found, empty at the end.
  ByteRange error_range() const { return tokens[result.error_token].range; }
};

/// Thrown where a method does not fit the grammar. The message says why.
class UnfitMethod : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Enough for some megabytes of input; and for backtracking, for about a second.
inline constexpr std::size_t parse_steps = 40'000'000;

/// The input is accepted if any start symbol derives it. The Earley parser follows the file's precedence. Throws
/// UnfitMethod.
Trial try_tokens(const Analysis& analysis, std::string text, std::vector<InputToken> tokens, Method method,
                 std::size_t trace_limit, Budget& budget);
/// Where patterns overlap, the text is cut as the parser expects it.
Trial try_input(const Analysis& analysis, const Lexer& lexer, std::string text, Method method, std::size_t trace_limit,
                Budget& budget);
/// For many inputs, with what make_referee() gives. It spends the budget of the matchers.
Trial try_input(const Analysis& analysis, Matchers& matchers, const Referee* referee, std::string text, Method method,
                std::size_t trace_limit);

/// "expected `a` or `b`, found `c`"
std::string describe_rejection(const Grammar& grammar, const Trial& trial);

}  // namespace gls

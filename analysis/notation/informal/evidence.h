// Counts, over the surveyed rules, of the signs that tell one notation or dialect from another.
#pragma once

#include <cstddef>

#include "notation/informal/survey.h"

namespace gls {

/// What speaks for a kind of unquoted bracket being an operator, and what against.
struct BracketEvidence {
  const Piece* first = nullptr;
  /// The first pair that looks like an operator.
  const Piece* telling = nullptr;
  std::size_t as_operator = 0;
  std::size_t as_terminal = 0;
  std::size_t before_dots = 0;
  std::size_t holding_code = 0;
  bool also_quoted = false;
};

struct Evidence {
  std::size_t rules = 0;
  std::size_t angled_rules = 0;
  std::size_t quoted = 0;
  std::size_t single_quoted = 0;
  std::size_t quoted_signs = 0;
  /// Unquoted signs that no EBNF has as an operator in that place.
  std::size_t bare_signs = 0;
  std::size_t postfix = 0;
  std::size_t classes = 0;
  /// Square brackets that cannot be a class of characters.
  std::size_t options = 0;
  std::size_t commas = 0;
  std::size_t bars = 0;
  std::size_t slashes = 0;
  std::size_t abnf = 0;
  std::size_t python_tokens = 0;
  std::size_t ending_in_semicolon = 0;
  std::size_t ending_in_period = 0;
  /// Rules in which only the last of several alternatives ends in `;` or `.`.
  std::size_t terminated_once = 0;
  std::size_t wrapped = 0;
  std::size_t paragraphs = 0;
  bool has_root = false;
  bool spaced_names = false;
  bool hyphen_splits = false;
  BracketEvidence parentheses;
  BracketEvidence brackets;
  BracketEvidence braces;

  bool is_most(std::size_t count) const { return 2 * count > rules; }
  bool is_terminated() const { return is_most(ending_in_semicolon + ending_in_period); }
  bool uses_operators() const {
    return postfix + parentheses.as_operator + brackets.as_operator + braces.as_operator > 0;
  }
};

Evidence gather_evidence(const Survey& survey);

}  // namespace gls

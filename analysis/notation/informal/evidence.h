// Counts, over the surveyed rules, of the signs that tell one notation or dialect from another.
#pragma once

#include <cstddef>

#include "notation/informal/survey.h"

namespace gls {

/// Of one kind of unquoted bracket.
struct BracketEvidence {
  const Piece* first = nullptr;
  std::size_t pairs = 0;
  /// Pairs that hold a bar, carry a repetition or hold a part of a list.
  std::size_t as_operator = 0;
  std::size_t repeated = 0;
  std::size_t before_dots = 0;
  std::size_t holding_code = 0;
  /// Pairs that hold one word and no blank, and those where that is a rule's name.
  std::size_t around_word = 0;
  std::size_t around_rule = 0;
  bool in_heads = false;
  bool also_quoted = false;
};

struct Evidence {
  std::size_t rules = 0;
  std::size_t names = 0;
  std::size_t angled_rules = 0;
  /// The rules whose names are used in `<>`, and those that are only used without.
  std::size_t used_angled = 0;
  std::size_t used_bare = 0;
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
  /// Periods between two operands.
  std::size_t periods = 0;
  /// Uses of rules, and words such as `aS` that may hold some.
  std::size_t rule_uses = 0;
  std::size_t glued_rules = 0;
  /// Pairs of symbols with nothing between them.
  std::size_t neighbours = 0;
  /// Unquoted signs that EBNF has as operators, and the `+`, `*`, `-` and `/` among them that stand as in `a + b`.
  std::size_t operator_signs = 0;
  std::size_t spaced_operators = 0;
  /// Bars that are no part of `||`, and those that open a body.
  std::size_t single_bars = 0;
  /// A rule that is given only once has a bar between two symbols.
  bool bar_makes_choice = false;
  std::size_t leading_bars = 0;
  /// Line breaks within a body that have no bar beside them, and those that have one.
  std::size_t plain_breaks = 0;
  std::size_t barred_breaks = 0;
  /// Other signs that stand between symbols, and so might part alternatives.
  std::vector<std::string_view> separators;
  std::size_t bars = 0;
  std::size_t slashes = 0;
  std::size_t abnf = 0;
  std::size_t python_tokens = 0;
  std::size_t ending_in_semicolon = 0;
  std::size_t ending_in_period = 0;
  std::size_t ending_in_comma = 0;
  std::size_t wrapped = 0;
  bool has_root = false;
  bool spaced_names = false;
  bool hyphen_splits = false;
  bool quoted_comma = false;
  /// Its names are short, or it has hardly a blank between two symbols.
  bool may_be_compact = false;
  /// Words such as `list_opt`, where there is a rule `list`.
  std::vector<std::string> optional_names;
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

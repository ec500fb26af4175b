// The operators of one rule, as terms, in the order in which they bind.
#pragma once

#include "grammar/precedence.h"
#include "rewrite/draft.h"

namespace gls {

struct OperatorLevel {
  Fixity fixity = Fixity::none;
  Associativity associativity = Associativity::left;
  /// Each alternative without its operands.
  Alternatives signs;

  bool is_juxtaposition() const { return signs.size() == 1 && signs[0].terms.empty(); }
};

struct OperatorTable {
  /// From the loosest.
  std::vector<OperatorLevel> levels;
  /// The alternatives that are no operators.
  Alternatives atoms;
  /// The file says how they bind, so that no input may be grouped otherwise.
  bool declared = false;

  bool is(std::size_t level, Fixity fixity) const { return level < levels.size() && levels[level].fixity == fixity; }
  bool has_juxtaposition() const;
  bool has_prefixes_above(std::size_t level) const;
  /// Whether the level is the only infix one that is tighter than the only looser prefixes, with just postfixes below.
  bool is_right_below_prefixes(std::size_t level) const;
  /// In `a * not b < c` the operand of `not` reaches past the `<`. One token of lookahead can see to that across one
  /// level, but across two, both would have to end with it.
  bool regroups() const;
};

/// Of the rules on the cycle of `rule`, one whose alternatives are rival operators, or name rules that are.
std::optional<SymbolId> find_operator_rule(const Draft& draft, SymbolId rule);
/// Throws Refusal.
OperatorTable read_operators(const Draft& draft, SymbolId rule);

/// Whether one token cannot tell at which level to go on after an operand.
bool share_a_token(const Draft& draft, SymbolId rule, const OperatorTable& table);
/// For the user: the levels, where they come from, and what they do not keep.
std::string describe_levels(const Draft& draft, SymbolId rule, const OperatorTable& table);

/// How operators with these signs are usually ranked. `all` are the signs of the rule's infix operators.
Rank usual_rank(const Grammar& grammar, Fixity fixity, const Terms& sign, const StringSet& all);
/// Whether that is more than a guess.
bool has_usual_rank(const Grammar& grammar, Fixity fixity, const Terms& sign);
/// The first symbol of a sign, in small letters and without quotes.
std::string sign_text(const Grammar& grammar, const Terms& sign);
/// A word for the rule of a level, such as "term".
std::string_view usual_name(const Grammar& grammar, const OperatorLevel& level);

}  // namespace gls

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
};

struct OperatorTable {
  /// From the loosest.
  std::vector<OperatorLevel> levels;
  /// The alternatives that are no operators.
  Alternatives atoms;
  /// The file says how they bind, so that no input may be grouped otherwise.
  bool declared = false;
};

/// Of the rules on the cycle of `rule`, one whose alternatives are rival operators, or name rules that are.
std::optional<SymbolId> find_operator_rule(const Draft& draft, SymbolId rule);
/// Throws Refusal.
OperatorTable read_operators(const Draft& draft, SymbolId rule);

/// How operators with these signs are usually ranked. `all` are the signs of the rule's infix operators.
Rank usual_rank(const Grammar& grammar, Fixity fixity, const Terms& sign, const StringSet& all);
/// The first symbol of a sign, in small letters and without quotes.
std::string sign_text(const Grammar& grammar, const Terms& sign);
/// A word for the rule of a level, such as "term".
std::string_view usual_name(const Grammar& grammar, const OperatorLevel& level);

}  // namespace gls

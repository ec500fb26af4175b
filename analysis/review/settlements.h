// What the precedence of one token settles.
#pragma once

#include "grammar/cursor.h"
#include "lalr/parser.h"

namespace gls {

/// A token that has a precedence. One that only `%prec` names is no symbol.
struct RankedToken {
  SymbolId symbol = no_symbol;
  /// As `%prec` and the declaration have it.
  std::string key;
  Rank rank;
};
/// At a use in a rule, at its declaration, or after `%prec`.
std::optional<RankedToken> ranked_token_at(const Precedence& precedence, const Cursor& cursor);

/// With a rule complete: the next tokens on which the parser reduces, shifts, and reports an error.
struct Settlement {
  lalr::RuleIndex rule = 0;
  TokenSet reduces;
  TokenSet shifts;
  TokenSet fails;
};
/// Those in which the token comes next, or gives the rule its precedence.
std::vector<Settlement> settlements_of(const Grammar& grammar, const Precedence& precedence, const lalr::Parser& parser,
                                       const RankedToken& token);

}  // namespace gls

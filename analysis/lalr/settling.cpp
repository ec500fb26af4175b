#include "lalr/settling.h"

#include <utility>

namespace gls::lalr {

Conflict settle(const Grammar& grammar, const Automaton& automaton, const Precedence& precedence, Conflict conflict) {
  const std::optional<Rank> token = precedence.of_token(conflict.token);
  if (!token) return conflict;
  for (const std::uint32_t reduction : std::exchange(conflict.reductions, {})) {
    const Rule& rule = automaton.rules[reduction];
    const auto rank = conflict.shifts && rule.production != nullptr
                          ? precedence.of_production(grammar.definition(rule.head), *rule.production)
                          : std::nullopt;
    const bool tie = rank && rank->level == token->level;
    if (tie && token->associativity == Associativity::none) return {conflict.state, conflict.token, false, {}};
    const bool reduces = rank && (tie ? token->associativity == Associativity::left : rank->level > token->level);
    const bool shifts = rank && (tie ? token->associativity == Associativity::right : rank->level < token->level);
    if (reduces) conflict.shifts = false;
    if (!shifts) conflict.reductions.push_back(reduction);
  }
  return conflict;
}

}  // namespace gls::lalr

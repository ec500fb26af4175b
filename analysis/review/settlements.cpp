#include "review/settlements.h"

#include <map>

namespace gls {

std::optional<RankedToken> ranked_token_at(const Precedence& precedence, const Cursor& cursor) {
  if (cursor.declaration != nullptr) {
    const std::string key = Precedence::token_key(*cursor.declaration);
    const auto rank = cursor.declaration->states_conflicts() ? std::nullopt : precedence.of_name(key);
    return rank ? std::optional(RankedToken{precedence.token_named(key), key, *rank}) : std::nullopt;
  }
  const SymbolId symbol =
      cursor.part != nullptr && cursor.leaf != no_node ? cursor.part->symbols[cursor.leaf] : no_symbol;
  const auto rank = precedence.of_token(symbol);
  return rank ? std::optional(RankedToken{symbol, {}, *rank}) : std::nullopt;
}

std::vector<Settlement> settlements_of(const Grammar& grammar, const Precedence& precedence, const lalr::Parser& parser,
                                       const RankedToken& token) {
  const lalr::Automaton& automaton = parser.automaton();
  const auto ranks = [&](const lalr::Rule& rule) {
    if (const std::string_view mark = Precedence::mark_of(*rule.production); !mark.empty())
      return mark == token.key || (token.symbol != no_symbol && precedence.token_named(mark) == token.symbol);
    return token.symbol != no_symbol &&
           last_terminal(grammar, grammar.definition(rule.head).body(*rule.production)) == token.symbol;
  };
  std::map<lalr::RuleIndex, Settlement> by_rule;
  for (const lalr::Conflict& conflict : parser.conflicts()) {
    if (!conflict.has_lost_moves() || !parser.is_kept(conflict.state)) continue;
    for (const lalr::RuleIndex rule : conflict.possible.reductions) {
      const bool reduces = contains(conflict.left.reductions, rule);
      if ((reduces && conflict.left.shifts) || !lalr::rank_of(grammar, precedence, automaton.rules[rule])) continue;
      if (conflict.token != token.symbol && !ranks(automaton.rules[rule])) continue;
      Settlement& each = by_rule.try_emplace(rule, Settlement{rule, {}, {}, {}}).first->second;
      (conflict.forbidden ? each.fails : reduces ? each.reduces : each.shifts).insert(conflict.token);
    }
  }
  std::vector<Settlement> all;
  for (auto& [rule, each] : by_rule) all.push_back(std::move(each));
  // Its own rules say most.
  std::stable_partition(all.begin(), all.end(),
                        [&](const Settlement& each) { return ranks(automaton.rules[each.rule]); });
  return all;
}

}  // namespace gls

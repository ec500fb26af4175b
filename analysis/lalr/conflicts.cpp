#include "lalr/conflicts.h"

namespace gls::lalr {
namespace {

/// Each reduction in turn is set against the shift, while that is left.
void settle_one(Conflict& conflict, Rank token, const std::vector<std::optional<Rank>>& ranks) {
  conflict.left.reductions.clear();
  for (const RuleIndex rule : conflict.possible.reductions) {
    const std::optional<Rank> rank = conflict.left.shifts ? ranks[rule] : std::nullopt;
    const bool tie = rank && rank->level == token.level;
    const bool forbids = tie && token.associativity == Associativity::none;
    const bool reduces = rank && (tie ? token.associativity == Associativity::left : rank->level > token.level);
    const bool shifts = rank && (tie ? token.associativity == Associativity::right : rank->level < token.level);
    conflict.forbidden = conflict.forbidden || forbids;
    if (reduces || forbids) conflict.left.shifts = false;
    if (!shifts && !forbids) conflict.left.reductions.push_back(rule);
  }
}

}  // namespace

std::vector<Conflict> find_conflicts(const Automaton& automaton, const Lookaheads& lookaheads, Budget& budget) {
  constexpr std::size_t steps_of_conflict = 20;
  std::vector<Conflict> conflicts;
  for (StateId state = 0; state < automaton.states.size(); ++state) {
    if (!automaton.must_look_ahead(state)) continue;
    const std::vector<RuleIndex>& reductions = automaton.states[state].reductions;
    const TokenSet shifts = automaton.shifts(state);
    TokenSet taken = shifts;
    TokenSet contested;
    for (std::size_t i = 0; i < reductions.size(); ++i) {
      contested |= taken & lookaheads.of(state, i);
      if (i + 1 < reductions.size()) taken |= lookaheads.of(state, i);
    }
    for (const SymbolId token : contested) {
      spend_on_automaton(budget, steps_of_conflict + reductions.size());
      Moves moves{shifts.contains(token), {}};
      for (std::size_t i = 0; i < reductions.size(); ++i) {
        if (lookaheads.of(state, i).contains(token)) moves.reductions.push_back(reductions[i]);
      }
      conflicts.push_back({state, token, moves, moves});
    }
  }
  return conflicts;
}

std::optional<Rank> rank_of(const Grammar& grammar, const Precedence& precedence, const Rule& rule) {
  if (rule.production == nullptr || rule.action != no_node) return std::nullopt;
  return precedence.of_production(grammar.definition(rule.head), *rule.production);
}

void settle(const Grammar& grammar, const Automaton& automaton, const Precedence& precedence,
            std::vector<Conflict>& conflicts) {
  std::vector<std::optional<Rank>> ranks(automaton.rules.size());
  std::vector<bool> known(automaton.rules.size());
  for (Conflict& conflict : conflicts) {
    const std::optional<Rank> token = precedence.of_token(conflict.token);
    if (!token) continue;
    for (const RuleIndex rule : conflict.possible.reductions) {
      if (!known[rule]) ranks[rule] = rank_of(grammar, precedence, automaton.rules[rule]);
      known[rule] = true;
    }
    settle_one(conflict, *token, ranks);
  }
}

}  // namespace gls::lalr

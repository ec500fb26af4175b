#include "rewrite/writing/lr_conflicts.h"

#include <array>
#include <set>

#include "explain/dangling_else.h"
#include "grammar/precedence.h"
#include "lalr/parser.h"
#include "lalr/wishes.h"
#include "rewrite/draft.h"
#include "support/format.h"
#include "support/limits.h"

namespace gls {
namespace {

/// In names, for the ids of two analyses differ.
struct Tally {
  lalr::Counts counts;
  /// By token, those that no precedence bears on.
  std::map<std::string, std::size_t> open;
  /// Of those, the ones that are settled for a shift.
  std::map<std::string, std::size_t> shifted;
  /// The token, the move that wins, and one that loses; for those that may go another way once they are rewritten.
  /// Two reductions go by the order of their rules. A shift can cut off a recursion, or pass over an action.
  std::set<std::array<std::string, 3>> fragile;
  /// The productions that precedence makes give way to the nearest `else`. Factoring changes their bodies.
  std::set<const Production*> before_else;
  /// The others: the rule that is reduced, and its body with the token after it.
  std::set<std::pair<std::string, std::string>> ranked;
};

/// The operator rules whose precedence has become one rule for each level.
StringSet find_levelled(const Analysis& before, const Analysis& after) {
  StringSet names;
  for (const SymbolId rule : before.grammar().rules()) {
    if (!has_rival_operators(before.grammar(), rule)) continue;
    const auto now = after.grammar().find_rule(before.grammar().name(rule));
    if (!now || !after.sets().cycle(*now)) names.insert(before.grammar().name(rule));
  }
  return names;
}

std::string body_of(const Grammar& grammar, const lalr::Rule& rule) {
  std::string body;
  for (const SymbolId symbol : grammar.definition(rule.head).body(*rule.production)) body += grammar.name(symbol) + ' ';
  return body;
}

std::string spell(const Grammar& grammar, const lalr::Rule& rule) {
  if (rule.production == nullptr) return "";
  if (rule.action != no_node) return std::string(Origin{rule.production->part, rule.action}.text());
  return grammar.name(grammar.definition(rule.head).owner) + ": " + body_of(grammar, rule);
}

void count_open(const Grammar& grammar, const lalr::Automaton& automaton, const lalr::Conflict& conflict,
                Tally& tally) {
  const std::string& token = grammar.name(conflict.token);
  tally.open[token] += conflict.possible.count() - 1;
  const auto& reductions = conflict.possible.reductions;
  const auto named = [&](lalr::RuleIndex index) { return spell(grammar, automaton.rules[index]); };
  if (!conflict.possible.shifts) {
    for (std::size_t i = 1; i < reductions.size(); ++i)
      tally.fragile.insert({token, named(reductions[0]), named(reductions[i])});
    return;
  }
  ++tally.shifted[token];
  for (const lalr::RuleIndex reduction : reductions) {
    const lalr::Rule& rule = automaton.rules[reduction];
    if (rule.action != no_node ||
        (rule.production != nullptr && contains(grammar.definition(rule.head).symbols, rule.head)))
      tally.fragile.insert({token, "shift", named(reduction)});
  }
}

Tally tally(const Analysis& analysis, const StringSet& levelled, Budget& budget) {
  const Grammar& grammar = analysis.grammar();
  const lalr::Parser parser(grammar, analysis.sets(), {}, budget);
  const Precedence precedence(grammar);
  Tally result;
  result.counts = parser.counts();
  std::map<SymbolId, bool> is_else;
  for (const lalr::Conflict& conflict : parser.conflicts()) {
    const std::size_t count = conflict.possible.count() - 1;
    const lalr::Rule& rule = parser.automaton().rules[conflict.possible.reductions[0]];
    if (count > 1 || !conflict.possible.shifts || !lalr::rank_of(grammar, precedence, rule)) {
      count_open(grammar, parser.automaton(), conflict, result);
      continue;
    }
    if (levelled.contains(grammar.name(rule.head))) continue;
    if (!is_else.contains(conflict.token)) is_else[conflict.token] = acts_as_else(analysis, conflict.token);
    if (is_else[conflict.token] && conflict.left.reductions.empty()) {
      result.before_else.insert(rule.production);
      continue;
    }
    result.ranked.emplace(grammar.name(grammar.definition(rule.head).owner),
                          body_of(grammar, rule) + grammar.name(conflict.token));
  }
  return result;
}

bool states_conflicts(const SyntaxTree& tree) {
  return any_of(tree.order(), [&](ItemId id) { return lalr::states_conflicts(tree[id]); });
}

void compare(const Analysis& analysis, const Tally& before, const Tally& after) {
  std::vector<std::pair<std::string, std::string>> changed;
  std::set_symmetric_difference(before.ranked.begin(), before.ranked.end(), after.ranked.begin(), after.ranked.end(),
                                std::back_inserter(changed));
  if (!changed.empty())
    throw Refusal(formatted("It would change how the operators of {} group.", in_backticks(changed[0].first)));
  if (before.before_else.size() != after.before_else.size())
    throw Refusal("It would change where precedence settles a dangling else.");
  const std::string_view tool = analysis.grammar().notation().tool;
  for (const auto kind : {&Tally::open, &Tally::shifted}) {
    for (const auto& [token, count] : after.*kind) {
      if (!(before.*kind).contains(token) || (before.*kind).at(token) < count)
        throw Refusal(formatted("{} would find a new conflict on {}, and its parser could lose sentences.", tool,
                                in_backticks(token)));
    }
  }
  for (const auto& rivals : after.fragile) {
    if (!before.fragile.contains(rivals))
      throw Refusal(formatted("{} could settle its conflict on {} another way. Remove that conflict first.", tool,
                              in_backticks(rivals[0])));
  }
  const bool as_many = before.counts.shift_reduce == after.counts.shift_reduce &&
                       before.counts.reduce_reduce == after.counts.reduce_reduce;
  if (!as_many && states_conflicts(analysis.file().tree))
    throw Refusal(formatted("It would change the number of conflicts, which the file tells {} to expect.", tool));
}

}  // namespace

void require_same_lr_conflicts(const Analysis& before, const Analysis& after, Budget& budget) {
  const Grammar& grammar = before.grammar();
  if (grammar.notation().meaning.target != Target::lr || !grammar.dialect().is_strict()) return;
  if (before.text() == after.text()) return;
  try {
    compare(before, tally(before, find_levelled(before, after), budget), tally(after, {}, budget));
  } catch (const LimitExceeded&) {
    throw Refusal("The grammar is too large to check that the rewrite brings no LALR(1) conflict.");
  }
}

}  // namespace gls

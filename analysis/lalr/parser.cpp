#include "lalr/parser.h"

#include "lalr/wishes.h"
#include "support/containers.h"
#include "support/id_set.h"

namespace gls::lalr {

Parser::Parser(const Grammar& grammar, const Sets& sets, const ParserOptions& options, Budget& budget)
    : automaton_(grammar, sets, options.form, budget),
      lookaheads_(automaton_, options.lookaheads, budget),
      reduces_blindly_(options.lookaheads == Lookaheads::Kind::needed),
      conflicts_(find_conflicts(automaton_, lookaheads_, budget)),
      kept_(automaton_.states.size(), true) {
  options.with_precedence ? apply_precedence(grammar) : count(grammar.starts().size());
}

void Parser::apply_precedence(const Grammar& grammar) {
  if (!conflicts_.empty()) {
    settle(grammar, automaton_, Precedence(grammar), conflicts_);
    if (!Wishes(grammar).keeps_unreachable_states) keep_reachable(grammar.starts().size());
  }
  count(grammar.starts().size());
}

void Parser::count(std::size_t starts) {
  // Bison chooses among several start symbols in one more state.
  counts_ = {.states = static_cast<std::size_t>(std::count(kept_.begin(), kept_.end(), true)) + (starts > 1 ? 1 : 0)};
  for (const Conflict& conflict : conflicts_) {
    if (!is_open(conflict)) continue;
    counts_.shift_reduce += conflict.left.shifts ? 1 : 0;
    counts_.reduce_reduce += conflict.left.reductions.size() - 1;
  }
}

void Parser::keep_reachable(std::size_t starts) {
  std::vector<bool> has_cut(automaton_.states.size());
  for (const Conflict& conflict : conflicts_)
    has_cut[conflict.state] = has_cut[conflict.state] || conflict.possible.shifts != conflict.left.shifts;
  IdSet reached;
  for (StateId state = 0; state < starts; ++state) reached.insert(state);
  // By prediction, the transitions to states that were not reached yet.
  std::vector<std::optional<std::vector<Transition>>> waiting(automaton_.predictions.size());
  reached.expand([&](StateId state) {
    const auto is_left = [&](SymbolId symbol) { return !has_cut[state] || !is_cut(state, symbol); };
    for (const Transition& each : automaton_.states[state].own) {
      if (is_left(each.symbol)) reached.insert(each.target);
    }
    auto& shared = waiting[automaton_.states[state].prediction];
    std::vector<Transition> still;
    for (const Transition& each : shared ? *shared : automaton_.prediction(state).transitions) {
      if (each.target == no_state || reached.contains(each.target)) continue;
      if (is_left(each.symbol) && automaton_.target(state, each.symbol) == each.target) {
        reached.insert(each.target);
      } else {
        still.push_back(each);
      }
    }
    shared = std::move(still);
  });
  for (StateId state = 0; state < kept_.size(); ++state) kept_[state] = reached.contains(state);
}

bool Parser::is_also_ielr(const Precedence& precedence) const {
  // With an alternative `e: e '+' e`, a `'+'` can follow `e` wherever that stands.
  const auto always_follows = [&](SymbolId token, SymbolId head) {
    return head != no_symbol && any_of(automaton_.rules_of[head], [&](RuleIndex rule) {
             const Symbols body = automaton_.body(automaton_.rules[rule]);
             return body.size() >= 2 && body[0] == head && body[1] == token;
           });
  };
  // Where `%precedence` leaves a conflict open, Bison splits states as if the reduction had won.
  const auto shift_wins = [&](const Conflict& conflict) {
    const std::optional<Rank> rank = precedence.of_token(conflict.token);
    return conflict.left.shifts && !(is_open(conflict) && rank && rank->associativity == Associativity::unsettled);
  };
  return all_of(conflicts_, [&](const Conflict& conflict) {
    return shift_wins(conflict) || all_of(conflict.possible.reductions, [&](RuleIndex rule) {
             return always_follows(conflict.token, automaton_.rules[rule].head);
           });
  });
}

const Conflict* Parser::conflict_at(StateId state, SymbolId token) const {
  const auto found = std::partition_point(conflicts_.begin(), conflicts_.end(), [&](const Conflict& each) {
    return each.state != state ? each.state < state : each.token < token;
  });
  return found != conflicts_.end() && found->state == state && found->token == token ? &*found : nullptr;
}

bool Parser::is_cut(StateId state, SymbolId symbol) const {
  const Conflict* conflict = automaton_.states[state].reductions.empty() ? nullptr : conflict_at(state, symbol);
  return conflict != nullptr && !conflict->left.shifts;
}

Moves Parser::moves(StateId state, SymbolId token) const {
  if (const Conflict* conflict = conflict_at(state, token)) return conflict->forbidden ? Moves() : conflict->left;
  if (automaton_.target(state, token) != no_state) return {true, {}};
  const std::vector<RuleIndex>& reductions = automaton_.states[state].reductions;
  if (reduces_blindly_ && !automaton_.must_look_ahead(state)) return {false, reductions};
  for (std::size_t i = 0; i < reductions.size(); ++i) {
    if (lookaheads_.of(state, i).contains(token)) return {false, {reductions[i]}};
  }
  return {};
}

TokenSet Parser::tokens_of(StateId state) const {
  TokenSet tokens = automaton_.shifts(state);
  for (std::size_t i = 0; i < automaton_.states[state].reductions.size(); ++i) tokens |= lookaheads_.of(state, i);
  return tokens;
}

Parser::Step Parser::step(std::vector<StateId>& stack, SymbolId token) const {
  const Moves left = moves(stack.back(), token);
  if (left.count() == 0) return Step::stuck;
  if (left.shifts) {
    stack.push_back(automaton_.target(stack.back(), token));
    return Step::shifted;
  }
  const Rule& rule = automaton_.rules[left.reductions[0]];
  if (rule.head == no_symbol) return Step::accepted;
  stack.resize(stack.size() - rule.length);
  stack.push_back(automaton_.target(stack.back(), rule.head));
  return Step::reduced;
}

Parser::Run Parser::run(StateId initial, Symbols tokens, const Conflict& conflict, std::size_t position) const {
  // A rule that derives itself can be reduced for ever.
  const std::size_t most_steps = (tokens.size() + 10) * 200;
  Run result;
  std::vector<StateId> stack{initial};
  for (std::size_t next = 0, steps = 0; steps < most_steps; ++steps) {
    const SymbolId token = next < tokens.size() ? tokens[next] : end_of_input;
    result.met = result.met || (next == position && stack.back() == conflict.state && token == conflict.token);
    const Step taken = step(stack, token);
    result.accepted = taken == Step::accepted;
    if (result.accepted || taken == Step::stuck) break;
    if (taken == Step::shifted) ++next;
  }
  return result;
}

}  // namespace gls::lalr

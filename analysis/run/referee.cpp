#include "run/referee.h"

#include <map>

#include "lalr/parser.h"
#include "support/limits.h"

namespace gls {
namespace {

/// For declared precedence. A context is the state of the LALR(1) automaton.
class StateReferee final : public Referee {
 public:
  StateReferee(const Grammar& grammar, const Sets& sets, Budget& budget)
      : grammar_(grammar), parser_(grammar, sets, {.form = lalr::Form::plain}, budget) {}

  bool may_begin(const Item& /*item*/) const override { return true; }
  Context context_within(const Item& item) const override { return item.context; }

  std::optional<Context> context_after(const Item& item) const override {
    const SymbolId symbol = grammar_.definition(item.rule).symbols[item.position];
    const lalr::StateId next = parser_.automaton().target(item.context, symbol);
    return next == lalr::no_state || parser_.is_cut(item.context, symbol) ? std::nullopt : std::optional(next);
  }

  bool may_end(const Item& item, SymbolId next_token) const override {
    const Production* production = &grammar_.definition(item.rule).productions[item.production];
    return parser_.conflict_at(item.context, next_token) == nullptr ||
           any_of(parser_.moves(item.context, next_token).reductions,
                  [&](lalr::RuleIndex rule) { return parser_.automaton().rules[rule].production == production; });
  }

  bool is_final() const override { return true; }

 private:
  const Grammar& grammar_;
  lalr::Parser parser_;
};

/// For precedence by order. A context names the operators that stand just before and just after an operand, as their
/// productions plus one.
class NeighbourReferee final : public Referee {
 public:
  NeighbourReferee(const Grammar& grammar, std::map<SymbolId, std::vector<Operator>> operators)
      : grammar_(grammar), operators_(std::move(operators)) {}

  bool may_begin(const Item& item) const override {
    if (item.context == 0) return true;
    const std::vector<Operator>& operators = operators_.at(item.rule);
    const Operator& own = operators[item.production];
    const Context before = item.context / radix;
    const Context after = item.context % radix;
    return (before == 0 || !own.leftward || takes_operand(own, operators[before - 1])) &&
           (after == 0 || !own.rightward || !takes_operand(operators[after - 1], own));
  }

  Context context_within(const Item& item) const override {
    const auto found = operators_.find(item.rule);
    if (found == operators_.end()) return 0;
    const Operator& own = found->second[item.production];
    const Production& production = grammar_.definition(item.rule).productions[item.production];
    if (own.leftward && item.position == production.begin) return item.context / radix * radix + item.production + 1;
    if (own.rightward && item.position + 1 == production.end)
      return (item.production + 1) * radix + item.context % radix;
    return 0;
  }

  std::optional<Context> context_after(const Item& item) const override { return item.context; }
  bool may_end(const Item& /*item*/, SymbolId /*next_token*/) const override { return true; }
  /// ANTLR looks ahead, and leaves an operator to a looser level where it would otherwise fail.
  bool is_final() const override { return false; }

  static constexpr Context radix = 1U << 16U;

 private:
  /// Whether the later operator takes the operand between the two.
  static bool takes_operand(const Operator& later, const Operator& earlier) {
    const Rank mine = later.leftward.value_or(Rank{});
    const Rank other = earlier.rightward.value_or(Rank{});
    return mine.level > other.level || (mine.level == other.level && mine.associativity == Associativity::right);
  }

  const Grammar& grammar_;
  std::map<SymbolId, std::vector<Operator>> operators_;
};

}  // namespace

std::unique_ptr<Referee> make_referee(const Grammar& grammar, const Sets& sets, const Budget& budget) try {
  if (grammar.notation().meaning.precedence == Meaning::Precedence::none) return nullptr;
  const Precedence precedence(grammar);
  if (precedence.is_declared()) {
    Budget own = budget.apart(lalr::automaton_steps);
    return std::make_unique<StateReferee>(grammar, sets, own);
  }
  std::map<SymbolId, std::vector<Operator>> by_rule;
  for (const SymbolId rule : grammar.rules()) {
    std::vector<Operator> operators = precedence.operators_of(rule);
    if (!operators.empty() && operators.size() < NeighbourReferee::radix) by_rule[rule] = std::move(operators);
  }
  return by_rule.empty() ? nullptr : std::make_unique<NeighbourReferee>(grammar, std::move(by_rule));
} catch (const LimitExceeded&) {
  return nullptr;
}

}  // namespace gls

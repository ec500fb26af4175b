#include "sets/rounds.h"

#include "support/budget.h"
#include "support/limits.h"

namespace gls {
namespace {

class Worksheet {
 public:
  explicit Worksheet(const Grammar& grammar)
      : grammar_(grammar), first_(grammar.size()), follow_(grammar.size()), nullable_(grammar.size()) {}

  Rounds run() {
    for (SymbolId id = 0; id < grammar_.size(); ++id) {
      if (grammar_.is_terminal(id)) first_[id].insert(id);
    }
    Rounds rounds;
    rounds.first = repeat(first_, [&](SymbolId rule) { visit_first(rule); });
    rounds.follow = repeat(follow_, [&](SymbolId rule) {
      if (rule == grammar_.rules()[0]) {
        for (const SymbolId start : grammar_.starts()) follow_[start].insert(end_of_input);
      }
      if (grammar_[rule].reach == Reach::derived) visit_follow(rule);
    });
    return rounds;
  }

 private:
  template <typename Visit>
  std::vector<Round> repeat(std::vector<TokenSet>& sets, Visit visit) {
    std::vector<Round> rounds;
    for (bool changed = true; changed;) {
      const std::vector<TokenSet> before = sets;
      const std::vector<bool> was_nullable = nullable_;
      spend(sets.size());
      for (const SymbolId rule : grammar_.rules()) visit(rule);
      changed = sets != before || nullable_ != was_nullable;
      Round round;
      for (const SymbolId rule : grammar_.rules()) {
        Round::Gain gain{rule, sets[rule] - before[rule], nullable_[rule] != was_nullable[rule]};
        if (gain.empty || !gain.tokens.empty()) round.gains.push_back(std::move(gain));
      }
      // A round in which only groups and loops gain has nothing to show, and is not the last.
      if (!changed || !round.gains.empty()) rounds.push_back(std::move(round));
    }
    return rounds;
  }

  void spend(std::size_t steps) {
    if (!budget_.spend(steps)) throw LimitExceeded("The computation has too many rounds to show.");
  }

  /// Groups and loops are worked out in passing, as a part of their rule: the inner ones first.
  void visit_first(SymbolId rule) {
    for (const SymbolId helper : grammar_.definition(rule).helpers) add_first(helper);
    add_first(rule);
  }

  void add_first(SymbolId symbol) {
    const Definition& definition = grammar_.definition(symbol);
    for (const Production& production : definition.productions) {
      bool nullable = true;
      for (const SymbolId next : definition.body(production)) {
        if (grammar_.is_defined(next) && grammar_.definition(next).role == Role::shared && first_[next].empty())
          add_first(next);
        if (nullable && next != symbol) first_[symbol] |= first_[next];
        spend(1 + first_[next].block_count());
        nullable = nullable && nullable_[next];
      }
      if (nullable) nullable_[symbol] = true;
    }
  }

  void visit_follow(SymbolId rule) {
    add_follow(rule);
    const std::vector<SymbolId>& helpers = grammar_.definition(rule).helpers;
    for (auto helper = helpers.rbegin(); helper != helpers.rend(); ++helper) add_follow(*helper);
  }

  void add_follow(SymbolId user) {
    if (grammar_[user].reach != Reach::derived) return;
    const Definition& definition = grammar_.definition(user);
    for (const Production& production : definition.productions) {
      TokenSet next = follow_[user];
      for (std::uint32_t i = production.end; i-- > production.begin;) {
        const SymbolId symbol = definition.symbols[i];
        if (grammar_.is_defined(symbol)) follow_[symbol] |= next;
        if (!nullable_[symbol]) next.clear();
        next |= first_[symbol];
        spend(1 + next.block_count());
      }
    }
  }

  const Grammar& grammar_;
  std::vector<TokenSet> first_;
  std::vector<TokenSet> follow_;
  std::vector<bool> nullable_;
  Budget budget_{30'000'000};
};

}  // namespace

Rounds work_out_rounds(const Grammar& grammar) { return Worksheet(grammar).run(); }

}  // namespace gls

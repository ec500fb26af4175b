#include "sets/rounds.h"

#include <set>
#include <utility>

#include "sets/k_join.h"
#include "support/containers.h"
#include "support/limits.h"

namespace gls {
namespace {

/// The order of the passes. Groups and loops are worked out in passing, as a part of their rule, and what they gain
/// is not shown.
class Worksheet {
 public:
  explicit Worksheet(const Grammar& grammar) : grammar_(grammar), uses_(grammar), places_(grammar.size(), nowhere) {
    for (std::uint32_t place = 0; place < grammar.rules().size(); ++place) {
      for (const SymbolId symbol : grammar.with_helpers(grammar.rules()[place])) places_[symbol] = place;
    }
  }
  Worksheet(const Worksheet&) = delete;
  Worksheet& operator=(const Worksheet&) = delete;
  virtual ~Worksheet() = default;

  Rounds run() {
    for (SymbolId symbol = 0; symbol < grammar_.size(); ++symbol) {
      if (grammar_.is_defined(symbol) && grammar_.definition(symbol).role == Role::shared) visit(symbol, true);
    }
    std::vector<Round> first = repeat(true);
    return {std::move(first), repeat(false)};
  }

 protected:
  virtual void add_first(SymbolId symbol, std::uint32_t production) = 0;
  virtual void add_follow(SymbolId user, std::uint32_t production) = 0;
  virtual void add_end_of_input(SymbolId start) = 0;

  const Grammar& grammar() const { return grammar_; }

  void record(Gain gain) {
    if (gain.tokens.empty() && !gain.empty && gain.strings.empty()) return;
    changed_ = true;
    if (!of_first_) wake(gain.rule);
    for (const Use use : of_first_ ? uses_.of(gain.rule) : std::span<const Use>()) wake(use.user);
    if (grammar_.is_rule(gain.rule)) round_.push_back(std::move(gain));
  }

  void spend(std::size_t steps) {
    if (!budget_.spend(steps)) throw LimitExceeded("The computation has too many steps to show.");
  }

  Lookaheads joined(const Lookaheads& heads, const Lookaheads& tails, std::size_t k) {
    constexpr std::size_t steps_of_string = 10;
    Lookaheads result = join_to_k(heads, tails, k, budget_, steps_of_string);
    spend(1);
    return result;
  }

 private:
  static constexpr std::uint32_t nowhere = UINT32_MAX;

  void wake(SymbolId symbol) {
    spend(1);
    if (places_[symbol] != nowhere) awake_.insert(places_[symbol]);
  }

  std::vector<Round> repeat(bool first) {
    std::vector<Round> rounds;
    of_first_ = first;
    for (const SymbolId rule : grammar_.rules()) wake(rule);
    for (changed_ = true; std::exchange(changed_, false);) {
      for (const SymbolId start : first ? Symbols() : Symbols(grammar_.starts())) add_end_of_input(start);
      for (auto next = awake_.begin(); next != awake_.end();) {
        const std::uint32_t place = *next;
        const SymbolId rule = grammar_.rules()[place];
        awake_.erase(next);
        // FIRST flows from the inner helpers to the rule, and FOLLOW the other way.
        std::vector<SymbolId> order = grammar_.definition(rule).helpers;
        order.push_back(rule);
        if (!first) std::reverse(order.begin(), order.end());
        for (const SymbolId symbol : order) visit(symbol, first);
        next = awake_.upper_bound(place);
      }
      // A round in which only groups and loops gain has nothing to show, and is not the last.
      if (!changed_ || !round_.empty()) rounds.push_back(std::exchange(round_, {}));
    }
    return rounds;
  }

  void visit(SymbolId symbol, bool first) {
    if (!first && grammar_[symbol].reach != Reach::derived) return;
    for (std::uint32_t i = 0; i < grammar_.definition(symbol).productions.size(); ++i) {
      spend(1);
      first ? add_first(symbol, i) : add_follow(symbol, i);
    }
  }

  const Grammar& grammar_;
  Uses uses_;
  /// By symbol: the index of its rule.
  std::vector<std::uint32_t> places_;
  /// The rules that can gain, as something that they read has. A round passes over the others.
  std::set<std::uint32_t> awake_;
  bool of_first_ = true;
  Round round_;
  bool changed_ = false;
  Budget budget_{30'000'000};
};

class TokenWorksheet final : public Worksheet {
 public:
  explicit TokenWorksheet(const Grammar& of)
      : Worksheet(of), first_(of.size()), follow_(of.size()), nullable_(of.size()) {
    for (SymbolId id = 0; id < of.size(); ++id) {
      if (of.is_terminal(id)) first_[id].insert(id);
    }
  }

 private:
  void add(std::vector<TokenSet>& sets, SymbolId symbol, Law law, Use use, const TokenSet& tokens) {
    spend(1 + tokens.block_count());
    Gain gain{symbol, law, use, tokens - sets[symbol]};
    sets[symbol] |= gain.tokens;
    record(std::move(gain));
  }

  void add_first(SymbolId symbol, std::uint32_t production) override {
    const Definition& definition = grammar().definition(symbol);
    const Production& way = definition.productions[production];
    for (std::uint32_t i = way.begin; i < way.end; ++i) {
      const SymbolId next = definition.symbols[i];
      add(first_, symbol, grammar().is_terminal(next) ? Law::terminal : Law::first_of, {symbol, production, i},
          first_[next]);
      if (!nullable_[next]) return;
    }
    record({symbol, Law::all_empty, {symbol, production, way.begin}, {}, !nullable_[symbol]});
    nullable_[symbol] = true;
  }

  void add_follow(SymbolId user, std::uint32_t production) override {
    const Definition& definition = grammar().definition(user);
    const Production& way = definition.productions[production];
    for (std::uint32_t i = way.begin; i < way.end; ++i) {
      const SymbolId symbol = definition.symbols[i];
      if (!grammar().is_defined(symbol)) continue;
      TokenSet next;
      bool at_end = true;
      for (std::uint32_t j = i + 1; at_end && j < way.end; ++j) {
        spend(1 + next.block_count());
        next |= first_[definition.symbols[j]];
        at_end = nullable_[definition.symbols[j]];
      }
      add(follow_, symbol, Law::next, {user, production, i}, next);
      if (at_end) add(follow_, symbol, Law::at_end, {user, production, i}, follow_[user]);
    }
  }

  void add_end_of_input(SymbolId start) override { add(follow_, start, Law::start, {}, first_[end_of_input]); }

  std::vector<TokenSet> first_;
  std::vector<TokenSet> follow_;
  std::vector<bool> nullable_;
};

class StringWorksheet final : public Worksheet {
 public:
  StringWorksheet(const Grammar& of, std::uint32_t k) : Worksheet(of), k_(k), first_(of.size()), follow_(of.size()) {
    for (SymbolId id = 0; id < of.size(); ++id) {
      if (of.is_terminal(id)) first_[id] = {{id}};
    }
  }

 private:
  Lookaheads first_of(Symbols symbols) {
    Lookaheads strings{{}};
    for (const SymbolId symbol : symbols) strings = joined(strings, first_[symbol], k_);
    return strings;
  }

  void add(std::vector<Lookaheads>& sets, SymbolId symbol, Law law, Use use, const Lookaheads& strings) {
    Gain gain{symbol, law, use};
    for (const Lookahead& string : strings) {
      if (sets[symbol].insert(string).second) gain.strings.push_back(string);
    }
    record(std::move(gain));
  }

  void add_first(SymbolId symbol, std::uint32_t production) override {
    const Definition& definition = grammar().definition(symbol);
    add(first_, symbol, Law::joined, {symbol, production, definition.productions[production].begin},
        first_of(definition.body(production)));
  }

  void add_follow(SymbolId user, std::uint32_t production) override {
    const Definition& definition = grammar().definition(user);
    for (std::uint32_t i = definition.productions[production].begin; i < definition.productions[production].end; ++i) {
      const Use use{user, production, i};
      if (grammar().is_defined(definition.symbols[i]))
        add(follow_, definition.symbols[i], Law::joined_next, use,
            joined(first_of(symbols_after(grammar(), use)), follow_[user], k_));
    }
  }

  void add_end_of_input(SymbolId start) override { add(follow_, start, Law::start, {}, {{end_of_input}}); }

  std::size_t k_;
  std::vector<Lookaheads> first_;
  std::vector<Lookaheads> follow_;
};

}  // namespace

Rounds work_out_rounds(const Grammar& grammar, const Sets& sets, std::uint32_t k) {
  if (k == 1) return TokenWorksheet(grammar).run();
  if (!all_of(grammar.rules(), [&](SymbolId rule) { return sets.productive(rule); }))
    throw LimitExceeded("For k above 1, the steps can be shown only if every rule can end.");
  return StringWorksheet(grammar, k).run();
}

}  // namespace gls

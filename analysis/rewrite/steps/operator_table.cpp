// Finding the operators of a rule, also where they stand behind other rules.
//
//     E -> E Op E | Neg | id          Op -> + | *          Neg -> - E
#include "rewrite/safety.h"
#include "rewrite/steps/operator_levels.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

bool is_matching(const Term& term) { return term.kind != Term::Kind::attachment; }

Fixity fixity_in(SymbolId rule, const Terms& terms) {
  if (std::count_if(terms.begin(), terms.end(), is_matching) < 2) return Fixity::none;
  return fixity_of(std::find_if(terms.begin(), terms.end(), is_matching)->is_symbol(rule),
                   std::find_if(terms.rbegin(), terms.rend(), is_matching)->is_symbol(rule));
}

/// The alternatives of `from`, with those of a rule that is named alone in place of that name if they hold an operator
/// of `rule`, however far down. `seen` has the rules that have been looked at.
Alternatives gather_ways(const Draft& draft, SymbolId rule, SymbolId from, IdSet& seen,
                         std::vector<SymbolId>& dissolved) {
  constexpr std::size_t most_seen = 200;
  Alternatives ways;
  for (Alternative& way : draft.get(from)) {
    const SymbolId only = way.terms.size() == 1 ? way.terms[0].symbol : no_symbol;
    const bool opens =
        draft.is_rule(only) && only != rule && (from == rule || seen.size() < most_seen) && seen.insert(only);
    const Alternatives inner = opens ? gather_ways(draft, rule, only, seen, dissolved) : Alternatives();
    if (any_of(inner, [&](const Alternative& each) { return fixity_in(rule, each.terms) != Fixity::none; })) {
      dissolved.push_back(only);
      append(ways, inner);
    } else {
      ways.push_back(std::move(way));
    }
  }
  return ways;
}

Alternatives gather_ways(const Draft& draft, SymbolId rule, std::vector<SymbolId>& dissolved) {
  IdSet seen;
  return gather_ways(draft, rule, rule, seen, dissolved);
}

bool are_rivals(SymbolId rule, const Alternatives& ways) {
  const auto has = [&](Fixity fixity) {
    return any_of(ways, [&](const Alternative& way) { return fixity_in(rule, way.terms) == fixity; });
  };
  return has(Fixity::infix) || (has(Fixity::prefix) && has(Fixity::postfix));
}

class TableReader {
 public:
  TableReader(const Draft& draft, SymbolId rule)
      : draft_(draft), grammar_(draft.grammar()), safety_(draft), rule_(rule) {}

  OperatorTable run() {
    const std::vector<Operator> declared = draft_.precedence().operators_of(rule_);
    table_.declared = !declared.empty();
    std::vector<SymbolId> dissolved{rule_};
    Alternatives written = table_.declared ? draft_.get(rule_) : gather_ways(draft_, rule_, dissolved);
    for (const SymbolId each : dissolved) safety_.require_plain_head(draft_, each);
    for (Alternative& way : written) take_off_ranks(way);
    const auto [ways, operators] = table_.declared ? rank_as_declared(written, declared) : rank_as_usual(written);
    const auto levels = levels_of(operators);
    if (!levels)
      throw Refusal(formatted("Each infix operator of {} needs one precedence, and some have none or two.", name()));
    for (const Level& level : *levels) {
      table_.levels.push_back({level.fixity, level.associativity, {}});
      for (const std::uint32_t way : level.ways) table_.levels.back().signs.push_back(sign_of(ways[way]));
    }
    for (std::size_t way = 0; way < ways.size(); ++way) {
      if (operators[way].fixity == Fixity::none) table_.atoms.push_back(ways[way]);
    }
    const auto is_itself = [&](const Alternative& way) {
      return way.terms.size() == 1 && way.terms[0].is_symbol(rule_);
    };
    std::erase_if(table_.atoms, is_itself);
    if (table_.atoms.empty()) throw Refusal(formatted("The operators of {} have no operand.", name()));
    return std::move(table_);
  }

 private:
  std::string name() const { return draft_.shown(rule_); }

  /// `%prec` and `<assoc=right>` have said what the levels will.
  void take_off_ranks(Alternative& way) const {
    std::erase_if(way.terms, [&](const Term& term) {
      return !is_matching(term) && fixity_in(rule_, way.terms) != Fixity::none && is_rank_mark(term.origin.text());
    });
    safety_.require_apart_from_precedence(way, Move::relocate);
  }

  Alternative sign_of(const Alternative& way) const {
    const Fixity fixity = fixity_in(rule_, way.terms);
    Alternative sign = way;
    const bool plain = !way.terms.front().origin.syntax().decorated && !way.terms.back().origin.syntax().decorated;
    if (fixity != Fixity::postfix) sign.terms.pop_back();
    if (fixity != Fixity::prefix) sign.terms.erase(sign.terms.begin());
    const bool vanishes = fixity != Fixity::infix || (!sign.terms.empty() && draft_.analysis().sets().nullable(rule_));
    if (!plain || (vanishes && draft_.nullable(sign.terms)) || (!sign.terms.empty() && sign.terms[0].is_symbol(rule_)))
      throw Refusal(formatted("An operator of {} has no sign before its next operand.", name()));
    return sign;
  }

  /// The single symbols that the sign of `E Op E` or `E ('+' | '*') E` stands for, if it is such a choice.
  Alternatives choices_in(const Alternative& way) const {
    if (way.terms.size() != 3 || fixity_in(rule_, way.terms) != Fixity::infix) return {};
    Alternatives choices{{{way.terms[1]}, {}}};
    constexpr int most_steps = 64;
    for (int steps = 0; steps < most_steps; ++steps) {
      const auto open = std::find_if(choices.begin(), choices.end(), [&](const Alternative& each) {
        return each.terms[0].kind == Term::Kind::group || draft_.is_rule(each.terms[0].symbol);
      });
      if (open == choices.end()) return choices;
      const Term term = open->terms[0];
      const Alternatives inner = term.kind == Term::Kind::group ? term.alternatives : draft_.get(term.symbol);
      if (!all_of(inner, [](const Alternative& each) { return each.terms.size() == 1; })) return {};
      choices.insert(choices.erase(open), inner.begin(), inner.end());
    }
    return {};
  }

  /// The alternatives of a rule, each with its precedence.
  struct Ranked {
    Alternatives alternatives;
    std::vector<Operator> operators;
  };

  /// Adds `E Op E` once if all its `choices` have one precedence, and else once for each of them.
  static void add_by_choice(const Alternative& way, const Alternatives& choices,
                            const std::function<std::optional<Rank>(const Terms&)>& rank_of, Ranked& ranked) {
    const bool alike =
        all_of(choices, [&](const Alternative& each) { return rank_of(each.terms) == rank_of(choices[0].terms); });
    for (const Alternative& choice : std::span(choices).first(alike ? 1 : choices.size())) {
      ranked.alternatives.push_back(alike ? way
                                          : Alternative{{way.terms[0], choice.terms[0], way.terms[2]}, choice.slot});
      ranked.operators.push_back({Fixity::infix, rank_of(choice.terms), rank_of(choice.terms)});
    }
  }

  Ranked rank_as_declared(const Alternatives& ways, const std::vector<Operator>& operators) const {
    const auto rank_of = [&](const Terms& sign) { return draft_.precedence().of_token(sign[0].symbol); };
    Ranked ranked;
    for (std::size_t i = 0; i < ways.size(); ++i) {
      if (const Alternatives choices = operators[i].ranked_by_token ? choices_in(ways[i]) : Alternatives();
          !choices.empty()) {
        add_by_choice(ways[i], choices, rank_of, ranked);
        continue;
      }
      ranked.alternatives.push_back(ways[i]);
      ranked.operators.push_back(operators[i]);
    }
    return ranked;
  }

  Ranked rank_as_usual(const Alternatives& ways) const {
    StringSet all;
    for (const Alternative& way : ways) {
      if (fixity_in(rule_, way.terms) == Fixity::infix) all.insert(sign_text(grammar_, sign_of(way).terms));
      for (const Alternative& choice : choices_in(way)) all.insert(sign_text(grammar_, choice.terms));
    }
    const auto rank_of = [&](const Terms& sign) { return usual_rank(grammar_, Fixity::infix, sign, all); };
    Ranked ranked;
    for (const Alternative& way : ways) {
      if (const Alternatives choices = choices_in(way); !choices.empty()) {
        add_by_choice(way, choices, rank_of, ranked);
        continue;
      }
      const Fixity fixity = fixity_in(rule_, way.terms);
      const Rank rank = fixity == Fixity::none ? Rank{} : usual_rank(grammar_, fixity, sign_of(way).terms, all);
      ranked.alternatives.push_back(way);
      ranked.operators.push_back({fixity, rank, rank});
    }
    return ranked;
  }

  const Draft& draft_;
  const Grammar& grammar_;
  Safety safety_;
  SymbolId rule_;
  OperatorTable table_;
};

}  // namespace

std::optional<SymbolId> find_operator_rule(const Draft& draft, SymbolId rule) try {
  constexpr std::size_t largest_cycle = 200;
  const Grammar& grammar = draft.grammar();
  if (has_rival_operators(grammar, rule)) return rule;
  const Cycle& cycle = draft.analysis().sets().cycle(rule);
  // A tool gives no precedence to an operator in another rule, and ranks it in ways of its own.
  if (!cycle || cycle->size() > largest_cycle || grammar.notation().meaning.precedence != Meaning::Precedence::none)
    return std::nullopt;
  for (const SymbolId member : rules_on_cycle(grammar, draft.analysis().sets(), rule)) {
    std::vector<SymbolId> dissolved;
    if (are_rivals(member, gather_ways(draft, member, dissolved))) return member;
  }
  return std::nullopt;
} catch (const Refusal&) {
  return std::nullopt;  // A rule is half typed.
}

OperatorTable read_operators(const Draft& draft, SymbolId rule) { return TableReader(draft, rule).run(); }

}  // namespace gls

// Making mutual left recursion direct, which is the only kind that ANTLR takes.
//
//     e    : e '+' e | call | N ;          e : e '+' e | e '(' ')' | N ;
//     call : e '(' ')' ;
#include "rewrite/safety.h"
#include "rewrite/steps/rewrites.h"
#include "support/format.h"

namespace gls {
namespace {

bool is_label_of_way(const Term& term) {
  return term.kind == Term::Kind::attachment && term.origin.syntax().attachment == Attachment::alternative;
}

}  // namespace

bool should_be_made_direct(const Analysis& analysis, SymbolId rule) {
  return analysis.grammar().target() == Target::antlr && analysis.sets().cycle(rule)->size() > 1;
}

SymbolId make_recursion_direct(Draft& draft, SymbolId rule) {
  constexpr std::size_t most_ways = 500;
  const Grammar& grammar = draft.grammar();
  const Sets& sets = draft.analysis().sets();
  const auto on_cycle = [&](SymbolId each) { return each != no_symbol && sets.cycle(each) == sets.cycle(rule); };
  const auto weight = [&](SymbolId each) {
    const Definition& definition = grammar.definition(each);
    const auto opens_with_it = [&](const Production& way) {
      return way.begin < way.end && definition.symbols[way.begin] == each;
    };
    return std::pair(any_of(definition.productions, opens_with_it), definition.productions.size());
  };
  const std::vector<SymbolId> members = rules_on_cycle(grammar, sets, rule);
  const SymbolId host = *greatest(members, weight);
  const Safety safety(draft);
  // A prefix operator has its rank only while it stands in the rule itself.
  const auto names_prefix = [&](const Alternative& way) {
    const SymbolId only = way.terms[0].symbol;
    return all_of(std::span(way.terms).subspan(1), is_label_of_way) && draft.is_rule(only) && !sets.cycle(only) &&
           all_of(draft.get(only), [&](const Alternative& inner) {
             return inner.terms.size() > 1 && inner.terms.back().is_symbol(host);
           });
  };
  Alternatives ways = draft.get(host);
  for (std::size_t i = 0, steps = 0; i < ways.size();) {
    const Alternative way = ways[i];
    const bool opens = !way.terms.empty() &&
                       (on_cycle(way.terms[0].symbol) || way.terms[0].kind == Term::Kind::group || names_prefix(way));
    const auto leads_back = [&](const Alternative& inner) {
      return !inner.terms.empty() && on_cycle(inner.terms[0].symbol);
    };
    if (!opens || way.terms[0].is_symbol(host) ||
        (way.terms[0].is_nested() && !any_of(way.terms[0].alternatives, leads_back))) {
      ++i;
      continue;
    }
    if (++steps + ways.size() > most_ways)
      throw Refusal(
          formatted("Another rule than {} recurs by itself, so it cannot be written out.", draft.shown(host)));
    if (!way.terms[0].is_nested()) safety.require_plain_rule(draft, way.terms[0].symbol);
    Alternatives inlined = unfold(draft, way.terms[0]);
    // An alternative that stays one keeps its label.
    Alternative moved = way;
    if (inlined.size() == 1) std::erase_if(moved.terms, is_label_of_way);
    safety.require(moved, Move::relocate);
    for (Alternative& inner : inlined) inner = {joined(inner.terms, way.terms, 1), way.slot};
    ways.insert(ways.erase(ways.begin() + static_cast<std::ptrdiff_t>(i)), inlined.begin(), inlined.end());
  }
  if (draft.rules().empty() && ways.size() == draft.get(host).size() && size_of(ways) == size_of(draft.get(host)))
    throw Refusal(formatted("The recursion of {} hides behind something else than a rule.", draft.shown(host)));
  draft.set(host, std::move(ways));
  draft.vouch_for_operators(host);
  return host;
}

}  // namespace gls

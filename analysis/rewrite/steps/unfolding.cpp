#include "rewrite/steps/rewrites.h"

namespace gls {

Terms after_one_round(const Term& repeat, bool may_stop) {
  const std::uint32_t min = may_stop || repeat.min == 0 ? 0 : repeat.min - 1;
  const std::uint32_t max = repeat.max == unbounded ? unbounded : repeat.max - 1;
  if (max == 0) return {};
  if (min == repeat.min && max == repeat.max) return {repeat};
  if (min == 1 && max == 1)
    return repeat.alternatives.size() == 1 ? repeat.alternatives[0].terms : Terms{group_term(repeat.alternatives)};
  return {repeat_term(repeat.alternatives, min, max)};
}

Alternatives unfold(const Draft& draft, const Term& term) {
  if (term.kind == Term::Kind::symbol) return draft.get(term.symbol);
  if (term.kind == Term::Kind::group) return term.alternatives;
  Alternatives ways;
  if (term.max > 0) {
    const Terms rest = after_one_round(term, false);
    for (const Alternative& round : term.alternatives) ways.push_back({joined(round.terms, rest), round.slot});
  }
  if (term.min == 0) ways.emplace_back();
  return ways;
}

bool add_first(const Draft& draft, const Terms& terms, std::size_t from, TokenSet& into) {
  for (const Term& term : std::span(terms).subspan(from)) {
    if (term.kind == Term::Kind::symbol && !draft.is_new(term.symbol))
      draft.analysis().sets().add_first(draft.grammar(), {&term.symbol, 1}, into);
    if (term.kind == Term::Kind::symbol && draft.is_new(term.symbol)) {
      for (const Alternative& way : draft.rules().at(term.symbol).alternatives) add_first(draft, way.terms, 0, into);
    }
    for (std::size_t i = 0; term.max > 0 && i < term.alternatives.size(); ++i)
      add_first(draft, term.alternatives[i].terms, 0, into);
    if (!draft.nullable(term)) return false;
  }
  return true;
}

}  // namespace gls

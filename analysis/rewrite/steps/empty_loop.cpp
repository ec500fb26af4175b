// A loop whose body can be empty keeps its language when the body must take something.
//
//     a ::= ('x'? 'y'?)*          a ::= ('x' | 'y')*
#include "rewrite/steps/non_empty.h"
#include "rewrite/steps/rewrites.h"

namespace gls {
namespace {

/// `(a*)*` is `a*`, and `(a? b*)*` is `(a | b)*`: what can be left out can as well have a round of its own.
Alternatives rounds_of(const Draft& draft, const Alternative& round) {
  const Terms& terms = round.terms;
  const bool plain = all_of(terms, [](const Term& term) { return term.kind != Term::Kind::attachment; });
  Alternatives rounds;
  if (terms.size() == 1 && terms[0].is_nested() && terms[0].min <= 1 && terms[0].max > 0) {
    for (const Alternative& inner : terms[0].alternatives) append(rounds, rounds_of(draft, inner));
  } else if (terms.size() > 1 && plain && draft.nullable(terms)) {
    for (const Term& term : terms) append(rounds, rounds_of(draft, {{term}, {}}));
  } else {
    rounds.push_back(round);
  }
  return rounds;
}

}  // namespace

void mend_empty_loop(Draft& draft, const Finding& finding) {
  const Definition& definition = draft.grammar().definition(finding.decision);
  const Origin where{definition.parts[0].get(), definition.node};
  Alternatives whole = draft.get(finding.rule);
  NonEmpty non_empty;
  const bool found = edit_alternatives(whole, [&](Alternative& alternative) {
    Terms& terms = alternative.terms;
    const auto loop = std::find_if(terms.begin(), terms.end(), [&](const Term& term) { return term.origin == where; });
    if (loop == terms.end()) return false;
    Safety::require_no_references(whole, alternative);
    Alternatives body;
    for (const Alternative& round : loop->alternatives) {
      Safety(draft).require(round, Move::relocate);
      for (const Alternative& way : rounds_of(draft, round)) append(body, non_empty.of(draft, way.terms, way.slot));
    }
    const Terms mended = draft.loop(std::move(body), finding.rule);
    terms.insert(terms.erase(loop), mended.begin(), mended.end());
    return true;
  });
  if (!found) throw Refusal("This stands inside an exception or a `#` list.");
  draft.set(finding.rule, std::move(whole));
  while (const auto pending = non_empty.pending()) {
    if (!draft.is_new(*pending) && draft.analysis().sets().cycle(*pending))
      throw Refusal(draft.shown(*pending) + " is left-recursive: remove that first.");
    non_empty.define(draft, *pending);
  }
  non_empty.inline_small_twins(draft);
}

}  // namespace gls

#include "rewrite/steps/non_empty.h"

#include "rewrite/steps/rewrites.h"

namespace gls {

Alternatives NonEmpty::of(Draft& draft, const Terms& terms, Origin slot) {
  if (!draft.nullable(terms)) return {{terms, slot}};
  Alternatives ways;
  for (std::size_t i = 0; i < terms.size(); ++i) {
    for (Alternative& way : of(draft, terms[i])) ways.push_back({joined(std::move(way.terms), terms, i + 1), slot});
    Draft::check_size(ways.size() * terms.size());
  }
  return ways;
}

Alternatives NonEmpty::of(Draft& draft, const Term& term) {
  if (term.kind == Term::Kind::attachment) throw Refusal("An action would be dropped where nothing is matched.");
  if (term.kind == Term::Kind::symbol) {
    const auto found = twin(draft, term.symbol);
    return found ? Alternatives{{{symbol_term(*found)}, {}}} : Alternatives();
  }
  Alternatives ways;
  if (term.max == 0) return ways;
  const Terms rest = term.kind == Term::Kind::repeat ? after_one_round(term, true) : Terms();
  for (const Alternative& alternative : term.alternatives) {
    for (Alternative& way : of(draft, alternative.terms)) ways.push_back({joined(std::move(way.terms), rest), {}});
  }
  return ways;
}

std::optional<SymbolId> NonEmpty::twin(Draft& draft, SymbolId rule) {
  if (!draft.is_new(rule) && draft.analysis().sets().first(rule).empty()) return std::nullopt;
  if (const auto found = twins_.find(rule); found != twins_.end()) return found->second;
  pending_.push_back(rule);
  return twins_[rule] = draft.add_rule(rule, "some", false);
}

void NonEmpty::take_over(SymbolId rule) { std::erase(pending_, rule); }

void NonEmpty::define(Draft& draft, SymbolId rule) {
  take_over(rule);
  Safety(draft).require_plain_rule(draft, rule);
  Alternatives ways;
  for (const Alternative& alternative : draft.get(rule)) append(ways, of(draft, alternative.terms));
  remove_duplicates(ways);
  if (ways.empty()) throw Refusal(draft.shown(rule) + " has alternatives that can never end: mend that first.");
  draft.set(twins_.at(rule), std::move(ways));
}

void NonEmpty::inline_small_twins(Draft& draft) const {
  for (const auto& entry : twins_) {
    const SymbolId twin = entry.second;
    if (!draft.rules().contains(twin)) continue;
    const Alternatives body = draft.get(twin);
    std::vector<SymbolId> users;
    std::size_t uses = 0;
    for (const auto& [id, rule] : draft.rules()) {
      const std::size_t before = uses;
      for_each_term(rule.alternatives, [&](const Term& term) { uses += term.is_symbol(twin) ? 1 : 0; });
      if (uses > before) users.push_back(id);
    }
    if (contains(users, twin)) continue;
    const bool short_enough = body.size() == 1 && (uses == 1 || size_of(body) <= 4);
    for (const SymbolId user : users) {
      Alternatives alternatives = draft.get(user);
      const auto whole = std::find_if(alternatives.begin(), alternatives.end(), [&](const Alternative& each) {
        return each.terms.size() == 1 && each.terms[0].is_symbol(twin);
      });
      if (uses == 1 && whole != alternatives.end()) {
        alternatives.insert(alternatives.erase(whole), body.begin(), body.end());
      } else if (short_enough) {
        edit_alternatives(alternatives, [&](Alternative& alternative) {
          if (!any_of(alternative.terms, [&](const Term& term) { return term.is_symbol(twin); })) return false;
          Terms terms;
          for (Term& term : alternative.terms)
            term.is_symbol(twin) ? append(terms, body[0].terms) : terms.push_back(std::move(term));
          alternative.terms = std::move(terms);
          return true;
        });
      }
      draft.set(user, std::move(alternatives));
    }
  }
}

}  // namespace gls

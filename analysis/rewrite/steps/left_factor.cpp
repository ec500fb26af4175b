// Left factoring.
//
//     A -> a b C | a b D | a Y        A   -> a A'
//                                     A'  -> b A'' | Y         or      a ::= 'a' ('b' (c | d) | y)
//                                     A'' -> C | D
#include <array>
#include <unordered_map>

#include "checks/decision.h"
#include "explain/dangling_else.h"
#include "rewrite/safety.h"
#include "rewrite/steps/rewrites.h"
#include "support/format.h"
#include "support/limits.h"

namespace gls {
namespace {

/// How many terms all members begin with. An attachment at the end stays with the term after it.
std::size_t common_prefix(const Alternatives& alternatives, const std::vector<std::size_t>& members) {
  const Terms& lead = alternatives[members[0]].terms;
  std::size_t length = 0;
  const auto shares = [&](std::uint64_t shape) {
    return all_of(members, [&](std::size_t member) {
      const Terms& terms = alternatives[member].terms;
      return length < terms.size() && shape_of(terms[length]) == shape;
    });
  };
  while (length < lead.size() && shares(shape_of(lead[length]))) ++length;
  while (length > 0 && lead[length - 1].kind == Term::Kind::attachment) --length;
  return length;
}

/// Two rests that can be empty match the same text, and the one that a tool takes need not stay in front.
void require_one_empty_rest(const Draft& draft, const Alternatives& rests) {
  if (!draft.has_code()) return;
  std::size_t empty = 0;
  bool runs_code = false;
  for (const Alternative& rest : rests) {
    if (!draft.nullable(rest.terms)) continue;
    ++empty;
    runs_code = runs_code || draft.runs_code(rest.terms);
  }
  if (empty > 1 && runs_code)
    throw Refusal(
        "Two alternatives match the same text with different actions, and factoring could change which is taken.");
}

/// ANTLR takes the first alternative that fits, and each goes to the place of its lead, the first of its family.
void require_no_overtaking(const Draft& draft, const Alternatives& alternatives,
                           const std::vector<std::size_t>& lead_of) {
  if (draft.grammar().target() != Target::antlr || !draft.has_code()) return;
  struct Furthest {
    std::size_t of_all = 0;
    std::size_t with_code = 0;
  };
  // By token, the leads of the alternatives so far that begin with it.
  std::unordered_map<SymbolId, Furthest> furthest;
  for (std::size_t i = 0; i < alternatives.size(); ++i) {
    const bool runs_code = draft.runs_code(alternatives[i].terms);
    TokenSet first;
    add_first(draft, alternatives[i].terms, 0, first);
    for (const SymbolId token : first) {
      Furthest& lead = furthest[token];
      if ((runs_code ? lead.of_all : lead.with_code) > lead_of[i])
        throw Refusal(
            "It would move an alternative ahead of one that begins alike, and ANTLR could then run another action. Put "
            "them next to each other first.");
      lead.of_all = std::max(lead.of_all, lead_of[i]);
      if (runs_code) lead.with_code = std::max(lead.with_code, lead_of[i]);
    }
  }
}

bool factor(Draft& draft, SymbolId rule, Alternatives& alternatives, const std::vector<bool>& eligible,
            std::uint32_t depth) {
  if (depth > limits::nesting / 2) throw Refusal("The result would be nested too deeply.");
  std::vector<std::vector<std::size_t>> families(alternatives.size());
  std::unordered_map<std::uint64_t, std::size_t> leads;
  std::vector<std::size_t> lead_of;
  for (std::size_t i = 0; i < alternatives.size(); ++i) {
    const Terms& terms = alternatives[i].terms;
    const auto element =
        std::find_if(terms.begin(), terms.end(), [](const Term& term) { return term.kind != Term::Kind::attachment; });
    const bool opens = eligible[i] && element != terms.end();
    lead_of.push_back(opens ? leads.try_emplace(shape_of(Terms(terms.begin(), element + 1)), i).first->second : i);
    families[lead_of[i]].push_back(i);
  }
  if (all_of(families, [](const auto& members) { return members.size() == 1; })) return false;
  require_no_overtaking(draft, alternatives, lead_of);

  Alternatives result;
  for (const std::vector<std::size_t>& members : families) {
    if (members.size() == 1) result.push_back(std::move(alternatives[members[0]]));
    if (members.size() <= 1) continue;
    const std::size_t length = common_prefix(alternatives, members);
    Alternatives rests;
    for (const std::size_t member : members)
      rests.push_back({joined({}, alternatives[member].terms, length), alternatives[member].slot});
    remove_duplicates(rests);
    require_one_empty_rest(draft, rests);
    Alternative merged = std::move(alternatives[members[0]]);
    merged.terms.resize(length);
    // An outer rule is made before the inner ones, so that it is named and written first.
    const bool by_rule = !draft.style().groups && draft.style().option == Form::none && rests.size() > 1;
    const SymbolId outer = by_rule ? draft.add_rule(rule, "rest", draft.nullable(rests)) : no_symbol;
    factor(draft, rule, rests, std::vector(rests.size(), true), depth + 1);
    if (by_rule) {
      std::stable_partition(rests.begin(), rests.end(), [](const Alternative& rest) { return !rest.terms.empty(); });
      draft.set(outer, std::move(rests));
      merged.terms.push_back(symbol_term(outer));
    } else {
      append(merged.terms, draft.choice(std::move(rests), rule, "rest"));
    }
    result.push_back(std::move(merged));
  }
  alternatives = std::move(result);
  return true;
}

/// Where precedence settles a dangling else, the rank of the shorter alternative must come to stand on its empty rest.
/// The comparison of the LALR(1) conflicts sees to it that the same is settled.
void carry_rank_of_short_way(const Draft& draft, const Finding& finding, Alternatives& alternatives) {
  const Safety safety(draft);
  const Definition& definition = draft.grammar().definition(finding.decision);
  const auto is_rank = [](const Term& term) {
    return term.kind == Term::Kind::attachment && is_rank_mark(term.text());
  };
  for (const std::uint32_t way : finding.ways) {
    Alternative plain = alternatives[way];
    std::erase_if(plain.terms, is_rank);
    safety.require_apart_from_precedence(plain, Move::regroup);
  }
  const bool first_is_shorter = definition.body(finding.ways[0]).size() < definition.body(finding.ways[1]).size();
  Terms& terms = alternatives[finding.ways[first_is_shorter ? 0 : 1]].terms;
  const auto last = std::find_if(terms.rbegin(), terms.rend(), [&](const Term& term) {
    return term.kind == Term::Kind::symbol && !draft.is_rule(term.symbol);
  });
  if (!any_of(terms, is_rank) && last != terms.rend() && draft.precedence().of_token(last->symbol))
    terms.push_back(rank_term(*last));
}

bool is_ranked_else(const Draft& draft, const Finding& finding) {
  const Grammar& grammar = draft.grammar();
  return grammar.dialect().is_strict() && draft.precedence().is_declared() &&
         hides_dangling_else(draft.analysis(), finding) && !has_rival_operators(grammar, finding.rule);
}

}  // namespace

bool factor_alternatives(Draft& draft, SymbolId rule, Alternatives& alternatives, std::vector<bool> eligible) {
  eligible.resize(alternatives.size(), true);
  return factor(draft, rule, alternatives, eligible, 0);
}

ChoiceFactorer::ChoiceFactorer(Draft& draft, std::span<const Finding* const> findings, const Alternatives& given)
    : draft_(draft), findings_(findings), given_(given), rivalled_(given.size()) {
  for (const Finding* each : findings) {
    if (each->code == Code::duplicate_alternative && !is_true_duplicate(*each, given)) rivalled_[each->ways[0]] = true;
  }
}

void ChoiceFactorer::require_factorable(const Finding& family) const {
  if (any_of(family.ways, [&](std::uint32_t way) { return rivalled_[way]; }))
    throw Refusal(
        "An alternative is written twice with different actions, labels or arguments, and factoring could change "
        "which is taken. Delete one first.");
  if (is_ranked_else(draft_, family)) return;
  const Safety safety(draft_);
  for (const std::uint32_t way : family.ways) safety.require(given_[way], Move::regroup);
  if (common_prefix(given_, {family.ways.begin(), family.ways.end()}) == 0)
    throw Refusal(
        "The alternatives have different actions, labels, predicates or arguments at their common beginning.");
}

Alternatives ChoiceFactorer::factored(const Finding& finding) {
  // Each family that is tried alone costs a copy of the choice.
  constexpr std::size_t most_tried_alone = 100;
  require_factorable(finding);
  if (!refused_together_) {
    try {
      return factored(finding, findings_);
    } catch (const Refusal&) {
      refused_together_ = true;
    }
  }
  if (++tried_alone_ > most_tried_alone)
    throw Refusal("It was not tried, as many others of this choice were refused; use the fix at this finding.");
  return factored(finding, std::array{&finding});
}

Alternatives ChoiceFactorer::factored(const Finding& finding, std::span<const Finding* const> families) const {
  Alternatives alternatives = given_;
  std::vector<bool> eligible(alternatives.size());
  for (const Finding* other : families) {
    if (other->code != Code::missing_factoring) continue;
    try {
      require_factorable(*other);
      if (is_ranked_else(draft_, *other)) carry_rank_of_short_way(draft_, *other, alternatives);
    } catch (const Refusal&) {
      if (other == &finding) throw;
      continue;
    }
    for (const std::uint32_t way : other->ways) eligible[way] = true;
  }
  const Safety safety(draft_);
  for (const Finding* other : findings_) {
    if (other->code != Code::duplicate_alternative || !eligible[other->ways[0]]) continue;
    safety.require(alternatives[other->ways[1]], Move::regroup);
    eligible[other->ways[1]] = true;
  }
  factor_alternatives(draft_, finding.rule, alternatives, eligible);
  return alternatives;
}

void left_factor(Draft& draft, const Finding& finding) {
  OpenDecision open(draft, finding.decision);
  if (open.choice != &open.whole) Safety::require_no_references(open.whole, open.choice->front());
  std::vector<const Finding*> others;
  for (const Finding& other : draft.analysis().findings_of(open.rule)) {
    if (other.decision == finding.decision) others.push_back(&other);
  }
  *open.choice = ChoiceFactorer(draft, others, *open.choice).factored(finding);
  draft.set(open.rule, std::move(open.whole));
}

}  // namespace gls

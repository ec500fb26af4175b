// Factoring a prefix that hides behind a rule, a group or an option.
//
//     P -> x | Q | z          P  -> x P' | z
//     Q -> x y                P' -> y | ε
#include <set>

#include "rewrite/safety.h"
#include "rewrite/steps/rewrites.h"
#include "support/format.h"
#include "support/id_set.h"

namespace gls {
namespace {

constexpr std::size_t most_unfoldings = 40;

class Unfolder {
 public:
  Unfolder(Draft& draft, SymbolId rule, Alternatives& alternatives, std::vector<bool> involved)
      : draft_(draft), safety_(draft), rule_(rule), alternatives_(alternatives), involved_(std::move(involved)) {}

  void run() {
    for (std::size_t round = 0;; ++round) {
      const auto pair = find_clash();
      if (!pair) break;
      if (round == most_unfoldings)
        throw Refusal("The alternatives still begin alike after many rules have been put in their place.");
      unfold_head(choose(pair->first, pair->second));
    }
    // The same alternative may have come by two ways.
    std::set<std::uint64_t> seen;
    for (std::size_t i = 0; i < alternatives_.size(); ++i) {
      if (involved_[i] && !seen.insert(shape_of(alternatives_[i].terms)).second) erase(i--);
    }
    factor_alternatives(draft_, rule_, alternatives_, involved_);
  }

 private:
  void erase(std::size_t index) {
    alternatives_.erase(alternatives_.begin() + static_cast<std::ptrdiff_t>(index));
    involved_.erase(involved_.begin() + static_cast<std::ptrdiff_t>(index));
  }

  /// Two alternatives that can begin with one token or can both be empty, and are not written with the same beginning.
  std::optional<std::pair<std::size_t, std::size_t>> find_clash() const {
    struct Opening {
      std::size_t index;
      std::uint64_t shape;
      bool nullable;
      TokenSet first;
    };
    std::vector<Opening> openings;
    for (std::size_t i = 0; i < alternatives_.size(); ++i) {
      if (!involved_[i]) continue;
      const Terms& terms = alternatives_[i].terms;
      Opening opening{i, terms.empty() ? 0 : shape_of(terms[0]), false, {}};
      opening.nullable = add_first(draft_, terms, 0, opening.first);
      for (const Opening& earlier : openings) {
        const bool clash = earlier.first.intersects(opening.first) || (earlier.nullable && opening.nullable);
        if (clash && earlier.shape != opening.shape) return std::pair(earlier.index, i);
      }
      openings.push_back(std::move(opening));
      if (openings.size() > 2000) throw Refusal("Too many alternatives would have to be written out.");
    }
    return std::nullopt;
  }

  bool can_unfold(std::size_t index) const {
    const Terms& terms = alternatives_[index].terms;
    return !terms.empty() && (terms[0].is_nested() || draft_.is_rule(terms[0].symbol));
  }

  bool begins_with_attachment(std::size_t index) const {
    const Terms& terms = alternatives_[index].terms;
    return !terms.empty() && terms[0].kind == Term::Kind::attachment;
  }

  /// Whether the rule `from` can begin with the symbol `to`.
  bool leads_to(SymbolId from, SymbolId to) const {
    IdSet reached;
    reached.insert(from);
    reached.expand([&](SymbolId symbol) {
      if (!draft_.grammar().is_defined(symbol)) return;
      const Definition& definition = draft_.grammar().definition(symbol);
      for (const Production& production : definition.productions)
        reached.insert_all(draft_.analysis().sets().left_edge(definition.body(production)));
    });
    return reached.contains(to);
  }

  /// The one that stands higher, so that the rule they meet in is kept whole.
  std::size_t choose(std::size_t first, std::size_t second) const {
    if (!can_unfold(first) && !can_unfold(second)) {
      throw Refusal(begins_with_attachment(first) || begins_with_attachment(second)
                        ? "An action, label or predicate stands before what the alternatives have in common."
                        : "The alternatives overlap only in their characters or tokens, which cannot be factored.");
    }
    if (!can_unfold(first) || !can_unfold(second)) return can_unfold(first) ? first : second;
    const Term& a = alternatives_[first].terms[0];
    const Term& b = alternatives_[second].terms[0];
    if (a.is_nested() || b.is_nested()) return a.is_nested() ? first : second;
    return leads_to(b.symbol, a.symbol) ? second : first;
  }

  void unfold_head(std::size_t index) {
    const Alternative alternative = alternatives_[index];
    const Term& head = alternative.terms[0];
    safety_.require(alternative, Move::relocate);
    if (head.kind == Term::Kind::symbol) {
      if (draft_.analysis().sets().cycle(head.symbol))
        throw Refusal(formatted("{} is left-recursive: remove that first.", draft_.shown(head.symbol)));
      safety_.require_plain_rule(draft_, head.symbol);
    }
    erase(index);
    for (Alternative& way : unfold(draft_, head)) {
      const auto at = static_cast<std::ptrdiff_t>(index++);
      alternatives_.insert(alternatives_.begin() + at,
                           {joined(std::move(way.terms), alternative.terms, 1), alternative.slot});
      involved_.insert(involved_.begin() + at, true);
    }
  }

  Draft& draft_;
  Safety safety_;
  SymbolId rule_;
  Alternatives& alternatives_;
  std::vector<bool> involved_;
};

/// `(a?)?` is `a?`.
void drop_needless_option(Draft& draft, const Definition& option) {
  Alternatives whole = draft.get(option.owner);
  edit_alternatives(whole, [&](Alternative& alternative) {
    const auto found = std::find_if(alternative.terms.begin(), alternative.terms.end(), [&](const Term& term) {
      return term.origin == Origin{option.parts[0].get(), option.node};
    });
    if (found == alternative.terms.end()) return false;
    if (found->max != 1) throw Refusal("The count of this repetition would change.");
    Safety(draft).require(alternative, Move::regroup);
    const Terms inside = draft.choice(found->alternatives, option.owner, "part");
    alternative.terms.insert(alternative.terms.erase(found), inside.begin(), inside.end());
    return true;
  });
  draft.set(option.owner, std::move(whole));
}

}  // namespace

void factor_through_rules(Draft& draft, const Finding& finding) {
  const Definition& definition = draft.grammar().definition(finding.decision);
  if (definition.role == Role::option) {
    drop_needless_option(draft, definition);
    return;
  }
  OpenDecision open(draft, finding.decision);
  const bool is_group = open.choice != &open.whole;
  if (is_group) Safety::require_no_references(open.whole, open.choice->front());
  std::vector<bool> involved(open.choice->size());
  for (const std::uint32_t way : finding.ways) {
    involved[way] = true;
    Safety(draft).require((*open.choice)[way], Move::regroup);
    if (!is_group) Safety::require_no_references(std::span(open.whole).subspan(way, 1), open.whole[way]);
  }
  Unfolder(draft, open.rule, *open.choice, std::move(involved)).run();
  draft.set(open.rule, std::move(open.whole));
}

}  // namespace gls

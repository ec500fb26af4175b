// Writing a rule's body where it is used.
//
//     S -> a B c      S -> a x c | a y c      or      s ::= 'a' ('x' | 'y') 'c'
//     B -> x | y
#include "rewrite/safety.h"
#include "rewrite/steps/rewrites.h"

namespace gls {
namespace {

class Inliner {
 public:
  Inliner(Draft& draft, SymbolId rule, Origin use)
      : draft_(draft), safety_(draft), rule_(rule), use_(use), body_(draft.get(rule)) {
    safety_.require_plain_rule(draft, rule);
    for (Alternative& way : body_) way.slot = {};
  }

  void inline_in(SymbolId user) {
    Alternatives whole = draft_.get(user);
    if (substitute(user, whole, whole)) draft_.set(user, std::move(whole));
  }

 private:
  bool is_use(const Term& term) const { return term.is_symbol(rule_) && (!use_ || term.origin == use_); }

  bool substitute(SymbolId user, Alternatives& alternatives, const Alternatives& whole) {
    bool changed = false;
    Alternatives result;
    for (Alternative alternative : alternatives) {
      for (Term& term : alternative.terms) {
        if (substitute(user, term.alternatives, whole)) changed = term.modified = true;
      }
      if (!any_of(alternative.terms, [&](const Term& term) { return is_use(term); })) {
        result.push_back(std::move(alternative));
        continue;
      }
      changed = true;
      Safety::require_no_references(whole, alternative);
      append(result, ways_of(user, alternative));
    }
    alternatives = std::move(result);
    return changed;
  }

  Alternatives ways_of(SymbolId user, const Alternative& alternative) {
    const bool has_empty = any_of(body_, [](const Alternative& way) { return way.terms.empty(); });
    const bool in_place =
        body_.size() == 1 ||
        (alternative.terms.size() > 1 && (has_empty ? draft_.style().option != Form::none : draft_.style().groups));
    if (!in_place || draft_.grammar().notation().meaning.precedence == Meaning::Precedence::declared)
      safety_.require(alternative, in_place ? Move::regroup : Move::relocate);
    Alternatives ways{{{}, alternative.slot}};
    for (std::size_t i = 0; i < alternative.terms.size(); ++i) {
      const Term& term = alternative.terms[i];
      if (is_use(term)) {
        const bool labelled = i > 0 && alternative.terms[i - 1].kind == Term::Kind::attachment &&
                              alternative.terms[i - 1].origin.syntax().attachment == Attachment::label;
        if (labelled || term.origin.syntax().decorated)
          throw Refusal("The use has a label or arguments, which would be dropped.");
      }
      const Alternatives endings = !is_use(term) ? Alternatives{{{term}, {}}}
                                   : in_place    ? Alternatives{{draft_.choice(body_, user, "part"), {}}}
                                                 : body_;
      Alternatives longer;
      for (const Alternative& way : ways) {
        for (const Alternative& ending : endings) longer.push_back({joined(way.terms, ending.terms), way.slot});
      }
      ways = std::move(longer);
      Draft::check_size(ways.size() * alternative.terms.size() * body_.size());
    }
    return ways;
  }

  Draft& draft_;
  Safety safety_;
  SymbolId rule_;
  Origin use_;
  Alternatives body_;
};

}  // namespace

void inline_rule(Draft& draft, SymbolId rule, Origin use) {
  const Grammar& grammar = draft.grammar();
  const auto uses = [&](SymbolId user) {
    return any_of(grammar.definition(user).parts,
                  [&](const auto& part) { return use ? part.get() == use.part : contains(part->symbols, rule); });
  };
  if (!use && uses(rule)) throw Refusal(draft.shown(rule) + " uses itself, so it cannot be written out everywhere.");
  Inliner inliner(draft, rule, use);
  for (const SymbolId user : grammar.rules()) {
    if (uses(user)) inliner.inline_in(user);
  }
  if (draft.rules().empty()) throw Refusal(draft.shown(rule) + " is not used where it could be written out.");
}

}  // namespace gls

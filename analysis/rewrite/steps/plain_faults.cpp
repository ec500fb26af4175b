#include "rewrite/steps/plain_faults.h"

#include "rewrite/safety.h"
#include "rewrite/steps/rewrites.h"

namespace gls {
namespace {

class PlainMender {
  struct Choice {
    std::vector<const Finding*> wanted;
    std::vector<const Finding*> all;
  };

 public:
  PlainMender(Draft& draft, std::span<const Finding* const> findings, const OnRefusal& refused)
      : draft_(draft), rule_(findings[0]->rule), refused_(refused) {
    for (const Finding* finding : findings) choices_[origin_of(*finding)].wanted.push_back(finding);
    for (const Finding& finding : draft.analysis().findings_of(rule_)) {
      if (finding.decision != no_symbol) choices_[origin_of(finding)].all.push_back(&finding);
    }
  }

  std::vector<const Finding*> run() {
    Alternatives whole = draft_.get(rule_);
    if (!mend_choice({}, whole)) {
      for (Alternative& alternative : whole) {
        note_references(alternative);
        mend_groups(alternative);
      }
    }
    if (!mended_.empty()) draft_.set(rule_, std::move(whole));
    return std::move(mended_);
  }

 private:
  /// None for the rule's own alternatives.
  Origin origin_of(const Finding& finding) const {
    const Definition& group = draft_.grammar().definition(finding.decision);
    return finding.decision == rule_ ? Origin() : Origin{group.parts[0].get(), group.node};
  }

  void note_references(const Alternative& outermost) try {
    reference_.reset();
    Safety::require_no_references({&outermost, 1}, outermost);
  } catch (const Refusal& refusal) {
    reference_ = refusal.what();
  }

  bool mend_groups(Alternative& alternative) {
    bool changed = false;
    for (Term& term : alternative.terms) {
      if (!term.is_nested()) continue;
      const bool is_repeat = term.kind == Term::Kind::repeat;
      term.modified =
          mend_choice(term.origin, term.alternatives) ||
          (is_repeat && mend_choice({term.origin.part, term.origin.syntax().first_child}, term.alternatives));
      if (!term.modified) {
        for (Alternative& inner : term.alternatives) term.modified = mend_groups(inner) || term.modified;
      }
      changed = changed || term.modified;
    }
    return changed;
  }

  bool mend_choice(Origin origin, Alternatives& alternatives) {
    const auto found = choices_.find(origin);
    return found != choices_.end() &&
           (delete_duplicates(found->second, alternatives) || factor_prefixes(found->second, alternatives));
  }

  bool delete_duplicates(const Choice& choice, Alternatives& alternatives) {
    std::vector<bool> doomed(alternatives.size());
    for (const Finding* finding : choice.wanted) {
      if (finding->code == Code::duplicate_alternative)
        doomed[finding->ways[1]] = attempt(*finding, [&] { require_true_duplicate(*finding, alternatives); });
    }
    Alternatives kept;
    for (std::size_t i = 0; i < alternatives.size(); ++i) {
      if (!doomed[i]) kept.push_back(std::move(alternatives[i]));
    }
    alternatives = std::move(kept);
    return alternatives.size() < doomed.size();
  }

  bool factor_prefixes(const Choice& choice, Alternatives& alternatives) {
    ChoiceFactorer factorer(draft_, choice.all, alternatives);
    return any_of(choice.wanted, [&](const Finding* finding) {
      return finding->code == Code::missing_factoring && attempt(*finding, [&] {
               if (reference_) throw Refusal(*reference_);
               alternatives = factorer.factored(*finding);
             });
    });
  }

  bool attempt(const Finding& finding, const std::function<void()>& mend) try {
    mend();
    mended_.push_back(&finding);
    return true;
  } catch (const Refusal& refusal) {
    refused_(finding, refusal);
    return false;
  }

  Draft& draft_;
  SymbolId rule_;
  const OnRefusal& refused_;
  std::map<Origin, Choice> choices_;
  /// Why no group of the present alternative of the rule may be factored.
  std::optional<std::string> reference_;
  std::vector<const Finding*> mended_;
};

}  // namespace

std::vector<const Finding*> mend_prefixes_and_duplicates(Draft& draft, std::span<const Finding* const> findings,
                                                         const OnRefusal& refused) {
  return PlainMender(draft, findings, refused).run();
}

}  // namespace gls

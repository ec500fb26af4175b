// Deleting what adds nothing to the language: an alternative that is written twice, and a rule that is never used.
#include "rewrite/steps/rewrites.h"
#include "support/containers.h"
#include "support/id_set.h"

namespace gls {

bool is_true_duplicate(const Finding& finding, const Alternatives& alternatives) {
  return shape_of(alternatives[finding.ways[0]].terms) == shape_of(alternatives[finding.ways[1]].terms);
}

void require_true_duplicate(const Finding& finding, const Alternatives& alternatives) {
  if (!is_true_duplicate(finding, alternatives))
    throw Refusal("The two have different actions, labels or arguments, and one set would be dropped.");
}

void delete_duplicate(Draft& draft, const Finding& finding) {
  OpenDecision open(draft, finding.decision);
  require_true_duplicate(finding, *open.choice);
  open.choice->erase(open.choice->begin() + finding.ways[1]);
  draft.set(open.rule, std::move(open.whole));
}

void delete_unreachable(Draft& draft, SymbolId rule) {
  const Grammar& grammar = draft.grammar();
  std::map<SymbolId, std::vector<SymbolId>> users;
  for (const SymbolId user : grammar.rules()) {
    if (grammar[user].reach != Reach::none) continue;
    for (const auto& part : grammar.definition(user).parts) {
      for (const SymbolId symbol : part->symbols) users[symbol].push_back(user);
    }
  }
  IdSet doomed;
  doomed.insert(rule);
  doomed.expand([&](SymbolId each) {
    draft.remove(each);
    doomed.insert_all(users[each]);
  });
}

}  // namespace gls

#include "rewrite/writing/verdict.h"

#include "rewrite/draft.h"
#include "run/lexicon.h"
#include "support/containers.h"
#include "support/format.h"

namespace gls {
namespace {

using Listed = std::vector<const Finding*>;

Listed errors_of(const Analysis& analysis) {
  Listed errors;
  // Each use of an undefined name is a finding, and a rewrite may copy one.
  StringSet undefined;
  for (const Finding& finding : analysis.file_findings()) {
    const bool first_use =
        finding.code == Code::undefined_symbol && finding.refused && undefined.insert(finding.message).second;
    if (first_use || finding.code == Code::tool_error) errors.push_back(&finding);
  }
  return errors;
}

void refuse_more(const Analysis& analysis, const Listed& before, const Listed& after) {
  if (after.size() <= before.size()) return;
  const auto added = std::find_if(after.begin(), after.end(), [&](const Finding* finding) {
    return !any_of(before, [&](const Finding* old) { return old->message == finding->message; });
  });
  // A new rule is laid out like the old ones, and may share a fault of theirs.
  if (added == after.end()) return;
  throw Refusal(formatted("{} would refuse the result. {}", analysis.grammar().notation().tool, (*added)->message));
}

bool has_token_made_of_rules(const Grammar& grammar) {
  bool found = false;
  grammar.sources().for_each_item([&](ItemRef, const Item& item) {
    found = found || (item.kind == ItemKind::token_rule && any_of(item.nodes, [&](const Node& node) {
                        return node.kind == NodeKind::name && grammar.find_rule(item.value(node));
                      }));
  });
  return found;
}

/// A token rule may use a parser rule, as `CHAR ::= '#' integer` does. Not every form of `integer` can then be matched.
void require_usable_tokens(const Grammar& before, const Grammar& after) {
  if (!before.notation().is_informal() || !has_token_made_of_rules(before)) return;
  if (make_lexicon(after).unusable.size() > make_lexicon(before).unusable.size())
    throw Refusal("A token rule uses a rule that this would rewrite, and the token could then no longer be matched.");
}

}  // namespace

std::vector<const Finding*> refusals_of(const Analysis& analysis) {
  Listed refusals;
  const auto add = [&](const Findings& findings) {
    for (const Finding& finding : findings) {
      if (finding.refused) refusals.push_back(&finding);
    }
  };
  add(analysis.file_findings());
  for (const SymbolId rule : analysis.grammar().rules()) add(analysis.findings_of(rule));
  return refusals;
}

bool has_more_errors(const Analysis& before, const Analysis& after) {
  return errors_of(after).size() > errors_of(before).size();
}

void require_no_new_errors(const Analysis& before, const Analysis& after) {
  refuse_more(after, errors_of(before), errors_of(after));
  require_usable_tokens(before.grammar(), after.grammar());
}

void require_no_new_refusals(const Analysis& before, const Analysis& after) {
  if (!before.grammar().dialect().is_strict()) return;
  const auto recursions = [](const Analysis& analysis) {
    const std::vector<SymbolId>& rules = analysis.grammar().rules();
    return std::count_if(rules.begin(), rules.end(),
                         [&](SymbolId rule) { return analysis.sets().cycle(rule) != nullptr; });
  };
  Listed old = refusals_of(before);
  Listed now = refusals_of(after);
  // Left recursion hides the conflicts of its rules, and these come to light when it goes. That harms no grammar
  // which the tool has refused anyway.
  if (!old.empty() && recursions(after) < recursions(before)) return;
  for (Listed* list : {&old, &now})
    std::erase_if(*list, [](const Finding* each) { return each->code == Code::undefined_symbol; });
  refuse_more(after, old, now);
}

}  // namespace gls

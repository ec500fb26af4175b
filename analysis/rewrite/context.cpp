#include "rewrite/context.h"

#include "grammar/occurrences.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

/// A use of a rule at an end of one of its own alternatives.
struct Operand {
  Origin origin;
  bool left = false;
  bool operator==(const Operand&) const = default;
};

/// In the order of the alternatives. Nothing unless there are both left and right ones: only then can an input be
/// grouped in two ways, as `a + b * c` or `- a !` can.
std::vector<Operand> operands_of(SymbolId rule, const Alternatives& alternatives) {
  std::vector<Operand> operands;
  const auto matches = [](const Term& term) { return term.kind != Term::Kind::attachment; };
  for (const Alternative& alternative : alternatives) {
    const Terms& terms = alternative.terms;
    const auto first = std::find_if(terms.begin(), terms.end(), matches);
    if (first == terms.end()) continue;
    const Term& last = *std::find_if(terms.rbegin(), terms.rend(), matches);
    if (first->is_symbol(rule)) operands.push_back({first->origin, true});
    if (last.is_symbol(rule) && &last != &*first) operands.push_back({last.origin, false});
  }
  const auto is_left = [](const Operand& operand) { return operand.left; };
  return any_of(operands, is_left) && !all_of(operands, is_left) ? operands : std::vector<Operand>();
}

/// The rules of the text that a draft changes or takes terms from, each with the terms that the draft has of it.
std::map<SymbolId, std::vector<Origin>> find_sources(const Draft& draft) {
  std::map<const Part*, std::vector<Origin>> by_part;
  std::map<SymbolId, std::vector<Origin>> by_rule;
  for (const auto& [id, rule] : draft.rules()) {
    if (!draft.is_new(id)) by_rule[id];
    for_each_term(rule.alternatives, [&](const Term& term) {
      if (term.origin) by_part[term.origin.part].push_back(term.origin);
    });
  }
  for (const auto& [part, origins] : by_part) append(by_rule[*draft.grammar().find_rule(part->item->name())], origins);
  return by_rule;
}

/// ANTLR ranks the operators of `e : e '*' e | e '+' e | N` by their order, and only while each operand stands at
/// the end of its alternative. Bison groups them by shifting, which only a copy of an operand disturbs.
void require_same_levels(const Draft& draft, SymbolId rule, const std::vector<Origin>& written) {
  const std::vector<Operand> before = operands_of(rule, read_rule(draft.grammar(), rule));
  const auto changed = draft.rules().find(rule);
  const bool rewritten = changed != draft.rules().end() && !changed->second.removed;
  const bool by_order = draft.grammar().notation().meaning.precedence == Meaning::Precedence::by_order;
  const bool kept = !by_order || !rewritten || operands_of(rule, changed->second.alternatives) == before;
  const bool copied = any_of(before, [&](const Operand& operand) {
    return std::count(written.begin(), written.end(), operand.origin) > (rewritten ? 1 : 0);
  });
  if (kept && !copied) return;
  throw Refusal(formatted("It would change how the operators of {} group{}. Write one rule for each level instead.",
                          draft.shown(rule),
                          by_order ? ": their precedence comes from the order of its alternatives" : ""));
}

/// Coco/R's `ANY` is whatever no other way of its rule takes, so nothing around it may move.
void require_no_wildcard(const Draft& draft, SymbolId rule, const std::vector<Origin>& written) {
  if (written.empty()) return;
  for (const auto& part : draft.grammar().definition(rule).parts) {
    for (const Node& node : part->item->nodes) {
      if (node.kind != NodeKind::complement) continue;
      throw Refusal(formatted("It could change which tokens {} in {} stands for, as that depends on what is beside it.",
                              in_backticks(part->item->source(node)), draft.shown(rule)));
    }
  }
}

void require_mentioned_rules(const Draft& draft) {
  if (!any_of(draft.rules(), [](const auto& entry) { return entry.second.removed; })) return;
  const StringSet mentioned = mentioned_names(draft.grammar());
  for (const auto& [id, rule] : draft.rules()) {
    if (rule.removed && mentioned.contains(draft.grammar().name(id)))
      throw Refusal(
          formatted("It would delete {}, which a token rule, an action or a lookahead still uses.", draft.shown(id)));
  }
}

}  // namespace

void require_same_context(const Draft& draft) {
  require_mentioned_rules(draft);
  const Meaning& meaning = draft.grammar().notation().meaning;
  const bool levels = meaning.precedence != Meaning::Precedence::none;
  const bool wildcards = meaning.wildcard == Meaning::Wildcard::other_token;
  if (!levels && !wildcards) return;
  for (const auto& [rule, written] : find_sources(draft)) {
    if (levels && !draft.is_vouched_for(rule)) require_same_levels(draft, rule, written);
    if (wildcards) require_no_wildcard(draft, rule, written);
  }
}

}  // namespace gls

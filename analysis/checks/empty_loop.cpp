// A loop whose body can be empty, such as `(a?)*`: it can go round for ever without taking a token.
#include "checks/rule_checks.h"
#include "sets/spelling.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

/// To llama.cpp an empty loop is left recursion, which it notices only where the body is plainly empty.
bool is_noticed(const Decision& loop) {
  if (loop.grammar.notation().refusals.left_recursion != Refusals::Recursion::behind_plainly_empty) return true;
  const Part& part = *loop.definition.parts[0];
  const Item& item = *part.item;
  const NodeId body = item[loop.definition.node].first_child;
  if (item[body].kind != NodeKind::choice)
    return part.symbols[body] == no_symbol || is_plainly_empty(loop.grammar, part.symbols[body]);
  return any_of(item.children(body), [&](NodeId way) { return elements_of(item, way).empty(); });
}

Severity severity_of_loop(const Decision& loop) {
  const Target target = loop.grammar.target();
  if (target == Target::antlr) return Severity::error;
  return target == Target::ll || !is_noticed(loop) ? Severity::warning : Severity::hint;
}

}  // namespace

bool check_empty_loop(const Decision& decision, Findings& findings) {
  if (decision.definition.role != Role::loop || !decision.ways[0].nullable) return false;
  const Grammar& grammar = decision.grammar;
  Finding finding =
      make_finding(Code::empty_loop, severity_of_loop(decision), decision.place(0),
                   formatted("This loop in {} can go round without taking a token, as its body {} can be empty. "
                             "Make the body take at least one.",
                             in_backticks(show_rule(grammar, decision.definition.owner)), decision.shown(0)),
                   decision.definition.owner);
  raise_if(grammar.notation().refusals.empty_loops && is_noticed(decision), grammar, finding);
  const Part& part = *decision.definition.parts[0];
  finding.related.push_back({part.place((*part.item)[decision.definition.node].first_child), "This can be empty."});
  finding.tokens = decision.clashes;
  finding.decision = decision.symbol;
  finding.ways = {0, 1};
  findings.push_back(std::move(finding));
  return true;
}

}  // namespace gls

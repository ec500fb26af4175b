// A loop whose body can be empty, such as `(a?)*`: it can go round for ever without taking a token.
#include "checks/rule_checks.h"
#include "sets/spelling.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {

bool check_empty_loop(const Decision& decision, Findings& findings) {
  if (decision.definition.role != Role::loop || !decision.ways[0].nullable) return false;
  const Grammar& grammar = decision.grammar;
  const Target target = grammar.target();
  const Severity severity = target == Target::antlr ? Severity::error
                            : target == Target::ll  ? Severity::warning
                                                    : Severity::hint;
  Finding finding =
      make_finding(Code::empty_loop, severity, decision.place(0),
                   formatted("This loop in {} can go round without taking a token, as its body {} can be empty. "
                             "Make the body take at least one.",
                             in_backticks(show_rule(grammar, decision.definition.owner)), decision.shown(0)),
                   decision.definition.owner);
  const Part& part = *decision.definition.parts[0];
  finding.related.push_back({part.place((*part.item)[decision.definition.node].first_child), "This can be empty."});
  finding.tokens = decision.clashes;
  finding.decision = decision.symbol;
  finding.ways = {0, 1};
  findings.push_back(std::move(finding));
  return true;
}

}  // namespace gls

// An alternative that is written twice in one choice.
#include "checks/rule_checks.h"
#include "sets/spelling.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {

void check_duplicates(const Decision& decision, Findings& findings) {
  for (std::uint32_t i = 0; i < decision.ways.size(); ++i) {
    const std::uint32_t original = decision.ways[i].original;
    if (original == i) continue;
    const SymbolId rule = decision.definition.owner;
    // Parsers that take the first alternative that fits lose nothing by the second.
    const Target target = decision.grammar.target();
    const Severity severity = target == Target::ll || target == Target::lr ? Severity::warning : Severity::information;
    Finding finding = make_finding(Code::duplicate_alternative, severity, decision.place(i),
                                   formatted("{} has the alternative {} twice. Delete one of them.",
                                             in_backticks(show_rule(decision.grammar, rule)), decision.shown(i)),
                                   rule);
    finding.related.push_back({decision.place(original), "It is first written here."});
    finding.tokens = decision.predict(i);
    finding.decision = decision.symbol;
    finding.ways = {original, i};
    findings.push_back(std::move(finding));
  }
}

}  // namespace gls

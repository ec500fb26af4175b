#include "checks/rule_checks.h"

#include "support/containers.h"

namespace gls {
namespace {

void note_resolvers(const Decision& decision, Finding& finding) {
  if (!decision.grammar.notation().meaning.resolves_in_order) return;
  if (decision.is_settled(finding.ways)) finding.message += " As it is, the test before the first way settles it.";
  if (finding.ways.size() == 2 && !decision.ways[finding.ways[0]].resolved && decision.ways[finding.ways[1]].resolved)
    finding.message += " The test before the second is never reached: it belongs before the first.";
}

/// Inside an empty loop, whatever is optional can be followed by itself: that is the same fault.
void drop_within_loops(const Grammar& grammar, const Sets& sets, std::vector<Location> loops, Findings& findings) {
  if (loops.empty()) return;
  std::sort(loops.begin(), loops.end());
  // Each then ends where the furthest one that begins before it does.
  for (std::size_t i = 1; i < loops.size(); ++i) {
    if (loops[i].file == loops[i - 1].file) loops[i].range.end = std::max(loops[i].range.end, loops[i - 1].range.end);
  }
  std::erase_if(findings, [&](const Finding& finding) {
    if (finding.code != Code::first_follow_conflict || !sets.nullable(finding.decision)) return false;
    const Location at = grammar.sources().locate(finding.place);
    const auto next = std::upper_bound(loops.begin(), loops.end(), Location{at.file, {at.range.begin, UINT32_MAX}});
    return next != loops.begin() && next[-1].file == at.file && next[-1].range.contains(at.range);
  });
}

}  // namespace

RuleFindings check_rule(const Grammar& grammar, const Sets& sets, SymbolId rule, Budget& budget) {
  RuleFindings result;
  Findings& findings = result.findings;
  if (grammar.definition(rule).broken) return result;
  result.breaks_ll1 = sets.cycle(rule) != nullptr;
  check_left_recursion(grammar, sets, rule, findings);
  check_usefulness(grammar, sets, rule, findings);
  check_end_of_input_loops(grammar, sets, rule, findings);

  std::vector<Location> empty_loops;
  for (const SymbolId symbol : grammar.with_helpers(rule)) {
    const Definition& definition = grammar.definition(symbol);
    if (definition.productions.size() < 2 || definition.role == Role::plain) continue;
    const Decision decision(grammar, sets, symbol, budget);
    result.breaks_ll1 = result.breaks_ll1 || !decision.clashes.empty();
    if (check_empty_loop(decision, findings)) {
      result.breaks_ll1 = true;
      // All of it: the finding marks only a part of a loop that has several lines.
      const Part& part = *definition.parts[0];
      empty_loops.push_back(grammar.sources().locate({part.ref, (*part.item)[definition.node].range}));
      continue;
    }
    const std::size_t first_of_decision = findings.size();
    check_duplicates(decision, findings);
    check_factoring(decision, findings);
    check_conflicts(decision, findings);
    for (Finding& finding : std::span(findings).subspan(first_of_decision)) note_resolvers(decision, finding);
    if (grammar.target() == Target::javacc) raise_choice_conflicts(decision, findings);
  }
  drop_within_loops(grammar, sets, std::move(empty_loops), findings);
  if (grammar.target() == Target::pgen && result.breaks_ll1) raise_pgen_conflicts(grammar, sets, rule, findings);
  return result;
}

}  // namespace gls

// Rules that take part in no sentence: those that no start symbol leads to, and those that can never end.
#include "checks/rule_checks.h"
#include "sets/spelling.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

std::string describe_starts(const Grammar& grammar) {
  if (grammar.starts().size() != 1) return "no start symbol leads to it";
  return formatted("the start symbol {} does not lead to it", in_backticks(show_rule(grammar, grammar.starts()[0])));
}

void check_productive(const Grammar& grammar, const Sets& sets, SymbolId rule, Findings& findings) {
  Finding finding =
      make_finding(Code::unproductive_rule, Severity::warning, grammar.definition(rule).parts[0]->head(), {}, rule);
  const Refusals& refusals = grammar.notation().refusals;
  raise_if(refusals.unproductive_rules || (refusals.unproductive_start && contains(grammar.starts(), rule)), grammar,
           finding);
  std::vector<std::string> needed;
  for (const SymbolId symbol : grammar.with_helpers(rule)) {
    const Definition& definition = grammar.definition(symbol);
    for (const Production& production : definition.productions) {
      for (std::uint32_t i = production.begin; i < production.end && !sets.productive(symbol); ++i) {
        const SymbolId used = definition.symbols[i];
        if (!grammar.is_rule(used) || sets.productive(used) || finding.related.size() == most_related) continue;
        const std::string name = in_backticks(show_rule(grammar, used));
        if (!contains(needed, name)) needed.push_back(name);
        finding.related.push_back({production.part->place(definition.nodes[i]), formatted("This needs {}.", name)});
      }
    }
  }
  finding.message = formatted("{} can never end: every alternative needs {}. Add an alternative that does not.",
                              in_backticks(show_rule(grammar, rule)),
                              needed.empty() ? "something that matches nothing" : join_in_words(needed, "or"));
  findings.push_back(std::move(finding));
}

}  // namespace

void check_usefulness(const Grammar& grammar, const Sets& sets, SymbolId rule, Findings& findings) {
  if (grammar[rule].reach == Reach::none) {
    findings.push_back(
        make_finding(Code::unreachable_rule, Severity::warning, grammar.definition(rule).parts[0]->head(),
                     formatted("{} is never used: {}. Use it, delete it, or name it in the `start` option.",
                               in_backticks(show_rule(grammar, rule)), describe_starts(grammar)),
                     rule));
    raise_if(grammar.notation().refusals.unreachable_rules, grammar, findings.back());
  }
  if (!sets.productive(rule)) check_productive(grammar, sets, rule, findings);
}

}  // namespace gls

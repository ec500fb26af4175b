// The findings of one rule. They depend on that rule's text, on the sets of the symbols in it, and on the rules of
// its cycle if it is left-recursive; so they are kept until one of those changes.
#pragma once

#include "checks/decision.h"
#include "checks/finding.h"

namespace gls {

struct RuleFindings {
  std::vector<Finding> findings;
  /// It is left-recursive or has a conflict, reported or not.
  bool breaks_ll1 = false;
};

RuleFindings check_rule(const Grammar& grammar, const Sets& sets, SymbolId rule, Budget& budget);

// The single checks, each in a file of its own.
using Findings = std::vector<Finding>;
void check_left_recursion(const Grammar& grammar, const Sets& sets, SymbolId rule, Findings& findings);
void check_usefulness(const Grammar& grammar, const Sets& sets, SymbolId rule, Findings& findings);
void check_end_of_input_loops(const Grammar& grammar, const Sets& sets, SymbolId rule, Findings& findings);
void check_duplicates(const Decision& decision, Findings& findings);
void check_factoring(const Decision& decision, Findings& findings);
void check_conflicts(const Decision& decision, Findings& findings);
/// Returns whether the decision is an empty loop.
bool check_empty_loop(const Decision& decision, Findings& findings);
/// Raises the findings at the places where pgen's automaton of the rule cannot choose.
void raise_pgen_conflicts(const Grammar& grammar, const Sets& sets, SymbolId rule, Findings& findings);
/// The same where a parser that tries the ways in order, as JavaCC's does, would never get to one.
void raise_choice_conflicts(const Decision& decision, Findings& findings);

/// How many other parties a finding links at most.
inline constexpr std::size_t most_related = 8;
/// Makes a finding an error if the tool refuses its fault, and the file is surely for the tool.
inline void raise_if(bool refused, const Grammar& grammar, Finding& finding) {
  if (!refused || !grammar.dialect().is_strict()) return;
  finding.refused = true;
  finding.severity = Severity::error;
}
/// A warning where the parser is meant to be LL and nothing settles the conflict; else a hint.
inline Severity conflict_severity(const Grammar& grammar, bool settled) {
  return grammar.target() == Target::ll && !settled ? Severity::warning : Severity::hint;
}

}  // namespace gls

#include "review/lr_report.h"

#include "review/lr_findings.h"
#include "support/format.h"
#include "support/limits.h"
#include "text/strings.h"

namespace gls {

bool is_for_lr(const Grammar& grammar) {
  return grammar.target() == Target::lr && (!grammar.is_tolerated() || grammar.options().target);
}

bool LrReport::is_wanted(const Analysis& analysis) {
  return is_for_lr(analysis.grammar()) && !analysis.is_rejected() && !analysis.has_syntax_error() &&
         analysis.has_sentences();
}

LrReport::LrReport(const Analysis& analysis, const std::atomic<bool>* cancelled) : wishes_(analysis.grammar()) {
  const Grammar& grammar = analysis.grammar();
  try {
    Budget budget(lalr::automaton_steps, cancelled);
    parser_.emplace(grammar, analysis.sets(), lalr::ParserOptions(), budget);
  } catch (const LimitExceeded& limit) {
    findings_ = {make_finding(Code::limit, Severity::information,
                              grammar.definition(grammar.starts()[0]).parts[0]->head(), limit.what())};
    return;
  }
  has_exact_counts_ = wishes_.finer_method.empty() || parser_->counts().conflicts() == 0 ||
                      (wishes_.asks_for_ielr && parser_->is_also_ielr(Precedence(grammar)));
  find_causes(grammar);
  if (!causes_.empty()) find_examples(analysis, cancelled);
  findings_ = make_lr_findings(analysis, *this);
}

/// Each conflict that Bison counts belongs to one cause.
void LrReport::find_causes(const Grammar& grammar) {
  std::map<std::pair<lalr::RuleIndex, lalr::RuleIndex>, LrCause> by_rules;
  for (const lalr::Conflict& conflict : parser_->conflicts()) {
    if (!parser_->is_open(conflict)) continue;
    const lalr::RuleIndex first = conflict.left.reductions[0];
    for (const lalr::RuleIndex rule : conflict.left.reductions) {
      if (rule == first && !conflict.left.shifts) continue;
      LrCause& cause = by_rules[{rule, first}];
      if (rule != first) cause.earlier = first;
      cause.rule = rule;
      cause.conflicts.push_back(&conflict);
    }
  }
  for (auto& [rules, cause] : by_rules) {
    std::stable_sort(cause.conflicts.begin(), cause.conflicts.end(),
                     [&](const auto* a, const auto* b) { return grammar.rank(a->token) < grammar.rank(b->token); });
    cause.shown = cause.conflicts[0];
    causes_.push_back(std::move(cause));
  }
}

/// The best example is one on which the parser meets the conflict, and which no finer method would settle.
void LrReport::find_examples(const Analysis& analysis, const std::atomic<bool>* cancelled) {
  constexpr std::size_t most_tried = 8;
  Budget budget(lr_example_steps, cancelled);
  LrExamples examples(analysis, *parser_, budget);
  const auto worth = [](const std::optional<LrExample>& each) {
    return !each ? 0 : 1 + (each->is_met() ? 1 : 0) + (each->shares_stack ? 2 : 0);
  };
  constexpr int best = 4;
  for (LrCause& cause : causes_) {
    for (std::size_t i = 0;
         i < std::min(cause.conflicts.size(), most_tried) && worth(cause.example) < best && !budget.exhausted(); ++i) {
      auto example = examples.find(*cause.conflicts[i], cause.earlier, cause.rule);
      if (worth(example) <= worth(cause.example)) continue;
      cause.example = std::move(example);
      cause.shown = cause.conflicts[i];
    }
  }
}

bool LrReport::is_as_expected() const {
  const auto is_met = [&](bool shifts) { return wishes_.expected.count(shifts) == parser_->counts().of(shifts); };
  return has_exact_counts_ && wishes_.expected.any() && is_met(true) && is_met(false);
}

std::string LrReport::verdict() const {
  if (!parser_) return "too large for LALR(1)";
  const lalr::Counts& counts = parser_->counts();
  std::vector<std::string> parts;
  if (counts.shift_reduce > 0) parts.push_back(formatted("{} shift/reduce", counts.shift_reduce));
  if (counts.reduce_reduce > 0) parts.push_back(formatted("{} reduce/reduce", counts.reduce_reduce));
  if (parts.empty()) return "LALR(1)";
  return formatted("{} conflict{}{}", join(parts, " and "), counts.conflicts() == 1 ? "" : "s",
                   !has_exact_counts_ ? formatted(" in LALR(1), though it asks for {}", wishes_.finer_method)
                   : is_as_expected() ? " as expected"
                   : wishes_.glr      ? " for GLR"
                                      : "");
}

bool is_aside_for_lr(const Grammar& grammar, const Finding& finding) {
  const bool of_ll = finding.code == Code::left_recursion || finding.code == Code::missing_factoring ||
                     finding.code == Code::first_first_conflict || finding.code == Code::first_follow_conflict;
  return of_ll && finding.severity == Severity::hint && is_for_lr(grammar);
}

}  // namespace gls

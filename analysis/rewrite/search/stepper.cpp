#include "rewrite/search/stepper.h"

#include "rewrite/search/faults.h"
#include "rewrite/steps/operator_levels.h"
#include "rewrite/steps/rewrites.h"
#include "rewrite/writing/apply.h"
#include "rewrite/writing/lr_conflicts.h"
#include "rewrite/writing/verdict.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

/// A step of the budget is one byte of text that is written and read back.
constexpr std::size_t total_steps = 1'500'000'000;
constexpr std::size_t steps_of_any_rewrite = 2000;
constexpr std::size_t steps_of_postponing = 2'000'000;

/// By the best means that is not refused.
void mend_recursion(Draft& draft, SymbolId rule, bool may_regroup, FixStep& step) {
  const Grammar& grammar = draft.grammar();
  const Draft untouched = draft;
  try {
    if (should_be_made_direct(draft.analysis(), rule)) {
      const SymbolId host = make_recursion_direct(draft, rule);
      step.made_direct = grammar.name(host);
      step.done = formatted("Made the recursion of {} direct.", draft.shown(host));
      return;
    }
    if (const auto operators = find_operator_rule(draft, rule)) {
      write_operator_levels(draft, *operators, may_regroup);
      step.done = draft.remark();
      return;
    }
  } catch (const Refusal&) {
    // The other means would lose the precedence, and this reason is the one that tells what to do.
    if (!draft.precedence().operators_of(rule).empty()) throw;
    draft = untouched;
  }
  remove_left_recursion(draft, rule);
  step.done = formatted("Removed the left recursion of {}; its parse trees now lean to the right.", draft.shown(rule));
}

std::string describe_plain_step(const Finding& finding, std::string_view name) {
  return finding.code == Code::missing_factoring ? formatted("Left-factored {}.", name)
                                                 : formatted("Deleted a duplicate alternative of {}.", name);
}

}  // namespace

Stepper::Stepper(const Analysis& first, const FixOptions& options, Budget* lr_budget)
    : may_regroup_(options.may_regroup),
      lr_budget_(lr_budget),
      analyzer_(setup_like(first)),
      budget_(total_steps, options.cancelled) {
  for (const SymbolId rule : first.grammar().rules()) own_names_.insert(first.grammar().name(rule));
}

FixStep Stepper::take(const Analysis& before, const Finding& finding, Cure cure) {
  spend(before.text().size() + steps_of_any_rewrite);
  const Style style = find_style(before.grammar());
  Draft draft(before, style);
  FixStep step = plan(draft, finding, cure);
  draft.remove_orphans();
  draft.tidy();
  step.result = apply(draft, analyzer_, own_names_);
  if (step.result->text() == before.text()) throw Refusal("No rewrite is known for it.");
  for (const SymbolId rule : step.result->grammar().rules()) {
    const std::string& name = step.result->grammar().name(rule);
    if (!before.grammar().find_rule(name)) origins_[name] = name_for(draft, finding.rule);
  }
  step.remark = draft.remark();
  step.growth = draft.growth();
  return step;
}

Batch Stepper::take_together(const Analysis& before, std::span<const Finding* const> findings,
                             const OnRefusal& refused) {
  const Style style = find_style(before.grammar());
  Draft all(before, style);
  Batch batch;
  IdSet touched;
  for (std::size_t begin = 0, end = 0; begin < findings.size(); begin = end) {
    const Finding* finding = findings[end++];
    while (end < findings.size() && is_plain_fault(*finding) && findings[end]->rule == finding->rule) ++end;
    if (touched.contains(finding->rule)) continue;
    spend(steps_of_any_rewrite);
    Draft own = all.blank();
    std::vector<FixStep> steps = plan_for_batch(own, findings.subspan(begin, end - begin), refused);
    if (steps.empty()) continue;
    // The solution of a cycle rests on all its rules, also those that it leaves as they are.
    std::vector<SymbolId> rules = finding->code == Code::left_recursion
                                      ? rules_on_cycle(before.grammar(), before.sets(), finding->rule)
                                      : std::vector{finding->rule};
    for (const auto& [id, rule] : own.rules()) {
      if (!own.is_new(id)) rules.push_back(id);
    }
    if (any_of(rules, [&](SymbolId rule) { return touched.contains(rule); })) continue;
    touched.insert_all(rules);
    steps[0].remark = own.remark();
    all.absorb(std::move(own));
    append(batch.steps, steps);
  }
  if (batch.steps.empty()) return batch;
  spend(before.text().size());
  all.remove_orphans();
  all.tidy();
  batch.result = apply(all, analyzer_, own_names_);
  if (batch.result->text() == before.text()) throw Refusal("No rewrite is known for it.");
  // A new rule stands below the one that it comes from.
  std::string origin;
  for (const SymbolId rule : batch.result->grammar().rules()) {
    const std::string& name = batch.result->grammar().name(rule);
    const auto old = before.grammar().find_rule(name);
    if (old) origin = name_for(all, *old);
    if (!old) origins_[name] = origin;
  }
  return batch;
}

std::vector<FixStep> Stepper::plan_for_batch(Draft& draft, std::span<const Finding* const> findings,
                                             const OnRefusal& refused) try {
  if (!is_plain_fault(*findings[0])) return {plan(draft, *findings[0], Cure::factoring)};
  std::vector<FixStep> steps;
  for (const Finding* mended : mend_prefixes_and_duplicates(draft, findings, refused))
    steps.push_back({.done = describe_plain_step(*mended, name_for(draft, mended->rule))});
  return steps;
} catch (const Refusal& refusal) {
  for (const Finding* finding : findings) refused(*finding, refusal);
  return {};
}

FixStep Stepper::plan(Draft& draft, const Finding& finding, Cure cure) {
  FixStep step;
  if (finding.code == Code::left_recursion) {
    mend_recursion(draft, finding.rule, may_regroup_, step);
  } else {
    step.done = rewrite(draft, finding, cure);
  }
  return step;
}

void Stepper::require_harmless(const Analysis& before, const Analysis& after) {
  require_no_new_refusals(before, after);
  if (lr_budget_ != nullptr) require_same_lr_conflicts(before, after, *lr_budget_);
}

std::string Stepper::name_for(const Draft& draft, SymbolId rule) const {
  const auto origin = origins_.find(draft.grammar().name(rule));
  return origin == origins_.end() ? draft.shown(rule) : origin->second;
}

void Stepper::spend(std::size_t steps) {
  if (!budget_.spend(steps)) throw Refusal("The search ran out of steps.");
}

std::string Stepper::rewrite(Draft& draft, const Finding& finding, Cure cure) {
  const std::string name = name_for(draft, finding.rule);
  if (is_plain_fault(finding)) {
    (finding.code == Code::missing_factoring ? left_factor : delete_duplicate)(draft, finding);
    return describe_plain_step(finding, name);
  }
  if (finding.code == Code::empty_loop) {
    mend_empty_loop(draft, finding);
    return formatted("Made a loop of {} take a token in each round.", name);
  }
  if (cure == Cure::postponing) {
    spend(steps_of_postponing);
    postpone_choice(draft, finding);
    return formatted("Put off the choice in {} until a token decides it.", name);
  }
  if (finding.code == Code::first_first_conflict) {
    factor_through_rules(draft, finding);
    return formatted("Factored {} through the rules that it begins with.", name);
  }
  merge_with_follower(draft, finding);
  return formatted("Merged what is optional in {} with what follows it.", name);
}

}  // namespace gls

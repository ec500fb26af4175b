// One step of a fix: the rewrite that suits a finding, written and read back.
#pragma once

#include "document/analyzer.h"
#include "rewrite/draft.h"
#include "rewrite/search/make_ll1.h"
#include "rewrite/steps/plain_faults.h"

namespace gls {

struct FixStep {
  SharedAnalysis result;
  /// A sentence for the user.
  std::string done;
  /// What was chosen for the user.
  std::string remark;
  /// In symbols.
  std::ptrdiff_t growth = 0;
  /// The rule whose recursion was made direct, and not removed.
  std::string made_direct;
};

/// Many steps at once.
struct Batch {
  /// Null if no finding was fit for it.
  SharedAnalysis result;
  /// Without their results.
  std::vector<FixStep> steps;
};

/// What is done about a conflict that no written prefix explains.
enum class Cure { factoring, postponing };

class Stepper {
 public:
  /// With `lr_budget`, what is kept must leave the LALR(1) conflicts as they are. All must outlive the stepper.
  Stepper(const Analysis& first, const FixOptions& options, Budget* lr_budget);

  /// Throws Refusal. The notation's tool may not take the result: a later step can mend that.
  FixStep take(const Analysis& before, const Finding& finding, Cure cure = Cure::factoring);
  /// Writes and reads back once for as many findings as have rewrites that touch no rule in common. They are all left
  /// recursions or all plain faults, in the order of faults_of(). Throws Refusal.
  Batch take_together(const Analysis& before, std::span<const Finding* const> findings, const OnRefusal& refused);
  /// For a result that is to be kept. Throws Refusal.
  void require_harmless(const Analysis& before, const Analysis& after);

  bool exhausted() const { return budget_.exhausted(); }
  Analyzer& analyzer() { return analyzer_; }
  /// The names of the author's rules. That of a deleted one must not come back with another meaning.
  const StringSet& own_names() const { return own_names_; }

 private:
  /// For messages. A helper may be gone by the end, so it goes by the author's rule that it came from.
  std::string name_for(const Draft& draft, SymbolId rule) const;
  void spend(std::size_t steps);
  FixStep plan(Draft& draft, const Finding& finding, Cure cure);
  /// For one left recursion, or the plain faults of one rule.
  std::vector<FixStep> plan_for_batch(Draft& draft, std::span<const Finding* const> findings, const OnRefusal& refused);
  std::string rewrite(Draft& draft, const Finding& finding, Cure cure);

  bool may_regroup_;
  Budget* lr_budget_;
  Analyzer analyzer_;
  Budget budget_;
  StringSet own_names_;
  StringMap<std::string> origins_;
};

}  // namespace gls

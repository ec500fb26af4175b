// What can be done at a place of a file. Listing is cheap; an action's edit is made only when it is asked for.
#pragma once

#include "review/lr_report.h"
#include "rewrite/search/make_ll1.h"
#include "rewrite/search/rule_changes.h"

namespace gls {

struct Action {
  enum class Kind { quick_fix, extract, inlining, rewrite, make_ll1 };
  Kind kind = Kind::quick_fix;
  std::string title;
  /// The finding that it mends, if any.
  const Finding* finding = nullptr;
  bool preferred = false;
  /// Why it cannot be done, if it cannot.
  std::string obstacle;

  struct Outcome {
    std::vector<TextEdit> edits;
    /// What the user should know besides.
    std::string remark;
    RuleChanges changes;
  };
  /// Throws Refusal and Cancelled. Of the options, it reads `first_step_only`, `cancelled` and `progress`.
  std::function<Outcome(const FixOptions&)> run;
  /// It holds the finding, if that is an LALR(1) conflict.
  std::shared_ptr<const LrReport> report;
};

/// The actions for the findings of the rules that `range` touches, and those for the text there. They refer to
/// `analysis`, which must outlive them. The same range gives the same list. `report` saves making it anew.
std::vector<Action> find_actions(const Analysis& analysis, ByteRange range,
                                 std::shared_ptr<const LrReport> report = nullptr,
                                 const std::atomic<bool>* cancelled = nullptr);

}  // namespace gls

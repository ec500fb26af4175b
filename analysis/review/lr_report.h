// The LALR(1) conflicts of a grammar for the target `lr`, as findings.
#pragma once

#include "explain/lr_example.h"
#include "lalr/wishes.h"

namespace gls {

/// All conflicts in which one rule gives way to a shift, or to one earlier rule.
struct LrCause {
  std::optional<lalr::RuleIndex> earlier;
  lalr::RuleIndex rule = 0;
  /// By their tokens as these are shown, and then by state.
  std::vector<const lalr::Conflict*> conflicts;
  /// Of one of them.
  std::optional<LrExample> example;
  const lalr::Conflict* shown = nullptr;
};

/// The analysis must outlive it.
class LrReport {
 public:
  /// Whether the file is for an LR parser, and whole enough to make one.
  static bool is_wanted(const Analysis& analysis);

  /// Throws Cancelled.
  LrReport(const Analysis& analysis, const std::atomic<bool>* cancelled);
  LrReport(const LrReport&) = delete;
  LrReport& operator=(const LrReport&) = delete;

  /// Null if it is too large; a finding then says so.
  const lalr::Parser* parser() const { return parser_ ? &*parser_ : nullptr; }
  const lalr::Wishes& wishes() const { return wishes_; }
  const std::vector<LrCause>& causes() const { return causes_; }
  /// First one for each cause, in their order. With the allowed ones.
  const Findings& findings() const { return findings_; }
  /// False where the file asks for another method than LALR(1), and that may count other conflicts.
  bool has_exact_counts() const { return has_exact_counts_; }
  /// The file states how many conflicts there are, and is right.
  bool is_as_expected() const;
  /// "LALR(1)", or the number of conflicts.
  std::string verdict() const;

 private:
  void find_causes(const Grammar& grammar);
  void find_examples(const Analysis& analysis, const std::atomic<bool>* cancelled);

  lalr::Wishes wishes_;
  std::optional<lalr::Parser> parser_;
  std::vector<LrCause> causes_;
  Findings findings_;
  bool has_exact_counts_ = false;
};

/// For the examples of all conflicts together.
inline constexpr std::size_t lr_example_steps = 40'000'000;

/// A file for a tool whose notation is only tolerated, such as Lark, must say so itself: that tool makes other rules of
/// it.
bool is_for_lr(const Grammar& grammar);
/// Whether a finding only says that the grammar is not LL(1), which the author of a file for an LR parser knows.
bool is_aside_for_lr(const Grammar& grammar, const Finding& finding);

}  // namespace gls

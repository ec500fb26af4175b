#pragma once

#include <mutex>

#include "checks/rule_checks.h"
#include "sets/uses.h"

namespace gls {

/// All that is known at once about one text of a file. It is immutable, may be read from any thread, and shares with
/// the analyses before it whatever the edits between them did not touch.
class Analysis {
 public:
  const Grammar& grammar() const { return grammar_; }
  const Sets& sets() const { return sets_; }
  /// Found at the first call.
  const Uses& uses() const;
  const SourceFile& file() const { return grammar_.sources().main(); }
  const std::string& text() const { return file().text; }
  Location locate(Place place) const { return grammar_.sources().locate(place); }

  /// Those of the main file, in the order of the text. Findings that a comment allows are left out.
  std::vector<const Finding*> findings() const;
  /// With the allowed ones.
  const Findings& findings_of(SymbolId rule) const;
  /// Those that belong to no rule's sets: syntax errors, assumptions, undefined names. With the allowed ones.
  const Findings& file_findings() const { return file_findings_; }
  bool is_allowed(const Finding& finding) const;

  /// No left recursion and no conflict, whatever the target and the `allow` comments say; and no syntax error.
  bool is_ll1() const { return !grammar_.rules().empty() && rules_breaking_ll1_ == 0 && !has_syntax_error(); }
  bool has_syntax_error() const;
  /// There is a start symbol, and each can end.
  bool has_sentences() const;
  /// The assumptions that no comment allows, and on which every verdict rests.
  std::size_t count_assumptions() const;
  /// The file is no grammar or is past a limit, and the one finding that says so stands for all.
  bool is_rejected() const { return rejected_; }

  /// What this analysis cost, given the one before it.
  struct Work {
    std::size_t items_read = 0;
    std::size_t rules_lowered = 0;
    std::size_t components_solved = 0;
    std::size_t rules_checked = 0;
  };
  const Work& work() const { return work_; }

 private:
  friend class Analyzer;

  Grammar grammar_;
  Sets sets_;
  mutable std::once_flag uses_found_;
  mutable std::optional<Uses> uses_;
  PagedVector<std::shared_ptr<const RuleFindings>> by_rule_;
  Findings file_findings_;
  /// A comment silences a code for its item, and for the whole rule that the item is a part of. Both are sorted.
  std::vector<std::pair<Code, ItemId>> allowed_items_;
  std::vector<std::pair<Code, SymbolId>> allowed_rules_;
  std::size_t rules_breaking_ll1_ = 0;
  bool rejected_ = false;
  Work work_;
};

using SharedAnalysis = std::shared_ptr<const Analysis>;

}  // namespace gls

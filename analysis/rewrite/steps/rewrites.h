// The rewrites, one a file. Each changes a draft so that every rule that remains has the language it had, or throws
// Refusal. None makes text: apply() does that for all.
#pragma once

#include "rewrite/draft.h"

namespace gls {

/// Takes the common prefixes out of the alternatives of a `missing-factoring` finding's decision.
void left_factor(Draft& draft, const Finding& finding);
/// Puts the rules that the clashing alternatives begin with in their place, until their prefixes show, and factors.
void factor_through_rules(Draft& draft, const Finding& finding);
/// For something optional that clashes with what follows it: joins the two in one decision, which can be factored.
void merge_with_follower(Draft& draft, const Finding& finding);
/// Rewrites the cycle of `rule`. With `quick`, tries one method only: enough to learn whether it can be done.
void remove_left_recursion(Draft& draft, SymbolId rule, bool quick = false);
/// For a rule that find_operator_rule() gives. The draft's remark tells the levels. With `may_regroup`, an input such
/// as `a * not b + c` may come to be grouped otherwise than the file declares.
void write_operator_levels(Draft& draft, SymbolId rule, bool may_regroup = false);
/// Whether the levels of such a rule need `may_regroup`.
bool needs_regrouping(const Draft& draft, SymbolId rule);
/// Whether the rule recurs through others, for a tool that takes only direct recursion.
bool should_be_made_direct(const Analysis& analysis, SymbolId rule);
/// Writes the other rules of the cycle of `rule` into one of them, in order, and returns that one.
SymbolId make_recursion_direct(Draft& draft, SymbolId rule);
/// For any conflict: puts the choice off until a token decides it, in as many rules as that takes.
void postpone_choice(Draft& draft, const Finding& finding);
void mend_empty_loop(Draft& draft, const Finding& finding);
void delete_duplicate(Draft& draft, const Finding& finding);
/// With the unreachable rules that use it.
void delete_unreachable(Draft& draft, SymbolId rule);

/// At one use, or with no `use`, at all.
void inline_rule(Draft& draft, SymbolId rule, Origin use = {});
/// Moves the terms or alternatives that `selection` covers in one part of a rule to a new rule.
void extract_rule(Draft& draft, SymbolId rule, const Part& part, ByteRange selection);
/// Replaces a group, option or loop by plain rules.
void expand_operator(Draft& draft, SymbolId rule, Origin where);

// Steps that several rewrites share.

/// Factors the alternatives for which `eligible` is true, to any depth. Returns whether it found a common prefix.
bool factor_alternatives(Draft& draft, SymbolId rule, Alternatives& alternatives, std::vector<bool> eligible);

/// For the common prefixes of one choice. The caller sees to the actions around a group.
class ChoiceFactorer {
 public:
  /// `findings` are all those of the choice. The arguments must outlive it.
  ChoiceFactorer(Draft& draft, std::span<const Finding* const> findings, const Alternatives& given);

  /// Takes out the prefix of `finding`, and where it can those of the others.
  Alternatives factored(const Finding& finding);

 private:
  void require_factorable(const Finding& family) const;
  Alternatives factored(const Finding& finding, std::span<const Finding* const> families) const;

  Draft& draft_;
  std::span<const Finding* const> findings_;
  const Alternatives& given_;
  /// The ways that are written again with other actions. Which of the two a tool takes depends on their order, and on
  /// that of the rules that factoring would put them in.
  std::vector<bool> rivalled_;
  bool refused_together_ = false;
  std::size_t tried_alone_ = 0;
};

/// Whether the two of a `duplicate-alternative` finding are alike in their attachments too.
bool is_true_duplicate(const Finding& finding, const Alternatives& alternatives);
/// Refuses a `duplicate-alternative` finding of which neither can be deleted.
void require_true_duplicate(const Finding& finding, const Alternatives& alternatives);
/// The ways to write a rule, group or repeat with its first step made: `a*` gives `a a*` and ε.
Alternatives unfold(const Draft& draft, const Term& term);
/// The repeat that is left after one round, if any is.
Terms after_one_round(const Term& repeat, bool may_stop);
/// Adds FIRST of the terms from `from` on, and returns whether they are nullable.
bool add_first(const Draft& draft, const Terms& terms, std::size_t from, TokenSet& into);

}  // namespace gls

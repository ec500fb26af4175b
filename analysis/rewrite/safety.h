// Actions, labels, predicates and precedences give a grammar a meaning besides its language. A rewrite calls these
// on what it is about to restructure; they throw Refusal if that meaning could change.
#pragma once

#include "rewrite/draft.h"
#include "support/containers.h"

namespace gls {

enum class Move {
  /// The terms keep their order and their rule, and may be grouped anew.
  regroup,
  /// They may be repeated by a loop.
  repeat,
  /// They go into another rule, or are copied.
  relocate,
};

class Safety {
 public:
  /// The draft must outlive it.
  explicit Safety(const Draft& draft);

  void require(const Alternative& alternative, Move move) const;
  /// For a rewrite that sees to the precedence itself.
  void require_apart_from_precedence(const Alternative& alternative, Move move) const;
  void require_plain_head(const Draft& draft, SymbolId rule) const;
  /// For a rule whose alternatives go into other rules.
  void require_plain_rule(const Draft& draft, SymbolId rule) const;
  /// For a change inside a group: actions around it may refer to what is in it.
  static void require_no_references(std::span<const Alternative> rule, const Alternative& changed);

 private:
  void require(const Term& term, Move move) const;

  const Grammar& grammar_;
  const Precedence& precedence_;
  bool guards_ranks_;
};

}  // namespace gls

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
  explicit Safety(const Grammar& grammar);

  void require(const Alternative& alternative, Move move) const;
  /// For a rule whose alternatives go into other rules.
  void require_plain_rule(const Draft& draft, SymbolId rule) const;
  /// For a change inside a group: actions around it may refer to what is in it.
  static void require_no_references(const Alternatives& rule, const Alternative& changed);

  /// Whether the production gets a precedence, from a token or from a mark of its own such as `%prec`.
  bool has_precedence(const Definition& definition, const Production& production) const;

 private:
  void require(const Term& term, Move move) const;
  bool has_precedence(SymbolId symbol, const Item& item, const Node& node) const;

  /// The names and literal keys that have a declared precedence.
  StringSet with_precedence_;
  const Grammar& grammar_;
};

}  // namespace gls

// Rule bodies as values that a rewrite can cut and join. What comes from the text remembers where, so that it is
// written back as it stood, and its comments go where it goes.
#pragma once

#include <string>
#include <vector>

#include "grammar/grammar.h"

namespace gls {

/// A node of the text, or nothing.
struct Origin {
  const Part* part = nullptr;
  NodeId node = no_node;

  explicit operator bool() const { return part != nullptr; }
  const Item& item() const { return *part->item; }
  const Node& syntax() const { return item()[node]; }
  std::string_view text() const { return item().source(syntax()); }
  auto operator<=>(const Origin&) const = default;
};

struct Term;
using Terms = std::vector<Term>;

struct Alternative {
  Terms terms;
  /// The alternative of the text that this one is or descends from.
  Origin slot;
};
using Alternatives = std::vector<Alternative>;

struct Term {
  enum class Kind : std::uint8_t {
    symbol,
    group,
    repeat,
    attachment,
    opaque,  ///< What no rewrite looks into: an exception, which the sets only approximate, or a comma-separated list.
  };
  Kind kind = Kind::symbol;
  SymbolId symbol = no_symbol;
  /// Of a group, or the body of a repeat.
  Alternatives alternatives;
  std::uint32_t min = 1;
  std::uint32_t max = 1;
  Origin origin;
  /// Its alternatives differ from those at its origin.
  bool modified = false;

  bool is_symbol(SymbolId id) const { return kind == Kind::symbol && symbol == id; }
  bool is_new_rank() const { return kind == Kind::attachment && origin.syntax().kind != NodeKind::attachment; }
  /// Of one that has an origin.
  std::string text() const { return std::string(is_new_rank() ? "%prec " : "").append(origin.text()); }
  bool is_nested() const { return kind == Kind::group || kind == Kind::repeat; }
};

Term symbol_term(SymbolId symbol);
/// A `%prec` that names the token.
Term rank_term(const Term& token);
Term group_term(Alternatives alternatives);
Term repeat_term(Alternatives body, std::uint32_t min, std::uint32_t max);

Alternatives read_rule(const Grammar& grammar, SymbolId rule);

/// `head`, and then `tail` from the index `from` on.
Terms joined(Terms head, const Terms& tail, std::size_t from = 0);
/// Equal for terms that are written alike, attachments included.
std::uint64_t shape_of(const Term& term);
std::uint64_t shape_of(const Terms& terms);
/// Takes away the brackets of a new or changed group that has one alternative, or is all of an alternative. With
/// `any_at_top`, also those of any group that is all of one of `alternatives`.
void drop_idle_brackets(Alternatives& alternatives, bool any_at_top);
void remove_duplicates(Alternatives& alternatives);
/// Symbols and operators, and one for each alternative.
std::size_t size_of(const Alternatives& alternatives);

/// Calls `visit` on every term, outer before inner.
template <typename Body, typename Visit>
void for_each_term(Body& alternatives, const Visit& visit) {
  for (auto& alternative : alternatives) {
    for (auto& term : alternative.terms) {
      visit(term);
      for_each_term(term.alternatives, visit);
    }
  }
}

/// Calls `visit(alternative)` on every alternative, inner before outer. Where it returns true, to say that it changed
/// one, the terms around are marked as modified.
template <typename Visit>
bool edit_alternatives(Alternatives& alternatives, const Visit& visit) {
  bool changed = false;
  for (Alternative& alternative : alternatives) {
    for (Term& term : alternative.terms) {
      if (edit_alternatives(term.alternatives, visit)) changed = term.modified = true;
    }
    changed = visit(alternative) || changed;
  }
  return changed;
}

/// The alternatives of the group or repeat body that is the choice `wanted`, marked as modified; else null.
Alternatives* open_choice(Alternatives& alternatives, Origin wanted);

}  // namespace gls

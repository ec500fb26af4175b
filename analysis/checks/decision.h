#pragma once

#include "sets/sets.h"
#include "support/budget.h"

namespace gls {

/// A rule, group, option or loop, seen as the choice that a parser has to make there.
struct Decision {
  struct Way {
    TokenSet first;
    bool nullable = false;
    /// It can lead back to its own rule without a token, so its conflicts are those of the left recursion.
    bool left_recursive = false;
    /// It opens with a predicate or resolver.
    bool resolved = false;
    /// The earliest way that is written with the same first element, and the earliest that is written wholly alike.
    std::uint32_t family = 0;
    std::uint32_t original = 0;
  };

  Decision(const Grammar& of, const Sets& with, SymbolId at, Budget& budget);

  const Grammar& grammar;
  const Sets& sets;
  SymbolId symbol;
  const Definition& definition;
  std::vector<Way> ways;
  /// The tokens that predict more than one way, whatever the cause.
  TokenSet clashes;

  TokenSet predict(std::uint32_t way) const;
  bool is_choice() const { return definition.role == Role::rule || definition.role == Role::group; }
  Place place(std::uint32_t way) const {
    return definition.productions[way].part->place(definition.productions[way].node);
  }
  /// The way's text between backticks.
  std::string shown(std::uint32_t way) const;
  /// Whether resolvers settle all that clashes among `among`: only the last of the ways for a token may lack one.
  bool is_settled(const std::vector<std::uint32_t>& among) const;
};

/// The predicate that a way opens with, if any.
const Node* resolver_of(const Definition& definition, std::size_t way);
/// Equal for nodes that are written alike, apart from spacing, attachments and the spelling of terminals.
std::uint64_t shape_of(const Part& part, NodeId id);
/// The children of an alternative that match something.
std::vector<NodeId> elements_of(const Production& production);
/// Whether a symbol has an alternative in which nothing is written, as an option or a loop has.
bool is_plainly_empty(const Grammar& grammar, SymbolId symbol);
/// Whether a symbol is on a cycle of left recursion, and not merely an empty loop.
bool is_left_recursive(const Grammar& grammar, const Sets& sets, SymbolId symbol);

}  // namespace gls

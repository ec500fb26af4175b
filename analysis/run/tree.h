#pragma once

#include <optional>

#include <array>
#include "grammar/grammar.h"
#include "sets/token_set.h"

namespace gls {

/// A token of an input.
struct InputToken {
  /// no_symbol for text that is no token of the grammar.
  SymbolId symbol = no_symbol;
  ByteRange range;
};

/// A parse tree as its nodes in preorder, so that no operation on it needs recursion.
struct Tree {
  struct Node {
    SymbolId symbol = no_symbol;
    std::uint32_t depth = 0;
    /// For a terminal its token; for a rule the first token at or after its start.
    std::uint32_t token = 0;
    bool operator==(const Node&) const = default;
  };
  std::vector<Node> nodes;
  bool operator==(const Tree&) const = default;
};

/// The tree in the user's own rules: the children of each helper take its place.
Tree without_helpers(const Grammar& grammar, const Tree& tree);
/// Does that to all, unless two trees would then look the same; then their groups and loops stay.
void hide_helpers(const Grammar& grammar, std::vector<Tree>& trees);
/// The sentential forms of the leftmost derivation, from the root on. Nothing if they have over `most_symbols` in all.
std::optional<std::vector<std::vector<SymbolId>>> leftmost_derivation(const Grammar& grammar, const Tree& tree,
                                                                      std::size_t most_symbols);
/// Two trees of one input, each in a few words: by the alternative that it takes where they first differ.
std::array<std::string, 2> label_trees(const Grammar& grammar, const Tree& one, const Tree& other);
/// On one line: `S[a S[] b]`.
std::string tree_as_text(const Grammar& grammar, const Tree& tree);

struct ParseStep {
  enum class Action : std::uint8_t { expand, match, backtrack, accept, reject };
  Action action = Action::expand;
  /// Before the step; the top last.
  std::vector<SymbolId> stack;
  std::uint32_t token = 0;
  /// Of the symbol on top, for `expand`.
  std::uint32_t production = 0;
};

struct ParseResult {
  enum class Outcome { accepted, rejected, out_of_steps };
  Outcome outcome = Outcome::rejected;
  /// With their helpers. Two if the input is ambiguous and the parser can tell.
  std::vector<Tree> trees;
  /// The first token that no sentence has there, and those that one could have.
  std::uint32_t error_token = 0;
  TokenSet expected;
  /// As many of the first steps as were asked for, and the number of all.
  std::vector<ParseStep> trace;
  std::size_t steps = 0;
};

/// How often a parser lets a rule match the end of input, as ANTLR's `EOF` may be matched again.
inline constexpr std::uint32_t most_ends = 4;

}  // namespace gls

#pragma once

#include "run/lexer.h"
#include "support/containers.h"

namespace gls {

/// A Lexer with all its states worked out. Rules that hold themselves are left out.
struct TokenTable {
  /// With `only`, of the rules for that token alone. Throws LimitExceeded.
  explicit TokenTable(const Lexer& lexer, SymbolId only = no_symbol);
  /// It matches nothing.
  TokenTable() = default;

  std::uint32_t step(std::uint32_t state, std::uint32_t group) const { return next[state * group_count + group]; }

  bool has_contexts() const {
    return any_of(effects, [](const Lexer::Effect& each) { return each.context > 0; });
  }
  bool changes_modes() const {
    return any_of(effects, [](const Lexer::Effect& each) { return !each.changes.empty(); });
  }

  /// The characters from each bound up to the next are of one group. The group 0 is the end of the text.
  std::vector<char32_t> bounds{0};
  std::vector<std::uint32_t> groups{1};
  std::uint32_t group_count = 2;
  /// By state and group. The state 0 leads nowhere.
  std::vector<std::uint32_t> next{0, 0};
  /// By mode.
  std::vector<std::uint32_t> starts{0};
  /// By state: the effects of the rules that end there, the preferred one first.
  std::vector<std::vector<std::uint32_t>> endings{{}};
  std::vector<Lexer::Effect> effects;
};

}  // namespace gls

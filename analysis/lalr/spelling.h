// The rules and items of an automaton as people see them.
#pragma once

#include "lalr/productions.h"

namespace gls::lalr {

/// Of a long body, so many symbols are shown on each side of the dot.
inline constexpr std::size_t symbols_around_dot = 10;

/// An action is `{…}`.
std::string show_lr_symbol(const Grammar& grammar, SymbolId symbol);
/// `sum: sum '+' NUM`
std::string show_lr_rule(const Grammar& grammar, const Productions& productions, RuleIndex rule,
                         std::size_t most_around = symbols_around_dot);
/// `sum: sum • '+' NUM`
std::string show_item(const Grammar& grammar, const Productions& productions, ItemIndex item,
                      std::size_t most_around = symbols_around_dot);
/// The alternative or the action. Nothing for `accept`, and for a helper that many rules share.
std::optional<Place> place_of(const Rule& rule);

}  // namespace gls::lalr

// The rules and items of an automaton as people see them.
#pragma once

#include "lalr/productions.h"

namespace gls::lalr {

/// An action is `{…}`.
std::string show_lr_symbol(const Grammar& grammar, SymbolId symbol);
/// `sum: sum '+' NUM`
std::string show_lr_rule(const Grammar& grammar, const Productions& productions, RuleIndex rule);
/// `sum: sum • '+' NUM`
std::string show_item(const Grammar& grammar, const Productions& productions, ItemIndex item);
/// The alternative or the action. Nothing for `accept`, and for a helper that many rules share.
std::optional<Place> place_of(const Rule& rule);

}  // namespace gls::lalr

#pragma once

#include "grammar/symbol_table.h"

namespace gls {

/// Defines `rule` from its items, with a helper for each group, option and loop. The helpers keep their ids where
/// they can, so that an edit which changes no symbol changes no production. With no items, it removes the rule.
void lower_rule(SymbolId rule, const std::vector<ItemRef>& items, const Grammar& grammar, const Vocabulary& vocabulary,
                SymbolTable& table);

}  // namespace gls

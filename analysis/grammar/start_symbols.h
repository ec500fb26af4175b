#pragma once

#include "grammar/symbol_table.h"

namespace gls {

/// Those that an option, the file or its notation names.
std::vector<SymbolId> find_declared_starts(const Grammar& grammar, const Vocabulary& vocabulary,
                                           const SymbolTable& table);
/// The start symbols: those of the option, else those that the file declares, else by the notation's convention.
/// `mentioned` are the rules that are named outside any body that derives them.
std::vector<SymbolId> find_starts(const Grammar& grammar, const Vocabulary& vocabulary, const SymbolTable& table,
                                  Symbols mentioned);

/// By symbol.
std::vector<Reach> find_reach(const Grammar& grammar, Symbols starts, Symbols mentioned);

}  // namespace gls

// The proof that no lookahead settles a conflict, though the grammar may be unambiguous: two ways that can begin with
// the same tokens, as many as one likes.
//
//     E -> T | T + E          where T can be of any length
//     S -> A | B              where A -> a A b | 0 and B -> a B c | 1
//     S -> a S a | a          where the second way goes on with the `a` of each caller
#pragma once

#include "explain/conflict.h"

namespace gls {

struct EndlessPrefix {
  /// What both ways can begin with, and is of any length; no_symbol where they share tokens by different rules.
  SymbolId symbol = no_symbol;
};

/// By symbol, whether its sentences are known to have no greatest length.
std::vector<bool> find_endless_symbols(const Grammar& grammar, const Sets& sets, const Uses& uses,
                                       const Shortest& shortest);

/// A bounded search.
std::optional<EndlessPrefix> find_endless_prefix(const Grammar& grammar, const Sets& sets, const Uses& uses,
                                                 const Shortest& shortest, const std::vector<bool>& endless,
                                                 const Conflict& conflict, Budget& budget);

}  // namespace gls

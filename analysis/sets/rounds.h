// The sets worked out as on paper: pass over the rules in order, and again, until a pass changes nothing. This is
// for teaching; the analysis itself never iterates.
#pragma once

#include "sets/prefix_parser.h"

namespace gls {

/// The rules of the textbook algorithms, by which a set gains something.
enum class Law : std::uint8_t {
  // For FIRST.
  terminal,   ///< The production begins with a terminal, perhaps after symbols that can be empty.
  first_of,   ///< It begins so with a rule.
  all_empty,  ///< All of it can be empty.
  joined,     ///< For k above 1: the sets of its symbols are joined, and cut to k tokens.
  // For FOLLOW.
  start,       ///< The end of input follows a start symbol.
  next,        ///< The rest of the production follows the symbol.
  at_end,      ///< The rest can be empty, so what follows the production follows the symbol.
  joined_next  ///< For k above 1: the rest is joined with what follows the production.
};

/// What one set gains from one place.
struct Gain {
  SymbolId rule = no_symbol;
  Law law = Law::start;
  /// The symbol that gives it for FIRST, and the one that gains for FOLLOW. No user for Law::start.
  Use use;
  /// For k = 1: tokens, and the empty string.
  TokenSet tokens;
  bool empty = false;
  /// For a greater k.
  std::vector<Lookahead> strings;
};

using Round = std::vector<Gain>;

struct Rounds {
  /// The last of each gains nothing.
  std::vector<Round> first;
  std::vector<Round> follow;
};

/// Throws LimitExceeded if there would be more than anyone could read, or if k is above 1 and a rule can never end.
Rounds work_out_rounds(const Grammar& grammar, const Sets& sets, std::uint32_t k);

}  // namespace gls

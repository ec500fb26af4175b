#pragma once

#include <set>

#include "sets/prefix_parser.h"

namespace gls {

using Lookaheads = std::set<Lookahead>;

/// Each head followed by each tail, and cut to k tokens. A head that is long enough needs no tail. Each string costs
/// `steps_each`, and some are missing if the budget runs out.
Lookaheads join_to_k(const Lookaheads& heads, const Lookaheads& tails, std::size_t k, Budget& budget,
                     std::size_t steps_each = 1);

}  // namespace gls

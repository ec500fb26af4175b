#pragma once

#include "explain/conflict.h"

namespace gls {

/// How many tokens of lookahead a decision needs.
struct Needed {
  enum class Verdict {
    settled,
    /// No k up to the one that was asked for does.
    too_much,
    /// The budget ran out.
    unknown,
  };
  Verdict verdict = Verdict::unknown;
  /// The least k that settles it; else the greatest that is known not to.
  std::uint32_t k = 1;
};

struct NeededLookahead {
  /// For a parser that knows what called the rule, and for one that has one table for all callers: strong LL(k).
  Needed full;
  Needed strong;
};

/// Follows the prefixes that two ways share, and no others.
NeededLookahead find_needed_lookahead(const Grammar& grammar, const Sets& sets, const Uses& uses,
                                      const Conflict& conflict, std::uint32_t max_k, Budget& budget);

}  // namespace gls

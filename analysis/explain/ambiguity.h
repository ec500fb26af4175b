#pragma once

#include "explain/conflict.h"
#include "run/tree.h"

namespace gls {

/// The proof that no lookahead can settle a conflict.
struct Ambiguity {
  Sentence sentence;
  /// Two, in the user's own rules.
  std::vector<Tree> trees;
};

/// A bounded search for a sentence that two ways of the conflict both lead to. What it finds is parsed again, and is
/// returned only if that gives two trees.
std::optional<Ambiguity> find_ambiguity(const Grammar& grammar, const Sets& sets, const Uses& uses,
                                        const Shortest& shortest, const Conflict& conflict, Budget& budget);

}  // namespace gls

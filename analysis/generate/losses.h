#pragma once

#include "generate/decisions.h"

namespace gls {

/// For each conflict that the parser settles by force: the shortest sentence that it was seen to lose, and the remedy;
/// or that none was found. Throws Cancelled.
std::vector<Related> find_losses(const Analysis& analysis, const Skeleton& skeleton, const Decisions& decisions,
                                 const std::atomic<bool>* cancelled);

}  // namespace gls

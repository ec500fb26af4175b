#pragma once

#include "generate/skeleton.h"

namespace gls {

/// Which choices of a skeleton are functions; the others are written where they are used.
struct Functions {
  explicit Functions(const Skeleton& skeleton);

  // By choice:
  std::vector<bool> is_function;
  /// It is on a cycle of calls in last place, or climbs.
  std::vector<bool> is_chained;
};

}  // namespace gls

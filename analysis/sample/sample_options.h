#pragma once

#include <cstdint>

namespace gls {

struct SampleOptions {
  std::uint32_t seed = 1;
  std::uint32_t count = 10;
  std::uint32_t most_tokens = 30;
  /// As many as take every alternative, in place of `count` random ones.
  bool cover = false;
};

}  // namespace gls

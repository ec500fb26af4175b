#pragma once

#include <cstdint>

namespace gls {

/// Folds a value into a hash. The order of the values counts.
constexpr std::uint64_t mix(std::uint64_t hash, std::uint64_t value) {
  hash = (hash * 0xD6E8FEB86659FD93U + value) * 0x9E3779B97F4A7C15U + 0x632BE59BD9B4E019U;
  return hash ^ hash >> 29U;
}

}  // namespace gls

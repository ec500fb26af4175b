#pragma once

#include <array>
#include <functional>

#include "reference/tape.h"
#include "support/hash.h"

namespace gls::reference {

/// Choices that any change of the input draws anew. A tape of the input itself would let the fuzzer keep the bytes that
/// choose the dearest checks, and would spend its first bytes on them.
class Choices {
 public:
  explicit Choices(std::string_view input) {
    std::uint64_t state = std::hash<std::string_view>()(input);
    for (std::uint8_t& byte : bytes_) byte = static_cast<std::uint8_t>(state = mix(state, 1));
  }
  Tape tape() const { return Tape(bytes_); }

 private:
  std::array<std::uint8_t, 64> bytes_{};
};

}  // namespace gls::reference

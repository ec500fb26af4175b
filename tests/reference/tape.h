#pragma once

#include <cstdint>
#include <span>
#include <stdexcept>
#include <string>

namespace gls::reference {

/// The choices from which a test input is made. Past its end all are 0, which every generator takes as the simplest.
class Tape {
 public:
  explicit Tape(std::span<const std::uint8_t> bytes) : bytes_(bytes) {}

  std::size_t below(std::size_t count) {
    std::size_t value = byte();
    if (count > 200) value = value * 256 + byte();
    return value % count;
  }
  /// True about once in `count` times.
  bool one_in(std::size_t count) { return below(count) == count - 1; }
  template <typename Container>
  auto pick(const Container& values) {
    return *(std::begin(values) + static_cast<std::ptrdiff_t>(below(std::size(values))));
  }

 private:
  std::size_t byte() { return next_ < bytes_.size() ? bytes_[next_++] : 0; }

  std::span<const std::uint8_t> bytes_;
  std::size_t next_ = 0;
};

/// Fails a property or a fuzz run.
inline void expect(bool holds, std::string_view what, std::string_view input) {
  if (!holds) throw std::logic_error(std::string(what).append("\n-----\n").append(input).append("\n-----"));
}

}  // namespace gls::reference

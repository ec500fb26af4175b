#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "text/byte_range.h"

namespace gls {

/// Where the lines of a text begin. Lines end in LF, CRLF or a lone CR, and count from 0.
class LineIndex {
 public:
  LineIndex() = default;
  explicit LineIndex(std::string_view text) { update(text, {0, 0, static_cast<std::uint32_t>(text.size())}); }

  /// Follows a change, scanning only the new bytes. `text` is the text after it.
  void update(std::string_view text, TextChange change);

  std::uint32_t line_count() const { return static_cast<std::uint32_t>(starts_.size()); }
  std::uint32_t line_of(std::uint32_t offset) const;
  std::uint32_t start_of(std::uint32_t line) const { return starts_[line]; }
  /// Without the line end.
  ByteRange range_of(std::uint32_t line, std::string_view text) const;

 private:
  std::vector<std::uint32_t> starts_{0};
};

/// The offset at which the line that holds `offset` begins, and that of its line end.
std::uint32_t line_start(std::string_view text, std::uint32_t offset);
std::uint32_t line_end(std::string_view text, std::uint32_t offset);
/// The line end that the text uses first; LF if it has none.
std::string_view newline_of(std::string_view text);

}  // namespace gls

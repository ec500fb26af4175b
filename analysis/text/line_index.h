#pragma once

#include <cstdint>
#include <memory>
#include <mutex>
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

  struct Characters {
    std::uint32_t all = 0;
    /// Those that take two units of UTF-16.
    std::uint32_t astral = 0;
  };
  /// In a range of the text, in a time that does not grow with its length. It can be called from any thread.
  Characters characters_in(ByteRange range, std::string_view text) const;

 private:
  /// The counts before each multiple of a step. They are made for the first long range.
  struct Milestones {
    std::once_flag made;
    std::vector<Characters> before;
  };

  std::shared_ptr<Milestones> milestones_;
  std::vector<std::uint32_t> starts_{0};
};

/// The offset at which the line that holds `offset` begins, and that of its line end.
std::uint32_t line_start(std::string_view text, std::uint32_t offset);
std::uint32_t line_end(std::string_view text, std::uint32_t offset);
/// The line end that the text uses first; LF if it has none.
std::string_view newline_of(std::string_view text);

}  // namespace gls

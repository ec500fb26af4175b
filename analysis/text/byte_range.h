#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace gls {

/// A half-open range of bytes in UTF-8 text.
struct ByteRange {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;

  std::uint32_t size() const { return end - begin; }
  bool empty() const { return begin == end; }
  bool contains(std::uint32_t offset) const { return begin <= offset && offset < end; }
  bool contains(ByteRange other) const { return begin <= other.begin && other.end <= end; }
  /// True also when the two only meet at an end, as a cursor meets the word before it.
  bool touches(ByteRange other) const { return begin <= other.end && other.begin <= end; }
  ByteRange shifted(std::uint32_t by) const { return {begin + by, end + by}; }
  std::string_view in(std::string_view text) const { return text.substr(begin, size()); }
  auto operator<=>(const ByteRange&) const = default;
};

struct TextEdit {
  ByteRange range;
  std::string text;
};

/// Applies edits that refer to `text` and do not overlap. Insertions at one place keep their order.
std::string apply_edits(std::string_view text, std::vector<TextEdit> edits);

/// What differs between two texts: the bytes [begin, old_end) became [begin, new_end).
struct TextChange {
  std::uint32_t begin = 0;
  std::uint32_t old_end = 0;
  std::uint32_t new_end = 0;

  bool empty() const { return old_end == begin && new_end == begin; }
};

TextChange find_change(std::string_view before, std::string_view after);

}  // namespace gls

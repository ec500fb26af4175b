#include "text/line_index.h"

#include <algorithm>

#include "support/containers.h"

namespace gls {
namespace {

constexpr std::uint32_t milestone_step = 256;

LineIndex::Characters plus_characters(LineIndex::Characters count, std::string_view text) {
  for (const char each : text) {
    const auto byte = static_cast<unsigned char>(each);
    count.all += (byte & 0xC0U) != 0x80 ? 1 : 0;
    count.astral += byte >= 0xF0 ? 1 : 0;
  }
  return count;
}

}  // namespace

void LineIndex::update(std::string_view text, TextChange change) {
  milestones_ = std::make_shared<Milestones>();
  // Whether a line starts at an offset depends on the byte before it and the byte at it.
  const std::uint32_t from = std::max(change.begin, 1U);
  const auto first = std::lower_bound(starts_.begin(), starts_.end(), from);
  const auto last = std::upper_bound(first, starts_.end(), change.old_end);
  for (auto start = last; start != starts_.end(); ++start) *start += change.new_end - change.old_end;

  std::vector<std::uint32_t> added;
  for (std::uint32_t offset = from; offset <= change.new_end; ++offset) {
    const char before = text[offset - 1];
    if (before == '\n' || (before == '\r' && (offset == text.size() || text[offset] != '\n'))) added.push_back(offset);
  }
  starts_.insert(starts_.erase(first, last), added.begin(), added.end());
}

std::uint32_t LineIndex::line_of(std::uint32_t offset) const {
  return static_cast<std::uint32_t>(std::upper_bound(starts_.begin(), starts_.end(), offset) - starts_.begin()) - 1;
}

ByteRange LineIndex::range_of(std::uint32_t line, std::string_view text) const {
  ByteRange range{starts_[line], line + 1 < starts_.size() ? starts_[line + 1] : size32(text)};
  if (!range.empty() && text[range.end - 1] == '\n') --range.end;
  if (!range.empty() && text[range.end - 1] == '\r') --range.end;
  return range;
}

LineIndex::Characters LineIndex::characters_in(ByteRange range, std::string_view text) const {
  if (range.size() <= 2 * milestone_step) return plus_characters({}, range.in(text));
  std::vector<Characters>& before = milestones_->before;
  std::call_once(milestones_->made, [&] {
    before.emplace_back();
    for (std::size_t at = 0; at + milestone_step <= text.size(); at += milestone_step)
      before.push_back(plus_characters(before.back(), text.substr(at, milestone_step)));
  });
  const auto up_to = [&](std::uint32_t offset) {
    return plus_characters(before[offset / milestone_step],
                           ByteRange{offset - offset % milestone_step, offset}.in(text));
  };
  const Characters begin = up_to(range.begin);
  const Characters end = up_to(range.end);
  return {end.all - begin.all, end.astral - begin.astral};
}

std::uint32_t line_start(std::string_view text, std::uint32_t offset) {
  while (offset > 0 && text[offset - 1] != '\n' && text[offset - 1] != '\r') --offset;
  return offset;
}

std::uint32_t line_end(std::string_view text, std::uint32_t offset) {
  while (offset < text.size() && text[offset] != '\n' && text[offset] != '\r') ++offset;
  return offset;
}

std::string_view newline_of(std::string_view text) {
  const std::string_view rest = text.substr(line_end(text, 0));
  return rest.starts_with("\r\n") ? "\r\n" : rest.starts_with('\r') ? "\r" : "\n";
}

}  // namespace gls

#include "text/byte_range.h"

#include <algorithm>
#include <stdexcept>

#include "support/containers.h"

namespace gls {

std::string apply_edits(std::string_view text, std::vector<TextEdit> edits) {
  std::stable_sort(edits.begin(), edits.end(), [](const TextEdit& a, const TextEdit& b) { return a.range < b.range; });
  std::string result;
  std::uint32_t position = 0;
  for (const TextEdit& edit : edits) {
    if (edit.range.begin < position) throw std::logic_error("edits overlap");
    result += text.substr(position, edit.range.begin - position);
    result += edit.text;
    position = edit.range.end;
  }
  return result += text.substr(position);
}

TextChange find_change(std::string_view before, std::string_view after) {
  constexpr std::uint32_t block = 512;  // Compared by memcmp, which is far quicker than a loop over bytes.
  const std::uint32_t shorter = std::min(size32(before), size32(after));
  std::uint32_t prefix = 0;
  while (prefix + block <= shorter && before.substr(prefix, block) == after.substr(prefix, block)) prefix += block;
  while (prefix < shorter && before[prefix] == after[prefix]) ++prefix;

  TextChange change{prefix, size32(before), size32(after)};
  const auto room = [&] { return std::min(change.old_end, change.new_end) - prefix; };
  for (const std::uint32_t step : {block, 1U}) {
    while (room() >= step && before.substr(change.old_end - step, step) == after.substr(change.new_end - step, step)) {
      change.old_end -= step;
      change.new_end -= step;
    }
  }
  return change;
}

}  // namespace gls

#include "rewrite/writing/frames.h"

#include "support/containers.h"
#include "text/line_index.h"
#include "text/strings.h"

namespace gls {

bool is_framed(const Item& item) {
  const ByteRange lines{line_start(item.text, item.extent.begin), line_end(item.text, item.extent.end)};
  return any_of(item.markup, [&](ByteRange markup) { return lines.contains(markup.begin); });
}

std::string frame_before(const Item& item, std::uint32_t offset) {
  const std::uint32_t begin = line_start(item.text, offset);
  const auto past_blanks = [&](std::uint32_t from) {
    return offset - size32(trim_left(ByteRange{from, offset}.in(item.text)));
  };
  std::uint32_t end = past_blanks(begin);
  for (const ByteRange markup : item.markup) {
    if (markup.begin <= end && markup.end > end && markup.end <= offset) end = past_blanks(markup.end);
  }
  return replace_all(ByteRange{begin, end}.in(item.text), "\uFEFF", "");
}

std::string frame_after(const Item& item) {
  const ByteRange rest{item.extent.end, line_end(item.text, item.extent.end)};
  std::string frame;
  for (const ByteRange markup : item.markup) {
    if (rest.contains(markup)) frame.append(item.text[markup.begin - 1] == ' ' ? " " : "").append(markup.in(item.text));
  }
  return frame;
}

std::string_view missing_row_end(const Item& item, const Dialect& dialect) {
  const bool in_table =
      dialect.latex && any_of(item.markup, [&](ByteRange markup) { return markup.in(item.text) == "&"; });
  return in_table && !includes(frame_after(item), "\\\\") ? " \\\\" : "";
}

}  // namespace gls

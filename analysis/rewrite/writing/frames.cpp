#include "rewrite/writing/frames.h"

#include "rewrite/draft.h"
#include "support/containers.h"
#include "text/line_index.h"
#include "text/strings.h"

namespace gls {
namespace {

bool breaks_row(std::string_view markup) {
  return markup.starts_with("\\\\") || markup.starts_with("<br") || markup.starts_with("  ") || trim(markup) == "\\";
}

bool has_rows(std::string_view environment) {
  return any_of(split("align gather array cases tabular split multline matrix"),
                [&](std::string_view name) { return includes(environment, name); });
}

/// Keeps the formulas and environments that are open.
void follow_math(std::string_view markup, std::vector<std::string_view>& open) {
  const bool closes = markup.starts_with("\\end") || markup == "\\]" || markup == "\\)" ||
                      (is_one_of(markup, {"$", "$$"}) && !open.empty() && open.back() == markup);
  if (closes && !open.empty()) open.pop_back();
  if (!closes && (markup.starts_with("\\begin") || is_one_of(markup, {"$", "$$", "\\[", "\\("})))
    open.push_back(markup);
}

}  // namespace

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
    const std::string_view text = markup.in(item.text);
    // A label must be the only one of its name.
    if (!rest.contains(markup) || text.starts_with("\\label") || text.starts_with("\\tag")) continue;
    frame.append(item.text[markup.begin - 1] == ' ' ? " " : "").append(text);
  }
  return frame;
}

void RowEnds::move_to(std::uint32_t offset) {
  const std::vector<PageMark>& marks = file_.tree.page().hidden;
  if (passed_ > 0 && marks[passed_ - 1].range.begin >= offset) {
    passed_ = 0;
    open_.clear();
  }
  for (; passed_ < marks.size() && marks[passed_].range.begin < offset; ++passed_) {
    if (marks[passed_].kind != PageMark::Kind::note) follow_math(marks[passed_].range.in(file_.text), open_);
  }
}

std::string RowEnds::missing_at(ItemId id) {
  const std::vector<PageMark>& marks = file_.tree.page().hidden;
  if (marks.empty()) return "";
  const Item& item = file_.tree[id];
  const std::string after = frame_after(item);
  const std::uint32_t begin = line_start(file_.text, file_.tree.offset_of(id) + item.extent.begin);
  move_to(begin);
  std::string_view above;
  for (std::size_t i = passed_; above.empty() && i > 0 && marks[i - 1].range.end + 2 >= begin; --i) {
    if (const std::string_view markup = marks[i - 1].range.in(file_.text); breaks_row(markup)) above = markup;
  }
  std::vector<std::string_view> open = open_;
  const ByteRange own{line_start(item.text, item.extent.begin), line_end(item.text, item.extent.end)};
  for (const ByteRange markup : item.markup) {
    if (own.contains(markup)) follow_math(markup.in(item.text), open);
  }
  if (open.size() != open_.size())
    throw Refusal("A new rule cannot be put into this formula. Give each rule and each end of the formula a line.");
  const bool ended = any_of(item.markup, [&](ByteRange markup) {
    return markup.begin >= item.extent.end && markup.end <= own.end && breaks_row(markup.in(item.text));
  });
  if (ended) return "";
  if (!above.empty()) return above.starts_with("\\\\") ? " \\\\" : std::string(above);
  if (open.empty() || includes(after, "$")) return "";
  return includes(open.back(), "equation") || !open.back().starts_with("\\begin") ? " \\qquad"
         : has_rows(open.back())                                                  ? " \\\\"
                                                                                  : "";
}

}  // namespace gls

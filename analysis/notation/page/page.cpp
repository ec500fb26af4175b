#include "notation/page/page.h"

#include <array>
#include <span>

#include "support/containers.h"
#include "text/strings.h"

namespace gls {
namespace {

/// Also one that ends where the range begins, as it may hide the line end in front.
std::span<const PageMark> marks_at(const std::vector<PageMark>& marks, ByteRange range) {
  const auto first = std::partition_point(marks.begin(), marks.end(),
                                          [&](const PageMark& mark) { return mark.range.end < range.begin; });
  const auto last =
      std::find_if(first, marks.end(), [&](const PageMark& mark) { return mark.range.begin >= range.end; });
  return std::span(marks).subspan(static_cast<std::size_t>(first - marks.begin()),
                                  static_cast<std::size_t>(last - first));
}

}  // namespace

void sort_marks(std::vector<PageMark>& marks) {
  std::stable_sort(marks.begin(), marks.end(), [](const PageMark& a, const PageMark& b) {
    return a.range.begin != b.range.begin ? a.range.begin < b.range.begin : a.range.end > b.range.end;
  });
  std::uint32_t covered = 0;
  for (PageMark& mark : marks) {
    mark.range = {std::max(mark.range.begin, covered), std::max(mark.range.end, covered)};
    covered = mark.range.end;
  }
  std::erase_if(marks, [](const PageMark& mark) { return mark.range.empty(); });
}

std::string view_of(std::string_view text, const std::vector<PageMark>& hidden) {
  std::string view(text);
  for (const auto& [kind, range] : hidden) {
    view.replace(range.begin, range.size(), range.size(), ' ');
    if (kind == PageMark::Kind::markup) view[range.end - 1] = markup_blank;
    if (kind == PageMark::Kind::line_break) view[range.end - 1] = '\n';
  }
  return view;
}

bool has_same_marks(const Page& before, ByteRange range, const Page& after, std::uint32_t shift) {
  return all_of(std::array{&Page::hidden, &Page::starts}, [&](auto list) {
    const auto old_marks = marks_at(before.*list, range);
    const auto new_marks = marks_at(after.*list, range.shifted(shift));
    return std::equal(
        old_marks.begin(), old_marks.end(), new_marks.begin(), new_marks.end(),
        [&](const PageMark& a, const PageMark& b) { return a.kind == b.kind && a.range.shifted(shift) == b.range; });
  });
}

Page shift_page(Page page, TextChange change) {
  const auto shift = [&](auto& marks) {
    for (auto& mark : marks) {
      if (mark.range.begin >= change.old_end) mark.range = mark.range.shifted(change.new_end - change.old_end);
    }
  };
  shift(page.hidden);
  shift(page.starts);
  return page;
}

void restore_hidden(Item& item, std::uint32_t offset, std::string_view text, const Page& page) {
  const std::uint32_t end = offset + size32(item.text);
  item.text = ByteRange{offset, end}.in(text);
  const std::vector<ByteRange> comments = item.comments;
  auto mark = std::partition_point(page.hidden.begin(), page.hidden.end(),
                                   [&](const PageMark& each) { return each.range.end <= offset; });
  for (; mark != page.hidden.end() && mark->range.begin < end; ++mark) {
    const ByteRange range{std::max(mark->range.begin, offset) - offset, std::min(mark->range.end, end) - offset};
    const auto comment =
        std::partition_point(comments.begin(), comments.end(), [&](ByteRange each) { return each.end <= range.begin; });
    if (mark->kind != PageMark::Kind::note) {
      item.markup.push_back(range);
    } else if (comment == comments.end() || !comment->contains(range.begin)) {
      item.comments.push_back(range);
    }
  }
  std::sort(item.comments.begin(), item.comments.end());
}

ByteRange trimmed(ByteRange range, std::string_view text) {
  const std::uint32_t begin = range.end - size32(trim_left(range.in(text)));
  return {begin, begin + size32(trim(range.in(text)))};
}

}  // namespace gls

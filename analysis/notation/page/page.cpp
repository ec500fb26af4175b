#include "notation/page/page.h"

#include "support/containers.h"
#include "text/strings.h"

namespace gls {
namespace {

void widen_over(TextChange& change, const std::vector<PageMark>& before, const std::vector<PageMark>& after) {
  const std::uint32_t shift = change.new_end - change.old_end;  // Wraps for a deletion, and so does each sum.
  std::size_t first = 0;
  while (first < std::min(before.size(), after.size()) && before[first].range.end < change.begin &&
         before[first].kind == after[first].kind && before[first].range == after[first].range)
    ++first;
  std::size_t old_end = before.size();
  std::size_t new_end = after.size();
  while (old_end > first && new_end > first && before[old_end - 1].range.begin > change.old_end &&
         before[old_end - 1].kind == after[new_end - 1].kind &&
         before[old_end - 1].range.shifted(shift) == after[new_end - 1].range) {
    --old_end;
    --new_end;
  }
  std::uint32_t more = 0;
  if (first < old_end) {
    change.begin = std::min(change.begin, before[first].range.begin);
    more = std::max(before[old_end - 1].range.end, change.old_end) - change.old_end;
  }
  if (first < new_end) {
    change.begin = std::min(change.begin, after[first].range.begin);
    more = std::max(more, std::max(after[new_end - 1].range.end, change.new_end) - change.new_end);
  }
  change.old_end += more;
  change.new_end += more;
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

TextChange widen_change(TextChange change, const Page& before, const Page& after) {
  widen_over(change, before.hidden, after.hidden);
  widen_over(change, before.starts, after.starts);
  return change;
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

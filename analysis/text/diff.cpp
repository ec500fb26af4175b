#include "text/diff.h"

#include <span>

#include "support/budget.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/unicode.h"

namespace gls {
namespace {

using Lines = std::vector<std::string_view>;
/// Pairs of an old and a new line, the last first.
using Anchors = std::vector<std::pair<std::size_t, std::size_t>>;

/// The lines [old_begin, old_end) become [new_begin, new_end).
struct Hunk {
  std::size_t old_begin;
  std::size_t old_end;
  std::size_t new_begin;
  std::size_t new_end;
};

Lines lines_of(std::string_view text) {
  Lines lines;
  while (!text.empty()) {
    lines.push_back(text.substr(0, std::min(text.find('\n'), text.size() - 1) + 1));
    text.remove_prefix(lines.back().size());
  }
  return lines;
}

/// Patience diff: the longest ordered run of the lines that each side has exactly once.
Anchors find_anchors(const Lines& before, const Lines& after, Hunk hunk) {
  struct Count {
    std::size_t in_before = 0;
    std::size_t in_after = 0;
    std::size_t where = 0;
  };
  std::unordered_map<std::string_view, Count> counts;
  for (std::size_t i = hunk.old_begin; i < hunk.old_end; ++i) ++counts[before[i]].in_before;
  for (std::size_t i = hunk.new_begin; i < hunk.new_end; ++i) ++counts[after[i]].in_after, counts[after[i]].where = i;
  struct Link {
    std::size_t old_line;
    std::size_t new_line;
    std::size_t previous;
  };
  std::vector<Link> links;
  std::vector<std::size_t> piles;
  for (std::size_t i = hunk.old_begin; i < hunk.old_end; ++i) {
    const Count count = counts[before[i]];
    if (count.in_before != 1 || count.in_after != 1) continue;
    const auto pile = std::partition_point(piles.begin(), piles.end(),
                                           [&](std::size_t top) { return links[top].new_line < count.where; });
    links.push_back({i, count.where, pile == piles.begin() ? SIZE_MAX : pile[-1]});
    (pile == piles.end() ? piles.emplace_back() : *pile) = links.size() - 1;
  }
  Anchors anchors;
  for (std::size_t link = piles.empty() ? SIZE_MAX : piles.back(); link != SIZE_MAX; link = links[link].previous) {
    anchors.emplace_back(links[link].old_line, links[link].new_line);
  }
  return anchors;
}

std::vector<Hunk> find_hunks(const Lines& before, const Lines& after) {
  // A round may find only one anchor, which makes only the next line unique. What is left at the end is one hunk.
  constexpr std::size_t most_passes = 8;
  Budget budget(most_passes * (before.size() + after.size()));
  std::vector<Hunk> hunks;
  for (std::vector<Hunk> pending{{0, before.size(), 0, after.size()}}; !pending.empty();) {
    Hunk hunk = pop(pending);
    const auto both_have_lines = [&] { return hunk.old_begin < hunk.old_end && hunk.new_begin < hunk.new_end; };
    while (both_have_lines() && before[hunk.old_begin] == after[hunk.new_begin]) ++hunk.old_begin, ++hunk.new_begin;
    while (both_have_lines() && before[hunk.old_end - 1] == after[hunk.new_end - 1]) --hunk.old_end, --hunk.new_end;
    const bool searched =
        both_have_lines() && budget.spend(hunk.old_end - hunk.old_begin + hunk.new_end - hunk.new_begin);
    const Anchors anchors = searched ? find_anchors(before, after, hunk) : Anchors();
    for (const auto& [old_line, new_line] : anchors) {
      pending.push_back({old_line + 1, hunk.old_end, new_line + 1, hunk.new_end});
      hunk.old_end = old_line;
      hunk.new_end = new_line;
    }
    if (hunk.old_begin < hunk.old_end || hunk.new_begin < hunk.new_end)
      (anchors.empty() ? hunks : pending).push_back(hunk);
  }
  return hunks;
}

/// Calls `visit(range in before, new text)` for each run of changed lines.
template <typename Visit>
void for_each_hunk(std::string_view before, std::string_view after, Visit visit) {
  const auto range_of = [](std::string_view text, const Lines& lines, std::size_t begin, std::size_t end) {
    const auto offset_of = [&](std::size_t line) {
      return line < lines.size() ? static_cast<std::uint32_t>(lines[line].data() - text.data()) : size32(text);
    };
    return ByteRange{offset_of(begin), offset_of(end)};
  };
  const Lines old_lines = lines_of(before);
  const Lines new_lines = lines_of(after);
  for (const Hunk& hunk : find_hunks(old_lines, new_lines)) {
    visit(range_of(before, old_lines, hunk.old_begin, hunk.old_end),
          range_of(after, new_lines, hunk.new_begin, hunk.new_end).in(after));
  }
}

bool is_boundary(std::string_view text, std::uint32_t offset) {
  return character_start(text, offset) == offset && (offset == 0 || text.substr(offset - 1, 2) != "\r\n");
}

}  // namespace

std::vector<TextEdit> minimal_edits(std::string_view before, std::string_view after) {
  std::vector<TextEdit> edits;
  for_each_hunk(before, after, [&](ByteRange range, std::string_view new_text) {
    const std::string_view old_text = range.in(before);
    TextChange change = find_change(old_text, new_text);
    while (!is_boundary(old_text, change.begin) || !is_boundary(new_text, change.begin)) --change.begin;
    while (!is_boundary(old_text, change.old_end) || !is_boundary(new_text, change.new_end))
      ++change.old_end, ++change.new_end;
    edits.push_back({ByteRange{change.begin, change.old_end}.shifted(range.begin),
                     std::string(ByteRange{change.begin, change.new_end}.in(new_text))});
  });
  return edits;
}

std::vector<TextChange> split_change(std::string_view before, std::string_view after, TextChange change) {
  const std::string_view old_text = ByteRange{change.begin, change.old_end}.in(before);
  if (old_text.find('\n') == std::string_view::npos) return {change};
  std::vector<TextChange> parts;
  for_each_hunk(old_text, ByteRange{change.begin, change.new_end}.in(after),
                [&](ByteRange range, std::string_view new_text) {
                  const TextChange part = find_change(range.in(old_text), new_text);
                  const std::uint32_t base = change.begin + range.begin;
                  parts.push_back({base + part.begin, base + part.old_end, base + part.new_end});
                });
  return parts;
}

std::string unified_hunks(std::string_view before, std::string_view after) {
  constexpr std::size_t context = 3;
  const Lines old_lines = lines_of(before);
  const Lines new_lines = lines_of(after);
  const std::vector<Hunk> hunks = find_hunks(old_lines, new_lines);
  std::string text;
  const auto add = [&](char sign, const Lines& lines, std::size_t begin, std::size_t end) {
    for (const std::string_view line : std::span(lines).subspan(begin, end - begin)) {
      text.append(1, sign).append(line).append(line.ends_with('\n') ? "" : "\n\\ No newline at end of file\n");
    }
  };
  for (std::size_t first = 0, last = 0; first < hunks.size(); first = ++last) {
    while (last + 1 < hunks.size() && hunks[last + 1].old_begin - hunks[last].old_end <= 2 * context) ++last;
    const std::size_t lead = std::min(context, hunks[first].old_begin);
    const std::size_t trail = std::min(context, old_lines.size() - hunks[last].old_end);
    const auto span = [&](std::size_t begin, std::size_t end) {
      const std::size_t count = lead + end - begin + trail;
      return formatted("{},{}", begin - lead + (count > 0 ? 1 : 0), count);
    };
    text += formatted("@@ -{} +{} @@\n", span(hunks[first].old_begin, hunks[last].old_end),
                      span(hunks[first].new_begin, hunks[last].new_end));
    std::size_t position = hunks[first].old_begin - lead;
    for (const Hunk& hunk : std::span(hunks).subspan(first, last - first + 1)) {
      add(' ', old_lines, position, hunk.old_begin);
      add('-', old_lines, hunk.old_begin, hunk.old_end);
      add('+', new_lines, hunk.new_begin, hunk.new_end);
      position = hunk.old_end;
    }
    add(' ', old_lines, position, position + trail);
  }
  return text;
}

}  // namespace gls

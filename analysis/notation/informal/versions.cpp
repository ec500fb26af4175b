#include "notation/informal/versions.h"

#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls::informal {
namespace {

using Names = std::unordered_set<std::string_view>;

struct RuleLine {
  const TextLine* line;
  /// A note, a comment or markup stands above it.
  bool introduced;
};

class VersionFinder {
 public:
  VersionFinder(std::string_view text, const std::vector<TextLine>& lines, const Page& page) : text_(text) {
    auto start = page.starts.begin();
    auto hidden = page.hidden.begin();
    for (const TextLine& line : lines) {
      while (start != page.starts.end() && start->range.begin < line.range.begin) ++start;
      if (start == page.starts.end() || start->range.begin != line.range.begin || start->kind != PageMark::Kind::rule)
        continue;
      const std::uint32_t above = &line == lines.data() ? 0 : (&line - 1)->range.begin;
      const std::uint32_t own = line_start(text, line.range.begin);
      while (hidden != page.hidden.end() && hidden->range.end <= above) ++hidden;
      const std::uint32_t gap = &line == lines.data() ? 0 : line_end(text, (&line - 1)->range.end);
      const auto stands_above = [&](const PageMark& mark) {
        return mark.range.begin < own && (mark.range.begin == above || mark.range.begin >= gap);
      };
      auto mark = hidden;
      while (mark != page.hidden.end() && mark->range.begin < own && !stands_above(*mark)) ++mark;
      const bool commented = gap < own && !trim(ByteRange{gap, own}.in(text)).empty();
      rules_.push_back({&line, commented || (mark != page.hidden.end() && stands_above(*mark))});
    }
  }

  /// The first line of each grammar but the first.
  std::vector<const TextLine*> run() {
    constexpr int most_tries = 16;
    std::vector<const TextLine*> firsts;
    if (!any_of(rules_, [&](const RuleLine& rule) { return rule.introduced && &rule != rules_.data(); })) return firsts;
    Names defined;
    std::size_t begin = 0;
    for (std::size_t i = 0; i < rules_.size() && tries_ < most_tries; defined.insert(name_at(i++))) {
      if (!rules_[i].introduced || !defined.contains(name_at(i)) || name_at(i) == name_at(i - 1)) continue;
      ++tries_;
      if (!begins_version(defined, begin, i)) continue;
      firsts.push_back(rules_[i].line);
      defined.clear();
      begin = i;
    }
    return firsts;
  }

  bool has_compared() const { return tries_ > 0; }

 private:
  std::string_view name_at(std::size_t index) const { return rules_[index].line->head->name; }

  /// The rules from `here` on define many of `defined` again, and the earlier ones need none of the new ones.
  bool begins_version(const Names& defined, std::size_t begin, std::size_t here) const {
    Names again;
    Names added;
    for (std::size_t i = here; i < rules_.size(); ++i)
      (defined.contains(name_at(i)) ? again : added).insert(name_at(i));
    if (again.size() < 2 || 2 * again.size() < std::min(defined.size(), again.size() + added.size())) return false;
    if (added.empty() && !again.contains(name_at(begin))) return false;  // They only add alternatives.
    std::size_t needed = 0;
    for (const TextLine* line = rules_[begin].line; line < rules_[here].line; ++line) {
      if (!line->head && text_[line->range.begin] != '|') continue;
      for (const Word& word : words_of(line->body().in(text_))) needed += added.erase(word.text);
    }
    // A name that was forgotten at first may be mended in the second.
    return needed <= defined.size() / 10;
  }

  std::string_view text_;
  std::vector<RuleLine> rules_;
  int tries_ = 0;
};

Problem doubt_versions(ByteRange place, std::size_t count) {
  std::vector<Resolution> resolutions;
  for (std::size_t number = 1; number <= count; ++number)
    resolutions.push_back({formatted("Read grammar {}", number), formatted("grammar={}", number)});
  resolutions.push_back({"All rules are one grammar", "grammar=all"});
  return {Problem::Kind::assumption, place,
          formatted("This file seems to hold {} grammars, and the second begins here. Only the first is read.", count),
          std::move(resolutions)};
}

}  // namespace

bool keep_one_version(std::string_view text, const std::vector<TextLine>& lines, const Dialect& dialect, Page& page) {
  if (dialect.version == Options::all_versions) return false;
  VersionFinder finder(text, lines, page);
  const std::vector<const TextLine*> firsts = finder.run();
  if (firsts.empty()) return finder.has_compared();
  const std::size_t wanted = std::min<std::size_t>(dialect.version.value_or(1), firsts.size() + 1);
  const ByteRange kept{wanted == 1 ? 0 : firsts[wanted - 2]->range.begin,
                       wanted > firsts.size() ? size32(text) : firsts[wanted - 1]->range.begin};
  for (const TextLine& line : lines) {
    if (kept.contains(line.range.begin)) continue;
    for_each_line(line.range.in(text), [&](ByteRange part) {
      page.hidden.push_back({PageMark::Kind::note, trimmed(part.shifted(line.range.begin), text)});
    });
  }
  std::erase_if(page.starts, [&](const PageMark& start) { return !kept.contains(start.range.begin); });
  std::erase_if(page.doubts, [&](const Problem& doubt) { return !kept.contains(doubt.range.begin); });
  if (!dialect.version) page.doubts.push_back(doubt_versions(firsts[0]->range, firsts.size() + 1));
  sort_marks(page.hidden);
  return true;
}

}  // namespace gls::informal

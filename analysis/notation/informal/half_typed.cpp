#include "notation/informal/half_typed.h"

#include "notation/informal/text_lines.h"
#include "support/containers.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls::informal {
namespace {

/// Looks at the last line only, without its comment.
std::optional<std::size_t> find_open_end(std::string_view rule) {
  const std::size_t line = line_start(rule, size32(rule));
  const std::vector<Word> words = words_of(rule.substr(line, rule.find("//", line) - line));
  const auto place_of = [&](const Word& word) { return static_cast<std::size_t>(word.text.data() - rule.data()); };
  std::vector<std::size_t> open;
  for (const Word& word : words) {
    if (word.text == "\"" || word.text == "'") return open.empty() ? place_of(word) : open[0];
    if (word.kind != Word::Kind::sign) continue;
    if (is_in(widen(word.text[0]), U"([{")) open.push_back(place_of(word));
    if (is_in(widen(word.text[0]), U")]}") && !open.empty()) open.pop_back();
  }
  if (!open.empty()) return open[0];
  return words.size() > 3 && is_one_of(words.back().text, {"|", ","}) ? std::optional(place_of(words.back()))
                                                                      : std::nullopt;
}

}  // namespace

std::optional<ByteRange> find_half_typed(std::string_view view, const Page& page) {
  std::optional<ByteRange> found;
  for (std::size_t i = 0; page.starts.size() > 1 && i < page.starts.size(); ++i) {
    const std::uint32_t end = i + 1 < page.starts.size() ? page.starts[i + 1].range.begin : size32(view);
    const ByteRange rule = trimmed({page.starts[i].range.begin, end}, view);
    const auto place = page.starts[i].kind == PageMark::Kind::rule ? find_open_end(rule.in(view)) : std::nullopt;
    if (!place) continue;
    if (found) return std::nullopt;
    found = ByteRange{rule.begin + static_cast<std::uint32_t>(*place), rule.end};
  }
  return found;
}

}  // namespace gls::informal

#include "notation/informal/line_looks.h"

#include <utility>

#include "notation/informal/word_lists.h"
#include "notation/syntax/lexemes.h"
#include "support/containers.h"
#include "text/strings.h"

namespace gls::informal {

LineJudge::LineJudge(std::string_view text, const std::vector<TextLine>& lines, const std::string& own_arrow)
    : text_(text), lines_(lines), arrow_(own_arrow) {}

LineJudge::Style LineJudge::style_of(std::string_view name, bool angled) {
  if (angled) return Style::angled;
  if (is_digit(widen(name[0]))) return Style::number;
  if (is_short_name(name)) return Style::letter;
  if (is_all_capitals(name)) return Style::capitals;
  return is_upper(widen(name[0])) ? Style::capitalised : Style::small;
}

void LineJudge::gather_names() {
  if (std::exchange(has_names_, true)) return;
  for (const TextLine& line : lines_) {
    if (line.head && line.head->sign.in(text_) == arrow_ && names_.insert(line.head->name).second)
      ++styles_[static_cast<std::size_t>(style_of(line.head->name, line.head->angled))];
  }
}

void LineJudge::gather_words() {
  if (std::exchange(has_words_, true)) return;
  gather_names();
  int indentation = INT32_MAX;  // Of the head above, until a blank line.
  bool hanging = false;
  for (const TextLine& line : lines_) {
    const bool head = line.head && line.head->sign.in(text_) == arrow_;
    if (head || line.after_blank) indentation = head ? line.indentation : INT32_MAX;
    if (head || line.after_blank) hanging = head && line.body().empty();
    const bool bar = text_[line.range.begin] == '|';
    const bool below = !head && (line.indentation > indentation || hanging);
    if (!head && !bar && !below) continue;
    const std::string_view body = (head ? line.body() : line.range).in(text_);
    // What may be a remark must not vouch for the next one.
    for (const Word& word : words_of(body.substr(0, body.find("  -- ")))) {
      if (word.kind == Word::Kind::sign || word.kind == Word::Kind::quoted) continue;
      const auto [entry, added] = words_.try_emplace(word.text, &line);
      if (!added && entry->second != &line) entry->second = nullptr;
    }
  }
}

bool LineJudge::is_defined(std::string_view name) {
  gather_names();
  return names_.contains(name);
}

bool LineJudge::is_used(std::string_view name) {
  gather_words();
  if (words_.contains(name)) return true;
  if (!includes(name, " ")) return false;
  const std::size_t first = text_.find(name);
  return text_.find(name, first + 1) != std::string_view::npos;
}

bool LineJudge::begins_missing_name(std::string_view prefix) {
  gather_words();
  return any_of(words_,
                [&](const auto& entry) { return entry.first.starts_with(prefix) && !names_.contains(entry.first); });
}

bool LineJudge::is_name_like(std::string_view name, bool angled) {
  gather_names();
  const auto count = [&](Style style) { return styles_[static_cast<std::size_t>(style)]; };
  const Style style = style_of(name, angled);
  // A longer name passes through being one capital while it is typed.
  const std::size_t alike =
      count(style) + (style == Style::letter ? count(Style::capitals) + count(Style::capitalised) : 0);
  // Numbers label actions and remarks too.
  return (style == Style::number ? alike + alike / 4 : 4 * alike) >= names_.size();
}

Looks LineJudge::looks_of(ByteRange range) {
  gather_words();
  Looks looks;
  int run = 0;
  int longest_run = 0;
  bool small_word = false;
  for (const Word& word : words_of(range.in(text_))) {
    const auto use = words_.find(word.text);
    const bool elsewhere = use != words_.end() && (use->second == nullptr || !use->second->range.touches(range));
    const bool rule = word.kind == Word::Kind::angled || (word.kind == Word::Kind::bare && names_.contains(word.text));
    const bool unknown = word.kind == Word::Kind::bare && !rule && !elsewhere && !is_empty_sign(word.text) &&
                         !is_sure_empty_word(word.text);
    // Chinese and Japanese have no blanks, and about two characters a word.
    const int weight =
        first_character(word.text).value >= 0x3000 ? static_cast<int>(count_characters(word.text) + 1) / 2 : 1;
    looks.rules += rule ? 1 : 0;
    looks.known += word.kind != Word::Kind::sign && !unknown ? 1 : 0;
    looks.unknown += unknown ? weight : 0;
    looks.has_bar = looks.has_bar || word.text == "|";
    small_word = small_word ||
                 (word.kind == Word::Kind::bare && !rule && !is_all_capitals(word.text) && is_small_word(word.text));
    if (word.text != ",") run = unknown && !is_all_capitals(word.text) ? run + weight : 0;
    longest_run = std::max(longest_run, run);
  }
  constexpr int words_in_a_row = 3;
  looks.sentence = !looks.has_bar && looks.unknown > looks.known &&
                   longest_run >= (small_word ? words_in_a_row : 2 * words_in_a_row);
  return looks;
}

std::optional<ByteRange> LineJudge::find_remark(ByteRange body) {
  constexpr std::size_t far_off = 5;
  const std::string_view words = body.in(text_);
  for (std::size_t gap = words.find_first_of(" \t"), at = 0; gap < words.size(); gap = words.find_first_of(" \t", at)) {
    at = std::min(words.find_first_not_of(" \t", gap), words.size());
    const std::string_view rest = words.substr(at);
    const bool dashes = rest.starts_with("-- ") || rest.starts_with("<-- ") || rest.starts_with("← ");
    if (at - gap == 1 && words[gap] == ' ' && !dashes) continue;
    const bool parenthesised = rest.starts_with('(') && rest.find(')') == rest.size() - 1;
    const bool marked = dashes || parenthesised || rest.starts_with("% ") || rest.starts_with("; ");
    const bool far = at - gap >= far_off || words.substr(gap, at - gap).ends_with("\t\t");
    const bool stray_word = far && words[gap - 1] != '|' && is_letter(widen(rest[0])) && !is_all_capitals(rest);
    if (!marked && !stray_word) continue;
    const ByteRange range{body.begin + static_cast<std::uint32_t>(at), body.end};
    const Looks looks = looks_of(range);
    const bool number = parenthesised && parse_number(rest.substr(1, rest.size() - 2));
    const bool comment = far && rest.starts_with("; ") && looks.rules == 0 && rest.size() > 3;
    const bool strange =
        marked ? looks.unknown > std::max(looks.known, parenthesised && at - gap < 3 ? 1 : 0) : looks.known == 0;
    if (number || comment || looks.sentence || (strange && !looks.has_bar)) return range;
  }
  return std::nullopt;
}

}  // namespace gls::informal

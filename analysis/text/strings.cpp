#include "text/strings.h"

#include <charconv>

#include "support/containers.h"
#include "text/unicode.h"

namespace gls {

std::string_view trim_left(std::string_view text) {
  for (Character c = first_character(text); is_space(c.value); c = first_character(text)) text.remove_prefix(c.size);
  return text;
}

std::string_view trim_right(std::string_view text) {
  while (!text.empty()) {
    const std::size_t last = character_start(text, text.size() - 1);
    if (!is_space(first_character(text.substr(last)).value)) break;
    text = text.substr(0, last);
  }
  return text;
}

std::string_view trim(std::string_view text) { return trim_left(trim_right(text)); }

std::string lower_case(std::string_view text) {
  std::string result(text);
  for (char& c : result) c = is_upper(widen(c)) ? static_cast<char>(c - 'A' + 'a') : c;
  return result;
}

std::string upper_case(std::string_view text) {
  std::string result(text);
  for (char& c : result) c = is_lower(widen(c)) ? static_cast<char>(c - 'a' + 'A') : c;
  return result;
}

bool is_all_capitals(std::string_view text) {
  return !any_of(text, [](char c) { return is_lower(widen(c)); }) &&
         any_of(text, [](char c) { return is_upper(widen(c)); });
}

std::vector<std::string_view> split(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> pieces;
  for (std::size_t begin = text.find_first_not_of(separators); begin != std::string_view::npos;) {
    const std::size_t end = text.find_first_of(separators, begin);
    pieces.push_back(text.substr(begin, end - begin));
    begin = text.find_first_not_of(separators, end);
  }
  return pieces;
}

bool is_listed(std::string_view word, std::string_view list) {
  if (word.empty() || includes(word, " ")) return false;
  for (std::size_t at = list.find(word); at != std::string_view::npos; at = list.find(word, at + 1)) {
    const std::size_t end = at + word.size();
    if ((at == 0 || list[at - 1] == ' ') && (end == list.size() || list[end] == ' ')) return true;
  }
  return false;
}

std::string join(const std::vector<std::string>& pieces, std::string_view separator) {
  std::string result;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    if (i > 0) result += separator;
    result += pieces[i];
  }
  return result;
}

std::string join_in_words(const std::vector<std::string>& pieces, std::string_view conjunction) {
  std::string result;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    if (i > 0 && i + 1 < pieces.size()) result += ", ";
    if (i > 0 && i + 1 == pieces.size()) result.append(" ").append(conjunction).append(" ");
    result += pieces[i];
  }
  return result;
}

std::string replace_all(std::string_view text, std::string_view from, std::string_view to) {
  std::string result;
  for (std::size_t found = text.find(from); found != std::string_view::npos; found = text.find(from)) {
    result.append(text.substr(0, found)).append(to);
    text.remove_prefix(found + from.size());
  }
  return result += text;
}

std::string on_one_line(std::string_view text) {
  std::string result;
  bool gap = false;
  while (!text.empty()) {
    const Character character = first_character(text);
    if (is_space(character.value)) {
      gap = !result.empty();
    } else {
      if (gap) result += ' ';
      gap = false;
      result += text.substr(0, character.size);
    }
    text.remove_prefix(character.size);
  }
  return result;
}

std::string abbreviated(std::string_view text, std::size_t limit) {
  if (text.size() <= limit) return std::string(text);
  std::size_t end = character_start(text, limit);
  const std::size_t blank = text.rfind(' ', end);
  if (blank != std::string_view::npos && blank > limit / 2) end = blank + 1;
  return std::string(text.substr(0, end)) + "…";
}

std::string in_backticks(std::string_view text, std::size_t limit) {
  std::string result = "`";
  return result.append(abbreviated(text, limit)).append("`");
}

std::string_view without_angle_brackets(std::string_view name) {
  return name.size() > 2 && name.front() == '<' && name.back() == '>' ? name.substr(1, name.size() - 2) : name;
}

std::string counted(std::size_t count, std::string_view noun) {
  return std::to_string(count).append(" ").append(noun).append(count == 1 ? "" : "s");
}

std::optional<std::uint32_t> parse_number(std::string_view digits, int base) {
  std::uint32_t value = 0;
  const char* end = digits.data() + digits.size();
  const auto result = std::from_chars(digits.data(), end, value, base);
  if (result.ec != std::errc() || result.ptr != end) return std::nullopt;
  return value;
}

}  // namespace gls

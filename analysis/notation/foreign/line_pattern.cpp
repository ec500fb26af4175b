#include "notation/foreign/line_pattern.h"

#include <optional>

#include "support/containers.h"
#include "text/line_index.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

/// Passes the text that the first element of `pattern` matches, which is no `*`, and that element.
bool match_element(std::string_view& pattern, std::string_view line, std::size_t& at) {
  const auto is_word_at = [&](std::size_t index) {
    return index < line.size() && is_word_character(widen(line[index]));
  };
  const char element = pattern[0];
  if (element == '\\') pattern.remove_prefix(1);
  const char plain = pattern[0];
  pattern.remove_prefix(1);
  if (element == ' ') {
    if (at > 0 && is_word_at(at - 1) && is_word_at(at)) return false;
    while (at < line.size() && is_blank(widen(line[at]))) ++at;
    return true;
  }
  if (element != '@') return at < line.size() && line[at++] == plain;
  if (!is_word_at(at) || is_digit(widen(line[at]))) return false;
  while (is_word_at(at)) ++at;
  return true;
}

bool is_like(std::string_view line, std::string_view pattern) {
  std::optional<std::string_view> after_star;
  std::size_t star_end = 0;
  for (std::size_t at = 0; !pattern.empty() || at < line.size();) {
    if (pattern.starts_with('*')) {
      after_star = pattern = pattern.substr(1);
      star_end = at;
    } else if (pattern.empty() || !match_element(pattern, line, at)) {
      if (!after_star || star_end == line.size()) return false;
      pattern = *after_star;
      at = ++star_end;
    }
  }
  return true;
}

}  // namespace

bool has_line_like(std::string_view text, std::string_view pattern) {
  constexpr std::uint32_t longest_line = 400;
  std::string_view key;  // Only the lines that hold the longest plain piece are looked at.
  for (const std::string_view piece : split(pattern, "*@ \\")) {
    if (piece.size() > key.size()) key = piece;
  }
  for (std::size_t found = text.find(key); found < text.size();) {
    const auto offset = static_cast<std::uint32_t>(found);
    const ByteRange line{line_start(text, offset), line_end(text, offset)};
    if (line.size() <= longest_line && is_like(trim(line.in(text)), pattern)) return true;
    found = text.find(key, line.end + 1);
  }
  return false;
}

}  // namespace gls

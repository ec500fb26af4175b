#include "notation/output.h"

#include "support/containers.h"
#include "support/format.h"
#include "text/unicode.h"

namespace gls {

std::string in_quotes(std::string_view text, char mark, bool plain_blanks, std::string (*code)(char32_t)) {
  std::string result(1, mark);
  for (const char32_t c : characters_of(text)) {
    if (c == widen(mark) || c == '\\') result += '\\';
    if (c >= ' ' && (c < 0x7F || c > 0x9F) && (plain_blanks || c != ' ' || text.size() == 1)) {
      append_character(result, c);
    } else {
      result += c == '\n' ? "\\n" : c == '\r' ? "\\r" : c == '\t' ? "\\t" : code(c);
    }
  }
  return result + mark;
}

std::string unicode_escape(char32_t character) { return formatted("\\u{:04X}", std::uint32_t{character}); }

bool is_identifier(std::string_view name, bool ascii) {
  const std::u32string characters = characters_of(name);
  return !characters.empty() && !is_digit(characters[0]) &&
         all_of(characters, [&](char32_t c) { return is_word_character(c) && (!ascii || c < 0x80); });
}

}  // namespace gls

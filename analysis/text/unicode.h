#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace gls {

inline constexpr char32_t last_character = 0x10FFFF;
inline constexpr char32_t replacement_character = 0xFFFD;

struct Character {
  char32_t value = 0;
  std::uint32_t size = 0;
};

/// The first character of `text`: size 0 if there is none, and U+FFFD of size 1 for a malformed byte.
Character first_character(std::string_view text);
std::u32string characters_of(std::string_view text);
std::size_t count_characters(std::string_view text);
bool is_single_character(std::string_view text);
bool is_valid_utf8(std::string_view text);
void append_character(std::string& text, char32_t character);
std::string to_utf8(char32_t character);
/// The greatest offset not past `offset` at which a character begins.
std::size_t character_start(std::string_view text, std::size_t offset);
/// Columns that the text takes in a terminal.
std::size_t display_width(std::string_view text);

constexpr bool is_digit(char32_t c) { return c >= '0' && c <= '9'; }
constexpr bool is_upper(char32_t c) { return c >= 'A' && c <= 'Z'; }
constexpr bool is_lower(char32_t c) { return c >= 'a' && c <= 'z'; }
constexpr bool is_ascii_letter(char32_t c) { return is_upper(c) || is_lower(c); }
constexpr bool is_hex_digit(char32_t c) { return is_digit(c) || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F'); }
constexpr bool is_line_end(char32_t c) { return c == '\n' || c == '\r'; }
constexpr bool is_prime(char32_t c) { return c == '\'' || c == '`' || c == U'’' || c == U'′' || c == U'´'; }

/// Horizontal space, with the invisible characters that word processors and web pages leave behind.
constexpr bool is_blank(char32_t c) {
  if (c < 0x80) return c == ' ' || c == '\t' || c == '\f' || c == '\v' || c == 0x1A;
  return c == 0xA0 || (c >= 0x2000 && c <= 0x200F) || c == 0x202F || c == 0x2060 || c == 0x3000 || c == 0xFEFF;
}
constexpr bool is_space(char32_t c) { return is_blank(c) || is_line_end(c); }

/// A letter of any script. Outside ASCII that is all but the blocks of punctuation, arrows, mathematical signs and
/// private use.
constexpr bool is_letter(char32_t c) {
  if (c < 0xC0) return is_ascii_letter(c) || c == 0xAA || c == 0xB5 || c == 0xBA;
  if (c >= 0x2070 && c <= 0x209C) return true;  // Superscripts and subscripts, as in A₁.
  return c != 0xD7 && c != 0xF7 && (c < 0x2000 || c > 0x2BFF) && (c < 0x3000 || c > 0x303F) &&
         (c < 0xE000 || c > 0xF8FF) && (c < 0xFE30 || c > 0xFF65) && c != replacement_character;
}
constexpr bool is_word_character(char32_t c) { return is_letter(c) || is_digit(c) || c == '_'; }
/// Surely visible, and unlike any other, in a usual font.
constexpr bool is_printable(char32_t c) {
  return (c > ' ' && c < 0x7F) || (c >= 0x3041 && c <= 0x9FA5) ||
         (c >= 0xC0 && c <= 0x4FF && is_letter(c) && (c < 0x2B0 || c > 0x390));
}
/// It can be shown between double quotes with no escape.
constexpr bool stands_in_quotes(char32_t c) { return (is_printable(c) && c != '\\' && c != '"') || c == ' '; }

/// Maps the full-width forms of East Asian keyboards to ASCII.
constexpr char32_t narrowed(char32_t c) { return c >= 0xFF01 && c <= 0xFF5E ? c - 0xFEE0 : c; }

/// Lets the predicates above be applied to a byte of UTF-8 text: all but ASCII counts as a letter.
constexpr char32_t widen(char byte) { return static_cast<unsigned char>(byte) < 0x80 ? char32_t(byte) : U'é'; }

}  // namespace gls

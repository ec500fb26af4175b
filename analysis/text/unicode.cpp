#include "text/unicode.h"

#include <algorithm>
#include <array>

namespace gls {
namespace {

bool is_continuation(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U; }

bool is_wide(char32_t c) {
  return (c >= 0x1100 && c <= 0x115F) || (c >= 0x2E80 && c <= 0xA4CF) || (c >= 0xAC00 && c <= 0xD7A3) ||
         (c >= 0xF900 && c <= 0xFAFF) || (c >= 0xFF01 && c <= 0xFF60) || (c >= 0x1F300 && c <= 0x1FAFF) ||
         (c >= 0x20000 && c <= 0x3FFFD);
}

}  // namespace

Character first_character(std::string_view text) {
  if (text.empty()) return {};
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return {lead, 1};
  constexpr Character malformed{replacement_character, 1};
  const std::uint32_t size = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
  if (lead < 0xC2 || lead > 0xF4 || text.size() < size) return malformed;
  char32_t value = lead & (0x7FU >> size);
  for (std::uint32_t i = 1; i < size; ++i) {
    if (!is_continuation(text[i])) return malformed;
    value = value << 6U | (static_cast<unsigned char>(text[i]) & 0x3FU);
  }
  constexpr std::array<char32_t, 5> least{0, 0, 0x80, 0x800, 0x10000};
  if (value < least[size] || value > last_character || (value >= 0xD800 && value <= 0xDFFF)) return malformed;
  return {value, size};
}

std::u32string characters_of(std::string_view text) {
  std::u32string result;
  while (!text.empty()) {
    const Character character = first_character(text);
    result += character.value;
    text.remove_prefix(character.size);
  }
  return result;
}

std::size_t count_characters(std::string_view text) {
  return static_cast<std::size_t>(std::count_if(text.begin(), text.end(), [](char c) { return !is_continuation(c); }));
}

bool is_single_character(std::string_view text) { return !text.empty() && first_character(text).size == text.size(); }

bool is_valid_utf8(std::string_view text) {
  for (std::size_t i = 0; i < text.size();) {
    if (static_cast<unsigned char>(text[i]) < 0x80) {
      ++i;
      continue;
    }
    const Character character = first_character(text.substr(i));
    if (character.size == 1) return false;
    i += character.size;
  }
  return true;
}

void append_character(std::string& text, char32_t character) {
  if (character < 0x80) {
    text += static_cast<char>(character);
    return;
  }
  if (character > last_character || (character >= 0xD800 && character <= 0xDFFF)) character = replacement_character;
  unsigned rest = character >= 0x10000 ? 3 : character >= 0x800 ? 2 : 1;
  text += static_cast<char>((0xFF80U >> rest) | character >> (6 * rest));
  while (rest-- > 0) text += static_cast<char>(0x80U | (character >> (6 * rest) & 0x3FU));
}

std::string to_utf8(char32_t character) {
  std::string text;
  append_character(text, character);
  return text;
}

std::size_t character_start(std::string_view text, std::size_t offset) {
  if (offset >= text.size()) return text.size();
  while (offset > 0 && is_continuation(text[offset])) --offset;
  return offset;
}

std::size_t display_width(std::string_view text) {
  std::size_t width = 0;
  while (!text.empty()) {
    const Character character = first_character(text);
    const bool combining = character.value >= 0x300 && character.value <= 0x36F;
    width += combining ? 0 : is_wide(character.value) ? 2 : 1;
    text.remove_prefix(character.size);
  }
  return width;
}

}  // namespace gls

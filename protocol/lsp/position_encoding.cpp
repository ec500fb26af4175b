#include "lsp/position_encoding.h"

#include <cstring>

namespace gls::lsp {
namespace {

std::uint32_t units_of_byte(char signed_byte, PositionEncoding encoding) {
  const auto byte = static_cast<unsigned char>(signed_byte);
  if (encoding == PositionEncoding::utf8) return 1;
  if ((byte & 0xC0U) == 0x80) return 0;
  return byte >= 0xF0 && encoding == PositionEncoding::utf16 ? 2 : 1;
}

}  // namespace

std::string_view name_of(PositionEncoding encoding) {
  return encoding == PositionEncoding::utf8 ? "utf-8" : encoding == PositionEncoding::utf16 ? "utf-16" : "utf-32";
}

std::uint32_t count_units(std::string_view text, PositionEncoding encoding) {
  std::uint32_t units = 0;
  // Eight bytes at a time where they are ASCII: generated grammars have lines of many thousand characters.
  for (std::uint64_t word = 0; text.size() >= sizeof word; text.remove_prefix(sizeof word)) {
    std::memcpy(&word, text.data(), sizeof word);
    if ((word & 0x8080808080808080U) == 0) {
      units += sizeof word;
    } else {
      for (const char byte : text.substr(0, sizeof word)) units += units_of_byte(byte, encoding);
    }
  }
  for (const char byte : text) units += units_of_byte(byte, encoding);
  return units;
}

std::uint32_t offset_of_column(std::string_view line, std::uint32_t column, PositionEncoding encoding) {
  std::uint32_t offset = 0;
  for (std::uint32_t units = 0; offset < line.size(); ++offset) {
    units += units_of_byte(line[offset], encoding);
    if (units > column) break;
  }
  while (offset > 0 && offset < line.size() && units_of_byte(line[offset], PositionEncoding::utf32) == 0) --offset;
  return offset;
}

}  // namespace gls::lsp

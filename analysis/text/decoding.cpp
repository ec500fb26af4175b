#include "text/decoding.h"

#include <algorithm>

#include "text/unicode.h"

namespace gls {
namespace {

constexpr char32_t byte_order_mark = 0xFEFF;
/// Bytes 0x80 to 0x9F; the five that the code page leaves out stand for themselves, as in Windows.
constexpr std::u32string_view windows1252_high = U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

std::size_t unit_size(Encoding encoding) {
  return encoding == Encoding::utf32_little || encoding == Encoding::utf32_big ? 4 : 2;
}

unsigned shift_of_byte(Encoding encoding, std::size_t index) {
  const bool big = encoding == Encoding::utf16_big || encoding == Encoding::utf32_big;
  return static_cast<unsigned>(8 * (big ? unit_size(encoding) - 1 - index : index));
}

char32_t read_unit(std::string_view bytes, Encoding encoding) {
  if (bytes.size() < unit_size(encoding)) return replacement_character;
  char32_t unit = 0;
  for (std::size_t i = 0; i < unit_size(encoding); ++i) {
    unit |= char32_t{static_cast<unsigned char>(bytes[i])} << shift_of_byte(encoding, i);
  }
  return unit;
}

void write_unit(std::string& bytes, char32_t unit, Encoding encoding) {
  for (std::size_t i = 0; i < unit_size(encoding); ++i) bytes += static_cast<char>(unit >> shift_of_byte(encoding, i));
}

std::string decode_units(std::string_view bytes, Encoding encoding) {
  std::string text;
  const std::size_t size = unit_size(encoding);
  for (std::size_t i = 0; i < bytes.size(); i += size) {
    char32_t character = read_unit(bytes.substr(i), encoding);
    if (character >= 0xD800 && character < 0xDC00) {
      const char32_t low = read_unit(bytes.substr(i + size), encoding);
      if (low >= 0xDC00 && low <= 0xDFFF) {
        character = 0x10000 + ((character - 0xD800) << 10U) + (low - 0xDC00);
        i += size;
      }
    }
    append_character(text, character);
  }
  return text;
}

}  // namespace

Storage detect_storage(std::string_view bytes) {
  if (bytes.starts_with("\xEF\xBB\xBF")) return {Encoding::utf8, true};
  for (const Encoding encoding :
       {Encoding::utf32_little, Encoding::utf32_big, Encoding::utf16_little, Encoding::utf16_big}) {
    if (read_unit(bytes, encoding) == byte_order_mark) return {encoding, true};
  }
  const std::string_view sample = bytes.substr(0, 512);
  std::size_t even_zeros = 0;
  std::size_t odd_zeros = 0;
  for (std::size_t i = 0; i < sample.size(); ++i) (i % 2 == 0 ? even_zeros : odd_zeros) += sample[i] == 0 ? 1 : 0;
  if (odd_zeros > sample.size() / 8 && odd_zeros > 8 * even_zeros) return {Encoding::utf16_little, false};
  if (even_zeros > sample.size() / 8 && even_zeros > 8 * odd_zeros) return {Encoding::utf16_big, false};
  return {is_valid_utf8(bytes) ? Encoding::utf8 : Encoding::windows1252, false};
}

std::string decode(std::string_view bytes, Storage storage) {
  if (storage.byte_order_mark)
    bytes.remove_prefix(storage.encoding == Encoding::utf8 ? 3 : unit_size(storage.encoding));
  std::string text;
  if (storage.encoding == Encoding::utf8) {
    if (is_valid_utf8(bytes)) return std::string(bytes);
    for (const char32_t character : characters_of(bytes)) append_character(text, character);
  } else if (storage.encoding == Encoding::windows1252) {
    for (const char signed_byte : bytes) {
      const auto byte = static_cast<unsigned char>(signed_byte);
      append_character(text, byte >= 0x80 && byte < 0xA0 ? windows1252_high[byte - 0x80U] : byte);
    }
  } else {
    text = decode_units(bytes, storage.encoding);
  }
  return text;
}

std::optional<std::string> encode(std::string_view text, Storage storage) {
  if (storage.encoding == Encoding::utf8) return std::string(storage.byte_order_mark ? "\xEF\xBB\xBF" : "") += text;
  std::string bytes;
  if (storage.byte_order_mark) write_unit(bytes, byte_order_mark, storage.encoding);
  for (const char32_t character : characters_of(text)) {
    if (storage.encoding == Encoding::windows1252) {
      const std::size_t high = windows1252_high.find(character);
      if (high == std::u32string_view::npos && character >= 0x80 && (character < 0xA0 || character > 0xFF)) return {};
      bytes += static_cast<char>(high == std::u32string_view::npos ? character : 0x80 + high);
    } else if (character >= 0x10000 && unit_size(storage.encoding) == 2) {
      write_unit(bytes, 0xD800 + ((character - 0x10000) >> 10U), storage.encoding);
      write_unit(bytes, 0xDC00 + (character & 0x3FFU), storage.encoding);
    } else {
      write_unit(bytes, character, storage.encoding);
    }
  }
  return bytes;
}

}  // namespace gls

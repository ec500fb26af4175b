#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace gls {

enum class Encoding { utf8, utf16_little, utf16_big, utf32_little, utf32_big, windows1252 };

/// How a file is stored, with all that is needed to store it so again.
struct Storage {
  Encoding encoding = Encoding::utf8;
  bool byte_order_mark = false;
  bool operator==(const Storage&) const = default;
};

/// By its byte order mark, by the zero bytes of UTF-16, as UTF-8 if it is valid, and else as Windows-1252.
Storage detect_storage(std::string_view bytes);
/// To UTF-8 without a byte order mark. Malformed units become U+FFFD.
std::string decode(std::string_view bytes, Storage storage);
/// Nothing if the encoding lacks one of the characters.
std::optional<std::string> encode(std::string_view text, Storage storage);

}  // namespace gls

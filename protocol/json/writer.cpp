#include "json/writer.h"

namespace gls {

std::size_t utf8_sequence_size(std::string_view text) {
  const auto byte = [&](std::size_t index) {
    return index < text.size() ? static_cast<unsigned char>(text[index]) : 0U;
  };
  const unsigned lead = byte(0);
  if (lead < 0x80) return text.empty() ? 0 : 1;
  if (lead < 0xC2 || lead > 0xF4) return 0;
  // The bounds of the second byte rule out overlong forms, surrogates and all past U+10FFFF.
  const unsigned least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
  const unsigned most = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
  if (byte(1) < least || byte(1) > most) return 0;
  const std::size_t size = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
  for (std::size_t i = 2; i < size; ++i) {
    if ((byte(i) & 0xC0U) != 0x80) return 0;
  }
  return size;
}

void JsonWriter::string(std::string_view text) {
  separate();
  text_ += '"';
  std::size_t copied = 0;
  for (std::size_t i = 0; i < text.size();) {
    const auto byte = static_cast<unsigned char>(text[i]);
    // A terminal obeys U+0080 to U+009F too.
    const bool high_control =
        byte == 0xC2 && i + 1 < text.size() && (static_cast<unsigned char>(text[i + 1]) & 0xE0U) == 0x80;
    const bool plain = byte >= 0x20 && byte != '"' && byte != '\\' && !high_control;
    if (const std::size_t size = !plain ? 0 : byte < 0x80 ? 1 : utf8_sequence_size(text.substr(i)); size > 0) {
      i += size;
      continue;
    }
    text_ += text.substr(copied, i - copied);
    constexpr std::string_view hex = "0123456789abcdef";
    if (high_control) {
      const auto code = static_cast<unsigned char>(text[++i]);
      text_.append("\\u00").append({hex[code >> 4U], hex[code & 15U]});
    } else if (byte >= 0x80) {
      text_ += "\\ufffd";
    } else if (byte >= 0x20 || byte == '\n') {
      text_.append({'\\', byte == '\n' ? 'n' : text[i]});
    } else {
      text_.append("\\u00").append({hex[byte >> 4U], hex[byte & 15U]});
    }
    copied = ++i;
  }
  text_.append(text.substr(copied)).append(1, '"');
}

}  // namespace gls

#include "cli/console.h"

#include <array>

#include "files/text_file.h"
#include "platform/platform.h"

namespace gls {

std::string Console::paint(std::string_view text, Style style) const {
  constexpr std::array<std::string_view, 5> codes{"\x1b[1m", "\x1b[1;31m", "\x1b[1;33m", "\x1b[1;36m", "\x1b[2m"};
  if (!colour) return std::string(text);
  return std::string(codes[static_cast<std::size_t>(style)]).append(text).append("\x1b[0m");
}

Console standard_console(bool& failed) {
  Console console;
  console.out = [&failed](std::string_view text) {
    failed = failed || !platform::write(platform::Stream::output, text);
  };
  console.error = [](std::string_view text) { platform::write(platform::Stream::error, text); };
  console.read_input = [] {
    std::string bytes;
    std::array<char, 16384> buffer{};
    while (const std::size_t size = platform::read_input(buffer))
      check_file_size(bytes.append(buffer.data(), size).size());
    return bytes;
  };
  console.colour = platform::environment("NO_COLOR").empty() && platform::is_terminal(platform::Stream::output);
  console.interactive = platform::is_terminal(platform::Stream::error);
  return console;
}

std::string printable(std::string_view text) {
  std::string result;
  std::size_t copied = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const auto byte = static_cast<unsigned char>(text[i]);
    const bool high = byte == 0xC2 && i + 1 < text.size() && static_cast<unsigned char>(text[i + 1]) < 0xA0;
    if ((byte >= 0x20 && byte != 0x7F && !high) || byte == '\n') continue;
    result.append(text.substr(copied, i - copied)).append(byte == '\t' || byte == '\r' ? " " : "\uFFFD");
    i += high ? 1 : 0;
    copied = i + 1;
  }
  return result += text.substr(copied);
}

}  // namespace gls

#include "cli/console.h"

#include <algorithm>
#include <array>

#include "files/text_file.h"

namespace gls {
namespace {

/// By style, and the one that ends them.
constexpr std::array<std::string_view, 6> codes{"\x1b[1m",    "\x1b[1;31m", "\x1b[1;33m",
                                                "\x1b[1;36m", "\x1b[2m",    "\x1b[0m"};

std::string for_terminal(std::string_view text) {
  std::string result;
  for (std::size_t at = 0; (at = text.find_first_of("\x1b\t")) != std::string_view::npos;) {
    const auto code =
        std::find_if(codes.begin(), codes.end(), [&](auto each) { return text.substr(at).starts_with(each); });
    const std::size_t kept = text[at] == '\t' ? 1 : code == codes.end() ? 0 : code->size();
    const std::size_t cleaned = kept == 0 ? at + 1 : at;
    result.append(printable(text.substr(0, cleaned))).append(text.substr(cleaned, kept));
    text.remove_prefix(cleaned + kept);
  }
  return result + printable(text);
}

}  // namespace

std::string Console::paint(std::string_view text, Style style) const {
  if (!colour) return std::string(text);
  return std::string(codes[static_cast<std::size_t>(style)]).append(text).append(codes.back());
}

Console standard_console(platform::Written& written) {
  Console console;
  const bool terminal = platform::is_terminal(platform::Stream::output);
  console.out = [&written, terminal](std::string_view text) {
    if (written == platform::Written::all)
      written = platform::write(platform::Stream::output, terminal ? std::string_view(for_terminal(text)) : text);
  };
  console.error = [](std::string_view text) { platform::write(platform::Stream::error, text); };
  console.read_input = [] {
    std::string bytes;
    std::array<char, 16384> buffer{};
    while (const std::size_t size = platform::read_input(buffer))
      check_file_size(bytes.append(buffer.data(), size).size());
    return bytes;
  };
  console.colour = platform::environment("NO_COLOR").empty() && terminal;
  console.interactive = platform::is_terminal(platform::Stream::error);
  return console;
}

}  // namespace gls

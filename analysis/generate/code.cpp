#include "generate/code.h"

#include "support/format.h"
#include "support/limits.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

/// Control characters, line separators, and the marks that turn the direction of text around.
bool is_unsafe(char32_t c) {
  return c < ' ' || (c >= 0x7F && c <= 0x9F) || c == 0x61C || (c >= 0x200B && c <= 0x200F) ||
         (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069) || c == 0xFEFF;
}

}  // namespace

void CodeWriter::line(std::string_view text) {
  if (!text.empty()) text_.append(margin(), ' ').append(text);
  text_ += '\n';
  if (text_.size() > 4 * limits::file_bytes) throw LimitExceeded("The parser would be over the limit of 64 MB.");
}

void CodeWriter::open(std::string_view text) {
  line(text);
  ++depth_;
}

void CodeWriter::close() {
  --depth_;
  if (!language_.block_end.empty()) line(language_.block_end);
}

void CodeWriter::comment(std::string_view text) {
  std::string safe = formatted("{} ", language_.comment);
  for (const char32_t c : characters_of(text)) {
    // Neither a trigraph nor the end of a script element may arise.
    if ((c == '?' && safe.ends_with('?')) || (c == '/' && safe.ends_with('<'))) safe += '\\';
    is_unsafe(c) ? void(safe += formatted("U+{:04X}", std::uint32_t{c})) : append_character(safe, c);
  }
  safe = trim_right(safe);
  line(safe.ends_with('\\') ? safe + " (a backslash)" : safe);  // Which would join the next line to the comment.
}

void CodeWriter::list(std::string_view head, const std::vector<std::string>& items, std::string_view tail,
                      std::string_view separator) {
  std::string text(head);
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (i > 0 && margin() + text.size() + items[i].size() > 96) {
      line(text);
      text.assign(head.empty() ? 0 : 2 * static_cast<std::size_t>(language_.indentation), ' ');
    } else if (i > 0) {
      text += ' ';
    }
    text.append(items[i]).append(i + 1 < items.size() ? separator : "");
  }
  line(text += tail);
}

std::string string_literal(std::string_view text, const TargetLanguage& language) {
  std::string literal = "\"";
  for (const char32_t c : characters_of(text)) {
    const bool cpp = language.escapes == TargetLanguage::Escapes::octal;
    if (c == '"' || c == '\\' || (cpp && c == '?' && literal.ends_with('?'))) literal += '\\';
    // Nor may the end of a script element arise.
    if (!is_unsafe(c) && (cpp || c != '/' || !literal.ends_with('<'))) {
      append_character(literal, c);
    } else if (!cpp) {
      literal += formatted("\\u{:04X}", std::uint32_t{c});
    } else {
      for (const char byte : to_utf8(c)) literal += formatted("\\{:03o}", static_cast<unsigned char>(byte));
    }
  }
  return literal + '"';
}

}  // namespace gls

// Finding the end of an action without knowing its language.
#include <string>

#include "notation/syntax/lexemes.h"
#include "text/strings.h"

namespace gls {
namespace {

/// A quote with no partner on its line is no string: an apostrophe in a `#` comment, or a lifetime.
bool skip_quoted(Scanner& scanner, char32_t quote) {
  const std::uint32_t begin = scanner.position();
  for (scanner.advance(); !scanner.at_line_end(); scanner.advance()) {
    if (scanner.byte() == quote) {
      scanner.advance();
      return true;
    }
    if (scanner.byte() == '\\') scanner.advance(scanner.byte(1) == '\r' && scanner.byte(2) == '\n' ? 2 : 1);
  }
  scanner.move_to(begin);
  return false;
}

/// Takes `opener` and all up to `closer`, or nothing.
bool skip_between(Scanner& scanner, std::string_view opener, std::string_view closer) {
  const std::uint32_t begin = scanner.position();
  if (scanner.take(opener) && scanner.skip_past(closer)) return true;
  scanner.move_to(begin);
  return false;
}

/// C++'s `R"tag( … )tag"`.
bool skip_raw_string(Scanner& scanner) {
  const std::uint32_t begin = scanner.position();
  scanner.advance();
  const ByteRange tag = scanner.take_while(is_word_character);
  if (skip_between(scanner, "(", std::string(")").append(scanner.text(tag)).append("\""))) return true;
  scanner.move_to(begin);
  return false;
}

/// The quote in `1'000`, but not that in `u8'a'`.
bool separates_digits(const Scanner& scanner) {
  const bool prefixed = scanner.position() >= 2 && scanner.text_since(scanner.position() - 2) == "u8";
  return is_digit(scanner.previous()) && !prefixed;
}

/// A slash where no division can stand opens a regular expression of JavaScript or Ruby.
bool slash_opens_pattern(const Scanner& scanner) {
  const std::uint32_t window = std::min(scanner.position(), 8U);
  const std::string_view before = trim_right(scanner.text_since(scanner.position() - window));
  return !before.empty() && is_in(widen(before.back()), U"(=,:!&|~");
}

}  // namespace

void skip_code_token(Scanner& scanner) {
  bool skipped = false;
  switch (scanner.byte()) {
    case '"':
      skipped = (scanner.previous() == 'R' && skip_raw_string(scanner)) || skip_between(scanner, R"(""")", R"(""")") ||
                skip_quoted(scanner, '"');
      break;
    case '\'':
      skipped = !separates_digits(scanner) && skip_quoted(scanner, '\'');
      break;
    case '`':
      skipped = skip_between(scanner, "`", "`");
      break;
    case '/':
      skipped = scanner.at("//")
                    ? !scanner.take_rest_of_line().empty()
                    : skip_between(scanner, "/*", "*/") || (slash_opens_pattern(scanner) && skip_quoted(scanner, '/'));
      break;
    case '\\':
      scanner.advance();
      break;
    default:
      break;
  }
  if (!skipped) scanner.advance();
}

bool skip_code_block(Scanner& scanner, char32_t open, char32_t close) {
  const std::uint32_t begin = scanner.position();
  for (std::uint32_t depth = 0; !scanner.at_end();) {
    const char32_t next = scanner.byte();
    skip_code_token(scanner);
    if (next == open) ++depth;
    if (next == close && --depth == 0) return true;
  }
  scanner.move_to(begin);
  return false;
}

}  // namespace gls

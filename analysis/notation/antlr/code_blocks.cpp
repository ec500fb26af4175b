// Where an action ends. ANTLR knows only the strings and comments of Java, whatever the target language is. So here it
// takes the apostrophe for the start of a string, and misses the `}`:
//
//     @members {
//     # It's a comment in Python.
//     }
#include "notation/antlr/parts.h"
#include "notation/syntax/lexemes.h"
#include "support/format.h"

namespace gls::antlr {
namespace {

class ActionScanner {
 public:
  /// It does not look for the end of the action past `limit`.
  ActionScanner(Scanner& scanner, std::uint32_t limit) : scanner_(scanner), limit_(limit) {}

  /// Moves from the `{` past the `}` that ANTLR takes for its partner. Returns whether there is one.
  bool skip() {
    for (std::uint32_t depth = 0; has_more();) {
      const char32_t next = scanner_.byte();
      if (next == '\'' || next == '"') {
        skip_string(next);
      } else if (scanner_.at("//")) {
        scanner_.take_rest_of_line();
      } else if (!(scanner_.take("/*") && scanner_.skip_past("*/"))) {
        skip_escape_or_byte();
      }
      if (next == '{') ++depth;
      if (next == '}' && --depth == 0) return true;
    }
    return false;
  }

  /// The first quote that has no partner on its line, and so was probably not meant to open a string.
  std::optional<ByteRange> stray_quote;

 private:
  bool has_more() { return scanner_.position() < limit_ && !scanner_.at_end(); }
  void skip_escape_or_byte() { scanner_.advance(scanner_.byte() == '\\' ? 2 : 1); }

  void skip_string(char32_t quote) {
    const std::uint32_t begin = scanner_.position();
    const bool triple_quoted = scanner_.previous() == quote;
    for (scanner_.advance(); has_more() && scanner_.byte() != quote;) skip_escape_or_byte();
    const bool stray = !has_more() || (!triple_quoted && has_line_break(scanner_.text_since(begin)));
    if (stray && !stray_quote) stray_quote = ByteRange{begin, begin + 1};
    scanner_.advance();
  }

  Scanner& scanner_;
  std::uint32_t limit_;
};

}  // namespace

bool skip_action(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const bool closed_as_meant = skip_code_block(reader, '{', '}');
  const std::uint32_t end_as_meant = reader.position();
  reader.move_to(begin);
  ActionScanner scanner(reader, closed_as_meant ? end_as_meant : UINT32_MAX);
  if (scanner.skip()) return true;

  // Reading goes on where the author meant the action to end, so that the fault costs nothing else.
  reader.move_to(end_as_meant);
  if (!closed_as_meant) return false;
  if (scanner.stray_quote) {
    reader.refuse(*scanner.stray_quote,
                  formatted("takes this `{0}` for the start of a string, and so misses the end of "
                            "the action. Remove it, or write `\\{0}`.",
                            reader.text(*scanner.stray_quote)));
  } else {
    reader.refuse({begin, begin + 1},
                  "finds no `}` for this `{`. It counts every brace outside the strings and comments that Java has.");
  }
  return true;
}

void skip_block(Reader& reader, char open, char close) {
  if (open == '{' ? skip_action(reader) : skip_code_block(reader, widen(open), widen(close))) return;
  reader.error({reader.position(), reader.position() + 1},
               formatted("This `{}` is never closed: add `{}`.", open, close));
  reader.take_rest_of_line();
}

}  // namespace gls::antlr

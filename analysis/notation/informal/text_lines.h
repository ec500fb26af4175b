// The lines of a hand-written file and their words, before anything is known of what they mean.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "notation/syntax/dialect.h"
#include "text/byte_range.h"

namespace gls::informal {

/// A name and a sign that open a line. The sign may stand on the next one.
struct LineHead {
  std::string_view name;
  ByteRange sign;
  bool angled = false;
  /// A blank stands before the sign.
  bool set_off = false;
};

struct TextLine {
  /// Without white space and comments at its ends.
  ByteRange range;
  /// A bullet, or a label such as `P = {`, that stands before a head.
  ByteRange prefix;
  int indentation = 0;
  bool after_blank = false;
  std::optional<LineHead> head;

  /// What follows the head on this line.
  ByteRange body() const { return {head ? std::min(head->sign.end, range.end) : range.begin, range.end}; }
};

/// Those that hold more than comments.
std::vector<TextLine> scan_lines(std::string_view text, const Dialect& dialect);

struct Word {
  enum class Kind : std::uint8_t { bare, angled, quoted, sign };
  Kind kind = Kind::sign;
  /// Without angle brackets.
  std::string_view text;
};
std::vector<Word> words_of(std::string_view line);

/// `{ a, b, c }`, or the beginning of one.
bool is_set(std::string_view body);
/// `-----`, `* * *`, `=-=-=-`
bool is_ruler(std::string_view line);
/// `FIRST(A) = { a }` or `A.value := 0`.
bool is_equation(std::string_view line);
/// A capital with primes or digits: `S`, `E'`, `A1`.
bool is_short_name(std::string_view name);

}  // namespace gls::informal

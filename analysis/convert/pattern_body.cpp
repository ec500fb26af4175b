#include "convert/pattern_body.h"

#include <re2/re2.h>

#include <utility>

#include "notation/syntax/scanner.h"
#include "support/containers.h"
#include "support/format.h"
#include "support/limits.h"
#include "text/strings.h"
#include "text/unicode_properties.h"

namespace gls {
namespace {

class Unwritable : public std::exception {};

CharacterSet set_of(std::string_view pairs) {
  CharacterSet set;
  for (std::size_t i = 0; i + 1 < pairs.size(); i += 2) set.add(widen(pairs[i]), widen(pairs[i + 1]));
  return set;
}

/// RE2 has taken the pattern, so this need not look for faults in it.
class PatternWriter {
 public:
  PatternWriter(std::string_view pattern, bool ignores_case, const Output& output)
      : scanner_(pattern, true), output_(output), flags_{ignores_case, false} {}

  std::string run() {
    scanner_.take("^");
    return choice(0);
  }

 private:
  struct Flags {
    bool ignores_case;
    bool dot_takes_line_ends;
  };
  struct Piece {
    std::string text;
    /// If it is one plain character, which joins its neighbours in a literal.
    std::optional<char32_t> character;
  };

  std::string choice(std::uint32_t depth) {
    if (depth > limits::nesting / 2) throw Unwritable();
    std::vector<std::string> ways{sequence(depth)};
    while (scanner_.take("|")) ways.push_back(sequence(depth));
    return join(ways, " | ");
  }

  std::string sequence(std::uint32_t depth) {
    std::vector<std::string> texts;
    std::string literal;
    const auto flush = [&] {
      if (!literal.empty()) texts.push_back(output_.literal(std::exchange(literal, {})));
    };
    while (!scanner_.at_end() && !scanner_.at("|") && !scanner_.at(")")) {
      const std::uint32_t begin = scanner_.position();
      const Piece piece = repeated(atom(depth), begin == 0);
      if (piece.character) {
        append_character(literal, *piece.character);
      } else if (!piece.text.empty()) {
        flush();
        texts.push_back(piece.text);
      }
    }
    flush();
    return join(texts, " ");
  }

  /// RE2 takes a count with a leading zero or very many digits for plain text.
  std::uint32_t take_number() {
    const std::string_view digits = scanner_.text(scanner_.take_while(is_digit));
    if (digits.empty() || digits.size() > 4 || (digits.size() > 1 && digits[0] == '0')) throw Unwritable();
    return *parse_number(digits);
  }

  bool take_count(std::uint32_t& min, std::uint32_t& max) {
    const std::uint32_t begin = scanner_.position();
    if (!scanner_.at("{") || !is_digit(scanner_.byte(1))) return false;
    scanner_.advance();
    max = min = take_number();
    if (scanner_.take(",")) max = scanner_.at("}") ? UINT32_MAX : take_number();
    if (scanner_.take("}")) return true;
    scanner_.move_to(begin);
    return false;
  }

  Piece repeated(Piece piece, bool opens_pattern) {
    std::uint32_t min = scanner_.at("+") ? 1 : 0;
    std::uint32_t max = scanner_.at("?") ? 1 : UINT32_MAX;
    if (!scanner_.take("*") && !scanner_.take("+") && !scanner_.take("?") && !take_count(min, max)) return piece;
    const std::string_view lazy = scanner_.take("?") ? "?" : "";
    if (piece.text.empty()) return {};
    // To us an empty match is none, where a generated lexer would make empty tokens for ever.
    if (opens_pattern && scanner_.at_end() && max > 0) min = std::max(min, 1U);
    const bool loops = max == UINT32_MAX;
    if (std::size_t{loops ? min : max} * piece.text.size() > limits::file_bytes / 16) throw Unwritable();
    std::vector<std::string> copies(loops && min > 0 ? min - 1 : min, piece.text);
    if (loops) copies.push_back(formatted("{}{}{}", piece.text, min > 0 ? '+' : '*', lazy));
    if (!loops) copies.resize(max, formatted("{}?{}", piece.text, lazy));
    return {join(copies, " "), {}};
  }

  Piece atom(std::uint32_t depth) {
    if (scanner_.take("(")) return group(depth);
    if (scanner_.take("[")) return piece_of(bracketed_set());
    if (scanner_.take(".")) return piece_of(set_of(flags_.dot_takes_line_ends ? "" : "\n\n").complement());
    if (scanner_.take("$") || scanner_.take("\\z")) return {std::string(output_.end_of_input), {}};
    if (scanner_.at("^")) throw Unwritable();
    return piece_of(cased(member()));
  }

  Piece group(std::uint32_t depth) {
    const Flags outer = flags_;
    if (scanner_.take("?P<") || scanner_.take("?<")) {
      scanner_.skip_past(">");
    } else if (scanner_.take("?")) {
      for (bool on = true; !scanner_.take(":"); scanner_.advance()) {
        if (scanner_.take(")")) return {};
        if (!is_in(scanner_.byte(), U"-is")) throw Unwritable();
        on = on && !scanner_.at("-");
        if (scanner_.at("i")) flags_.ignores_case = on;
        if (scanner_.at("s")) flags_.dot_takes_line_ends = on;
      }
    }
    const std::string inner = choice(depth + 1);
    scanner_.take(")");
    flags_ = outer;
    const bool bare = scanner_.at_end() && depth == 0 && !includes(inner, "|");
    return {bare || inner.empty() ? inner : formatted("({})", inner), {}};
  }

  CharacterSet cased(const CharacterSet& set) const { return flags_.ignores_case ? with_other_cases(set) : set; }

  Piece piece_of(const CharacterSet& set) const {
    if (set.empty()) throw Unwritable();
    if (!set.is_single()) return {output_.characters(set), {}};
    return {output_.literal(to_utf8(set.ranges()[0].first)), set.ranges()[0].first};
  }

  CharacterSet bracketed_set() {
    const bool negated = scanner_.take("^");
    CharacterSet set;
    do {
      if (scanner_.at("[:")) throw Unwritable();
      const CharacterSet first = member();
      set.add(first);
      if (!first.is_single() || !scanner_.at("-") || scanner_.at("-]")) continue;
      scanner_.advance();
      set.add(first.ranges()[0].first, member().ranges()[0].first);
    } while (!scanner_.at_end() && !scanner_.take("]"));
    return negated ? cased(set).complement() : cased(set);
  }

  char32_t take_character() {
    const std::uint32_t begin = scanner_.position();
    scanner_.skip_character();
    return first_character(scanner_.text_since(begin)).value;
  }

  /// What stands in `{ }`, or else so many bytes.
  std::string_view take_argument(std::uint32_t size) {
    const std::uint32_t begin = scanner_.position();
    if (scanner_.at("{") && scanner_.skip_past("}")) return scanner_.text({begin + 1, scanner_.position() - 1});
    scanner_.advance(size);
    return scanner_.text_since(begin);
  }

  /// A character or an escape.
  CharacterSet member() {
    if (!scanner_.take("\\")) return CharacterSet::of(take_character());
    const char32_t letter = take_character();
    if (!is_word_character(letter) || letter == '_') return CharacterSet::of(letter);
    if (const std::size_t control = std::u32string_view(U"a tnvfr").find(letter); control != std::string_view::npos)
      return CharacterSet::of(static_cast<char32_t>(7 + control));
    if (letter == 'x') return CharacterSet::of(parse_number(take_argument(2), 16).value_or(0));
    std::optional<CharacterSet> set;
    if (is_in(letter, U"dD")) set = set_of("09");
    if (is_in(letter, U"wW")) set = set_of("09AZaz__");
    if (is_in(letter, U"sS")) set = set_of("\t\n\f\r  ");
    if (is_in(letter, U"pP")) set = unicode_property(take_argument(1));
    if (!set) throw Unwritable();
    return is_upper(letter) ? set->complement() : *set;
  }

  Scanner scanner_;
  const Output& output_;
  Flags flags_;
};

}  // namespace

std::optional<std::string> pattern_as_body(std::string_view pattern, bool ignores_case, const Output& output) {
  if (!RE2(std::string(pattern), RE2::Quiet).ok()) return std::nullopt;
  try {
    return PatternWriter(pattern, ignores_case, output).run();
  } catch (const Unwritable&) {
    return std::nullopt;
  }
}

}  // namespace gls

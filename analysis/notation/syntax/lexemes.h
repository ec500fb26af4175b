// The pieces that several notations spell alike. Each function takes its piece at the cursor; one that returns
// nothing leaves the cursor where it was.
#pragma once

#include <optional>

#include "notation/syntax/reader.h"

namespace gls {

enum class Escapes {
  none,
  backslash,
  /// Backslash escapes, but `"\"` is a backslash and `"""` a quote where the text around allows no other reading.
  guessed,
};

bool is_quote(char32_t character);
/// A string in straight or curly quotes. An empty one is a node of kind `empty`.
std::optional<Node> take_string(Reader& reader, Escapes escapes, bool over_lines = false);
/// Pushes the string at the cursor, or reports that it is not closed.
void push_string(Reader& reader, Escapes escapes);

/// The escapes that a tool has.
struct KnownEscapes {
  /// The characters that may follow a backslash.
  std::string_view plain;
  /// Pairs of a letter and the number of hexadecimal digits after it, as in "x2u4".
  std::string_view coded;
};
/// The first other escape in a text.
std::optional<ByteRange> find_bad_escape(std::string_view text, KnownEscapes known);

struct ClassSyntax {
  bool escapes = false;        ///< `[\t\u00FF]`
  bool codes = true;           ///< `[#x20]`
  bool negation = true;        ///< `[^a]`
  bool refuses_empty = false;  ///< `[]`, `[z-a]`
  /// If set, it receives each character and range as it is written, without the named classes.
  std::vector<CharacterRange>* written_ranges = nullptr;
};
/// `[a-z]`
std::optional<Node> take_character_class(Reader& reader, ClassSyntax syntax);
/// The size of the square brackets at the cursor if they can only be a class of characters and no option, else 0.
std::uint32_t size_of_character_class(Scanner& scanner);
/// `#x20`
std::optional<char32_t> take_hex_character(Reader& reader);
/// Letters, digits and `_`, with hyphens between them if `hyphens` is set, and then primes.
std::optional<Node> take_primed_word(Reader& reader, bool hyphens);
/// `<a name>`
std::optional<Node> take_angled_name(Reader& reader);
/// `/regex/`, with an optional flag `i`.
std::optional<Node> take_pattern(Reader& reader);
/// `->`, `→`, `::=`, `:=` and their kin, with those of Word's symbol fonts, and the dialect's own arrow.
std::optional<ByteRange> take_arrow(Scanner& scanner, std::string_view dialect_arrow);
/// Pushes `{2}`, `{0,15}` or `{1,}` as a postfix operator.
bool take_count(Reader& reader, bool (*is_padding)(char32_t) = is_blank);
/// A count too large to hold is still over the limit.
std::optional<std::uint32_t> take_number(Reader& reader, int base = 10);
/// Whether a name has only ASCII letters, digits and these signs.
bool is_made_of(std::string_view name, std::u32string_view signs);
/// `ε` and the other signs for the empty string that cannot be a name.
bool is_empty_sign(std::string_view text);

/// Passes code in C, C++, C#, Go, Java, JavaScript, Python or Ruby from an opening bracket to its partner, minding
/// strings, characters and comments. If there is no partner it stays, and returns false.
bool skip_code_block(Scanner& scanner, char32_t open, char32_t close);
/// Passes the string, character or comment at the cursor, or else one byte.
void skip_code_token(Scanner& scanner);

}  // namespace gls

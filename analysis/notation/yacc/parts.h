// What the files of this folder share.
#pragma once

#include <optional>

#include "notation/syntax/reader.h"

namespace gls::yacc {

/// Something that the file says of a symbol. Bison wants most such things said only once.
struct Trait {
  enum class Kind : std::uint8_t { token, nonterminal, type, precedence, number, destructor, printer };
  Kind kind = Kind::token;
  /// From key_of().
  std::string symbol;
  ByteRange range;
  std::uint32_t number = 0;
};

/// A `$1` or `$$` with no `<type>` of its own.
struct ValueUse {
  /// From key_of(); empty for a value that no declaration can give a type.
  std::string symbol;
  ByteRange range;
};

/// An argument of a directive. Its sort is a letter: name, character, string, integer, tag, braces, `=` or other.
struct Argument {
  char sort = 'o';
  Node node;
};

struct Details {
  /// Of a directive that mentions rules: its keyword, and what follows.
  ByteRange keyword;
  std::vector<Argument> arguments;
  std::vector<Trait> traits;
  std::vector<ValueUse> uses;
  /// It names a type, after which every value needs one.
  bool names_type = false;
};

/// `$$`, `$2`, `$name`, `$[name]` or `$<type>name`, or the same with `@`.
struct Reference {
  ByteRange range;
  /// The `$`, the number or the name.
  ByteRange target;
  bool is_value = false;
  bool has_type = false;
  bool bracketed = false;
};

/// Those in a part of a text, outside strings and comments.
std::vector<Reference> find_references(std::string_view text, ByteRange code);
/// What two spellings of a symbol have in common, aliases aside.
std::string key_of(const Reader& reader, const Node& symbol);

/// `%lex`, and not `%lex-param`.
inline bool at_jison_lexer(Scanner& scanner) { return scanner.at_word("%lex") && scanner.byte(4) != '-'; }

/// The number of a token such as `'a'` is its character's code, which no other token may then have.
void note_character_code(Reader& reader, const Node& symbol);

// Each takes its piece at the cursor.
std::optional<Node> take_name(Reader& reader);
std::optional<Node> take_literal(Reader& reader);
bool skip_tag(Reader& reader);
void skip_action(Reader& reader);
bool at_head(Reader& reader);
void read_declaration(Reader& reader);
/// For `%expect` and `%expect-rr`.
void declare_expectation(Reader& reader, ByteRange keyword, ByteRange digits, std::uint32_t number);

/// Passes one token of code, and reports a string or a comment that is not closed.
void check_code_token(Reader& reader);
/// Reports what Bison refuses in the rule that has just been read, and notes what its actions use.
void check_rule(Reader& reader);

}  // namespace gls::yacc

// What the files of this folder share.
#pragma once

#include <optional>

#include "notation/faults.h"
#include "notation/syntax/reader.h"

namespace gls::javacc {

/// The bits of Dialect::variant.
enum Variant : std::uint8_t {
  refuses_nodes = 1,  ///< It is not for JJTree.
  makes_nodes = 2,    ///< Each production makes a node, unless it says `#void`.
  user_tokens = 4,    ///< The tokens come from the user's own class, and need no definition.
  other_language = 8,
  for_jjtree = 16,  ///< JJTree reads it first, and lacks some of what JavaCC has.
};
inline bool has(const Dialect& dialect, Variant bit) { return (dialect.variant & bit) != 0; }

// Each entry of a block of tokens is an item, so the kind of the block is a section.
inline constexpr Section in_tokens = Section::tokens;
inline constexpr Section in_skipped = Section::pragmas;
inline constexpr Section in_more = Section::character_sets;

struct Details {
  /// The word that opens an item which is no rule, such as `PARSER_BEGIN`.
  ByteRange keyword;
  /// Of a token: the lexical state that it leads to.
  ByteRange next_state;
  /// Of a production: its `throws` clause.
  ByteRange exceptions;
  /// Of a production: the names in its `LOOKAHEAD`s, as nodes.
  std::vector<Node> looked_at;
};

inline constexpr std::string_view keywords =
    "LOOKAHEAD IGNORE_CASE PARSER_BEGIN PARSER_END JAVACODE CPPCODE TOKEN SPECIAL_TOKEN MORE SKIP TOKEN_MGR_DECLS "
    "EOF DCL_PARSER_BEGIN DCL_PARSER_END INC_PARSER_BEGIN INC_PARSER_END DEF_PARSER_BEGIN DEF_PARSER_END";

inline bool is_name_character(char32_t c) { return is_word_character(c) || c == '$'; }
/// Why JavaCC does not take a name, or nothing.
std::string find_fault(std::string_view name, bool rule);

// Each takes its piece at the cursor.
std::optional<Node> take_name(Reader& reader);
std::optional<Node> take_literal(Reader& reader);
/// Passes white space and comments if `text` comes next, and `text` too.
bool take_next(Reader& reader, std::string_view text);
/// Java between two brackets. The names in it that may be productions or tokens are declared as mentions.
void skip_java(Reader& reader, char open, char close);
/// JavaCC parses the Java too, and so refuses a no-break space there as anywhere else.
void note_invisible_in_java(Reader& reader, ByteRange code);
/// The words and signs of Java code, without its comments. A string or a character is one piece.
std::vector<ByteRange> pieces_of(std::string_view text, ByteRange code);
/// In the code of the parser's class, `parser` is its name.
void declare_java_names(Reader& reader, ByteRange code, std::string_view parser = {});
/// Whether Java code declares a class or an interface of this name, outside all others.
bool declares_class(std::string_view code, std::string_view name);
/// Whether the Java of an item has a word.
bool has_word(const Item& item, std::string_view word);
/// Whether a production or a block begins here, so that whatever is still open has been left so.
bool at_next_part(Reader& reader);
bool at_production(Reader& reader);
bool at_token_block(Reader& reader);
bool read_production(Reader& reader);
void read_token_block_head(Reader& reader);
void read_token_entry(Reader& reader);
void read_item(Reader& reader);

/// `"text"`, `<NAME>`, `<NAME: …>` or `<…>`.
struct Expression {
  std::optional<Node> name;
  bool is_private = false;
  /// The `:` after the name, and the closing `>`.
  ByteRange colon;
  ByteRange closer;
};
/// Pushes the tokens of its pattern, or the name if it only refers to one.
Expression read_expression(Reader& reader);

void check_file(const Outline& outline, Faults& faults);

}  // namespace gls::javacc

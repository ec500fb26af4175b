// What the readers of all notations share. A reader reads one item: it finds the rule's head and turns its body into
// tokens, and build_body() makes the tree from them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <span>
#include "notation/notation.h"
#include "notation/page/page.h"
#include "notation/syntax/scanner.h"
#include "text/strings.h"

namespace gls {

enum class TokenKind : std::uint8_t { atom, bar, open, close, postfix, prefix, minus, dots, negation, comma };

struct Token {
  TokenKind kind = TokenKind::atom;
  /// An atom's leaf. For an operator: its range, and the counts of the repetition, which are 1 and 1 for a group.
  Node node;
  /// Of a bracket: the opening one of its pair.
  char bracket = 0;
};

struct CommentSyntax {
  bool slashes = false;    ///< `//` and `/* */`
  bool nested = false;     ///< `/* */` nest
  bool hash = false;       ///< `#`
  bool hash_codes = true;  ///< But `#x20` is a character.
  bool pascal = false;     ///< `(* *)`
  bool semicolon = false;  ///< `;`
  bool markup = false;     ///< `--` at the start of a line, and paragraphs from `--p` to `--/p`
  /// For notations with unquoted signs: a comment opens only after white space, and `#` only if it looks like one.
  bool only_where_set_off = false;
};

/// What lay between two tokens.
struct Gap {
  bool line_break = false;
  bool blank_line = false;
};

class Reader : public Scanner {
 public:
  Reader(std::string_view text, bool starts_line, const Dialect& file_dialect, Section section_before,
         std::vector<Token>& token_buffer);

  const Dialect& dialect;
  Section section;
  CommentSyntax comment_syntax;
  Item item;
  std::vector<Token>& tokens;
  /// Where the items of a sifted file begin, and the reader's own offset in the file.
  std::span<const PageMark> starts;
  std::uint32_t offset = 0;

  /// The item that begins at the cursor, if any.
  const PageMark* start_here() const;

  /// A place to come back to after looking ahead.
  struct Mark {
    std::uint32_t position;
    std::size_t comments;
    std::size_t problems;
    bool broken;
  };
  Mark mark() const { return {position(), item.comments.size(), item.problems.size(), item.broken}; }
  void rewind(Mark to);
  /// Runs `test` and comes back.
  template <typename Test>
  bool ahead(Test test) {
    const Mark start = mark();
    const bool result = static_cast<bool>(test());
    rewind(start);
    return result;
  }

  /// Whether these texts are next, with white space or nothing between them. An empty one stands for any word.
  bool at_words(std::initializer_list<std::string_view> words);
  bool take_words(std::initializer_list<std::string_view> words);

  /// Unlike the scanner's, it notes the invisible characters that the tool refuses, such as a no-break space.
  void skip_blanks();
  /// Does so for the character at an offset, unless the tool takes it.
  void note_invisible(std::uint32_t at, Character found);
  /// Drops those that were noted from an offset on: the text is read again, or is code that the tool only copies.
  void forget_invisible(std::uint32_t from);
  bool skip_comment();
  Gap skip_trivia();
  /// Takes blanks, comments and the line end, if nothing else is left on the line.
  void finish_line();
  /// Passes over a title or prose, which no tool does.
  void ignore_line();

  /// Only the first error of an item is kept: the rest would be its echoes.
  void error(ByteRange range, std::string message, Problem::Kind kind = Problem::Kind::syntax);
  /// For text that reads well but that the tool does not take. `clause` goes on from the tool's name, as in "has no
  /// `?`".
  void refuse(ByteRange range, std::string_view clause);
  void caution(ByteRange range, std::string_view clause);
  /// A file shows only the first of the assumptions that have one message.
  void assume(ByteRange range, std::string message, std::vector<Resolution> resolutions = {});
  void declare(Declaration::Kind kind, ByteRange range, std::string literal = {});

  /// A leaf from `begin` to the cursor, whose value is its text.
  Node leaf(NodeKind kind, std::uint32_t begin) const;
  void set_value(Node& node, std::string_view value);
  std::string_view value(const Node& node) const {
    return node.decoded ? node.value.in(item.decoded) : text(node.value);
  }
  Node character_set(CharacterSet set, std::uint32_t begin);

  // Each adds a token from `begin` to the cursor.
  void push(const Node& atom) { tokens.push_back({TokenKind::atom, atom, 0}); }
  void push(TokenKind kind, std::uint32_t begin, std::uint32_t min = 1, std::uint32_t max = 1, char bracket = 0);
  void push_attachment(Attachment kind, std::uint32_t begin);
  /// Takes one of `( ) [ ] { }` as group, option or loop.
  void take_bracket();
  /// Takes `*`, `+` or `?` if it is there.
  bool take_postfix();
  /// Reports the character at the cursor and passes it.
  void reject_character(std::string_view advice = {});
  /// Whether the last token can take a postfix operator.
  bool after_operand() const;

  /// For text that should begin a rule and does not; `name` is its first word, if it has one.
  void report_missing_arrow(const std::optional<Node>& name);
  /// Keeps the names of text that is no rule, so that the rules they name do not look unused.
  void keep_names_of_tokens();
  void begin_rule(const Node& head, ByteRange arrow);
  /// Builds the body from the tokens, and takes the rest of the line.
  void end_rule();
  /// The item is the text up to the cursor.
  Item finish();
};

/// Calls `visit(before, after, depth)` for each token of a body that begins a line. `before` is null after the arrow,
/// and `depth` counts the open brackets.
template <typename Visit>
void for_each_line_break(const Reader& reader, Visit visit) {
  const Token* before = nullptr;
  int depth = 0;
  for (const Token& token : reader.tokens) {
    const std::uint32_t end = before != nullptr ? before->node.range.end : reader.item.arrow.end;
    if (has_line_break(reader.text({end, token.node.range.begin}))) visit(before, token, depth);
    depth += int{token.kind == TokenKind::open} - int{token.kind == TokenKind::close};
    before = &token;
  }
}

/// Reads the item that begins at `offset` of a file's view.
Item read_item_at(std::string_view view, std::uint32_t offset, const Dialect& dialect, const Page& page,
                  Section section, std::vector<Token>& tokens);

/// Makes the tree of reader.tokens, reporting the first fault.
NodeId build_body(Reader& reader);

}  // namespace gls

// What the files of this folder share.
#pragma once

#include <optional>

#include "notation/faults.h"
#include "notation/syntax/java_words.h"
#include "notation/syntax/reader.h"

namespace gls::antlr {

struct Word {
  std::string text;
  ByteRange range;
};

/// `x=element` or `x+=element`.
struct Label {
  Word name;
  bool list = false;
  /// The rule that the element names; empty for a token or a set of them.
  std::string rule;
  std::uint32_t alternative = 0;
};

/// `$x`, `$x.y`, `$x = …;` or `$x::y`.
struct Reference {
  enum class Form : std::uint8_t { plain, member, assigned, scoped };
  Form form = Form::plain;
  ByteRange range;
  ByteRange name;
  ByteRange member;
};

struct Details {
  /// Of a declaration: `grammar`, `lexer`, `parser`, `import`, `options`, `tokens`, `channels`, `mode` or `@`.
  Word keyword;
  /// The names that it declares.
  std::vector<Word> names;
  /// Its options rule out the Java target before version 4.10, which refuses Java's words as names.
  bool allows_java_words = false;

  // Of a rule.
  bool has_parameters = false;
  std::vector<Word> parameters;
  std::vector<Word> results;
  std::vector<Word> locals;
  std::vector<Label> labels;
  /// One for each alternative, where any has one.
  std::vector<Word> alternative_labels;
  /// A lexer command that names something, and that name.
  std::vector<std::pair<std::string, Word>> commands;
  std::vector<Reference> references;
};

inline constexpr std::string_view keywords =
    "import fragment lexer parser grammar returns locals throws catch finally mode";
inline constexpr std::string_view constants =
    "EOF HIDDEN DEFAULT_TOKEN_CHANNEL DEFAULT_MODE SKIP MORE MAX_CHAR_VALUE MIN_CHAR_VALUE";
/// Before version 4.10, these and Java's words are refused as names of what becomes a method or a field.
inline constexpr std::string_view generated_words = "rule parserRule";

bool is_token_name(std::string_view name);
/// Those in a part of a text. ANTLR looks for them in strings too, but not in comments.
std::vector<Reference> find_references(std::string_view text, ByteRange code);
/// The names in `[int a, List<B> b = null]`. One that has none is empty.
std::vector<Word> find_attributes(std::string_view text, ByteRange brackets);

// Each takes its piece at the cursor.
std::optional<Node> take_name(Reader& reader);
/// `[a-z]`
std::optional<Node> take_set(Reader& reader);
/// `{ … }`. If it is never closed, the cursor stays and the result is false.
bool skip_action(Reader& reader);
/// Reports a block that is never closed.
void skip_block(Reader& reader, char open, char close);
/// Whether `text` is next, after white space and comments. If so, the cursor moves to it.
bool reach(Reader& reader, std::string_view text);
bool at_head(Reader& reader);
bool read_declaration(Reader& reader);
void push_commands(Reader& reader);

/// Notes what each range such as `'a'..'z'` matches where case is ignored. take_set() does that for a set.
void note_cases_of_ranges(Item& item);

/// Refuses a name that is one of ANTLR's own words.
void check_word(Reader& reader, const Node& name);
/// Reports what ANTLR refuses in the rule that has just been read, and notes its labels.
void check_rule(Reader& reader);
void check_attributes(const Outline& outline, const Located& item, Faults& faults);
void check_lexer(const Outline& outline, Faults& faults);

}  // namespace gls::antlr

#pragma once

#include <string>
#include <vector>

#include "notation/options.h"

namespace gls {

/// How far a file is held to its notation's tool.
enum class Rigour : std::uint8_t {
  none,    ///< It has no tool, or is for one that we do not know.
  advice,  ///< It only looks like the tool's.
  strict,
};

/// The kind of document that holds the rules.
enum class Document : std::uint8_t {
  none,
  fenced,    ///< Markdown, with the rules in fences or in code spans of their own.
  markdown,  ///< The rules are its text, so their symbols may be marked up.
  rfc,
  commented,  ///< Each line opens with a comment sign.
};

/// How one file writes its notation: all that the readers are told about the file as a whole.
struct Dialect {
  const Notation* notation = nullptr;
  Rigour rigour = Rigour::none;
  Document document = Document::none;
  bool latex = false;
  /// Lines that are no grammar are told from the rules, and hidden from the reader.
  bool sifted = false;
  /// Which of several grammars in the file is read, as the option says.
  std::optional<std::uint32_t> version;
  /// The sign between a rule's name and its body that the file uses most. Empty if a blank is all there is.
  std::string arrow;
  /// The `;`, `.` or `,` that ends rules, or 0.
  char terminator = 0;
  /// Names stand in `<>`, so bare words are terminals.
  bool angled_names = false;
  /// `< a >` is a name.
  bool padded_names = false;
  /// Names hold blanks without being in `<>`, as ISO EBNF allows.
  bool spaced_names = false;
  /// The `,` or `.` that stands between the elements of a sequence, or 0.
  char joiner = 0;
  /// Punctuation that is meant as a terminal stands in quotes.
  bool quotes_punctuation = false;
  bool semicolon_comments = false;
  BracketRole parentheses = BracketRole::terminals;
  BracketRole brackets = BracketRole::terminals;
  BracketRole braces = BracketRole::terminals;
  SignRole signs = SignRole::operators;
  /// Empty if the file has no sign between alternatives.
  std::string bar = "|";
  bool lines_are_alternatives = false;
  bool leading_bar_is_empty = true;
  /// Its loops all carry a `*`, so that mixed braces without one are terminals.
  bool marks_loops = false;
  /// Braces that plainly hold code are actions, whatever the others are.
  bool finds_actions = false;

  bool compact = false;
  /// The rules' names that their letters alone do not mark off: all in compact writing, else those with blanks, primes
  /// or quotes.
  std::vector<std::string> names;
  /// In compact writing, the terminals of several letters.
  std::vector<std::string> words;
  /// Words such as `list_opt` that are no rule, but an option of one.
  std::vector<std::string> optional_names;
  /// `a-b` is three symbols.
  bool hyphen_splits = false;
  /// Each body stands in `[ ]`, which mean nothing.
  bool wrapped = false;
  /// What opens the names of rules, where that could also open a terminal: a quote, or markup.
  std::string name_markup;

  /// The file has the line that opens its rules or its grammar: `%%`, `grammar X;` or `COMPILER X`.
  bool sections = false;
  /// Which choices the tool warns of, where one token cannot make them and the file can say so.
  enum class Checked : std::uint8_t { unresolved, none, all };
  Checked checked_choices = Checked::unresolved;
  /// Where several tools share a notation, whose form this is. The notation's folder names the values.
  std::uint8_t variant = 0;

  /// The file is larger than its sample, and that has `ε` or its like.
  bool known_to_spell_empty = false;
  bool operator==(const Dialect&) const = default;

  bool is_strict() const { return rigour == Rigour::strict; }
  /// Whether `( a | b )` can be written, and whether a loop can.
  bool has_groups() const { return parentheses == BracketRole::operators; }
};

}  // namespace gls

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

/// How one file writes its notation: all that the readers are told about the file as a whole.
struct Dialect {
  const Notation* notation = nullptr;
  Rigour rigour = Rigour::none;
  /// The sign between a rule's name and its body that the file uses most.
  std::string arrow;
  /// The `;` or `.` that ends rules, or 0.
  char terminator = 0;
  /// Every rule's name stands in `<>`, so bare words are terminals.
  bool angled_names = false;
  /// `< a >` is a name.
  bool padded_names = false;
  /// Names hold blanks without being in `<>`, as ISO EBNF allows.
  bool spaced_names = false;
  /// Elements are separated by commas.
  bool commas = false;
  /// Punctuation that is meant as a terminal stands in quotes.
  bool quotes_punctuation = false;
  bool semicolon_comments = false;
  /// Paragraphs of text stand between the rules.
  bool prose = false;
  BracketRole parentheses = BracketRole::terminals;
  BracketRole brackets = BracketRole::terminals;
  BracketRole braces = BracketRole::terminals;
  std::optional<bool> leading_bar_is_empty;

  // Arrow notation.
  bool compact = false;
  /// In compact writing, the rules' names, longest first, and the terminals of several letters.
  std::vector<std::string> names;
  std::vector<std::string> words;
  /// `a-b` is three symbols.
  bool hyphen_splits = false;
  /// The file opens with a count and may end with a start symbol and sample input.
  bool counted = false;
  /// Each body stands in `[ ]`, which mean nothing.
  bool wrapped = false;

  /// The file has the line that opens its rules or its grammar: `%%`, `grammar X;` or `COMPILER X`.
  bool sections = false;
  /// Which choices the tool warns of, where one token cannot make them and the file can say so.
  enum class Checked : std::uint8_t { unresolved, none, all };
  Checked checked_choices = Checked::unresolved;
  /// Where several tools share a notation, whose form this is. The notation's folder names the values.
  std::uint8_t variant = 0;

  bool operator==(const Dialect&) const = default;

  bool is_strict() const { return rigour == Rigour::strict; }
  /// Whether `( a | b )` can be written, and whether a loop can.
  bool has_groups() const { return parentheses == BracketRole::operators; }
};

}  // namespace gls

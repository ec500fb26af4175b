// How `convert` writes a notation.
#pragma once

#include <array>
#include <string>
#include <vector>
#include "notation/syntax/syntax.h"
#include "text/character_set.h"

namespace gls {

/// What stands above the rules.
struct Preamble {
  struct Level {
    Associativity associativity = Associativity::left;
    std::vector<std::string> tokens;
  };

  /// The name of the file that is converted, without its folder.
  std::string_view file_name;
  /// The tokens that have a name and no definition.
  std::vector<std::string> tokens;
  std::vector<std::string> starts;
  /// Of precedence, from the loosest.
  std::vector<Level> levels;
};

struct Output {
  enum class Tokens : std::uint8_t {
    comments,  ///< Its lexer is another program's business.
    patterns,  ///< `NAME ::= /regex/`
    rules,     ///< `NAME : [a-z]+ ;`
  };

  std::string_view arrow;
  /// It has `( )`, `?`, `*` and `+`.
  bool operators = false;
  /// Each alternative has its line, and `;` ends the rule.
  bool terminated = false;
  bool block_comments = false;
  /// Rules stand in `<>`, and a bare word is a literal.
  bool angled = false;
  bool character_classes = false;
  Tokens tokens = Tokens::comments;
  std::string_view epsilon;
  /// If empty, `$` where that is understood.
  std::string_view end_of_input;
  /// Lists of names that must not be used.
  std::array<std::string_view, 5> reserved;
  /// The options that hold the reading, besides the notation and the start.
  std::string_view directive;
  bool (*is_legal)(std::string_view name, bool rule) = nullptr;
  /// Gives an ASCII identifier the case that a rule or a token needs.
  std::string (*set_case)(const std::string& name, bool rule) = nullptr;
  /// The literal for a text, or nothing if there is none.
  std::string (*literal)(std::string_view text) = nullptr;
  /// For Tokens::rules: a set of characters, and what ends the rule of a token that is dropped.
  std::string (*characters)(const CharacterSet&) = nullptr;
  std::string_view skip;
  /// Before an operator that groups to the right; and before the token whose precedence an alternative takes.
  std::string_view to_the_right;
  std::string_view rank_of;
  std::string (*write_preamble)(const Preamble&) = nullptr;
};

/// The text between two marks, with backslash escapes. `code` writes a control character, or a blank in a longer text
/// unless `plain_blanks` is set.
std::string in_quotes(std::string_view text, char mark, bool plain_blanks, std::string (*code)(char32_t));
/// `\u000C`
std::string unicode_escape(char32_t character);
/// Letters, digits and `_`, and no digit first.
bool is_identifier(std::string_view name, bool ascii);

}  // namespace gls

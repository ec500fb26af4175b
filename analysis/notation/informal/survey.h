// A rough first reading of the start of a file, which knows no notation. Detection decides from it.
#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "notation/page/page.h"
#include "text/byte_range.h"

namespace gls {

enum class PieceKind : std::uint8_t { word, angled, quoted, character_class, arrow, sign };

struct Piece {
  PieceKind kind = PieceKind::sign;
  /// No white space stands before it.
  bool glued = false;
  bool starts_line = false;
  bool after_blank_line = false;
  bool indented = false;
  /// Of a piece of kind `sign`, narrowed; else 0.
  char32_t sign = 0;
  std::uint32_t offset = 0;
  std::string_view text;

  ByteRange range() const { return {offset, offset + static_cast<std::uint32_t>(text.size())}; }
  bool is_symbol() const { return kind != PieceKind::sign && kind != PieceKind::arrow; }
};

struct SurveyedRule {
  std::string_view name;
  bool angled = false;
  /// What stands before the name in its markup or brackets.
  std::string_view opener;
  std::span<const Piece> body;
};

struct Survey {
  Survey() = default;
  Survey(Survey&&) = default;  // Not copied: `rules` point into `pieces`.
  Survey& operator=(Survey&&) = default;

  std::vector<Piece> pieces;
  std::vector<SurveyedRule> rules;
  std::string arrow;
  /// The notation that a line such as `%%`, `grammar X;` or `COMPILER X` proves.
  const Notation* marked = nullptr;
  /// The text up to the end of that line, or all that was surveyed.
  std::string_view opening;
  bool semicolon_comments = false;
  bool block_comments = false;
  /// The survey depends on the bytes before this one only.
  std::uint32_t examined = 0;
};

/// Reads on for `sample_size` bytes after the first arrow. It finds no rules.
Survey survey_text(std::string_view text, std::uint32_t sample_size);
/// Finds the rules at the page's starts, in the text that was surveyed.
void find_rules(std::string_view text, const Page& page, const Dialect& dialect, Survey& survey);

}  // namespace gls

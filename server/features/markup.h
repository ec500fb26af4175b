#pragma once

#include <string>

#include "sets/spelling.h"

namespace gls {

/// Builds a hover as Markdown, or as plain text for a client without it. The user's text goes through code().
class Markup {
 public:
  explicit Markup(bool markdown) : markdown_(markdown) {}

  std::string code(std::string_view text, bool in_table = false) const;
  std::string bold(std::string_view text) const;
  /// Cut with a count. The tokens of `marked` come first and carry a warning sign.
  std::string tokens(const Grammar& grammar, const TokenSet& set, bool nullable, const TokenSet& marked = {},
                     bool in_table = false) const;

  /// A message of ours, with the user's text between backticks.
  std::string message(std::string_view text) const;

  void paragraph(std::string_view text);
  /// Goes on in the same paragraph.
  void line(std::string_view text);
  void table(std::string_view left, std::string_view right,
             const std::vector<std::pair<std::string, std::string>>& rows);
  std::string take() { return std::move(text_); }
  bool empty() const { return text_.empty(); }

 private:
  bool markdown_;
  std::string text_;
};

}  // namespace gls

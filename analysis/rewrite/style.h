#pragma once

#include <string>

#include "grammar/grammar.h"

namespace gls {

/// What a file can write, and how it does: learnt from the file where it has an example, else its notation's custom.
struct Style : Custom {
  /// Between two terms.
  std::string space = " ";
  std::string group_open = "(";
  std::string group_close = ")";
  std::string newline = "\n";

  /// Whether the file spells the empty string anywhere.
  bool spells_epsilon = false;
};

/// Judged by the first `most_rules` rules.
Style find_style(const Grammar& grammar, std::size_t most_rules = SIZE_MAX);

/// Yacc's way to write ε is a comment in form only, and goes with its alternative.
inline bool is_empty_mark(std::string_view comment) { return comment == "/* empty */"; }

/// A comment of one line in a notation, without the line end.
std::string comment_line(const Dialect& dialect, std::string_view text);

}  // namespace gls

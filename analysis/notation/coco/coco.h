// Coco/R's attributed grammars.
#pragma once

#include "notation/notation.h"

namespace gls::coco {

extern const Notation notation;

void read_item(Reader& reader);
/// Reports what Coco/R refuses in the rule that has just been read.
void check_rule(Reader& reader, Section section);
void check_file(const Outline& outline, Faults& faults);

struct Details {
  /// The word that opens a section or a declaration.
  ByteRange keyword;
  /// Where a stretch of the host language begins.
  ByteRange host_code;
  /// Of a production.
  bool has_attributes = false;
  /// A token that is declared by its text alone.
  std::optional<Node> literal;
  /// What stands after `FROM` and after `TO`.
  std::vector<Node> comment_opener;
  std::vector<Node> comment_closer;
  bool nested = false;
};

/// Nothing where one of its parts is not a string or a set of one character.
std::optional<std::string> delimiter_text(const Outline& outline, const Item& item, const std::vector<Node>& parts);
std::vector<InputComment> input_comments(const Outline& outline);

inline constexpr std::string_view keywords =
    "ANY CHARACTERS COMMENTS COMPILER CONTEXT END FROM IF IGNORE IGNORECASE NESTED PRAGMAS PRODUCTIONS SYNC TO TOKENS "
    "WEAK";

}  // namespace gls::coco

// What the notations of tools that are plain lists of rules (ABNF, GBNF, pgen) have in common: titles, lines that fail
// to be rules, and finding where a body ends.
#pragma once

#include <functional>
#include <optional>

#include "notation/syntax/reader.h"

namespace gls {

struct Head {
  Node name;
  ByteRange arrow;
};

/// Takes a line that fails to be a rule, with one error, and the lines after it for which `goes_on` holds.
void read_broken_rule(Reader& reader, const std::function<bool()>& goes_on);

/// Begins the rule whose head is at the cursor, and returns its indentation. Any other line is taken as a title or as a
/// broken rule.
std::optional<int> begin_rule_or_stray_line(Reader& reader, std::optional<Head> (*take_head)(Reader&),
                                            bool (*at_head)(Reader&));

/// A notation whose bodies run on over lines.
struct BodySyntax {
  /// Whether another rule begins at the cursor.
  bool (*at_head)(Reader&);
  /// Pushes the token at the cursor, passing at least one byte.
  void (*read_token)(Reader&);
  /// A line that opens with a word goes on from the line above only if it is indented.
  bool needs_indentation = false;
  /// Inside brackets and after a bar, whatever begins no rule goes on.
  bool brackets_hold_lines = false;
};

/// Reads the tokens of a body, up to the line on which something else begins.
void read_body_tokens(Reader& reader, int head_indentation, BodySyntax syntax);

}  // namespace gls

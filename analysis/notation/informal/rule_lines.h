// What the notations that are plain lists of rules (arrow, BNF, EBNF, ABNF) have in common: numbered rules, titles,
// lines that fail to be rules, and finding where a body ends.
#pragma once

#include <optional>

#include "notation/syntax/reader.h"

namespace gls {

struct Head {
  Node name;
  ByteRange arrow;
};

/// Passes `1.`, `1)`, `(1)`, `[1]` or `[1a]` and the blanks after it.
void skip_rule_number(Reader& reader);
/// Letters, digits and `_`, with hyphens between them if `hyphens` is set, and then primes.
std::optional<Node> take_name(Reader& reader, bool hyphens);
/// Takes a line that is not the start of a rule: silently if it is a title or prose, else with one error, and then
/// with the lines that go on from it.
void read_stray_line(Reader& reader, bool (*at_head)(Reader&));

/// Begins the rule whose head is at the cursor, and returns its indentation. Any other line is taken as stray.
std::optional<int> begin_rule_or_stray_line(Reader& reader, std::optional<Head> (*take_head)(Reader&),
                                            bool (*at_head)(Reader&));

/// A notation whose bodies run on over lines.
struct BodySyntax {
  /// Whether another rule or a declaration begins at the cursor.
  bool (*at_head)(Reader&);
  /// Pushes the token at the cursor, passing at least one byte.
  void (*read_token)(Reader&);
  /// A line that opens with a word goes on from the line above only if it is indented.
  bool needs_indentation = false;
  /// Inside brackets and after a bar, whatever begins no rule goes on.
  bool brackets_hold_lines = false;
};

/// Reads the tokens of a body, up to the terminator or to the line on which something else begins.
void read_body_tokens(Reader& reader, int head_indentation, BodySyntax syntax);

/// Pushes a regular expression that is the whole body: `NUMBER -> /[0-9]+/`, but not `Y -> / F Y | / G /`.
bool take_pattern_as_body(Reader& reader);
/// Turns the parentheses that neither hold a `|` nor carry an operator into terminals.
void demote_plain_parentheses(Reader& reader);
/// Pushes an unquoted sign as a terminal: a known operator such as `>=` whole, and in spaced writing any run of signs.
void push_bare_sign(Reader& reader);
/// Pushes the `*`, `+` or `?` at the cursor if it clings to the symbol before it and to nothing after it.
bool take_clinging_postfix(Reader& reader);
/// Pushes a bracket in the role that the dialect gives it. Returns false if it is a terminal, or no bracket.
bool take_bracket_in_role(Reader& reader);

}  // namespace gls

// The input of Python's pgen:
//
//     list: '[' [item (',' item)*] ']'
#include "notation/informal/informal.h"
#include "notation/pgen/pgen.h"
#include "notation/syntax/lexemes.h"
#include "notation/syntax/rule_lines.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls::pgen {
namespace {

std::optional<Node> take_symbol_name(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (!is_letter(reader.peek()) && reader.peek() != '_') return std::nullopt;
  do {
    reader.take_while(is_word_character);
  } while (reader.byte() == '-' && is_letter(reader.byte(1)) && reader.take("-"));
  if (includes(reader.text_since(begin), "-")) reader.refuse(reader.since(begin), "has no `-` in names. Write `_`.");
  return reader.leaf(NodeKind::name, begin);
}

std::optional<Head> take_head(Reader& reader) {
  const auto name = take_symbol_name(reader);
  if (!name) return std::nullopt;
  bool next_line = reader.skip_trivia().line_break;
  while (reader.take("\\") && reader.take_line_end()) next_line = reader.skip_trivia().line_break || next_line;
  const auto arrow = take_arrow(reader, ":");
  if (!arrow) return std::nullopt;
  if (next_line || reader.text(*arrow) != ":") reader.refuse(*arrow, "needs `:` on the line of the rule's name.");
  return Head{*name, *arrow};
}

bool at_head(Reader& reader) {
  return reader.ahead([&] { return take_head(reader); });
}

void push_name(Reader& reader, Node name) {
  if (is_empty_sign(reader.value(name))) name.kind = NodeKind::empty;
  if (reader.value(name).starts_with('_')) reader.refuse(name.range, "needs a letter at the start of a name.");
  reader.push(name);
}

void push_repetition(Reader& reader) {
  const Token* last = reader.tokens.empty() ? nullptr : &reader.tokens.back();
  const bool stacked = last != nullptr && (last->kind == TokenKind::postfix || last->bracket == '[');
  reader.take_postfix();
  const Node& sign = reader.tokens.back().node;
  if (stacked || sign.lazy) reader.refuse(sign.range, "repeats only a symbol or a group in `( )`.");
}

void push_long_string(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const std::string_view quotes = reader.at("'") ? "'''" : R"(""")";
  reader.take(quotes);
  if (!reader.skip_past_on_line(quotes))
    return reader.error(reader.since(begin), formatted("This string is not closed: add `{}`.", quotes));
  Node string = reader.leaf(NodeKind::literal, begin);
  string.quoted = true;
  string.value = {begin + size32(quotes), reader.position() - size32(quotes)};
  reader.push(string);
}

void read_token(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const char32_t first = reader.byte();
  if (const auto name = take_symbol_name(reader)) {
    push_name(reader, *name);
  } else if (reader.at("'''") || reader.at(R"(""")")) {
    push_long_string(reader);
  } else if (first == '\'' || first == '"') {
    push_string(reader, Escapes::backslash);
  } else if (is_in(first, U"()[]")) {
    reader.take_bracket();
  } else if (first == '*' || first == '+') {
    push_repetition(reader);
  } else if (reader.take("|")) {
    reader.push(TokenKind::bar, begin);
  } else if (first == '\\' && is_line_end(reader.byte(1))) {
    reader.advance();
    reader.take_line_end();
  } else {
    informal::read_foreign_token(reader, first == '?' ? "Write an option in `[ ]`." : "");
  }
}

void check_line_breaks(Reader& reader) {
  for_each_line_break(reader, [&](const Token* before, const Token& after, int depth) {
    const std::uint32_t end = before != nullptr ? before->node.range.end : reader.item.arrow.end;
    if (depth > 0 || trim(reader.text({end, after.node.range.begin})) == "\\") return;
    reader.refuse(after.node.range,
                  "ends a rule at the end of its line. Join the lines, or put the body in parentheses.");
  });
}

}  // namespace

void read_item(Reader& reader) {
  reader.comment_syntax = {.hash = true, .hash_codes = false};
  reader.skip_trivia();
  if (reader.at_end()) return;
  const auto indentation = begin_rule_or_stray_line(reader, take_head, at_head);
  if (!indentation) return;
  const bool new_page = reader.text({0, reader.item.head.range.begin}).ends_with('\f');
  if (*indentation != 0 && !new_page)
    reader.refuse(reader.item.head.range, "needs a rule to begin in the first column.");
  read_body_tokens(reader, *indentation, {.at_head = at_head, .read_token = read_token, .brackets_hold_lines = true});
  check_line_breaks(reader);
  reader.end_rule();
  for (const Node& node : reader.item.nodes) {
    if (node.kind == NodeKind::empty || (node.kind == NodeKind::sequence && node.first_child == no_node))
      reader.refuse(node.kind == NodeKind::empty ? node.range : node.mark,
                    "has no empty alternatives. Write an option in `[ ]`.");
  }
  if (!is_line_end(reader.previous()))
    reader.refuse({reader.item.extent.end - 1, reader.item.extent.end}, "needs a line end after the last rule.");
}

}  // namespace gls::pgen

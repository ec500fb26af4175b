// ABNF, as in RFC 5234 and RFC 7405:
//
//     path  = 1*( "/" segment ) [ %s"?" query ]
//     path =/ %x2A
#include "notation/abnf/abnf.h"
#include "notation/syntax/lexemes.h"
#include "notation/syntax/rule_lines.h"
#include "support/containers.h"
#include "text/strings.h"

namespace gls::abnf {
namespace {

constexpr std::string_view unindented = "needs a line that goes on with a rule to be indented.";

std::optional<Node> take_rule_name(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (!is_letter(reader.peek())) return std::nullopt;
  reader.take_while([](char32_t c) { return is_word_character(c) || c == '-'; });
  if (!is_made_of(reader.text_since(begin), U"-"))
    reader.refuse(reader.since(begin), "allows only ASCII letters, digits and `-` in a name. Rename it.");
  return reader.leaf(NodeKind::name, begin);
}

std::optional<Head> take_head(Reader& reader) {
  const auto name = take_rule_name(reader);
  if (!name) return std::nullopt;
  const bool next_line = reader.skip_trivia().line_break;
  const std::uint32_t begin = reader.position();
  const bool at_margin = reader.indentation() == 0;
  if ((next_line && reader.at("=/")) ||
      !(reader.take("=/") || reader.take("=") || reader.take(":=") || reader.take("::="))) {
    return std::nullopt;
  }
  if (reader.text_since(begin).starts_with(':')) reader.refuse(reader.since(begin), "defines a rule with `=`.");
  if (next_line && at_margin) reader.refuse(reader.since(begin), unindented);
  return Head{*name, reader.since(begin)};
}

bool at_head(Reader& reader) {
  return reader.ahead([&] { return take_head(reader); });
}

void check_printable(Reader& reader, std::uint32_t begin) {
  if (!all_of(reader.text_since(begin), [](char c) { return widen(c) >= ' ' && widen(c) <= '~'; }))
    reader.refuse(reader.since(begin), "allows only printable ASCII here. Write other characters as in `%xE9`.");
}

void push_text(Reader& reader, std::uint32_t begin, bool ignores_case) {
  const bool straight = reader.at("\"");
  push_string(reader, Escapes::none);
  if (!straight)
    reader.refuse(reader.since(begin), "writes a string in straight double quotes; `%s` before it keeps its case.");
  check_printable(reader, begin);
  reader.tokens.back().node.range.begin = begin;
  reader.tokens.back().node.ignores_case = ignores_case;
}

/// `%x41`, `%x41-5A` or `%d13.10`; the cursor is past the `%`.
void push_numeric_value(Reader& reader, std::uint32_t begin) {
  const char32_t letter = reader.byte() | 0x20U;
  const int base = letter == 'x' ? 16 : letter == 'd' ? 10 : 2;
  std::u32string values;
  bool valid = is_in(letter, U"xdb");
  bool range = false;
  while (valid && (values.empty() || reader.at(".") || (values.size() == 1 && reader.at("-")))) {
    range = range || reader.at("-");
    reader.advance();
    const auto value = take_number(reader, base);
    valid = value && *value <= last_character;
    values.push_back(value.value_or(0));
  }
  if (!valid || (range && (values.size() != 2 || values[0] > values[1]))) {
    reader.take_while(is_word_character);
    reader.error(reader.since(begin),
                 "This is no character: write it as `%x41`, `%x41-5A` or `%d13.10`, up to 10FFFF.");
    reader.push(reader.leaf(NodeKind::prose, begin));
  } else if (range || values.size() == 1) {
    reader.push(reader.character_set({values.front(), values.back()}, begin));
  } else {
    Node string = reader.leaf(NodeKind::literal, begin);
    std::string text;
    for (const char32_t value : values) append_character(text, value);
    string.quoted = true;
    reader.set_value(string, text);
    reader.push(string);
  }
}

void push_repetition(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const auto min = take_number(reader);
  const bool list = reader.take("#");
  const auto max = list || reader.take("*") ? take_number(reader).value_or(unbounded) : min.value_or(1);
  reader.push(TokenKind::prefix, begin, min.value_or(0), max);
  reader.tokens.back().node.comma_separated = list && max > 1;
  if (is_space(reader.byte()) || is_in(reader.byte(), U"*#;"))
    reader.refuse(reader.since(begin), "needs what is repeated right after the count.");
}

void read_token(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const char32_t first = reader.peek();
  if (const auto name = take_rule_name(reader)) {
    reader.push(*name);
  } else if (is_quote(first)) {
    push_text(reader, begin, first != '\'');
  } else if (first == '%' && is_in(reader.byte(1), U"sSiI") && is_quote(reader.character(2).value)) {
    const bool ignores_case = is_in(reader.byte(1), U"iI");
    reader.advance(2);
    push_text(reader, begin, ignores_case);
  } else if (reader.take("%")) {
    push_numeric_value(reader, begin);
  } else if (is_digit(reader.byte()) || reader.at("*") || reader.at("#")) {
    push_repetition(reader);
  } else if (reader.take("/") || reader.take("=/") || reader.take("|")) {
    reader.push(TokenKind::bar, begin);
    if (first != '/') reader.refuse(reader.since(begin), "separates alternatives with `/`.");
  } else if (is_in(first, U"()[]")) {
    reader.take_bracket();
  } else if (first == '<') {
    // Prose may run over lines, but not into the next rule.
    while (!reader.at_end() && !reader.at(">") && !(is_line_end(reader.previous()) && at_head(reader)))
      reader.advance();
    if (!reader.take(">")) {
      reader.move_to(begin);
      reader.error(reader.take_rest_of_line(), "This description is not closed: add `>`.");
    }
    reader.push(reader.leaf(NodeKind::prose, begin));
    if (has_line_break(reader.text_since(begin)))
      reader.refuse(reader.since(begin), "needs a description to close on its line.");
    check_printable(reader, begin);
  } else if (reader.take("!!!")) {  // ex_abnf's code blocks.
    if (!reader.skip_past("!!!")) reader.error(reader.since(begin), "This code is never closed: add `!!!`.");
    reader.push_attachment(Attachment::action, begin);
  } else {
    reader.reject_character("as a terminal it needs quotes");
  }
}

bool has_blank_line(std::string_view gap) { return includes(replace_all(gap, "\r\n", "\n"), "\n\n"); }

void check_layout(Reader& reader, int head_indentation) {
  for_each_line_break(reader, [&](const Token* before, const Token& after, int /*depth*/) {
    const ByteRange place = after.node.range;
    const std::string_view gap =
        reader.text({before != nullptr ? before->node.range.end : reader.item.arrow.end, place.begin});
    if (after.node.kind == NodeKind::attachment) return;
    if (static_cast<int>(gap.size() - gap.find_last_of("\r\n")) - 1 <= head_indentation)
      reader.refuse(place, unindented);
    if (head_indentation == 0 && includes(gap, "\n;"))
      reader.refuse(place, "ends a rule at a comment in the first column. Indent the one above.");
    if (has_blank_line(gap)) reader.refuse(place, "ends a rule at an empty line. Delete the one above.");
  });
  for (std::size_t i = 1; i < reader.tokens.size(); ++i) {
    const Token& before = reader.tokens[i - 1];
    const Token& token = reader.tokens[i];
    const bool ends = before.kind == TokenKind::atom || before.kind == TokenKind::close;
    const bool begins = token.kind != TokenKind::bar && token.kind != TokenKind::close;
    if (ends && begins && before.node.range.end == token.node.range.begin)
      reader.refuse(token.node.range, "needs a blank between two elements.");
  }
}

}  // namespace

void read_item(Reader& reader) {
  reader.comment_syntax = {.semicolon = true};
  reader.skip_trivia();
  if (reader.at_end()) return;
  if (reader.take("!!!")) {
    reader.skip_past("!!!");
    return;
  }
  const auto indentation = begin_rule_or_stray_line(reader, take_head, at_head);
  if (!indentation) return;
  read_body_tokens(reader, *indentation, {at_head, read_token, true});
  if (reader.tokens.empty())
    reader.error(reader.item.arrow, "This rule has no body: ABNF writes the empty string as `\"\"`.");
  check_layout(reader, std::max(*indentation, 0));
  reader.end_rule();
  reader.item.extends = reader.text(reader.item.arrow) == "=/";
  for (const Node& node : reader.item.nodes) {
    if (node.kind == NodeKind::sequence && node.first_child == no_node)
      reader.refuse(node.mark, "has no empty alternatives. Write `\"\"`, or an option in `[ ]`.");
  }
}

}  // namespace gls::abnf

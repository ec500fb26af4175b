// ABNF, as in RFC 5234 and RFC 7405:
//
//     path  = 1*( "/" segment ) [ %s"?" query ]
//     path =/ %x2A
#include "notation/abnf/abnf.h"
#include "notation/informal/rule_lines.h"
#include "notation/syntax/lexemes.h"
#include "text/strings.h"

namespace gls::abnf {
namespace {

std::optional<Node> take_rule_name(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (!is_letter(reader.peek())) return std::nullopt;
  reader.take_while([](char32_t c) { return is_word_character(c) || c == '-'; });
  return reader.leaf(NodeKind::name, begin);
}

std::optional<Head> take_head(Reader& reader) {
  const auto name = take_rule_name(reader);
  if (!name) return std::nullopt;
  const bool next_line = reader.skip_trivia().line_break;
  const std::uint32_t begin = reader.position();
  if ((next_line && reader.at("=/")) ||
      !(reader.take("=/") || reader.take("=") || reader.take(":=") || reader.take("::="))) {
    return std::nullopt;
  }
  return Head{*name, reader.since(begin)};
}

bool at_head(Reader& reader) {
  return reader.ahead([&] { return take_head(reader); });
}

void push_text(Reader& reader, std::uint32_t begin, bool ignores_case) {
  push_string(reader, Escapes::none);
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
  if (list)
    reader.assume(reader.since(begin), "HTTP's `#` is read as `*`: the commas of such lists are not in the sets.");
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
  } else if (reader.take("!!!")) {  // ex_abnf's code blocks.
    if (!reader.skip_past("!!!")) reader.error(reader.since(begin), "This code is never closed: add `!!!`.");
    reader.push_attachment(Attachment::action, begin);
  } else {
    reader.reject_character("as a terminal it needs quotes");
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
  const Reader::Mark start = reader.mark();
  const int indentation = reader.indentation();
  const auto head = take_head(reader);
  if (!head) {
    reader.rewind(start);
    read_stray_line(reader, at_head);
    return;
  }
  reader.begin_rule(head->name, head->arrow);
  read_body_tokens(reader, indentation, {at_head, read_token, true});
  if (reader.tokens.empty())
    reader.error(head->arrow, "This rule has no body: ABNF writes the empty string as `\"\"`.");
  reader.end_rule();
}

}  // namespace gls::abnf

// GBNF, as llama.cpp's grammar parser takes it:
//
//     root ::= word ("," word){0,15} |
//              "none"
//     word ::= [a-z]+
#include "notation/gbnf/gbnf.h"
#include "notation/informal/informal.h"
#include "notation/syntax/lexemes.h"
#include "notation/syntax/rule_lines.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls::gbnf {
namespace {

std::optional<Node> take_rule_name(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const std::string_view name =
      reader.text(reader.take_while([](char32_t c) { return is_word_character(c) || c == '-'; }));
  if (name.empty()) return std::nullopt;
  if (!is_made_of(name, U"-"))
    reader.refuse(reader.since(begin), "takes only ASCII letters, digits and `-` in a name. Rename it.");
  return reader.leaf(NodeKind::name, begin);
}

std::optional<Head> take_head(Reader& reader) {
  const auto name = take_rule_name(reader);
  if (!name) return std::nullopt;
  const bool next_line = reader.skip_trivia().line_break;
  const auto arrow = take_arrow(reader, {});
  if (!arrow) return std::nullopt;
  if (next_line || reader.text(*arrow) != "::=") reader.refuse(*arrow, "needs `::=` on the line of the rule's name.");
  return Head{*name, *arrow};
}

bool at_head(Reader& reader) {
  return reader.ahead([&] { return take_head(reader); });
}

void check_escapes(Reader& reader, std::uint32_t begin) {
  if (const auto escape = find_bad_escape(reader.text_since(begin), {.plain = "tnr\\\"[]-", .coded = "x2u4U8"})) {
    reader.refuse(
        escape->shifted(begin),
        formatted("has no escape {}. It has `\\t \\n \\r \\\\ \\\" \\[ \\] \\-`, `\\x41`, `\\u0041` and `\\U00000041`.",
                  in_backticks(reader.text(escape->shifted(begin)))));
  }
}

/// A string or class may run over lines. But one that runs into the next rule has not been closed.
bool closes_on_later_line(Reader& reader, char32_t closer) {
  return reader.ahead([&] {
    for (reader.advance(); !reader.at_end() && reader.byte() != closer && !reader.at("::=");)
      reader.advance(reader.byte() == '\\' ? 2 : 1);
    return reader.byte() == closer;
  });
}

void push_text(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (const auto string = take_string(reader, Escapes::backslash, closes_on_later_line(reader, '"'))) {
    reader.push(*string);
  } else {
    push_string(reader, Escapes::backslash);
  }
  check_escapes(reader, begin);
}

bool take_class(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const auto set = take_character_class(reader, {.escapes = true, .codes = false});
  if (!set) return false;
  reader.push(*set);
  check_escapes(reader, begin);
  return true;
}

/// `<think>`, `<[100]>` and `!<[100]>` are tokens of the language model.
bool take_model_token(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (!(reader.at("<") || reader.at("!<")) || !reader.skip_past_on_line(">")) return false;
  reader.push(reader.leaf(NodeKind::prose, begin));
  return true;
}

/// llama.cpp keeps nothing of `""` or of `x{0}`.
bool is_nothing(const Token& token) {
  return token.node.kind == NodeKind::empty || (token.kind == TokenKind::postfix && token.node.max == 0);
}

bool take_repetition(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const char32_t sign = reader.byte();
  const bool after_nothing = !reader.tokens.empty() && is_nothing(reader.tokens.back());
  if (is_in(sign, U"*+?")) {
    reader.advance();
    reader.push(TokenKind::postfix, begin, sign == '+' ? 1 : 0, sign == '?' ? 1 : unbounded);
  } else if (!take_count(reader, is_space)) {
    return false;
  }
  const Node& count = reader.tokens.back().node;
  if (after_nothing && count.max != unbounded) reader.refuse(count.range, "cannot repeat the empty string. Delete it.");
  if (trim_left(reader.text_since(begin + 1)).starts_with(','))
    reader.refuse(count.range, "needs the least count before the comma. Write `0`.");
  return true;
}

void read_token(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const char32_t first = reader.byte();
  if (const auto name = is_empty_sign(to_utf8(reader.peek())) ? std::nullopt : take_rule_name(reader)) {
    reader.push(*name);
  } else if (first == '"') {
    push_text(reader);
  } else if (first == '(' || first == ')') {
    reader.take_bracket();
  } else if (reader.take("|")) {
    reader.push(TokenKind::bar, begin);
  } else if (reader.take(".")) {
    reader.push(reader.leaf(NodeKind::complement, begin));
  } else if (!(first == '[' && take_class(reader)) && !take_model_token(reader) && !take_repetition(reader)) {
    informal::read_foreign_token(reader, is_quote(reader.peek()) ? "Write a string in straight double quotes." : "");
  }
}

/// Outside parentheses a line end ends the rule, except after `::=` and `|`, where it never does.
void check_line_breaks(Reader& reader) {
  for_each_line_break(reader, [&](const Token* before, const Token& after, int depth) {
    if (depth > 0 || before == nullptr || before->kind == TokenKind::bar) return;
    reader.refuse(after.node.range,
                  after.kind == TokenKind::bar
                      ? "ends a rule at the end of its line. Move this `|` to the end of the line above."
                      : "ends a rule at the end of its line. Join the lines, or put the body in parentheses.");
  });
  int depth = 0;
  for (const Token& token : reader.tokens) {
    depth += int{token.kind == TokenKind::open} - int{token.kind == TokenKind::close};
    if (depth == 0 && token.kind == TokenKind::postfix && has_line_break(reader.text(token.node.range)))
      reader.refuse(token.node.range, "needs this count on one line.");
  }
  const bool open_ended = reader.tokens.empty() || reader.tokens.back().kind == TokenKind::bar;
  if (!open_ended || reader.ahead([&] { return reader.skip_trivia(), reader.at_end(); })) return;
  reader.refuse(reader.tokens.empty() ? reader.item.arrow : reader.tokens.back().node.range,
                "reads on into the next rule from here. Write `\"\"` for the empty string.");
}

}  // namespace

void read_item(Reader& reader) {
  reader.comment_syntax = {.hash = true, .hash_codes = false};
  reader.skip_trivia();
  if (reader.at_end()) return;
  const auto indentation = begin_rule_or_stray_line(reader, take_head, at_head);
  if (!indentation) return;
  read_body_tokens(reader, *indentation, {.at_head = at_head, .read_token = read_token, .brackets_hold_lines = true});
  check_line_breaks(reader);
  reader.end_rule();
}

}  // namespace gls::gbnf

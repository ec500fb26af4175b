// BNF with names in angle brackets, and whatever operators the file has taken from EBNF:
//
//     <list> ::= <item> [ { , <item> }... ]
#include "notation/informal/informal.h"
#include "notation/informal/rule_lines.h"
#include "notation/syntax/lexemes.h"
#include "support/containers.h"
#include "text/strings.h"

namespace gls::informal {
namespace {

std::optional<Head> take_head(Reader& reader) {
  skip_rule_number(reader);
  auto name = take_angled_name(reader);
  if (!name) name = take_name(reader, true);
  if (!name) return std::nullopt;
  const Reader::Mark end = reader.mark();
  const bool next_line = reader.skip_trivia().line_break;
  const auto arrow = take_arrow(reader, next_line ? std::string_view() : reader.dialect.arrow);
  // In `id := <value>`, on a line of its own, the sign is a terminal.
  if (arrow && (reader.text(*arrow) == reader.dialect.arrow || reader.text(*arrow) == "::=" ||
                (name->angled && end.position == name->range.end && !next_line && reader.text(*arrow) != ":="))) {
    return Head{*name, *arrow};
  }
  return std::nullopt;
}

bool at_head(Reader& reader) {
  return reader.ahead([&] { return take_head(reader); });
}

/// `<vertical bar> ::= |` and `<left bracket trigraph> ::= ??(`: a body of a few signs is a terminal as it stands.
bool take_sign_body(Reader& reader) {
  if (reader.dialect.quotes_punctuation) return false;
  const Reader::Mark start = reader.mark();
  reader.skip_blanks();
  const std::uint32_t begin = reader.position();
  const std::string_view signs =
      reader.text(reader.take_while([](char32_t c) { return c < 0x80 && !is_space(c) && !is_word_character(c); }));
  const Node literal = reader.leaf(NodeKind::literal, begin);
  const bool quoted = signs.size() > 1 && is_quote(widen(signs[0])) && signs.back() == signs[0];
  const bool choice = includes(signs, "|") && signs != "|" && signs != "||";
  const bool is_terminator = signs.size() == 1 && signs[0] == reader.dialect.terminator;
  const bool alone = reader.ahead([&] {
    const Gap gap = reader.skip_trivia();
    return reader.at_end() || (gap.line_break && reader.peek() != '|' && (gap.blank_line || at_head(reader)));
  });
  if (signs.empty() || signs.size() > 3 || quoted || choice || is_terminator || !alone) {
    reader.rewind(start);
    return false;
  }
  reader.push(literal);
  return true;
}

/// `...` repeats what it follows, and between bars it stands for the characters left out.
bool take_dots(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const bool ellipsis = reader.take("…");
  if (!ellipsis && !(reader.take_character('.') && reader.take_character('.') && reader.take_character('.'))) {
    reader.move_to(begin);
    return false;
  }
  const auto is_character = [&](std::size_t from_end) {
    if (reader.tokens.size() < from_end) return false;
    const Token& token = reader.tokens[reader.tokens.size() - from_end];
    return token.kind == TokenKind::atom && token.node.kind == NodeKind::literal &&
           is_single_character(reader.value(token.node));
  };
  const bool listed = is_character(2) && reader.tokens.back().kind == TokenKind::bar;
  const bool range = (listed || is_character(1)) && reader.ahead([&] {
    reader.skip_trivia();
    if (listed && !reader.take_character('|')) return false;
    reader.skip_trivia();
    if (const auto string = take_string(reader, Escapes::guessed)) return is_single_character(reader.value(*string));
    return is_single_character(reader.text(reader.take_while(is_word_character)));
  });
  if (range) {
    reader.push(TokenKind::dots, begin);
  } else if (reader.after_operand() && (!is_character(1) || reader.tokens.back().node.quoted)) {
    reader.push(TokenKind::postfix, begin, 1, unbounded);
  } else {
    reader.push(reader.leaf(NodeKind::literal, begin));
  }
  return true;
}

bool take_prose(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (reader.at("!!") && !reader.dialect.quotes_punctuation) {
    const ByteRange remark = reader.take_rest_of_line();
    reader.after_operand() ? reader.item.comments.push_back(remark) : reader.push(reader.leaf(NodeKind::prose, begin));
    return true;
  }
  if (!reader.at("(?") || !reader.skip_past_on_line("?)")) return false;
  reader.push(reader.leaf(NodeKind::prose, begin));
  return true;
}

bool take_quoted(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const char32_t quote = reader.peek();
  if (!is_quote(quote)) return false;
  reader.skip_character();
  if (reader.take_line_end() && reader.take_character(quote) && reader.at_line_end()) {  // A line end in quotes.
    Node line_end = reader.leaf(NodeKind::literal, begin);
    line_end.quoted = true;
    reader.set_value(line_end, "\n");
    reader.push(line_end);
    return true;
  }
  reader.move_to(begin);
  if (!reader.dialect.quotes_punctuation && !reader.ahead([&] { return take_string(reader, Escapes::guessed); }) &&
      !is_word_character(reader.character(1).value)) {
    return false;
  }
  push_string(reader, Escapes::guessed);
  return true;
}

void push_word(Reader& reader, Node word) {
  std::string narrow;
  for (const char32_t character : characters_of(reader.value(word))) append_character(narrow, narrowed(character));
  reader.set_value(word, narrow);
  word.kind = is_empty_sign(narrow)         ? NodeKind::empty
              : reader.dialect.angled_names ? NodeKind::literal
                                            : NodeKind::name;
  reader.push(word);
}

/// `<name` with no `>`, where it cannot be the sign "less than".
bool take_unclosed_name(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (reader.byte() != '<' || !is_letter(reader.character(1).value) || !is_space(reader.previous())) return false;
  reader.advance();
  take_name(reader, true);
  reader.error(reader.since(begin), "This name is not closed: add `>`.");
  reader.push(reader.leaf(NodeKind::prose, begin));
  return true;
}

void read_token(Reader& reader) {
  const Dialect& dialect = reader.dialect;
  const std::uint32_t begin = reader.position();
  if (auto name = take_angled_name(reader)) {
    if (is_empty_sign(reader.value(*name))) name->kind = NodeKind::empty;
    reader.push(*name);
  } else if (const auto word = take_name(reader, true)) {
    push_word(reader, *word);
  } else if (!reader.at("||") && reader.take_character('|')) {
    reader.push(TokenKind::bar, begin);
  } else if (reader.take("::=")) {
    reader.error(reader.since(begin), "This `::=` stands inside a rule: begin the new rule on a line of its own.");
  } else if (const std::uint32_t size = dialect.quotes_punctuation ? size_of_character_class(reader) : 0; size > 0) {
    if (const auto set = take_character_class(reader, {.escapes = includes(reader.text({begin, begin + size}), "\\")}))
      reader.push(*set);
  } else if (!(take_quoted(reader) || take_prose(reader) || take_dots(reader) || take_unclosed_name(reader) ||
               (dialect.quotes_punctuation && take_count(reader)) || take_bracket_in_role(reader) ||
               take_clinging_postfix(reader))) {
    push_bare_sign(reader);
  }
}

}  // namespace

void read_bnf_item(Reader& reader) {
  const Dialect& dialect = reader.dialect;
  reader.comment_syntax = {.slashes = true,
                           .pascal = dialect.quotes_punctuation,
                           .semicolon = dialect.semicolon_comments,
                           .markup = true,
                           .only_where_set_off = true};
  reader.skip_trivia();
  if (reader.at_end()) return;
  const auto indentation = begin_rule_or_stray_line(reader, take_head, at_head);
  if (!indentation) return;
  if (!take_pattern_as_body(reader) && !take_sign_body(reader))
    read_body_tokens(reader, *indentation, {at_head, read_token});
  if (dialect.parentheses == BracketRole::mixed) demote_plain_parentheses(reader);
  reader.end_rule();
}

}  // namespace gls::informal

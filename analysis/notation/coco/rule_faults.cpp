// What Coco/R refuses within one rule, seen in its tokens: an element in the wrong section or the wrong place.
#include "notation/coco/coco.h"
#include "notation/syntax/lexemes.h"
#include "support/format.h"

namespace gls::coco {
namespace {

bool is_symbol(const Token* token) {
  return token != nullptr && token->kind == TokenKind::atom &&
         (token->node.kind == NodeKind::name || token->node.quoted);
}
bool opens_way(const Token* before) {
  return before == nullptr || before->kind == TokenKind::bar || before->kind == TokenKind::open;
}
bool closes_way(const Token* after) {
  return after == nullptr || after->kind == TokenKind::bar || after->kind == TokenKind::close;
}

void check_literal(Reader& reader, const Node& literal, bool in_set) {
  const std::string_view text = reader.text(literal.range);
  const std::string_view value = reader.value(literal);
  if (text[0] != '"' && text[0] != '\'') {
    reader.refuse(literal.range, "needs straight quotes.");
  } else if (const auto escape = find_bad_escape(text, {"\\'\"0abfnrtv", "u4x4"})) {
    reader.refuse(escape->shifted(literal.range.begin), formatted("has no escape {}.", in_backticks(escape->in(text))));
  } else if (text[0] == '\'' && !is_single_character(value) && !text.starts_with("'\\")) {
    reader.refuse(literal.range, "takes one character in single quotes. Use double quotes.");
  } else if (!in_set && value.empty()) {
    reader.refuse(literal.range, "has no empty token. For the empty string, write nothing.");
  } else if (!in_set && includes(text, " ")) {
    reader.refuse(literal.range, "takes no blank in a literal token. Write two tokens.");
  }
}

/// `'a' .. 'z' + digit - "xy"`
void check_in_set(Reader& reader, const Token* before, const Token& token, const Token* after) {
  const auto is_operand = [](const Token* each) {
    return each != nullptr && each->kind == TokenKind::atom && each->node.kind != NodeKind::attachment;
  };
  const auto is_character = [&](const Token* each) {
    return is_operand(each) && each->node.kind == NodeKind::literal && !reader.text(each->node.range).starts_with('"');
  };
  bool fits = is_operand(&token) && !is_operand(before) && !token.node.decorated;
  if (token.kind == TokenKind::dots) fits = is_character(before) && is_character(after);
  if (token.kind == TokenKind::postfix || token.kind == TokenKind::minus)
    fits = is_operand(before) && is_operand(after);
  if (!fits)
    reader.refuse(token.node.range, "joins the parts of a set with `+` and `-`, as in `'a' .. 'z' + \"_\" - digit`.");
}

void check_in_token(Reader& reader, const Token* before, const Token& token, const Token* after) {
  const std::string_view text = reader.text(token.node.range);
  if (text == "CONTEXT") {
    if (opens_way(before) || after == nullptr || after->kind != TokenKind::open || after->bracket != '(')
      reader.refuse(token.node.range, "needs `CONTEXT` between a token's text and a `( )`.");
  } else if (token.kind == TokenKind::dots || (token.kind == TokenKind::atom && !is_symbol(&token)) ||
             token.node.decorated) {
    reader.refuse(token.node.range, "builds a token only from strings and the sets under `CHARACTERS`.");
  } else if ((token.kind == TokenKind::bar && opens_way(before)) || (opens_way(&token) && closes_way(after))) {
    reader.refuse(token.node.range, "has no empty alternatives in a token. Write an option in `[ ]`.");
  }
}

void check_in_production(Reader& reader, const Token* before, const Token& token, const Token* after) {
  const std::string_view text = reader.text(token.node.range);
  if (token.kind == TokenKind::dots || text == "CONTEXT") {
    reader.refuse(token.node.range, formatted("takes no `{}` in a production. Define a token.", text));
  } else if (text == "WEAK" && !is_symbol(after)) {
    reader.refuse(token.node.range, "needs a token after `WEAK`.");
  } else if (token.node.kind == NodeKind::attachment && token.node.attachment == Attachment::predicate &&
             (!opens_way(before) || closes_way(after))) {
    reader.refuse(token.node.range, "takes a resolver only at the start of an alternative that is not empty.");
  }
}

}  // namespace

void check_rule(Reader& reader, Section section) {
  const bool in_set = section == Section::character_sets || section == Section::declarations;
  const bool in_token = section == Section::tokens || section == Section::pragmas;
  const auto check_name = [&](const Node& name) {
    if (is_listed(reader.value(name), keywords))
      reader.refuse(name.mark, formatted("keeps the word `{}` for itself. Choose another name.", reader.value(name)));
  };
  const Node& head = reader.item.head;
  if (section != Section::declarations) check_name(head);
  if (reader.value(head) == "EOF" && !in_set) reader.refuse(head.mark, "defines `EOF` itself. Choose another name.");
  if ((in_set || in_token) && head.decorated)
    reader.refuse(head.mark, "takes attributes and actions only in the head of a production.");
  const std::vector<Token>& tokens = reader.tokens;
  if ((in_set || in_token) && tokens.empty()) reader.refuse(head.mark, "needs a definition here.");
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const Token& token = tokens[i];
    if (token.node.quoted) check_literal(reader, token.node, in_set);
    if (token.kind == TokenKind::atom && token.node.kind == NodeKind::name) check_name(token.node);
    auto check = in_set ? check_in_set : check_in_production;
    if (in_token) check = check_in_token;
    check(reader, i > 0 ? &tokens[i - 1] : nullptr, token, i + 1 < tokens.size() ? &tokens[i + 1] : nullptr);
  }
}

}  // namespace gls::coco

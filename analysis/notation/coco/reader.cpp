// Coco/R's attributed grammars:
//
//     COMPILER Calc
//     CHARACTERS digit = "0123456789".
//     TOKENS number = digit {digit}.
//     PRODUCTIONS
//       Calc<out int x> = number { IF(more()) '+' number (. x += n; .) }.
//     END Calc.
#include "notation/coco/coco.h"
#include "notation/syntax/lexemes.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls::coco {
namespace {

using Kind = Declaration::Kind;

std::optional<Node> take_name(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (!is_letter(reader.peek()) && reader.peek() != '_') return std::nullopt;
  reader.take_while(is_word_character);
  return reader.leaf(NodeKind::name, begin);
}

std::optional<Section> section_at(Reader& reader) {
  if (!is_upper(reader.byte())) return std::nullopt;
  if (reader.at_word("CHARACTERS")) return Section::character_sets;
  if (reader.at_word("TOKENS") || reader.at_word("TERMINALS")) return Section::tokens;
  if (reader.at_word("PRAGMAS")) return Section::pragmas;
  if (reader.at_word("COMMENTS") || reader.at_word("IGNORE") || reader.at_word("IGNORECASE"))
    return Section::declarations;
  if (reader.at_word("PRODUCTIONS")) return Section::rules;
  if (reader.section == Section::rules && reader.at_word("END")) return Section::epilogue;
  return std::nullopt;
}

/// Code up to `closer`, which does not count inside strings and comments.
bool skip_code(Reader& reader, std::string_view opener, std::string_view closer) {
  const std::uint32_t begin = reader.position();
  if (!reader.take(opener)) return false;
  while (!reader.take(closer)) {
    if (reader.at_end() || (opener == "(." && reader.at("(. "))) {
      reader.move_to(begin);
      reader.error({begin, begin + size32(opener)}, formatted("This `{}` is never closed: add `{}`.", opener, closer));
      reader.take_rest_of_line();
      break;
    }
    reader.at("//") ? reader.advance() : skip_code_token(reader);  // As in Coco/R, `// … .)` closes the action.
  }
  return true;
}

bool take_attributes(Reader& reader) {
  const Reader::Mark start = reader.mark();
  reader.skip_trivia();
  if (skip_code(reader, "<.", ".>") || skip_code(reader, "<", ">")) return true;
  reader.rewind(start);
  return false;
}

std::optional<Node> take_head(Reader& reader, ByteRange& equals) {
  auto name = take_name(reader);
  if (!name) return std::nullopt;
  name->decorated = take_attributes(reader);
  reader.skip_trivia();
  if (reader.section == Section::tokens && reader.take(":")) {  // A token that inherits from another.
    reader.skip_trivia();
    if (!take_name(reader)) take_string(reader, Escapes::backslash);
    reader.skip_trivia();
  }
  if (skip_code(reader, "(.", ".)")) name->decorated = true;
  reader.skip_trivia();
  const std::uint32_t begin = reader.position();
  if (!reader.take("=")) return std::nullopt;
  equals = reader.since(begin);
  return name;
}

bool at_head(Reader& reader) {
  ByteRange equals;
  return reader.ahead([&] { return take_head(reader, equals); });
}

void push_word(Reader& reader, Node name) {
  const std::string_view word = reader.value(name);
  const std::uint32_t begin = name.range.begin;
  if (word == "IF" || word == "CONTEXT") {
    reader.skip_trivia();
    if (!reader.at("(") || !skip_code_block(reader, '(', ')')) {
      reader.error(name.range, formatted("`{}` needs a condition in `( )`.", word));
    }
    reader.item.modal = reader.item.kind == ItemKind::token_rule;
    reader.push_attachment(Attachment::predicate, begin);
  } else if (word == "SYNC" || word == "WEAK") {
    reader.push_attachment(word == "WEAK" ? Attachment::label : Attachment::action, begin);
  } else if (word == "ANY") {
    // Among productions ANY is whatever no other way takes, so it is a terminal that clashes with nothing else.
    reader.push(reader.leaf(reader.section == Section::rules ? NodeKind::prose : NodeKind::complement, begin));
  } else {
    name.decorated = take_attributes(reader);
    name.range.end = reader.position();
    reader.push(name);
  }
}

/// Among character sets a string is the set of its characters, `+` is a union, and `-` applies to all before it.
void rewrite_as_character_set(Reader& reader) {
  std::vector<Token> rewritten;
  for (Token token : reader.tokens) {
    Node& node = token.node;
    if (token.kind == TokenKind::atom && node.kind == NodeKind::literal && !is_single_character(reader.value(node))) {
      CharacterSet set;
      for (const char32_t character : characters_of(reader.value(node))) set.add(character, character);
      node.kind = NodeKind::characters;
      node.min = reader.character_set(set, 0).min;
    }
    const auto bracket = [&](TokenKind kind, std::uint32_t at) {
      Token result{kind, {}, '('};
      result.node.range = {at, at};
      result.node.min = result.node.max = 1;
      return result;
    };
    if (token.kind == TokenKind::postfix) token.kind = TokenKind::bar;
    if (token.kind == TokenKind::minus && !rewritten.empty()) {
      rewritten.insert(rewritten.begin(), bracket(TokenKind::open, rewritten.front().node.range.begin));
      rewritten.push_back(bracket(TokenKind::close, rewritten.back().node.range.end));
    }
    rewritten.push_back(token);
  }
  reader.tokens = std::move(rewritten);
}

void read_token(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const bool in_set = reader.section == Section::character_sets || reader.section == Section::declarations;
  if (const auto name = take_name(reader)) {
    push_word(reader, *name);
  } else if (is_quote(reader.peek())) {
    push_string(reader, Escapes::backslash);
  } else if (skip_code(reader, "(.", ".)")) {
    reader.push_attachment(Attachment::action, begin);
  } else if (is_in(reader.peek(), U"()[]{}")) {
    reader.take_bracket();
  } else if (reader.take("|")) {
    reader.push(TokenKind::bar, begin);
  } else if (reader.take("..")) {
    reader.push(TokenKind::dots, begin);
  } else if (in_set && reader.tokens.size() < 1000 && (reader.take("+") || reader.take("-"))) {
    reader.push(reader.previous() == '+' ? TokenKind::postfix : TokenKind::minus, begin);
  } else {
    reader.reject_character("as a terminal it needs quotes");
  }
}

void read_body(Reader& reader) {
  for (;;) {
    const Reader::Mark end = reader.mark();
    const Gap gap = reader.skip_trivia();
    const std::uint32_t begin = reader.position();
    if (!reader.at("..") && reader.take(".")) {
      reader.item.terminator = reader.since(begin);
      return;
    }
    if (reader.at_end() || section_at(reader) || (gap.line_break && at_head(reader))) {
      reader.rewind(end);
      return;
    }
    read_token(reader);
  }
}

void read_rule(Reader& reader, const Node& head, ByteRange equals) {
  Item& item = reader.item;
  const Section section = reader.section;
  reader.begin_rule(head, equals);
  if (section != Section::rules && section != Section::preamble) item.kind = ItemKind::token_rule;
  item.fragment = section == Section::character_sets;
  item.skipped = section == Section::pragmas || section == Section::declarations;
  item.decorated = head.decorated;
  read_body(reader);
  const ByteRange last = reader.tokens.empty() ? equals : reader.tokens.back().node.range;
  if (item.fragment || section == Section::declarations) rewrite_as_character_set(reader);
  reader.end_rule();
  if (item.terminator.empty() && section != Section::declarations) {
    reader.error(last, formatted("The rule {} must end with `.`.", in_backticks(reader.value(head))));
  }
}

void read_section_head(Reader& reader, Section section) {
  const std::uint32_t begin = reader.position();
  const ByteRange keyword = reader.take_while(is_word_character);
  reader.section = section;
  if (reader.text(keyword) == "IGNORE") {
    read_rule(reader, reader.leaf(NodeKind::name, begin), {keyword.end, keyword.end});
    return;
  }
  if (reader.text(keyword) == "IGNORECASE") reader.declare(Kind::ignore_case, keyword);
  while (reader.text(keyword) == "COMMENTS" && (reader.skip_trivia(), !reader.at_end() && !section_at(reader))) {
    if (const auto name = take_name(reader)) {
      if (!is_one_of(reader.value(*name), {"FROM", "TO", "NESTED"})) reader.declare(Kind::mention, name->range);
    } else if (!take_string(reader, Escapes::backslash)) {
      reader.skip_character();
    }
  }
  if (section == Section::epilogue) {
    reader.skip_blanks();
    if (const auto name = take_name(reader)) reader.declare(Kind::mention, name->range);
  }
  reader.finish_line();
}

/// Host code, up to the next section.
void skip_to_section(Reader& reader) {
  while (reader.skip_trivia(), !reader.at_end() && !section_at(reader)) {
    if (reader.take_while(is_word_character).empty()) skip_code_token(reader);
  }
}

}  // namespace

void read_item(Reader& reader) {
  reader.comment_syntax = {.slashes = true, .nested = true};
  reader.skip_trivia();
  if (reader.at_end()) return;
  const Section section = reader.section;
  const Reader::Mark start = reader.mark();
  ByteRange equals;
  if (section == Section::preamble && reader.take_word("COMPILER")) {
    reader.skip_trivia();
    if (const auto name = take_name(reader)) reader.declare(Kind::start, name->range);
    reader.section = Section::declarations;
  } else if (section == Section::epilogue || (section == Section::preamble && reader.dialect.sections)) {
    reader.take_rest_of_line();
  } else if (const auto next = section_at(reader)) {
    read_section_head(reader, *next);
  } else if (section == Section::declarations) {
    skip_to_section(reader);
  } else if (const auto head = take_head(reader, equals)) {
    read_rule(reader, *head, equals);
  } else if (reader.rewind(start); section == Section::tokens || section == Section::pragmas) {
    // A token with no definition, or a pragma's action.
    if (const auto name = take_name(reader)) {
      reader.declare(Kind::token, name->range);
    } else if (!take_string(reader, Escapes::backslash) && !skip_code(reader, "(.", ".)")) {
      reader.skip_character();
    }
    reader.finish_line();
  } else {
    reader.report_missing_arrow(take_name(reader));
    read_body(reader);
    reader.keep_names_of_tokens();
    reader.finish_line();
  }
}

}  // namespace gls::coco

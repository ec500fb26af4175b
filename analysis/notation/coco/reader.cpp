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
  if (!is_made_of(reader.text(reader.take_while(is_word_character)), U"_"))
    reader.refuse(reader.since(begin), "takes only ASCII letters, digits and `_` in a name. Rename it.");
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
    if (reader.at("\"") && !reader.ahead([&] { return take_string(reader, Escapes::backslash); }))
      reader.refuse({reader.position(), reader.position() + 1}, "needs this string to close on its line.");
    // Three quotes open no long string here: Visual Basic writes a quote as four.
    if (reader.take("\"\"")) continue;
    if (opener == "(." && reader.at("(."))
      reader.refuse({reader.position(), reader.position() + 2}, "takes no `(.` inside an action.");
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

struct Head {
  Node name;
  ByteRange equals;
  bool has_attributes = false;
};

std::optional<Head> take_head(Reader& reader) {
  auto name = take_name(reader);
  if (!name) return std::nullopt;
  const bool has_attributes = name->decorated = take_attributes(reader);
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
  return Head{*name, reader.since(begin), has_attributes};
}

bool at_head(Reader& reader) {
  return reader.ahead([&] { return take_head(reader); });
}

/// The `(9)` of `CHR(9)`.
std::optional<std::uint32_t> take_character_code(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const auto code = reader.take("(") ? take_number(reader) : std::nullopt;
  if (code && *code <= last_character && reader.take(")")) return code;
  reader.move_to(begin);
  return std::nullopt;
}

void push_word(Reader& reader, Node name) {
  const std::string_view word = reader.value(name);
  const std::uint32_t begin = name.range.begin;
  if (word == "IF") {
    reader.skip_trivia();
    if (!reader.at("(") || !skip_code_block(reader, '(', ')'))
      reader.error(name.range, "`IF` needs a condition in `( )`.");
    reader.push_attachment(Attachment::predicate, begin);
  } else if (word == "CONTEXT") {
    reader.item.modal = true;
    reader.item.actions.push_back({TokenAction::Kind::context, {}, begin});
    reader.push_attachment(Attachment::predicate, begin);
  } else if (word == "SYNC" || word == "WEAK") {
    reader.push_attachment(word == "WEAK" ? Attachment::label : Attachment::action, begin);
  } else if (const auto code = word == "CHR" ? take_character_code(reader) : std::nullopt) {
    Node character = reader.leaf(NodeKind::literal, begin);
    reader.set_value(character, to_utf8(*code));
    reader.push(character);
    reader.refuse(character.range, "no longer has `CHR`. Write the character in quotes, as in `'\\u0009'`.");
  } else if (word == "ANY") {
    reader.push(reader.leaf(NodeKind::complement, begin));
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
      node.max = 0;  // For a set it would name another set, and no longer the literal's last character.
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

void read_rule(Reader& reader, const Head& whole_head) {
  const auto& [head, equals, has_attributes] = whole_head;
  Item& item = reader.item;
  if (has_attributes) edit_details<Details>(item).has_attributes = true;
  const Section section = reader.section;
  reader.begin_rule(head, equals);
  if (section != Section::rules && section != Section::preamble) item.kind = ItemKind::token_rule;
  item.fragment = section == Section::character_sets;
  item.skipped = section == Section::pragmas || section == Section::declarations;
  item.decorated = head.decorated;
  read_body(reader);
  const ByteRange last = reader.tokens.empty() ? equals : reader.tokens.back().node.range;
  if (reader.dialect.rigour != Rigour::none) check_rule(reader, section);
  if (item.fragment || section == Section::declarations) rewrite_as_character_set(reader);
  reader.end_rule();
  if (item.terminator.empty() && section != Section::declarations) {
    reader.error(last, formatted("The rule {} must end with `.`.", in_backticks(reader.value(head))));
  }
  if (!item.terminator.empty() && section == Section::declarations)
    reader.refuse(item.terminator, "takes no `.` after `IGNORE`.");
}

/// `COMMENTS FROM "/*" TO "*/" NESTED`
void read_comments(Reader& reader, Details& details) {
  std::vector<std::string_view> words;
  for (Reader::Mark end = reader.mark();; end = reader.mark()) {
    reader.skip_trivia();
    if (reader.at_end() || section_at(reader)) {
      reader.rewind(end);
      break;
    }
    auto part = take_name(reader);
    if (!part) part = take_string(reader, Escapes::backslash);
    if (!part) {
      // Brackets around a delimiter mean nothing.
      if (!is_in(reader.byte(), U"()")) words.emplace_back("?");
      reader.skip_character();
    } else if (!part->quoted && is_listed(reader.value(*part), keywords)) {
      words.push_back(reader.value(*part));
    } else {
      if (!part->quoted) reader.declare(Kind::mention, part->range);
      if (words.empty() || words.back() == "NESTED") words.emplace_back("?");
      (words.size() == 1 ? details.comment_opener : details.comment_closer).push_back(*part);
    }
  }
  details.nested = !words.empty() && words.back() == "NESTED";
  if (details.nested) words.pop_back();
  if (words != std::vector<std::string_view>{"FROM", "TO"} || details.comment_opener.empty() ||
      details.comment_closer.empty())
    reader.refuse(details.keyword, "cannot read this. It is written as in `COMMENTS FROM \"/*\" TO \"*/\" NESTED`.");
}

/// `END Name.`
void read_end(Reader& reader, ByteRange keyword) {
  reader.skip_trivia();
  const auto name = take_name(reader);
  if (name) reader.declare(Kind::mention, name->range);
  reader.skip_trivia();
  if (!name || !reader.take(".")) reader.refuse(keyword, "needs the grammar's name and a `.` after `END`.");
}

void read_section_head(Reader& reader, Section section) {
  const std::uint32_t begin = reader.position();
  const ByteRange keyword = reader.take_while(is_word_character);
  const std::string_view word = reader.text(keyword);
  auto& details = edit_details<Details>(reader.item);
  details.keyword = keyword;
  reader.section = section;
  if (word == "IGNORE") return read_rule(reader, {reader.leaf(NodeKind::name, begin), {keyword.end, keyword.end}});
  if (word == "IGNORECASE") reader.declare(Kind::ignore_case, keyword);
  if (word == "TERMINALS") reader.refuse(keyword, "calls this section `TOKENS`.");
  if (word == "COMMENTS") read_comments(reader, details);
  if (word == "END") read_end(reader, keyword);
  reader.finish_line();
}

/// A token with no definition, or a pragma's action.
void read_bare_token(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (const auto name = take_name(reader)) {
    reader.declare(Kind::token, name->range);
  } else if (const auto literal = take_string(reader, Escapes::backslash)) {
    edit_details<Details>(reader.item).literal = literal;
  } else if (!skip_code(reader, "(.", ".)")) {
    reader.refuse(reader.take_rest_of_line(),
                  "cannot read this as a token. One is written as in `number = digit {digit}.`");
  } else if (reader.section != Section::pragmas) {
    reader.refuse({begin, begin + 2}, "takes an action only after a pragma, and not after a token.");
  }
  reader.finish_line();
}

/// Host code, up to the next section.
void skip_to_section(Reader& reader) {
  while (reader.skip_trivia(), !reader.at_end() && !section_at(reader)) {
    if (reader.take_while(is_word_character).empty()) skip_code_token(reader);
  }
}

/// `COMPILER Name`, and the host code that may follow it.
void read_compiler_line(Reader& reader, ByteRange keyword) {
  edit_details<Details>(reader.item).keyword = keyword;
  reader.skip_trivia();
  if (const auto name = take_name(reader)) reader.declare(Kind::start, name->range);
  reader.section = Section::declarations;
  const std::uint32_t code = reader.position();
  skip_to_section(reader);
  reader.forget_invisible(code);
}

}  // namespace

void read_item(Reader& reader) {
  reader.comment_syntax = {.slashes = true, .nested = true};
  reader.skip_trivia();
  if (reader.at_end()) return;
  const Section section = reader.section;
  const Reader::Mark start = reader.mark();
  if (section == Section::preamble && reader.dialect.sections) reader.forget_invisible(0);  // It is host code.
  if (section == Section::preamble && reader.take_word("COMPILER")) {
    read_compiler_line(reader, reader.since(start.position));
  } else if (section == Section::epilogue || (section == Section::preamble && reader.dialect.sections)) {
    const ByteRange line = reader.take_rest_of_line();
    if (section == Section::epilogue) reader.refuse(line, "takes nothing but comments after the `END` line.");
  } else if (const auto next = section_at(reader)) {
    read_section_head(reader, *next);
  } else if (section == Section::declarations) {
    edit_details<Details>(reader.item).host_code = {start.position, start.position + 1};
    skip_to_section(reader);
  } else if (const auto head = take_head(reader)) {
    read_rule(reader, *head);
  } else if (reader.rewind(start); section == Section::tokens || section == Section::pragmas) {
    read_bare_token(reader);
  } else {
    reader.report_missing_arrow(take_name(reader));
    read_body(reader);
    reader.keep_names_of_tokens();
    reader.finish_line();
  }
}

}  // namespace gls::coco

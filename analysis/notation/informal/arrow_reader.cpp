// Arrow notation, spaced or compact:
//
//     E  -> T E'          S→aSb|ab
//     E' -> + T E' | ε
#include "notation/informal/compact_writing.h"
#include "notation/informal/informal.h"
#include "notation/informal/rule_lines.h"
#include "notation/syntax/lexemes.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls::informal {
namespace {

std::optional<Head> take_head(Reader& reader) {
  skip_rule_number(reader);
  auto name = take_angled_name(reader);
  if (!name) name = take_name(reader, reader.dialect.arrow != "-");
  if (!name) return std::nullopt;
  reader.skip_blanks();
  auto arrow = take_arrow(reader, reader.dialect.arrow);
  if (const std::uint32_t begin = reader.position(); !arrow && (reader.take("=") || reader.take(":"))) {
    const auto pattern_follows = [&] { return reader.skip_blanks(), take_pattern(reader); };
    if (reader.ahead(pattern_follows)) arrow = reader.since(begin);
  }
  if (!arrow) return std::nullopt;
  return Head{*name, *arrow};
}

bool at_head(Reader& reader) {
  return reader.ahead([&] { return take_head(reader); });
}

/// `START = S`, `Axioma: S`, `%start S`, or a lone word.
bool take_start_line(Reader& reader) {
  const Reader::Mark start = reader.mark();
  const bool percent = reader.take("%");
  const ByteRange words =
      reader.take_while([&](char32_t c) { return is_word_character(c) || (is_blank(c) && !percent); });
  const std::string label = lower_case(trim(reader.text(words)));
  const bool keyword = any_of(std::initializer_list<std::string_view>{"start", "axiom", "inicial", "initial", "开始符"},
                              [&](std::string_view word) { return includes(label, word); });
  const bool labelled = keyword && (reader.take_character('=') || reader.take_character(':') || percent);
  if (!labelled) reader.rewind(start);
  reader.skip_blanks();
  auto name = take_angled_name(reader);
  if (!name) name = take_name(reader, true);
  const std::uint32_t end = reader.position();
  reader.finish_line();
  const bool may_be_lone = reader.section == Section::preamble || reader.dialect.counted;
  if (!name || (reader.position() == end && !reader.at_end()) || !(labelled || may_be_lone)) {
    reader.rewind(start);
    return false;
  }
  reader.declare(labelled ? Declaration::Kind::start : Declaration::Kind::possible_start, name->mark);
  return true;
}

void push_word(Reader& reader, Node word) {
  if (is_empty_sign(reader.value(word))) word.kind = NodeKind::empty;
  if (word.kind == NodeKind::name && reader.dialect.angled_names) word.kind = NodeKind::literal;
  reader.push(word);
}

bool take_quoted(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const auto string = take_string(reader, Escapes::guessed);
  if (!string) return false;
  // In `" chars "` and `' | '` each quote is a terminal.
  const std::string_view value = reader.value(*string);
  if (string->kind == NodeKind::literal && !trim(value).empty() && trim(value).size() + 1 < value.size()) {
    reader.move_to(begin);
    return false;
  }
  reader.push(*string);
  return true;
}

bool take_marker(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (reader.take_word("%empty") || reader.take_word("\\eps") || reader.take_word("\\epsilon") ||
      reader.take_word("\\varepsilon") || reader.take_word("\\lambda")) {
    reader.push(reader.leaf(NodeKind::empty, begin));
    return true;
  }
  if (reader.dialect.compact || reader.byte() != '#' || !is_letter(reader.byte(1))) return false;
  reader.advance();
  reader.take_while(is_word_character);
  const bool directive = is_one_of(reader.text_since(begin), {"#include", "#define"});
  directive ? reader.push(reader.leaf(NodeKind::literal, begin)) : reader.push_attachment(Attachment::action, begin);
  return true;
}

void read_token(Reader& reader) {
  const Dialect& dialect = reader.dialect;
  const std::uint32_t begin = reader.position();
  const char32_t first = reader.peek();
  if (is_word_character(first)) {
    if (dialect.compact) {
      reader.advance(compact_symbol_size(reader));
      push_word(reader, reader.leaf(NodeKind::name, begin));
    } else if (const auto word = take_name(reader, !dialect.hyphen_splits)) {
      push_word(reader, *word);
    }
    return;
  }
  if (first == '|' && (!reader.at("||") || (reader.at("|||") && reader.after_operand()))) {
    reader.skip_character();
    reader.push(TokenKind::bar, begin);
    return;
  }
  if (const bool first_on_line = reader.indentation() >= 0; take_arrow(reader, {})) {
    if (first_on_line) {
      reader.push(TokenKind::bar, begin);
      return;
    }
    reader.push(reader.leaf(NodeKind::literal, begin));
    if (reader.text_since(begin) == dialect.arrow) {
      reader.assume(reader.since(begin), formatted("This `{}` is read as a terminal. If it begins another rule, give "
                                                   "that rule a line of its own; if not, quote it.",
                                                   dialect.arrow));
    }
    return;
  }
  if (const auto name = dialect.compact ? std::nullopt : take_angled_name(reader)) {
    reader.push(*name);
    return;
  }
  if (take_quoted(reader) || take_marker(reader) || take_bracket_in_role(reader)) return;
  if (dialect.parentheses != BracketRole::terminals && take_clinging_postfix(reader)) return;
  push_bare_sign(reader);
}

void unwrap(Reader& reader) {
  std::vector<Token>& tokens = reader.tokens;
  if (tokens.size() >= 2 && reader.text(tokens.front().node.range) == "[" &&
      reader.text(tokens.back().node.range) == "]") {
    tokens.pop_back();
    tokens.erase(tokens.begin());
  }
}

}  // namespace

void read_arrow_item(Reader& reader) {
  reader.comment_syntax = {.slashes = true, .only_where_set_off = true};
  reader.skip_trivia();
  if (reader.at_end()) return;
  const Reader::Mark start = reader.mark();
  const int indentation = reader.indentation();
  const auto head = take_head(reader);
  if (!head) {
    reader.rewind(start);
    if (take_start_line(reader)) return;
    reader.byte() == '%' ? reader.ignore_line() : read_stray_line(reader, at_head);
    return;
  }
  reader.begin_rule(head->name, head->arrow);
  if (!take_pattern_as_body(reader)) read_body_tokens(reader, indentation, {at_head, read_token});
  if (reader.dialect.wrapped) unwrap(reader);
  if (reader.dialect.parentheses == BracketRole::mixed) demote_plain_parentheses(reader);
  reader.end_rule();
}

}  // namespace gls::informal

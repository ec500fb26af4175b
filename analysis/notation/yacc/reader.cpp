// Yacc and its heirs: Bison, goyacc, Jison, phpyacc and Racc.
//
//     %token NUM "number"
//     %%
//     sum: sum '+' NUM { $$ = $1 + $3; } | %empty ;
#include "notation/syntax/lexemes.h"
#include "notation/yacc/yacc.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls::yacc {
namespace {

using Kind = Declaration::Kind;

std::optional<Node> take_name(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const char32_t first = reader.peek();
  if (!is_letter(first) && first != '_' && first != '.' && first != '$') return std::nullopt;
  reader.skip_character();
  reader.take_while([](char32_t c) { return is_word_character(c) || c == '.' || c == '-'; });
  // Primes are no part of Yacc, but in `E' :` the quote cannot open a character.
  std::uint32_t primes = 0;
  while (reader.byte(primes) == '\'') ++primes;
  const char32_t after = reader.byte(primes);
  if ((is_space(after) || is_in(after, U":;|") || after == 0) && reader.byte(primes + 1) != '\'')
    reader.advance(primes);
  return reader.leaf(NodeKind::name, begin);
}

/// `exp[left]`
bool take_reference_name(Reader& reader) {
  return reader.ahead([&] { return reader.skip_blanks(), reader.at("["); }) && reader.skip_past_on_line("]");
}

bool skip_tag(Reader& reader) {
  const std::uint32_t begin = reader.position();
  for (int depth = 0; !reader.at_line_end();) {
    if (reader.take("->")) continue;
    depth += reader.byte() == '<' ? 1 : reader.byte() == '>' ? -1 : 0;
    reader.advance();
    if (depth == 0) return true;
  }
  reader.move_to(begin);
  return false;
}

std::optional<Node> take_head(Reader& reader, ByteRange& colon) {
  auto name = take_name(reader);
  if (!name) return std::nullopt;
  name->decorated = take_reference_name(reader);
  reader.skip_trivia();
  const std::uint32_t begin = reader.position();
  if (!reader.take(":")) return std::nullopt;
  colon = reader.since(begin);
  return name;
}

bool at_head(Reader& reader) {
  ByteRange colon;
  return reader.ahead([&] { return take_head(reader, colon); });
}

bool at_section_end(Reader& reader) {
  return reader.at("%%") ||
         (is_racc(reader.dialect) && reader.indentation() == 0 && (reader.at_word("end") || reader.at("----")));
}

/// Passes an action. One that is never closed ends before the next line that begins an alternative or a rule.
void skip_action(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (reader.at("%{") ? reader.skip_past("%}") : skip_code_block(reader, '{', '}')) return;
  reader.error({begin, begin + 1}, "This action is never closed: add `}`.");
  for (;;) {
    reader.take_rest_of_line();
    const Reader::Mark end = reader.mark();
    reader.skip_trivia();
    if (reader.at_end() || is_in(reader.byte(), U"|;%") || (reader.indentation() == 0 && at_head(reader))) {
      reader.rewind(end);
      return;
    }
  }
}

std::optional<Node> take_alias(Reader& reader) {
  const bool translated = reader.take("_(");
  reader.skip_blanks();
  const auto alias = take_string(reader, Escapes::backslash);
  if (translated) reader.skip_past_on_line(")");
  return alias;
}

/// A character and a string of one character are different tokens in Bison, so the quote is part of the value.
void mark_kind_of_quote(Reader& reader, Node& literal) {
  if (literal.kind == NodeKind::literal && reader.text(literal.range).starts_with('"') &&
      is_single_character(reader.value(literal))) {
    literal.apart = true;
  }
}

/// The arguments of a declaration, up to the next one.
void read_declaration_arguments(Reader& reader, std::optional<Kind> kind) {
  std::vector<Declaration>& declarations = reader.item.declarations;
  for (bool after_name = false;;) {
    const Reader::Mark end = reader.mark();
    const bool line_break = reader.skip_trivia().line_break;
    if (reader.at_end() || reader.at("%") || reader.at("/lex") ||
        (is_racc(reader.dialect) && line_break && is_lower(reader.byte())) ||
        ((reader.section == Section::rules || line_break) && at_head(reader))) {
      reader.rewind(end);
      return;
    }
    const std::uint32_t begin = reader.position();
    if (reader.take(";")) return;
    if (reader.at("{")) {
      skip_action(reader);
    } else if (is_quote(reader.peek()) || reader.at("_(")) {
      auto alias = take_alias(reader);
      if (!alias) {
        reader.advance();
        continue;
      }
      mark_kind_of_quote(reader, *alias);
      const std::string key = literal_key(reader.value(*alias), alias->apart);
      if (after_name && kind == Kind::token && !reader.text(alias->range).starts_with('\'')) {
        declarations.back().literal = key;
      } else if (kind == Kind::precedence) {
        declarations.push_back({Kind::precedence, reader.since(begin), {}, key});
      }
      after_name = false;
    } else if (const auto name = take_name(reader)) {
      if (kind) reader.declare(*kind, name->range);
      after_name = kind.has_value();
    } else if (is_digit(reader.byte())) {
      const bool zero = reader.text(reader.take_while(is_word_character)) == "0";
      if (zero && after_name && kind == Kind::token) declarations.back().kind = Kind::end_token;
    } else if (!reader.at("<") || !skip_tag(reader)) {
      reader.skip_character();
    }
  }
}

void read_declaration(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (reader.at("%{")) {
    if (!reader.skip_past("%}")) reader.error(reader.take_rest_of_line(), "This code is never closed: add `%}`.");
  } else if (reader.at_word("%lex") && reader.byte(4) != '-') {
    if (!reader.skip_past("/lex")) reader.error(reader.take_rest_of_line(), "This lexer is never closed: add `/lex`.");
  } else {
    reader.take("%");
    const std::string_view word =
        reader.text(reader.take_while([](char32_t c) { return is_word_character(c) || c == '-'; }));
    if (reader.position() == begin) reader.skip_character();
    std::optional<Kind> kind;
    if (is_one_of(word, {"token", "term"})) kind = Kind::token;
    if (is_one_of(word, {"left", "right", "nonassoc", "precedence", "binary"})) kind = Kind::precedence;
    if (is_one_of(word, {"type", "nterm", "destructor", "printer"})) kind = Kind::mention;
    if (word == "start") kind = Kind::start;
    read_declaration_arguments(reader, kind);
  }
  reader.finish_line();
}

/// `%empty`, `%prec X`, `%dprec 1`, `%merge <f>`, `%expect 1` and `%?{ … }`. Any other directive ends the rule.
bool take_directive(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (reader.take_word("%empty")) {
    reader.push(reader.leaf(NodeKind::empty, begin));
  } else if (reader.take("%?")) {
    reader.skip_blanks();
    if (reader.at("{")) skip_action(reader);
    reader.push_attachment(Attachment::predicate, begin);
  } else if (reader.take_word("%prec") || (is_racc(reader.dialect) && reader.take("="))) {
    const ByteRange directive = reader.since(begin);
    reader.skip_trivia();
    if (const auto name = at_head(reader) ? std::nullopt : take_name(reader)) {
      reader.declare(Kind::mention, name->range);
    } else if (!take_string(reader, Escapes::backslash)) {
      reader.error(directive, "A token must follow `%prec`.");
    }
    reader.push_attachment(Attachment::alternative, begin);
  } else if (reader.take_word("%dprec") || reader.take_word("%merge") || reader.take("%expect-rr") ||
             reader.take_word("%expect")) {
    reader.skip_blanks();
    if (!reader.at("<") || !skip_tag(reader)) reader.take_while(is_digit);
    reader.push_attachment(Attachment::alternative, begin);
  } else {
    return false;
  }
  return true;
}

void push_symbol(Reader& reader) {
  if (auto name = take_name(reader)) {
    if (is_empty_sign(reader.value(*name))) name->kind = NodeKind::empty;
    reader.push(*name);
  } else {
    push_string(reader, Escapes::backslash);
    mark_kind_of_quote(reader, reader.tokens.back().node);
  }
  if (take_reference_name(reader)) {
    reader.tokens.back().node.range.end = reader.position();
    reader.tokens.back().node.decorated = true;
  }
}

void read_token(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const char32_t first = reader.peek();
  if (is_letter(first) || is_in(first, U"_.$") || is_quote(first)) {
    push_symbol(reader);
  } else if (reader.take("|")) {
    reader.push(TokenKind::bar, begin);
  } else if (first == '{' || reader.at("%{") || reader.at("={") || (first == '<' && skip_tag(reader))) {
    reader.take("=");
    reader.skip_blanks();
    if (reader.at("{") || reader.at("%{")) skip_action(reader);
    take_reference_name(reader);
    reader.push_attachment(Attachment::action, begin);
  } else if (reader.at("->") || reader.at("→")) {  // Jison's short action.
    reader.take_rest_of_line();
    reader.push_attachment(Attachment::action, begin);
  } else if (reader.dialect.has_groups() && is_in(first, U"()")) {
    reader.take_bracket();
  } else if (!reader.dialect.has_groups() || !reader.take_postfix()) {
    reader.reject_character("as a terminal it needs quotes");
  }
}

void read_body(Reader& reader) {
  for (;;) {
    const Reader::Mark end = reader.mark();
    const Gap gap = reader.skip_trivia();
    const std::uint32_t begin = reader.position();
    if (reader.take(";")) {
      // Yacc lets a rule go on with `|` after its semicolon.
      if (reader.ahead([&] { return reader.skip_trivia(), reader.at("|") || reader.at(";"); })) continue;
      reader.item.terminator = reader.since(begin);
      return;
    }
    if (take_directive(reader)) continue;
    const bool directive = reader.at("%") && is_letter(reader.byte(1)) && gap.line_break;
    if (reader.at_end() || at_section_end(reader) || directive || at_head(reader)) {
      reader.rewind(end);
      return;
    }
    read_token(reader);
  }
}

/// Text between rules that begins none: one error, up to the next rule.
void read_stray_text(Reader& reader) {
  reader.report_missing_arrow(take_name(reader));
  read_body(reader);
  reader.keep_names_of_tokens();
  reader.finish_line();
}

}  // namespace

void read_item(Reader& reader) {
  if (reader.section == Section::epilogue) {
    reader.skip_to_end();
    return;
  }
  reader.comment_syntax = {.slashes = true, .hash = true};
  reader.skip_trivia();
  if (reader.at_end()) return;
  const bool in_rules = reader.section == Section::rules;
  if (in_rules ? at_section_end(reader) : reader.at("%%") || (is_racc(reader.dialect) && reader.at_word("rule"))) {
    reader.section = in_rules ? Section::epilogue : Section::rules;
    reader.take_while([](char32_t c) { return c == '%' || c == '-' || is_lower(c); });
    reader.finish_line();
    return;
  }
  if (reader.at("%") || (is_racc(reader.dialect) && !in_rules)) {
    read_declaration(reader);
    return;
  }
  const Reader::Mark start = reader.mark();
  ByteRange colon;
  // A file with no `%%` is all rules.
  if (const auto head = in_rules || !reader.dialect.sections ? take_head(reader, colon) : std::nullopt) {
    reader.begin_rule(*head, colon);
    reader.item.decorated = head->decorated;
    read_body(reader);
    reader.end_rule();
  } else if (reader.rewind(start); reader.take(";")) {
    reader.finish_line();
  } else {
    in_rules ? read_stray_text(reader) : reader.ignore_line();
  }
}

}  // namespace gls::yacc

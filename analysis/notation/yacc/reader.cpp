// Yacc and its heirs: Bison, goyacc, Jison, phpyacc and Racc.
//
//     %token NUM "number"
//     %%
//     sum: sum '+' NUM { $$ = $1 + $3; } | %empty ;
#include "notation/syntax/lexemes.h"
#include "notation/yacc/parts.h"
#include "notation/yacc/yacc.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls::yacc {
namespace {

using Kind = Declaration::Kind;

/// `exp[left]`
bool take_reference_name(Reader& reader) {
  const Reader::Mark start = reader.mark();
  reader.skip_trivia();
  const std::uint32_t begin = reader.position();
  if (!reader.at("[") || !reader.skip_past_on_line("]")) {
    reader.rewind(start);
    return false;
  }
  const std::string_view name = trim(reader.text({begin + 1, reader.position() - 1}));
  if (name.empty() || !is_made_of(name, U"_.-") || is_digit(widen(name[0])))
    reader.refuse(reader.since(begin), "needs one name between `[` and `]`.");
  return true;
}

void check_literal(Reader& reader, const Node& literal) {
  const std::string_view text = reader.text(literal.range);
  const std::string_view value = reader.value(literal);
  const auto escape = find_bad_escape(text, {.plain = "abfnrtv\"'?\\01234567", .coded = "x1u4U8"});
  const bool coded = includes(text, "\\");
  if (text[0] != '"' && text[0] != '\'') {
    reader.refuse(literal.range, "needs straight quotes.");
  } else if (escape) {
    reader.refuse(escape->shifted(literal.range.begin), formatted("has no escape {}.", in_backticks(escape->in(text))));
  } else if (coded && any_of(characters_of(value),
                             [&](char32_t c) { return c == 0 || (c > 0xFF && !includes(text, to_utf8(c))); })) {
    reader.refuse(literal.range, "takes only the codes 1 to 255 in an escape.");
  } else if (text[0] == '\'' && !(coded ? is_single_character(value) : value.size() == 1)) {
    reader.refuse(literal.range, "takes one ASCII character in single quotes. Declare a token, or use double quotes.");
  }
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

bool at_section_end(Reader& reader) {
  return reader.at("%%") ||
         (is_racc(reader.dialect) && reader.indentation() == 0 && (reader.at_word("end") || reader.at("----")));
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
      reader.declare(Kind::known, name->range);
      reader.declare(Kind::mention, name->range);
      edit_details<Details>(reader.item).traits.push_back({Trait::Kind::token, key_of(reader, *name), name->range});
      reader.item.declarations.push_back({Kind::rank_of_way, directive, {}, std::string(reader.value(*name))});
    } else if (const auto literal = take_literal(reader)) {
      reader.item.declarations.push_back({Kind::rank_of_way, directive, {}, key_of(reader, *literal)});
    } else {
      reader.error(directive, "A token must follow `%prec`.");
    }
    reader.push_attachment(Attachment::alternative, begin);
  } else if (reader.take_word("%dprec") || reader.take_word("%merge") || reader.take("%expect-rr") ||
             reader.take_word("%expect")) {
    const ByteRange directive = reader.since(begin);
    const bool merges = reader.text(directive) == "%merge";
    reader.skip_trivia();
    const bool tagged = reader.at("<") && skip_tag(reader);
    const std::uint32_t digits = reader.position();
    const auto number = tagged ? std::nullopt : take_number(reader);
    if (number && reader.text(directive).starts_with("%expect"))
      declare_expectation(reader, directive, reader.since(digits), *number);
    if (merges ? !tagged : !number)
      reader.refuse(directive, merges ? "needs a `<function>` here." : "needs a number here.");
    if (number == 0 && reader.text(directive) == "%dprec") reader.refuse(directive, "needs a number above 0 here.");
    reader.push_attachment(Attachment::alternative, begin);
  } else {
    return false;
  }
  return true;
}

void push_symbol(Reader& reader) {
  if (auto name = take_name(reader)) {
    if (is_empty_sign(reader.value(*name))) name->kind = NodeKind::empty;
    if (reader.value(*name) == "YYerror") reader.set_value(*name, "error");
    reader.push(*name);
  } else if (const auto literal = take_literal(reader)) {
    reader.push(*literal);
  } else {
    push_string(reader, Escapes::backslash);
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
    if (first != '{' && first != '<') reader.refuse({begin, begin + 2}, "needs an action in plain `{ }`.");
    reader.take("=");
    if (first == '<') reader.skip_trivia();
    if (first == '<' && !reader.at("{"))
      reader.refuse({begin, begin + 1}, "needs an action after a `<type>` in a rule.");
    if (reader.at("{") || reader.at("%{")) skip_action(reader);
    take_reference_name(reader);
    reader.push_attachment(Attachment::action, begin);
  } else if (reader.at("->") || reader.at("→")) {  // Jison's short action.
    reader.refuse(reader.take_rest_of_line(), "needs an action in plain `{ }`.");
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
    if (reader.take(",")) {  // Bison passes it over, with a warning.
      reader.caution(reader.since(begin), "ignores a comma. As a terminal it needs quotes.");
      if (reader.dialect.is_strict()) continue;
      reader.move_to(begin);
    }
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

void read_next(Reader& reader) {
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
    const ByteRange separator = reader.take_while([](char32_t c) { return c == '%' || c == '-' || is_lower(c); });
    reader.finish_line();
    if (in_rules) reader.forget_invisible(separator.end);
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
    if (reader.dialect.rigour != Rigour::none && !reader.item.broken) check_rule(reader);
  } else if (reader.rewind(start); reader.take(";")) {
    reader.finish_line();
  } else {
    in_rules ? read_stray_text(reader) : reader.ignore_line();
  }
}

}  // namespace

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
  if (!is_made_of(reader.text_since(begin), U"_.-"))
    reader.refuse(reader.since(begin), "takes only ASCII letters, digits, `_`, `.` and `-` in a name. Rename it.");
  return reader.leaf(NodeKind::name, begin);
}

std::optional<Node> take_literal(Reader& reader) {
  auto literal = take_string(reader, Escapes::backslash);
  if (!literal) return literal;
  // A character and a string of one character are different tokens.
  literal->apart = reader.text(literal->range).starts_with('"') && is_single_character(reader.value(*literal));
  check_literal(reader, *literal);
  return literal;
}

std::string key_of(const Reader& reader, const Node& symbol) {
  return symbol.kind == NodeKind::name ? std::string(reader.value(symbol))
                                       : "'" + literal_key(reader.value(symbol), symbol.apart);
}

void note_character_code(Reader& reader, const Node& symbol) {
  if (symbol.kind != NodeKind::literal || !reader.text(symbol.range).starts_with('\'')) return;
  edit_details<Details>(reader.item)
      .traits.push_back(
          {Trait::Kind::number, key_of(reader, symbol), symbol.range, first_character(reader.value(symbol)).value});
}

bool skip_tag(Reader& reader) {
  const std::uint32_t begin = reader.position();
  // A long type may go on in the next line, but one that is half typed must not swallow the declarations below.
  bool past_first_line = false;
  for (int depth = 0; !reader.at_end() && !(past_first_line && is_in(reader.byte(), U"%;|{'"));) {
    past_first_line = past_first_line || reader.at_line_end();
    if (reader.take("->")) continue;
    depth += reader.byte() == '<' ? 1 : reader.byte() == '>' ? -1 : 0;
    reader.advance();
    if (depth == 0) return true;
  }
  reader.move_to(begin);
  return false;
}

bool at_head(Reader& reader) {
  ByteRange colon;
  return reader.ahead([&] { return take_head(reader, colon); });
}

void check_code_token(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const bool string = reader.byte() == '"';
  const bool comment = reader.at("/*");
  skip_code_token(reader);
  if (reader.position() > begin + 1) return;
  if (string) reader.refuse({begin, begin + 1}, "needs this string to close on its line.");
  if (comment) reader.refuse({begin, begin + 2}, "needs this comment to close with `*/`.");
}

/// Passes an action. One that is never closed ends before the next line that begins an alternative or a rule.
void skip_action(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (reader.at("%{") ? reader.skip_past("%}") : skip_code_block(reader, '{', '}')) {
    const std::uint32_t end = reader.position();
    for (reader.move_to(begin); reader.position() < end;) check_code_token(reader);
    reader.move_to(end);
    return;
  }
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

void read_item(Reader& reader) {
  read_next(reader);
  for (const ByteRange comment : reader.item.comments) {
    const std::string_view text = reader.text(comment);
    if (text.starts_with('#') && !text.starts_with("#line "))
      reader.refuse(comment, "has no preprocessor and no `#` comments. Write `//` or `/* */`.");
  }
}

}  // namespace gls::yacc

// EBNF in its usual forms:
//
//     list = "[", [ item, { ",", item } ], "]" ;     (* ISO *)
//     list = "[" [ item { "," item } ] "]" .         (* Wirth, Go *)
//     list ::= '[' ( item ( ',' item )* )? ']'       (* W3C *)
//     list: '[' [item (',' item)*] ']'               (* Lark *)
#include "notation/informal/informal.h"
#include "notation/informal/rule_lines.h"
#include "notation/syntax/lexemes.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls::informal {
namespace {

/// REx gives a token its context as in `Name^Context`.
void take_context(Reader& reader, Node& token) {
  if (reader.byte() != '^' || !is_letter(reader.byte(1))) return;
  reader.advance();
  token.range.end = reader.take_while(is_word_character).end;
  token.decorated = true;
}

std::optional<Node> take_symbol_name(Reader& reader) {
  if (const auto angled = take_angled_name(reader)) return angled;
  const std::uint32_t begin = reader.position();
  auto name = take_name(reader, true);
  if (!name) return std::nullopt;
  const auto word_follows = [&] { return !reader.take_while(is_blank).empty() && is_word_character(reader.peek()); };
  while (reader.dialect.spaced_names && reader.ahead(word_follows)) {
    reader.skip_blanks();
    take_name(reader, true);
    name = reader.leaf(NodeKind::name, begin);
  }
  if (reader.dialect.spaced_names) reader.set_value(*name, on_one_line(reader.text_since(begin)));
  take_context(reader, *name);
  return name;
}

std::optional<Head> take_head(Reader& reader) {
  skip_rule_number(reader);
  if (is_in(reader.byte(), U"?!") && reader.dialect.arrow == ":") reader.advance();  // Lark's marks for tree shaping.
  const auto name = take_symbol_name(reader);
  if (!name) return std::nullopt;
  if (is_in(reader.byte(), U"-*!?") && is_space(reader.byte(1))) reader.advance();  // EbnfStudio's and REx's marks.
  reader.skip_trivia();
  const std::uint32_t begin = reader.position();
  if (reader.at("==") || (reader.at("::") && !reader.at("::="))) return std::nullopt;
  auto arrow = take_arrow(reader, reader.dialect.arrow);
  if (!arrow && (reader.take("=") || reader.take(":"))) {
    if (reader.ahead([&] { return reader.skip_blanks(), take_pattern(reader); })) arrow = reader.since(begin);
  }
  if (!arrow) return std::nullopt;
  return Head{*name, *arrow};
}

/// REx's statements about tokens: `Name << 'keyword'`, `A \\ B`.
bool take_token_statement_head(Reader& reader) {
  if (reader.section != Section::tokens) return false;
  if (auto string = take_string(reader, Escapes::none)) {
    take_context(reader, *string);
  } else if (!take_symbol_name(reader) && !(reader.at("[") && reader.skip_past_on_line("]"))) {
    return false;
  }
  reader.skip_trivia();
  return reader.take("<<") || reader.take(">>") || reader.take("\\\\") || reader.take("==");
}

bool at_declaration(Reader& reader) {
  return reader.at("<?TOKENS?>") || reader.at("<?ENCORE?>") ||
         (is_in(reader.byte(), U"@%") && is_letter(reader.byte(1)));
}

bool at_head(Reader& reader) {
  return at_declaration(reader) || reader.ahead([&] { return take_head(reader); }) ||
         reader.ahead([&] { return take_token_statement_head(reader); });
}

/// `<?tool … ?>`, `\LL:2\` and `[ wfc: … ]`.
bool take_attachment(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const bool constraint = reader.ahead([&] {
    if (!reader.take("[")) return false;
    reader.skip_blanks();
    return is_one_of(lower_case(reader.text(reader.take_while(is_letter))), {"wfc", "vc", "nsc"}) && reader.take(":");
  });
  if ((reader.at("<?") && reader.skip_past("?>")) || (constraint && reader.skip_past_on_line("]"))) {
    reader.push_attachment(Attachment::action, begin);
    return true;
  }
  if (reader.take("\\L") && reader.skip_past_on_line("\\")) {
    reader.push_attachment(Attachment::predicate, begin);
    return true;
  }
  reader.move_to(begin);
  return false;
}

/// `3 * x`; any other number is a terminal.
void push_number(Reader& reader, std::uint32_t begin, std::uint32_t count) {
  if (reader.dialect.arrow == "=" && reader.ahead([&] { return reader.skip_blanks(), reader.take("*"); })) {
    reader.skip_past("*");
    reader.push(TokenKind::prefix, begin, count, count);
  } else {
    reader.push(reader.leaf(NodeKind::literal, begin));
  }
}

bool take_operand(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (const auto count = take_number(reader); count && !is_word_character(reader.peek())) {
    push_number(reader, begin, *count);
    return true;
  }
  reader.move_to(begin);
  if (auto name = take_symbol_name(reader)) {
    if (is_empty_sign(reader.value(*name))) name->kind = NodeKind::empty;
    reader.push(*name);
  } else if (is_quote(reader.peek())) {
    push_string(reader, Escapes::guessed);
    take_context(reader, reader.tokens.back().node);
  } else if (reader.at("`") && (reader.advance(), reader.skip_past_on_line("`"))) {
    Node raw = reader.leaf(NodeKind::literal, begin);
    raw.quoted = true;
    raw.value = {begin + 1, reader.position() - 1};
    if (raw.value.empty()) raw.kind = NodeKind::empty;
    reader.push(raw);
  } else if (reader.move_to(begin); const auto character = take_hex_character(reader)) {
    reader.push(reader.character_set(CharacterSet::of(*character), begin));
  } else if (reader.take_word("%empty")) {
    reader.push(reader.leaf(NodeKind::empty, begin));
  } else if (reader.take("$")) {
    reader.push(reader.leaf(NodeKind::literal, begin));
  } else {
    return false;
  }
  return true;
}

/// `? words ?`. After a symbol, `?` is more often an operator.
bool take_special_sequence(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const bool may_open = !reader.after_operand() || (is_space(reader.previous()) && reader.dialect.arrow == "=");
  if (!may_open || !reader.take("?")) return false;
  if (reader.dialect.commas ? reader.skip_past("?") : reader.skip_past_on_line("?")) {
    reader.push(reader.leaf(NodeKind::prose, begin));
    return true;
  }
  reader.move_to(begin);
  return false;
}

/// Between alternatives a slash is a bar; where it clings to what follows it opens a regular expression.
bool take_slash(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (reader.byte() != '/') return false;
  const bool opens = !is_space(reader.byte(1)) && (!reader.after_operand() || is_space(reader.previous()));
  if (const auto pattern = opens ? take_pattern(reader) : std::nullopt) {
    reader.push(*pattern);
  } else {
    reader.advance();
    reader.push(TokenKind::bar, begin);
  }
  return true;
}

bool take_class(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const std::uint32_t size = size_of_character_class(reader);
  if (size == 0) return false;
  // W3C classes have no escapes, but many files borrow these from regular expressions.
  const std::string_view text = reader.text({begin, begin + size});
  const bool escapes =
      any_of(std::initializer_list<std::string_view>{"\\n", "\\t", "\\r", "\\\\", "\\u", "\\x", "\\d", "\\s"},
             [&](std::string_view escape) { return includes(text, escape); });
  const auto set = take_character_class(reader, {.escapes = escapes});
  if (set) reader.push(*set);
  return set.has_value();
}

/// ISO's spellings for keyboards with no brackets: `(/ /)` for `[ ]`, and `(: :)` for `{ }`.
bool take_spelled_bracket(Reader& reader) {
  const std::uint32_t begin = reader.position();
  for (const auto& [opener, closer, bracket] : {std::tuple("(/", "/)", '['), std::tuple("(:", ":)", '{')}) {
    const auto count = [&, sign = bracket](TokenKind kind) {
      return std::count_if(reader.tokens.begin(), reader.tokens.end(), [&](const Token& token) {
        return token.kind == kind && token.bracket == sign && token.node.range.size() == 2;
      });
    };
    // `(/[a-z]/)` is a pattern in a group.
    const bool opens = reader.at(opener) && reader.dialect.arrow == "=" &&
                       (reader.dialect.commas || is_space(reader.byte(2)) || is_quote(reader.byte(2)));
    if (!opens && !(reader.at(closer) && count(TokenKind::open) > count(TokenKind::close))) continue;
    reader.advance(2);
    reader.push(opens ? TokenKind::open : TokenKind::close, begin, 0, bracket == '[' ? 1 : unbounded, bracket);
    return true;
  }
  return false;
}

void read_token(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (take_spelled_bracket(reader) || take_attachment(reader) || take_operand(reader) ||
      take_special_sequence(reader) || take_slash(reader) || take_class(reader) || take_count(reader) ||
      take_bracket_in_role(reader) || reader.take_postfix()) {
    return;
  }
  if (reader.take_character('|')) {
    reader.push(TokenKind::bar, begin);
  } else if (reader.take("…") || reader.take("...") || reader.take("..")) {
    reader.push(TokenKind::dots, begin);
  } else if (reader.take(".")) {
    reader.push(reader.leaf(NodeKind::complement, begin));
  } else if (reader.dialect.arrow == ":" && reader.take("->")) {  // Lark names an alternative so.
    reader.skip_blanks();
    reader.take_while(is_word_character);
    reader.push_attachment(Attachment::alternative, begin);
  } else if (take_arrow(reader, reader.dialect.arrow)) {
    reader.error(reader.since(begin), "This sign stands inside a rule: end the rule before it, or quote it.");
  } else if (reader.take(",")) {
    reader.push(TokenKind::comma, begin);
  } else if (reader.take("~")) {
    reader.push(TokenKind::negation, begin);
  } else if (reader.take("-") || reader.take("−")) {
    reader.push(TokenKind::minus, begin);
    const bool one_or_more = reader.tokens.size() > 1 && reader.tokens.end()[-2].bracket == '{' &&
                             reader.ahead([&] { return reader.skip_trivia(), is_in(reader.byte(), U",;.|)]}"); });
    if (one_or_more) {  // ISO's `{ a }-`.
      reader.tokens.pop_back();
      reader.push(TokenKind::postfix, begin, 1, unbounded);
    }
  } else if (reader.section == Section::tokens && reader.take("&")) {  // REx's lookahead.
    // With nothing before it, the token is empty and only looks ahead.
    if (reader.tokens.empty() || reader.tokens.back().kind == TokenKind::bar)
      reader.push(reader.leaf(NodeKind::empty, begin));
    reader.push(TokenKind::minus, begin);
    reader.item.modal = true;
  } else {
    reader.reject_character("as a terminal it needs quotes");
  }
}

void read_declaration(Reader& reader) {
  if (reader.take("<?TOKENS?>") || reader.take_word("@terminals")) {
    reader.section = Section::tokens;
  } else if (reader.take_word("%start")) {
    reader.skip_blanks();
    if (const auto name = take_symbol_name(reader)) reader.declare(Declaration::Kind::start, name->mark);
  } else if (reader.take_word("@pass") || reader.take_word("%ignore")) {
    // What is skipped may be a name or any expression, so the line is a token rule of its own.
    const Node keyword = reader.leaf(NodeKind::name, reader.position() - (reader.previous() == 's' ? 5 : 7));
    reader.begin_rule(keyword, {reader.position(), reader.position()});
    reader.item.kind = ItemKind::token_rule;
    reader.item.skipped = true;
    read_body_tokens(reader, 0, {at_head, read_token});
    reader.end_rule();
    return;
  } else if (!reader.at("<?") || !reader.skip_past("?>")) {
    reader.take_rest_of_line();
  }
  reader.finish_line();
}

/// A body of nothing is the empty string in ISO and W3C; in Go's form, or with a comment in its place, it is a token
/// that is defined elsewhere.
void classify_special_bodies(Reader& reader) {
  Item& item = reader.item;
  const auto comment_says = [&](std::string_view words) {
    return any_of(item.comments, [&](ByteRange comment) {
      return comment.begin > item.arrow.begin && includes(lower_case(reader.text(comment)), words);
    });
  };
  if (comment_says("ws: definition")) item.skipped = true;
  if (item.kind == ItemKind::token_rule && reader.tokens.size() == 1 &&
      reader.text(reader.tokens[0].node.range) == "$") {
    reader.declare(Declaration::Kind::end_token, item.head.mark);
  }
  if (!reader.tokens.empty() || item.kind != ItemKind::rule) return;
  const std::string name = lower_case(reader.value(item.head));
  for (const std::string_view word : {"empty", "epsilon", "nothing", "ε", "λ"}) {
    if (comment_says(word) || includes(name, word)) return;
  }
  const Dialect& dialect = reader.dialect;
  if (comment_says("") || dialect.terminator == '.' ||
      (dialect.arrow == "::=" && dialect.brackets == BracketRole::operators)) {
    item.kind = ItemKind::token_rule;
    reader.assume(item.head.range,
                  "A rule with no body is read as a token that is defined elsewhere. For the empty "
                  "string, write `ε` or `\"\"`.");
  }
}

}  // namespace

void read_foreign_token(Reader& reader, std::string_view advice) {
  const std::uint32_t begin = reader.position();
  read_token(reader);
  reader.refuse(reader.since(begin),
                formatted("has no {}.{}{}", in_backticks(reader.text_since(begin)), advice.empty() ? "" : " ", advice));
}

void read_ebnf_item(Reader& reader) {
  reader.comment_syntax = {
      .slashes = true, .hash = true, .pascal = true, .semicolon = reader.dialect.semicolon_comments};
  reader.skip_trivia();
  if (reader.at_end()) return;
  if (at_declaration(reader) || reader.at("<?")) {
    read_declaration(reader);
    return;
  }
  const Reader::Mark start = reader.mark();
  const int indentation = reader.indentation();
  if (const auto head = take_head(reader)) {
    reader.begin_rule(head->name, head->arrow);
    if (!take_pattern_as_body(reader)) read_body_tokens(reader, indentation, {at_head, read_token});
    reader.end_rule();
    classify_special_bodies(reader);
  } else if (reader.rewind(start); take_token_statement_head(reader)) {
    read_body_tokens(reader, indentation, {at_head, read_token});
    reader.finish_line();
  } else {
    reader.rewind(start);
    read_stray_line(reader, at_head);
  }
}

}  // namespace gls::informal

// ANTLR 4: combined, parser and lexer grammars.
//
//     grammar List;
//     list : '[' (xs+=item (',' xs+=item)*)? ']' # Items ;
//     WS   : [ \t]+ -> skip ;
#include "notation/antlr/antlr.h"
#include "notation/syntax/lexemes.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls::antlr {
namespace {

using Kind = Declaration::Kind;

std::optional<Node> take_name(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (!is_letter(reader.peek())) return std::nullopt;
  reader.take_while(is_word_character);
  return reader.leaf(NodeKind::name, begin);
}

bool is_token_name(std::string_view name) { return is_upper(first_character(name).value); }

void skip_block(Reader& reader, char open, char close) {
  if (skip_code_block(reader, widen(open), widen(close))) return;
  reader.error({reader.position(), reader.position() + 1},
               formatted("This `{}` is never closed: add `{}`.", open, close));
  reader.take_rest_of_line();
}

/// Whether `text` is next, after white space and comments. If so, the cursor moves to it.
bool reach(Reader& reader, std::string_view text) {
  const Reader::Mark start = reader.mark();
  reader.skip_trivia();
  if (reader.at(text)) return true;
  reader.rewind(start);
  return false;
}

struct RuleHead {
  Node name;
  ByteRange colon;
  bool fragment = false;
  bool decorated = false;
};

/// The name, and then parameters, `returns`, `throws`, `locals`, `options` and `@init`, up to the colon.
std::optional<RuleHead> take_head(Reader& reader) {
  RuleHead head;
  for (const std::string_view modifier : {"public", "private", "protected", "fragment"}) {
    const bool modifies =
        reader.ahead([&] { return reader.take_word(modifier) && (reader.skip_trivia(), is_letter(reader.peek())); });
    if (!modifies) continue;
    head.fragment = modifier == "fragment";
    reader.take(modifier);
    reader.skip_trivia();
  }
  const auto name = take_name(reader);
  if (!name) return std::nullopt;
  head.name = *name;
  for (;; head.decorated = true) {
    reader.skip_trivia();
    const std::uint32_t begin = reader.position();
    if (reader.take(":")) {
      head.colon = reader.since(begin);
      return head;
    }
    if (reader.take_word("throws")) {
      do {
        reader.skip_trivia();
        reader.take_while([](char32_t c) { return is_word_character(c) || c == '.'; });
      } while (reach(reader, ",") && reader.take(","));
    } else if (reader.take_word("options") || (reader.take("@") && take_name(reader))) {
      if (!reach(reader, "{") || !skip_code_block(reader, '{', '}')) return std::nullopt;
    } else if (!reader.take_word("returns") && !reader.take_word("locals")) {
      if (!reader.at("[") || is_token_name(reader.value(*name)) || !skip_code_block(reader, '[', ']'))
        return std::nullopt;
    }
  }
}

bool at_head(Reader& reader) {
  return reader.ahead([&] { return take_head(reader); });
}

/// `-> skip, channel(HIDDEN), pushMode(X)`
void push_commands(Reader& reader, std::uint32_t begin) {
  do {
    reader.skip_trivia();
    const std::string_view command = reader.text(reader.take_while(is_word_character));
    if (command.empty()) reader.error({begin, begin + 2}, "A command such as `skip` must follow `->`.");
    if (reach(reader, "(")) {
      const std::uint32_t open = reader.position();
      reader.advance();
      reader.skip_trivia();
      if (const auto name = command == "type" ? take_name(reader) : std::nullopt)
        reader.declare(Kind::mention, name->range);
      reader.move_to(open);
      skip_block(reader, '(', ')');
    }
    (command == "skip" || command == "channel" ? reader.item.skipped : reader.item.modal) = true;
  } while (reach(reader, ",") && reader.take(","));
  reader.push_attachment(Attachment::alternative, begin);
}

/// Arguments and options after an element belong to it.
void take_decorations(Reader& reader, bool arguments) {
  Node& node = reader.tokens.back().node;
  if (arguments && reach(reader, "[")) skip_block(reader, '[', ']');
  if (reach(reader, "<")) reader.skip_past_on_line(">");
  node.decorated = reader.position() != node.range.end;
  node.range.end = reader.position();
}

void push_name_or_label(Reader& reader, const Node& name) {
  if (reach(reader, "=") || reach(reader, "+=")) {
    reader.skip_past("=");
    reader.push_attachment(Attachment::label, name.range.begin);
    return;
  }
  reader.push(name);
  take_decorations(reader, reader.item.kind != ItemKind::token_rule);
}

void push_action(Reader& reader, std::uint32_t begin) {
  skip_block(reader, '{', '}');
  const bool predicate = reach(reader, "?") && reader.take("?");
  if (predicate && reach(reader, "<")) reader.skip_past_on_line(">");
  reader.push_attachment(predicate ? Attachment::predicate : Attachment::action, begin);
}

/// `( options { greedy = false; } : … )`
void take_block_options(Reader& reader) {
  const Reader::Mark start = reader.mark();
  reader.skip_trivia();
  const std::uint32_t begin = reader.position();
  if (reader.take_word("options") && reach(reader, "{")) skip_code_block(reader, '{', '}');
  if (reach(reader, ":") && reader.take(":")) {
    reader.push_attachment(Attachment::alternative, begin);
  } else {
    reader.rewind(start);
  }
}

void read_token(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const char32_t first = reader.peek();
  if (const auto name = take_name(reader)) {
    push_name_or_label(reader, *name);
  } else if (is_quote(first)) {
    push_string(reader, Escapes::backslash);
    take_decorations(reader, false);
  } else if (const auto set = first == '['
                                  ? take_character_class(reader, {.escapes = true, .codes = false, .negation = false})
                                  : std::nullopt) {
    reader.push(*set);
  } else if (reader.take("|")) {
    reader.push(TokenKind::bar, begin);
  } else if (first == '(' || first == ')') {
    reader.take_bracket();
    if (first == '(') take_block_options(reader);
  } else if (first == '{') {
    push_action(reader, begin);
  } else if (reader.take("->")) {
    push_commands(reader, begin);
  } else if (reader.take("#")) {
    reader.skip_trivia();
    if (at_head(reader) || !take_name(reader)) reader.error({begin, begin + 1}, "A label must follow `#`.");
    reader.push_attachment(Attachment::alternative, begin);
  } else if (first == '<' && reader.skip_past_on_line(">")) {
    reader.push_attachment(Attachment::alternative, begin);
  } else if (reader.take("..")) {
    reader.push(TokenKind::dots, begin);
  } else if (reader.take(".")) {
    reader.push(reader.leaf(NodeKind::complement, begin));
  } else if (reader.take("~")) {
    reader.push(TokenKind::negation, begin);
  } else if (first == '?' && !reader.tokens.empty() && reader.tokens.back().kind == TokenKind::postfix) {
    reader.advance();
    reader.tokens.back().node.lazy = true;
    reader.tokens.back().node.range.end = reader.position();
  } else if (!reader.take_postfix()) {
    reader.reject_character("as a terminal it needs quotes");
  }
}

void read_body(Reader& reader) {
  for (;;) {
    const Reader::Mark end = reader.mark();
    const Gap gap = reader.skip_trivia();
    const std::uint32_t begin = reader.position();
    if (reader.take(";")) {
      reader.item.terminator = reader.since(begin);
      return;
    }
    if (reader.at_end() || (gap.line_break && at_head(reader))) {
      reader.rewind(end);
      return;
    }
    read_token(reader);
  }
}

/// `$rule::name` reaches into another rule.
void declare_scopes(Reader& reader, ByteRange range) {
  const std::string_view code = reader.text(range);
  for (std::size_t sign = code.find('$'); sign != std::string_view::npos; sign = code.find('$', sign + 1)) {
    std::uint32_t end = static_cast<std::uint32_t>(sign) + 1;
    while (end < code.size() && is_word_character(widen(code[end]))) ++end;
    if (end > sign + 1 && code.substr(end).starts_with("::"))
      reader.declare(Kind::mention, ByteRange{static_cast<std::uint32_t>(sign) + 1, end}.shifted(range.begin));
  }
}

void read_rule(Reader& reader, const RuleHead& head, std::uint32_t begin) {
  Item& item = reader.item;
  item.modal = reader.section == Section::tokens;
  reader.begin_rule(head.name, head.colon);
  item.kind = is_token_name(reader.value(head.name)) ? ItemKind::token_rule : ItemKind::rule;
  item.extent.begin = begin;
  item.fragment = head.fragment;
  item.decorated = head.decorated;
  read_body(reader);
  const ByteRange last = reader.tokens.empty() ? head.colon : reader.tokens.back().node.range;
  for (const std::string_view handler : {"catch", "finally"}) {
    while (reader.ahead([&] { return reader.skip_trivia(), reader.at_word(handler) && !at_head(reader); })) {
      reader.skip_past(handler);
      if (reach(reader, "[")) skip_block(reader, '[', ']');
      if (reach(reader, "{")) skip_block(reader, '{', '}');
      item.decorated = true;
    }
  }
  if (item.decorated)
    item.code = {{head.name.range.end, head.colon.begin}, reader.since(std::max(last.end, item.terminator.end))};
  for (const ByteRange code : item.code) declare_scopes(reader, code);
  for (const Token& token : reader.tokens) {
    if (token.node.kind == NodeKind::attachment || token.node.decorated) declare_scopes(reader, token.node.range);
  }
  reader.end_rule();
  if (item.terminator.empty()) {
    reader.error(last, formatted("The rule {} must end with `;`.", in_backticks(reader.value(head.name))));
  }
}

/// The words of `import A, B = C;`, `tokens { A, B }` or `options { tokenVocab = 'A'; }`.
void read_word_list(Reader& reader, std::string_view keyword, std::string_view closer) {
  const std::uint32_t begin = reader.position();
  for (std::string_view previous; (reader.skip_trivia(), !reader.take(closer));) {
    if (reader.at_end() || at_head(reader)) {
      reader.error({begin - 1, begin}, formatted("This `{}` is never closed: add `{}`.", keyword, closer));
      return;
    }
    auto word = take_name(reader);
    if (!word) word = take_string(reader, Escapes::backslash);
    if (!word) {
      reader.at("{") ? skip_block(reader, '{', '}') : reader.skip_character();
      continue;
    }
    const Declaration declaration{Kind::token, word->range, std::string(reader.value(*word)), {}};
    const auto declare = [&](Kind kind) { reader.item.declarations.emplace_back(declaration).kind = kind; };
    if (keyword == "tokens") declare(Kind::token);
    if (keyword == "import" && !reach(reader, "=")) declare(Kind::import);
    if (previous == "tokenVocab") declare(Kind::vocabulary);
    if (previous == "caseInsensitive" && declaration.name == "true") declare(Kind::ignore_case);
    previous = reader.text(word->range);
  }
}

bool read_declaration(Reader& reader) {
  const Reader::Mark start = reader.mark();
  if (reader.take("@")) {
    reader.take_while([](char32_t c) { return is_word_character(c) || c == ':' || is_blank(c); });
    if (reach(reader, "{")) skip_block(reader, '{', '}');
    return true;
  }
  const bool parser = reader.take_word("parser");
  if (parser || reader.take_word("lexer")) reader.skip_trivia();
  const std::string_view keyword = reader.text(reader.take_while(is_word_character));
  if (is_one_of(keyword, {"grammar", "import", "mode"}) &&
      reader.ahead([&] { return reader.skip_trivia(), is_letter(reader.peek()); })) {
    if (parser) reader.declare(Kind::parser_only, reader.since(start.position));
    read_word_list(reader, keyword, ";");
    reader.section = keyword == "mode" ? Section::tokens : Section::rules;
  } else if (is_one_of(keyword, {"options", "tokens", "channels"}) && reach(reader, "{")) {
    reader.advance();
    read_word_list(reader, keyword, "}");
  } else {
    reader.rewind(start);
    return false;
  }
  return true;
}

}  // namespace

void read_item(Reader& reader) {
  reader.comment_syntax = {.slashes = true};
  reader.skip_trivia();
  if (reader.at_end()) return;
  const Reader::Mark start = reader.mark();
  if (read_declaration(reader)) {
    reader.finish_line();
    return;
  }
  const bool title = reader.section == Section::preamble && reader.dialect.sections;
  if (const auto head = title ? std::nullopt : take_head(reader)) {
    read_rule(reader, *head, start.position);
    return;
  }
  reader.rewind(start);
  if (reader.section == Section::preamble) {
    reader.ignore_line();
    return;
  }
  reader.report_missing_arrow(take_name(reader));
  read_body(reader);
  reader.keep_names_of_tokens();
  reader.finish_line();
}

}  // namespace gls::antlr

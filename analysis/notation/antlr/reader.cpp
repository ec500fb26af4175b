// ANTLR 4: combined, parser and lexer grammars.
//
//     grammar List;
//     list : '[' (xs+=item (',' xs+=item)*)? ']' # Items ;
//     WS   : [ \t]+ -> skip ;
#include "notation/antlr/antlr.h"
#include "notation/antlr/parts.h"
#include "notation/syntax/lexemes.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"
#include "text/unicode_properties.h"

namespace gls::antlr {
namespace {

using Kind = Declaration::Kind;

struct RuleHead {
  Node name;
  ByteRange colon;
  bool fragment = false;
  bool decorated = false;
  std::optional<bool> ignores_case;
  Details details;
  std::vector<ByteRange> code;
};

void take_modifiers(Reader& reader, RuleHead& head) {
  for (const std::string_view modifier : {"public", "private", "protected", "fragment"}) {
    const std::uint32_t begin = reader.position();
    if (!reader.ahead([&] { return reader.take_word(modifier) && (reader.skip_trivia(), is_letter(reader.peek())); }))
      continue;
    head.fragment = modifier == "fragment";
    reader.take(modifier);
    if (!head.fragment) reader.refuse(reader.since(begin), formatted("has no `{}` rules.", modifier));
    reader.skip_trivia();
  }
}

bool take_attributes(Reader& reader, std::vector<Word>& attributes) {
  if (!reach(reader, "[")) return false;
  const std::uint32_t begin = reader.position();
  if (!skip_code_block(reader, '[', ']')) return false;
  attributes = find_attributes(reader.text_since(0), reader.since(begin));
  return true;
}

/// Takes one of the things between a rule's name and its colon. Returns its rank in their order, or 0 if there is none.
int take_head_part(Reader& reader, RuleHead& head) {
  if (reader.at("[")) {
    head.details.has_parameters = true;
    return !is_token_name(reader.value(head.name)) && take_attributes(reader, head.details.parameters) ? 1 : 0;
  }
  if (reader.take_word("returns")) return take_attributes(reader, head.details.results) ? 2 : 0;
  if (reader.take_word("throws")) {
    do {
      reader.skip_trivia();
      reader.take_while([](char32_t c) { return is_word_character(c) || c == '.'; });
    } while (reach(reader, ",") && reader.take(","));
    return 3;
  }
  if (reader.take_word("locals")) return take_attributes(reader, head.details.locals) ? 4 : 0;
  const bool options = reader.take_word("options");
  if (!(options || (reader.take("@") && (reader.skip_trivia(), take_name(reader)))) || !reach(reader, "{")) return 0;
  const std::uint32_t begin = reader.position();
  if (!skip_action(reader)) return 0;
  const std::string_view block = reader.text_since(begin);
  if (options && includes(block, "caseInsensitive")) head.ignores_case = includes(block, "true");
  if (!options) head.code.push_back(reader.since(begin));
  return options ? 6 : 5;
}

/// The name, and then parameters, `returns`, `throws`, `locals`, `options` and `@init`, up to the colon.
std::optional<RuleHead> take_head(Reader& reader) {
  constexpr int rank_of_actions = 5;  // They and the options may come in any order and number.
  RuleHead head;
  take_modifiers(reader, head);
  const auto name = take_name(reader);
  if (!name) return std::nullopt;
  head.name = *name;
  for (int last = 0;; head.decorated = true) {
    reader.skip_trivia();
    const std::uint32_t begin = reader.position();
    if (reader.take(":")) {
      head.colon = reader.since(begin);
      return head;
    }
    const int rank = take_head_part(reader, head);
    if (rank == 0) return std::nullopt;
    if (is_token_name(reader.value(*name)) && rank <= rank_of_actions) {
      reader.refuse(reader.since(begin), "does not take this in a lexer rule.");
    } else if (rank <= last && rank < rank_of_actions) {
      reader.refuse(reader.since(begin),
                    "needs parameters, `returns`, `throws` and `locals` in this order, and each once.");
    }
    last = rank;
  }
}

/// `<assoc=right>` or `<fail={"a > b"}>`
bool skip_element_options(Reader& reader) {
  const Reader::Mark start = reader.mark();
  for (reader.advance(); reader.skip_trivia(), !reader.take(">");) {
    const bool quoted = reader.at("{") ? skip_action(reader) : take_string(reader, Escapes::backslash).has_value();
    if (quoted || !reader.take_while([](char32_t c) { return is_word_character(c) || is_in(c, U"=,."); }).empty())
      continue;
    reader.rewind(start);
    return false;
  }
  return true;
}

/// Arguments and options after an element belong to it.
void take_decorations(Reader& reader, bool arguments) {
  Node& node = reader.tokens.back().node;
  if (arguments && reach(reader, "[")) {
    skip_block(reader, '[', ']');
    if (is_token_name(reader.value(node))) reader.refuse(node.range, "takes no arguments for a token.");
  }
  const Reader::Mark end = reader.mark();
  if (reach(reader, "<") && !skip_element_options(reader)) reader.rewind(end);
  node.decorated = reader.position() != node.range.end;
  node.range.end = reader.position();
}

void push_name_or_label(Reader& reader, const Node& name) {
  check_word(reader, name);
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
  const std::uint32_t code_end = reader.position();
  const bool predicate = reach(reader, "?") && reader.take("?");
  if (predicate && reader.position() != code_end + 1)
    reader.refuse(reader.since(reader.position() - 1), "needs the `?` of a predicate right after its `}`.");
  if (predicate && reach(reader, "=>") && reader.take("=>"))
    reader.refuse(reader.since(reader.position() - 2), "has no `=>` since version 4. Delete it.");
  const Reader::Mark end = reader.mark();
  if (reach(reader, "<") && !skip_element_options(reader)) reader.rewind(end);
  reader.push_attachment(predicate ? Attachment::predicate : Attachment::action, begin);
  reader.tokens.back().node.evaluated = predicate;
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
  } else if (const auto set = first == '[' ? take_set(reader) : std::nullopt) {
    reader.push(*set);
  } else if (reader.take("|")) {
    reader.push(TokenKind::bar, begin);
  } else if (first == '(' || first == ')') {
    reader.take_bracket();
    if (first == '(') take_block_options(reader);
  } else if (first == '{') {
    push_action(reader, begin);
  } else if (reader.at("->")) {
    push_commands(reader);
  } else if (reader.take("#")) {
    reader.skip_trivia();
    if (at_head(reader) || !take_name(reader)) reader.error({begin, begin + 1}, "A label must follow `#`.");
    reader.push_attachment(Attachment::alternative, begin);
  } else if (first == '<' && skip_element_options(reader)) {
    reader.push_attachment(Attachment::alternative, begin);
  } else if (reader.take("..")) {
    reader.push(TokenKind::dots, begin);
  } else if (reader.take(".")) {
    reader.push(reader.leaf(NodeKind::complement, begin));
    take_decorations(reader, false);
  } else if (reader.take("~")) {
    reader.push(TokenKind::negation, begin);
  } else if (first == '?' && !reader.tokens.empty() && reader.tokens.back().kind == TokenKind::postfix &&
             !reader.tokens.back().node.lazy) {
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

void note_references(Reader& reader, ByteRange code) {
  for (const Reference& reference : find_references(reader.text_since(0), code)) {
    if (reference.form == Reference::Form::scoped) reader.declare(Kind::mention, reference.name);
    edit_details<Details>(reader.item).references.push_back(reference);
  }
}

void read_handlers(Reader& reader) {
  for (const std::string_view handler : {"catch", "finally"}) {
    while (reader.ahead([&] { return reader.skip_trivia(), reader.at_word(handler) && !at_head(reader); })) {
      reader.skip_trivia();
      const ByteRange word = reader.take_while(is_word_character);
      const bool has_argument = reach(reader, "[");
      if (has_argument) skip_block(reader, '[', ']');
      const bool has_action = reach(reader, "{");
      const std::uint32_t begin = reader.position();
      if (has_action) skip_block(reader, '{', '}');
      if (!has_action || has_argument != (handler == "catch") || reader.item.kind == ItemKind::token_rule)
        reader.refuse(word, "takes `catch [Type e] { … }` and `finally { … }` only so, and after a parser rule.");
      reader.item.code.push_back(reader.since(begin));
      reader.item.decorated = true;
    }
  }
}

/// A literal stands for a lexer rule only if that is the literal and then at most one action, one predicate, or two
/// commands of which only one has an argument. The rule may have no options.
bool has_alias_form(const Reader& reader) {
  const std::vector<Token>& tokens = reader.tokens;
  if (reader.item.decorated || tokens.empty() || tokens.size() > 2 || tokens[0].node.kind != NodeKind::literal)
    return false;
  const std::string_view rest = reader.text(tokens.back().node.range);
  return !rest.starts_with("->") ||
         (std::count(rest.begin(), rest.end(), ',') < 2 && std::count(rest.begin(), rest.end(), '(') < 2);
}

void read_rule(Reader& reader, RuleHead head, std::uint32_t begin) {
  Item& item = reader.item;
  reader.begin_rule(head.name, head.colon);
  item.kind = is_token_name(reader.value(head.name)) ? ItemKind::token_rule : ItemKind::rule;
  item.extent.begin = begin;
  item.fragment = head.fragment;
  item.decorated = head.decorated;
  item.ignores_case = head.ignores_case;
  item.code = std::move(head.code);
  if (head.decorated) item.details = std::move(head.details);
  read_body(reader);
  const ByteRange last = reader.tokens.empty() ? head.colon : reader.tokens.back().node.range;
  read_handlers(reader);
  for (const ByteRange code : item.code) note_references(reader, code);
  for (const Token& token : reader.tokens) {
    if (token.node.kind == NodeKind::attachment || (token.node.decorated && !token.node.quoted))
      note_references(reader, token.node.range);
  }
  item.keeps_literal = !has_alias_form(reader);
  reader.end_rule();
  note_cases_of_ranges(item);
  if (item.terminator.empty()) {
    reader.error(last, formatted("The rule {} must end with `;`.", in_backticks(reader.value(head.name))));
  }
  if (!item.broken) check_rule(reader);
}

}  // namespace

std::optional<Node> take_name(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (!is_letter(reader.peek())) return std::nullopt;
  reader.take_while(is_word_character);
  return reader.leaf(NodeKind::name, begin);
}

bool is_token_name(std::string_view name) {
  const char32_t first = first_character(name).value;
  if (first < 0x80) return is_upper(first);
  static const CharacterSet capitals = *unicode_property("Uppercase");
  return capitals.contains(first);
}

bool reach(Reader& reader, std::string_view text) {
  const Reader::Mark start = reader.mark();
  reader.skip_trivia();
  if (reader.at(text)) return true;
  reader.rewind(start);
  return false;
}

void check_word(Reader& reader, const Node& name) {
  const std::string_view word = reader.value(name);
  // After these words and a blank, ANTLR's own lexer insists on a `{`.
  const bool opens_block = is_listed(word, "options tokens channels") && reader.ahead([&] {
    reader.move_to(name.range.end);
    return is_space(reader.byte());
  });
  if (opens_block || is_listed(word, keywords))
    reader.refuse(name.range, formatted("keeps the word `{}` for itself. Choose another name.", word));
}

bool at_head(Reader& reader) {
  return reader.ahead([&] { return take_head(reader); });
}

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
  if (auto head = title ? std::nullopt : take_head(reader)) {
    read_rule(reader, std::move(*head), start.position);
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

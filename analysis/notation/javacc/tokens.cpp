// Blocks of tokens, and their regular expressions:
//
//     <IN_TEXT> TOKEN [IGNORE_CASE] : { <WORD: (<LETTER>)+> : DEFAULT | <#LETTER: ["a"-"z"]> }
#include "notation/javacc/parts.h"
#include "notation/syntax/lexemes.h"
#include "support/containers.h"
#include "support/format.h"

namespace gls::javacc {
namespace {

using Kind = Declaration::Kind;

/// `<A, B>` or `<*>`
bool take_states(Reader& reader, std::vector<ByteRange>& states) {
  if (!reader.take("<")) return true;
  do {
    reader.skip_trivia();
    const std::uint32_t begin = reader.position();
    if (!(states.empty() && reader.take(every_mode)) && !take_name(reader)) return false;
    states.push_back(reader.since(begin));
  } while (take_next(reader, ","));
  return take_next(reader, ">");
}

std::optional<Section> take_block_kind(Reader& reader) {
  reader.skip_trivia();
  if (reader.take_word("TOKEN")) return in_tokens;
  if (reader.take_word("SKIP") || reader.take_word("SPECIAL_TOKEN")) return in_skipped;
  return reader.take_word("MORE") ? std::optional(in_more) : std::nullopt;
}

std::optional<char32_t> take_character(Reader& reader) {
  reader.skip_trivia();
  const auto literal = take_literal(reader);
  if (!literal) return std::nullopt;
  if (!is_single_character(reader.value(*literal)))
    reader.refuse(literal->range, "takes only single characters in `[ ]`.");
  return literal->max;
}

/// `["a"-"z", "_"]`
void push_character_list(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const bool negated = !reader.tokens.empty() && reader.tokens.back().kind == TokenKind::negation;
  reader.advance();
  CharacterSet set;
  bool closed = take_next(reader, "]");
  if (closed && !negated)
    reader.refuse(reader.since(begin), "takes no empty list of characters. `~[]` is any character.");
  while (!closed) {
    const auto first = take_character(reader);
    const auto last = first && take_next(reader, "-") ? take_character(reader) : first;
    if (last) set.add(*first, *last);
    if (last && *first > *last)
      reader.refuse(reader.since(begin), "takes no range whose first character comes after its last.");
    closed = take_next(reader, "]");
    if (last && (closed || take_next(reader, ","))) continue;
    reader.error({begin, begin + 1}, R"(A list of characters is written as in `["a"-"z", "_"]`.)");
    if (!closed) reader.skip_past_on_line("]");
    break;
  }
  reader.push(reader.character_set(set, begin));
}

/// `<NAME>`
std::optional<Node> take_reference(Reader& reader) {
  const Reader::Mark start = reader.mark();
  auto name = reader.take("<") ? (reader.skip_trivia(), take_name(reader)) : std::nullopt;
  if (!name || !take_next(reader, ">")) {
    reader.rewind(start);
    return std::nullopt;
  }
  name->angled = true;
  name->range = reader.since(start.position);
  return name;
}

void read_pattern_token(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const Token* last = reader.tokens.empty() ? nullptr : &reader.tokens.back();
  const bool after_group = last != nullptr && last->kind == TokenKind::close;
  if (last != nullptr && last->kind == TokenKind::negation && !reader.at("["))
    reader.refuse(last->node.range, "takes `~` only before `[`.");
  if (const auto literal = take_literal(reader)) {
    reader.push(*literal);
  } else if (const auto reference = take_reference(reader)) {
    reader.push(*reference);
  } else if (reader.at("[")) {
    push_character_list(reader);
  } else if (reader.take("~")) {
    reader.push(TokenKind::negation, begin);
  } else if (reader.take("|")) {
    reader.push(TokenKind::bar, begin);
  } else if (reader.at("(") || reader.at(")")) {
    reader.take_bracket();
  } else if (reader.take_postfix() || take_count(reader, is_space)) {
    if (!after_group || reader.tokens.back().node.lazy)
      reader.refuse(reader.since(begin), "repeats only what stands in `( )`.");
  } else if (is_quote(reader.peek())) {
    push_string(reader, Escapes::backslash);
  } else {
    reader.reject_character("text needs quotes, and a token's name `< >`");
  }
}

void read_pattern(Reader& reader, Expression& expression, std::uint32_t opener) {
  for (;;) {
    const Reader::Mark end = reader.mark();
    const Gap gap = reader.skip_trivia();
    const std::uint32_t begin = reader.position();
    const bool opens_way = reader.tokens.empty() || reader.tokens.back().kind == TokenKind::bar ||
                           reader.tokens.back().kind == TokenKind::open;
    if (opens_way && is_in(reader.byte(), U"|)>"))
      reader.refuse({begin, begin + 1}, "has no empty alternatives in a token. Write `( … )?`.");
    if (reader.take(">")) {
      expression.closer = reader.since(begin);
      return;
    }
    const auto at_entry = [&] {
      return reader.take("|"), take_next(reader, "<") &&
                                   (take_next(reader, "#"), reader.skip_trivia(), take_name(reader)) &&
                                   take_next(reader, ":");
    };
    if (reader.at_end() || reader.at("}") || reader.ahead(at_entry) || (gap.line_break && at_next_part(reader))) {
      reader.rewind(end);
      return reader.error({opener, opener + 1}, "This `<` is never closed: add `>`.");
    }
    read_pattern_token(reader);
  }
}

/// The action and the next state, and then the `|` or `}` after the entry.
void read_entry_ending(Reader& reader, bool is_private) {
  const std::uint32_t begin = reader.position();
  if (reader.ahead([&] { return take_next(reader, "{"); })) {
    reader.skip_trivia();
    skip_java(reader, '{', '}');
  }
  if (const auto state = take_next(reader, ":") ? (reader.skip_trivia(), take_name(reader)) : std::nullopt) {
    edit_details<Details>(reader.item).next_state = state->range;
    reader.item.actions.push_back({TokenAction::Kind::enter_mode, std::string(reader.value(*state)), {}});
    reader.item.modal = true;
  }
  if (is_private && reader.position() > begin)
    reader.refuse(reader.item.head.range, "takes no action and no next state after a private token.");
  const ByteRange last = reader.since(reader.position() - 1);
  const bool goes_on = reader.ahead([&] { return take_next(reader, "|") || take_next(reader, "}"); });
  if (!goes_on) reader.error(last, "`|` and the next token must follow here, or the `}` that ends the tokens.");
}

}  // namespace

bool at_token_block(Reader& reader) {
  std::vector<ByteRange> states;
  return reader.ahead([&] {
    return take_states(reader, states) && take_block_kind(reader) && (take_next(reader, ":") || take_next(reader, "["));
  });
}

void read_token_block_head(Reader& reader) {
  const std::uint32_t begin = reader.position();
  std::vector<ByteRange> states;
  take_states(reader, states);
  reader.section = *take_block_kind(reader);
  for (const ByteRange state : states) {
    if (any_of(reader.item.declarations, [&](const Declaration& each) { return each.name == reader.text(state); }))
      reader.refuse(state, "takes a lexical state only once in a list.");
    reader.declare(Kind::mode, state);
  }
  if (states.empty()) reader.item.declarations.push_back({Kind::mode, {begin, begin}, "DEFAULT", {}});
  const ByteRange head = reader.since(begin);
  const bool bracket = take_next(reader, "[");
  if (bracket) reader.declare(Kind::ignore_case, reader.since(reader.position()));
  if ((bracket && !(take_next(reader, "IGNORE_CASE") && take_next(reader, "]"))) || !take_next(reader, ":") ||
      !take_next(reader, "{")) {
    reader.error(head, "A block of tokens begins as in `TOKEN : {` or `TOKEN [IGNORE_CASE] : {`.");
  } else if (reader.ahead([&] { return take_next(reader, "|") || take_next(reader, "}"); })) {
    reader.refuse(head, "needs a token right after the `{`.");
  }
}

Expression read_expression(Reader& reader) {
  Expression expression;
  const std::uint32_t begin = reader.position();
  if (!reader.at("<") || reader.ahead([&] { return take_reference(reader); })) {
    read_pattern_token(reader);
    return expression;
  }
  reader.advance();
  const Reader::Mark inside = reader.mark();
  expression.is_private = take_next(reader, "#");
  reader.skip_trivia();
  expression.name = take_name(reader);
  if (expression.name && take_next(reader, ":")) {
    expression.colon = reader.since(reader.position() - 1);
    const std::string fault = find_fault(reader.value(*expression.name), false);
    if (!fault.empty()) reader.refuse(expression.name->range, formatted("does not take this name: {}.", fault));
  } else {
    expression = {};
    reader.rewind(inside);
  }
  read_pattern(reader, expression, begin);
  return expression;
}

void read_token_entry(Reader& reader) {
  const Section section = reader.section;
  // The entry before has reported that the block is left open.
  if (reader.take("}") || at_next_part(reader)) {
    reader.section = Section::rules;
    if (reader.position() == 0 || reader.previous() != '}') read_item(reader);
    return;
  }
  if (reader.take("|")) reader.skip_trivia();
  const std::uint32_t begin = reader.position();
  if (!reader.at("<") && !is_quote(reader.peek())) {
    reader.error(reader.at("}") || reader.at_end() ? ByteRange{begin - 1, begin} : reader.take_rest_of_line(),
                 "A token is written as in `<NAME: \"text\">` or `\"text\"`.");
    return;
  }
  const Expression expression = read_expression(reader);
  const bool only_refers =
      reader.tokens.size() == 1 && reader.tokens[0].node.angled && reader.tokens[0].node.range.begin == begin;
  if (only_refers) {
    // `<*> TOKEN : { <EOF> }` gives the end of input an action. Any other reference does nothing.
    edit_details<Details>(reader.item).keyword = reader.tokens[0].node.mark;
    reader.keep_names_of_tokens();
    return read_entry_ending(reader, false);
  }
  // A token with no name is known by its text.
  Node head = expression.name.value_or(reader.leaf(NodeKind::name, begin));
  if (!expression.name && !expression.closer.empty()) head.range = head.mark = {begin, begin + 1};
  Item& item = reader.item;
  reader.begin_rule(head, expression.name ? expression.colon : ByteRange{begin, begin});
  item.kind = ItemKind::token_rule;
  item.extent.begin = begin;
  item.terminator = expression.closer;
  item.fragment = expression.is_private;
  item.skipped = section == in_skipped;
  item.modal = section == in_more;
  if (section != in_tokens)
    item.actions.push_back({item.skipped ? TokenAction::Kind::skip : TokenAction::Kind::more, {}, {}});
  read_entry_ending(reader, expression.is_private);
  reader.end_rule();
}

}  // namespace gls::javacc

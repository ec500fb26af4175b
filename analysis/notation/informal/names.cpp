// The forms of a name: `expr`, `E'`, `<an expr>`, `an expr`, `[EXPR]`, `${expr}` and `A_{1}`.
#include "notation/informal/symbols.h"
#include "notation/syntax/lexemes.h"
#include "support/containers.h"
#include "text/strings.h"

namespace gls::informal {
namespace {

std::optional<Node> take_enclosed_name(Reader& reader, std::string_view opener, std::string_view closer) {
  const std::uint32_t begin = reader.position();
  if (!reader.take(opener)) return std::nullopt;
  const ByteRange inside = reader.take_while([&](char32_t c) { return !is_space(c) && c != 0 && !is_in(c, U"[]{}"); });
  if (inside.empty() || !reader.take(closer)) {
    reader.move_to(begin);
    return std::nullopt;
  }
  Node node = reader.leaf(is_word_character(widen(reader.text(inside)[0])) ? NodeKind::name : NodeKind::literal, begin);
  node.marked_up = true;
  node.mark = node.value = inside;
  return node;
}

/// The longest of the names that the dialect lists.
std::optional<Node> take_listed_name(Reader& reader) {
  const std::uint32_t begin = reader.position();
  std::uint32_t size = 0;
  for (const std::string& name : reader.dialect.names) {
    if (name.size() <= size || !reader.at(name)) continue;
    const char32_t next = reader.character(size32(name)).value;
    if (!is_word_character(next) && (!is_prime(next) || reader.dialect.quotes_punctuation)) size = size32(name);
  }
  if (size == 0) return std::nullopt;
  reader.advance(size);
  return reader.leaf(NodeKind::name, begin);
}

/// `"expr"`, where the heads of rules are written so.
std::optional<Node> take_quoted_name(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const Dialect& dialect = reader.dialect;
  auto string = !dialect.name_markup.empty() && reader.at(dialect.name_markup) ? take_string(reader, Escapes::none)
                                                                               : std::nullopt;
  if (!string || !contains(dialect.names, reader.value(*string))) {
    reader.move_to(begin);
    return std::nullopt;
  }
  return as_enclosed_name(*string);
}

void take_further_words(Reader& reader, Node& name) {
  const std::uint32_t begin = name.range.begin;
  const auto word_follows = [&] { return !reader.take_while(is_blank).empty() && is_word_character(reader.peek()); };
  while (reader.ahead(word_follows)) {
    reader.skip_blanks();
    take_primed_word(reader, true);
    name = reader.leaf(NodeKind::name, begin);
  }
  reader.set_value(name, on_one_line(reader.text_since(begin)));
}

/// `KEYWORD:WHILE` and `character'val` are one symbol each.
void take_qualifier(Reader& reader, Node& name) {
  const std::string_view word = reader.value(name);
  const bool qualified =
      reader.at(":") && word.size() > 3 && is_all_capitals(word) &&
      (is_letter(reader.byte(1)) || (word == "KEYWORD" && reader.at(": ") && is_letter(reader.byte(2))));
  if (qualified) reader.advance(reader.at(": ") ? 2 : 1);
  const bool elided =
      word.size() > 2 && word.back() == '\'' && is_lower(widen(word.end()[-2])) && is_lower(reader.byte());
  if (!qualified && !elided) return;
  take_primed_word(reader, true);
  name = reader.leaf(NodeKind::name, name.range.begin);
}

/// `A_{1}`, `E^\prime` and `E^{\prime}`.
void take_scripts(Reader& reader, Node& name) {
  const auto take = [&](std::string_view script) { return reader.take(script); };
  while ((reader.previous() == '_' && reader.at("{") && reader.skip_past_on_line("}")) ||
         (reader.take("\\_") && !reader.take_while(is_word_character).empty()) ||
         any_of(std::initializer_list<std::string_view>{"^\\prime", "^{\\prime}", "^{'}", "^'", "'"}, take))
    name = reader.leaf(NodeKind::name, name.range.begin);
  // `A_{2}` is `A_2`.
  const std::string_view text = reader.text(name.range);
  if (text.size() > 4 && text.ends_with('}') && text.substr(text.size() - 4, 2) == "_{")
    reader.set_value(name, std::string(text.substr(0, text.size() - 3)) + text[text.size() - 2]);
}

}  // namespace

Node as_enclosed_name(Node node) {
  node.kind = NodeKind::name;
  node.quoted = false;
  node.marked_up = true;
  node.mark = node.value;
  return node;
}

void take_context(Reader& reader, Node& token) {
  if (reader.dialect.signs != SignRole::operators) return;
  if (reader.at("{") && reader.byte(2) == '}' && is_in(reader.byte(1), U"=<>!")) {  // A layout constraint.
    reader.advance(3);
    token.range.end = reader.position();
    token.decorated = true;
  }
  if (reader.byte() != '^' || !is_letter(reader.byte(1))) return;
  reader.advance();
  token.range.end = reader.take_while(is_word_character).end;
  token.decorated = true;
  // Such a name is a token, even beside a rule that has the name without the context.
  if (token.kind == NodeKind::name && !token.decoded) token.value = token.mark = token.range;
}

std::optional<Node> take_name(Reader& reader) {
  const Dialect& dialect = reader.dialect;
  if (auto marked = take_marked_symbol(reader)) return marked;
  if (!is_word_character(reader.peek())) {
    auto name = dialect.compact && !dialect.angled_names ? std::nullopt : take_angled_name(reader);
    if (!name) name = take_quoted_name(reader);
    if (!name) name = take_enclosed_name(reader, "${", "}");
    if (!name && dialect.brackets == BracketRole::names) name = take_enclosed_name(reader, "[", "]");
    if (!name && dialect.braces == BracketRole::names) name = take_enclosed_name(reader, "{", "}");
    return name;
  }
  if (auto listed = dialect.compact ? std::nullopt : take_listed_name(reader)) return listed;
  auto name = take_primed_word(reader, !dialect.hyphen_splits && dialect.arrow != "-");
  if (name && dialect.spaced_names) take_further_words(reader, *name);
  if (name && (dialect.latex || dialect.document == Document::markdown)) take_scripts(reader, *name);
  if (name && !reader.item.arrow.empty()) take_qualifier(reader, *name);
  if (name) take_context(reader, *name);
  return name;
}

}  // namespace gls::informal

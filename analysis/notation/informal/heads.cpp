#include "notation/informal/heads.h"

#include "notation/informal/symbols.h"
#include "notation/syntax/lexemes.h"
#include "support/containers.h"
#include "text/strings.h"

namespace gls::informal {
namespace {

/// Passes `1.`, `1.2`, `(1)`, `[1a]`, `b)`, `R1:` or `Rule 1:`, and the blanks after it.
bool take_rule_number(Reader& reader) {
  const bool bracketed = is_in(reader.peek(), U"([");
  if (bracketed) reader.skip_character();
  const ByteRange word = reader.take_while(is_letter);
  reader.skip_blanks();
  const bool spaced = reader.position() > word.end;
  const bool digits = !reader.take_while(is_digit).empty();
  while (digits && reader.byte() == '.' && is_digit(reader.byte(1))) {
    reader.advance();
    reader.take_while(is_digit);
  }
  if (bracketed) reader.take_while(is_word_character);
  if (word.empty() && is_blank(reader.peek()) && is_in(reader.byte(1), U"-:.") && is_blank(reader.character(2).value))
    reader.advance();
  const bool lettered = word.size() == 1 && reader.at(")");
  const ByteRange closer = reader.take_while([](char32_t c) { return is_in(c, U".):]-、"); });
  const bool closed = !closer.empty() || (is_blank(reader.peek()) && (word.empty() || spaced));
  reader.skip_blanks();
  return (digits || lettered) && closed;
}

std::optional<Node> take_head_name(Reader& reader) {
  if (is_in(reader.byte(), U"?!") && is_letter(reader.byte(1))) reader.advance();  // Lark's marks for tree shaping.
  const std::uint32_t begin = reader.position();
  auto name = take_name(reader);
  if (!name && (reader.take("[") || reader.take("{"))) {
    name = take_primed_word(reader, true);
    if (!name || is_digit(widen(reader.value(*name)[0])) || !(reader.take("]") || reader.take("}")))
      return std::nullopt;
    name->range = reader.since(begin);
    name = as_enclosed_name(*name);
  } else if (const auto string = name ? std::nullopt : take_string(reader, Escapes::none)) {
    if (string->decoded || !is_letter(first_character(reader.value(*string)).value) ||
        includes(reader.value(*string), " "))
      return std::nullopt;
    name = as_enclosed_name(*string);
  }
  if (!name || name->kind == NodeKind::empty || !is_word_character(first_character(reader.value(*name)).value))
    return std::nullopt;
  name->kind = NodeKind::name;
  return name;
}

std::optional<ByteRange> take_known_sign(Reader& reader) {
  const Reader::Mark end = reader.mark();
  if (reader.at(".") && is_digit(reader.byte(1)))
    reader.take_while([](char32_t c) { return c == '.' || is_digit(c); });  // Lark's priority.
  const bool marked =
      is_in(reader.byte(), U"-*!?") && is_space(reader.character(1).value) && reader.dialect.arrow.size() > 1;
  if (marked) reader.advance();  // EbnfStudio's and REx's marks.
  reader.skip_trivia();
  const std::string& own = reader.dialect.arrow;
  const std::uint32_t begin = reader.position();
  const bool doubled = own.size() == 1 && reader.at(own + own) && !reader.ahead([&] { return take_arrow(reader, {}); });
  if (take_arrow(reader, {})) return reader.since(begin);
  if (!own.empty() && !doubled && (is_word_character(widen(own.back())) ? reader.take_word(own) : reader.take(own)))
    return reader.since(begin);
  reader.rewind(end);
  return std::nullopt;
}

std::optional<ByteRange> take_other_sign(Reader& reader) {
  constexpr std::uint32_t longest = 6;
  reader.skip_blanks();
  // `=` and `:` may open the next line, as they do in Yacc.
  if (reader.ahead([&] {
        return !reader.skip_trivia().blank_line && is_in(reader.byte(), U"=:") && is_space(reader.character(1).value);
      }))
    reader.skip_trivia();
  const std::uint32_t begin = reader.position();
  if (reader.at("=/") && reader.take("=")) return reader.since(begin);  // ABNF's way to add alternatives.
  if (reader.take("- >") || reader.take(":: =") || reader.take("<--") || reader.take("<-")) return reader.since(begin);
  const ByteRange run = reader.take_while([](char32_t c) {
    return c == '_' || (c != 0 && !is_space(c) && !is_word_character(c) && !is_quote(c) && !is_in(c, U"<([{`\\$|"));
  });
  if (run.empty()) return std::nullopt;
  const bool set_off = run.size() <= longest && (is_space(reader.peek()) || reader.at_end());
  const bool colons = reader.text(run).starts_with("::");
  reader.move_to(begin);
  set_off ? reader.advance(run.size()) : colons ? reader.advance(2) : reader.skip_character();
  return reader.since(begin);
}

/// `list of things -> …`
std::optional<Head> take_head_of_words(Reader& reader) {
  constexpr int most_words = 8;
  const std::uint32_t begin = reader.position();
  for (int words = 0; words < most_words && take_primed_word(reader, true); ++words) {
    Node name = reader.leaf(NodeKind::name, begin);
    reader.set_value(name, on_one_line(reader.text_since(begin)));
    if (const auto arrow = words > 0 ? take_known_sign(reader) : std::nullopt) return Head{name, *arrow};
    reader.skip_blanks();
    if (words > 0 && is_in(reader.peek(), U"=:")) return Head{name, *take_other_sign(reader)};
  }
  return std::nullopt;
}

/// `S-aS`, where the hyphen is no part of a name.
std::optional<Head> take_head_with_dash(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (!is_upper(reader.byte()) || reader.byte(1) != '-') return std::nullopt;
  reader.advance();
  const Node name = reader.leaf(NodeKind::name, begin);
  reader.advance();
  return Head{name, reader.since(begin + 1)};
}

template <std::optional<ByteRange> (*take_sign)(Reader&)>
std::optional<Head> take_name_and(Reader& reader) {
  const auto name = take_head_name(reader);
  const auto sign = name ? take_sign(reader) : std::nullopt;
  return sign ? std::optional(Head{*name, *sign}) : std::nullopt;
}

std::optional<ByteRange> take_no_sign(Reader& reader) { return reader.since(reader.position()); }

}  // namespace

std::optional<Head> take_head(Reader& reader) {
  const Reader::Mark start = reader.mark();
  const std::size_t decoded = reader.item.decoded.size();
  const auto attempt = [&](bool numbered, std::optional<Head> (*take)(Reader&)) {
    const auto head = !numbered || take_rule_number(reader) ? take(reader) : std::nullopt;
    if (head) return head;
    reader.rewind(start);
    reader.item.decoded.resize(decoded);
    return head;
  };
  if (reader.dialect.arrow.empty()) {
    const auto head = attempt(true, take_name_and<take_no_sign>);
    return head ? head : attempt(false, take_name_and<take_no_sign>);
  }
  const std::initializer_list<std::pair<bool, std::optional<Head> (*)(Reader&)>> attempts{
      {false, take_name_and<take_known_sign>},
      {true, take_name_and<take_known_sign>},
      {true, take_head_of_words},
      {true, take_name_and<take_other_sign>},
      {false, take_head_of_words},
      {false, take_name_and<take_other_sign>},
      {false, take_head_with_dash}};
  for (const auto& [numbered, take] : attempts) {
    if (auto head = attempt(numbered, take)) return head;
  }
  return std::nullopt;
}

bool is_plain_arrow(std::string_view sign) {
  Scanner scanner(sign, true);
  return take_arrow(scanner, {}) && scanner.at_end();
}

bool take_token_statement_head(Reader& reader) {
  if (reader.section != Section::tokens) return false;
  if (auto string = take_string(reader, Escapes::none)) {
    take_context(reader, *string);
  } else if (!take_name(reader) && !(reader.at("[") && reader.skip_past_on_line("]"))) {
    return false;
  }
  reader.skip_trivia();
  return reader.take("<<") || reader.take(">>") || reader.take("\\\\") || reader.take("==");
}

CommentSyntax comment_syntax_of(const Dialect& dialect) {
  const bool strict = dialect.signs == SignRole::operators && !dialect.angled_names;
  return {.slashes = true,
          .hash = strict,
          .pascal = true,
          .semicolon = dialect.semicolon_comments,
          .markup = !strict && !dialect.lines_are_alternatives,
          .only_where_set_off = !strict};
}

}  // namespace gls::informal

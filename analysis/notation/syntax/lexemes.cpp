#include "notation/syntax/lexemes.h"

#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"
#include "text/unicode_properties.h"

namespace gls {
namespace {

bool is_double_quote(char32_t c) { return is_in(c, U"\"“”„"); }
bool is_single_quote(char32_t c) { return is_in(c, U"'‘’´"); }

/// What can stand after a string, so that a quote before it is likely to be the closing one.
bool ends_symbol(char32_t c) { return c == 0 || is_space(c) || is_in(c, U",|)]};.*+?"); }

std::optional<char32_t> take_digits(Reader& reader, int base, std::uint32_t most) {
  const std::uint32_t begin = reader.position();
  while (reader.position() - begin < most &&
         (base == 16 ? is_hex_digit(reader.byte()) : reader.byte() >= '0' && reader.byte() <= '7')) {
    reader.advance();
  }
  return parse_number(reader.text_since(begin), base);
}

/// The character that an escape stands for; the cursor is past the backslash.
char32_t take_escape(Reader& reader) {
  if (const auto octal = take_digits(reader, 8, 3)) return *octal;
  const char32_t letter = reader.peek();
  reader.skip_character();
  if (letter == 'u' && reader.take("{")) {
    const auto value = take_digits(reader, 16, 6);
    reader.take("}");
    return value.value_or(letter);
  }
  if (is_in(letter, U"xuU")) return take_digits(reader, 16, letter == 'x' ? 2 : letter == 'u' ? 4 : 8).value_or(letter);
  const std::size_t control = std::u32string_view(U"abtnvfr").find(letter);
  return control == std::string_view::npos ? letter : static_cast<char32_t>(7 + control);
}

/// Java writes a character above U+FFFF as two escapes.
char32_t take_escape_or_pair(Reader& reader) {
  const char32_t high = take_escape(reader);
  const std::uint32_t end = reader.position();
  if (high < 0xD800 || high > 0xDBFF || !reader.take("\\u")) return high;
  const char32_t low = take_digits(reader, 16, 4).value_or(0);
  if (low >= 0xDC00 && low <= 0xDFFF) return 0x10000 + ((high - 0xD800) << 10U) + (low - 0xDC00);
  reader.move_to(end);
  return high;
}

/// Takes one character as it is written, full-width or not.
char32_t take_verbatim(Reader& reader) {
  const std::uint32_t begin = reader.position();
  reader.skip_character();
  return first_character(reader.text_since(begin)).value;
}

std::optional<Node> take_plain_string(Reader& reader, bool escapes, bool quote_first, bool over_lines = false) {
  const std::uint32_t begin = reader.position();
  const char32_t opener = reader.peek();
  const bool straight = opener == '"' || opener == '\'';
  const bool full_width = reader.character().size > 1;
  reader.skip_character();
  const std::uint32_t content = reader.position();
  std::string value;
  char32_t last = 0;
  const auto add = [&](char32_t character) { append_character(value, last = character); };
  if (quote_first) add(take_verbatim(reader));
  while (over_lines ? !reader.at_end() : !reader.at_line_end()) {
    const char32_t next = straight && !full_width ? reader.byte() : reader.peek();
    if (straight ? next == opener : is_double_quote(opener) ? is_double_quote(next) : is_single_quote(next)) {
      const ByteRange inside = reader.since(content);
      reader.skip_character();
      Node node = reader.leaf(value.empty() ? NodeKind::empty : NodeKind::literal, begin);
      node.quoted = true;
      node.max = last;
      node.value = inside;
      reader.set_value(node, value);
      return node;
    }
    if (escapes && reader.take("\\")) {
      if (!reader.at_line_end()) add(take_escape_or_pair(reader));
    } else {
      add(take_verbatim(reader));
    }
  }
  reader.move_to(begin);
  return std::nullopt;
}

char32_t take_class_member(Reader& reader, ClassSyntax syntax) {
  if (syntax.escapes && reader.byte() == '\\' && !is_line_end(reader.byte(1))) {
    reader.advance();
    return take_escape(reader);
  }
  if (const auto character = syntax.codes ? take_hex_character(reader) : std::nullopt) return *character;
  return take_verbatim(reader);
}

/// `\d`, `\s`, `\w`, `\p{Lu}` and its opposite `\P{Lu}`.
bool take_named_class(Reader& reader, CharacterSet& set) {
  const std::uint32_t begin = reader.position();
  if ((reader.at("\\p{") || reader.at("\\P{")) && reader.skip_past_on_line("}")) {
    const auto members = unicode_property(reader.text({begin + 3, reader.position() - 1}));
    if (members) set.add(reader.text_since(begin)[1] == 'P' ? members->complement() : *members);
    if (!members) reader.assume(reader.since(begin), "This Unicode property is not known here, so it matches nothing.");
    return true;
  }
  const bool word = reader.take("\\w");
  const bool digit = word || reader.take("\\d");
  if (digit) set.add('0', '9');
  if (word) {
    set.add('A', 'Z');
    set.add('a', 'z');
    set.add('_', '_');
  }
  if (digit || !reader.take("\\s")) return digit;
  set.add('\t', '\r');
  set.add(' ', ' ');
  return true;
}

/// `'\u'` or `"\end"` shows a notation without escapes, such as W3C's.
bool has_false_escape(std::string_view string) {
  const auto escape = find_bad_escape(string, {.plain = "abtnvfr01234567\\'\"", .coded = "x2u4U8"});
  return escape && is_ascii_letter(widen(string[escape->begin + 1])) &&
         !string.substr(escape->begin).starts_with("\\u{");
}

bool looks_like_character_class(std::string_view inside) {
  if (inside.empty()) return false;
  const bool quoted = inside.find_first_of("\"'") != std::string_view::npos;
  if (inside[0] == '^' || (includes(inside, "#x") && !includes(inside, " ")) || (!quoted && includes(inside, "\\"))) {
    return true;
  }
  if (inside[0] == '"' || inside[0] == '\'' || inside[0] == '<' || trim(inside).size() != inside.size()) return false;
  std::string loose;  // The letters that belong to no range.
  bool ranges = false;
  for (std::size_t i = 0; i < inside.size(); ++i) {
    const bool range = i + 2 < inside.size() && inside[i + 1] == '-' && inside[i] < inside[i + 2];
    ranges = ranges || range;
    if (range) i += 2;
    if (!range && is_letter(widen(inside[i]))) loose += inside[i];
  }
  if (ranges) return loose.size() <= 1;
  return !quoted && (loose.empty() || (inside.size() == 2 && loose.size() == 2 && (loose[0] ^ loose[1]) == 0x20));
}

}  // namespace

bool is_quote(char32_t character) { return is_double_quote(character) || is_single_quote(character); }

std::optional<Node> take_string(Reader& reader, Escapes escapes, bool over_lines) {
  if (!is_quote(reader.peek())) return std::nullopt;
  if (escapes != Escapes::guessed) return take_plain_string(reader, escapes == Escapes::backslash, false, over_lines);
  const char32_t quote = reader.byte();
  const bool third_closes = quote < 0x80 && reader.byte(2) == quote;
  if (third_closes && reader.byte(1) == quote && ends_symbol(reader.byte(3))) {
    return take_plain_string(reader, false, true);
  }
  if (third_closes && reader.byte(1) == '\\' && ends_symbol(reader.byte(3))) {
    return take_plain_string(reader, false, false);
  }
  const std::uint32_t begin = reader.position();
  const auto escaped = take_plain_string(reader, true, false);
  if (escaped && !has_false_escape(reader.text(escaped->range))) return escaped;
  reader.move_to(begin);
  return take_plain_string(reader, false, false);
}

void push_string(Reader& reader, Escapes escapes) {
  if (const auto string = take_string(reader, escapes)) {
    reader.push(*string);
    return;
  }
  const std::uint32_t begin = reader.position();
  const std::string quote = to_utf8(reader.peek());
  reader.take_rest_of_line();
  reader.error(reader.since(begin), formatted("This string is not closed on its line: add `{}`.", quote));
  reader.push(reader.leaf(NodeKind::prose, begin));
}

std::optional<ByteRange> find_bad_escape(std::string_view text, KnownEscapes known) {
  for (std::uint32_t at = 0; at + 1 < text.size(); ++at) {
    if (text[at] != '\\') continue;
    const char letter = text[++at];
    if (includes(known.plain, {&letter, 1})) continue;
    const std::size_t pair = is_ascii_letter(widen(letter)) ? known.coded.find(letter) : std::string_view::npos;
    const std::uint32_t wanted =
        pair == std::string_view::npos ? 0 : static_cast<std::uint32_t>(known.coded[pair + 1] - '0');
    std::uint32_t digits = 0;
    while (digits < wanted && at + 1 + digits < text.size() && is_hex_digit(widen(text[at + 1 + digits]))) ++digits;
    if (wanted == 0 || digits < wanted) return ByteRange{at - 1, at + first_character(text.substr(at)).size + digits};
  }
  return std::nullopt;
}

std::optional<Node> take_character_class(Reader& reader, ClassSyntax syntax) {
  const std::uint32_t begin = reader.position();
  reader.advance();
  const bool negated = syntax.negation && reader.take("^");
  CharacterSet set;
  while (!reader.take("]")) {
    if (reader.at_line_end()) {
      reader.move_to(begin);
      return std::nullopt;
    }
    if (syntax.escapes && take_named_class(reader, set)) continue;
    const char32_t first = take_class_member(reader, syntax);
    char32_t last = first;
    if (reader.byte() == '-' && reader.byte(1) != ']' && !is_line_end(reader.byte(1))) {
      reader.advance();
      last = take_class_member(reader, syntax);
    }
    if (last < first) {  // No range, as in `[+-*]`.
      if (syntax.refuses_empty)
        reader.refuse(reader.since(begin), "takes no range whose first character comes after its last.");
      set.add('-', '-');
      set.add(last, last);
      last = first;
    }
    set.add(first, last);
    if (syntax.written_ranges != nullptr) syntax.written_ranges->push_back({first, last});
  }
  if (syntax.refuses_empty && reader.text_since(begin) == "[]")
    reader.refuse(reader.since(begin), "takes no empty set.");
  return reader.character_set(negated ? set.complement() : set, begin);
}

std::uint32_t size_of_character_class(Scanner& scanner) {
  if (scanner.byte() != '[') return 0;
  constexpr std::uint32_t longest = 400;
  for (std::uint32_t size = 1; size < longest && scanner.byte(size) != 0 && !is_line_end(scanner.byte(size)); ++size) {
    if (scanner.byte(size) != ']') continue;
    return looks_like_character_class(scanner.text({scanner.position() + 1, scanner.position() + size})) ? size + 1 : 0;
  }
  return 0;
}

std::optional<char32_t> take_hex_character(Reader& reader) {
  if (!reader.at("#x") || !is_hex_digit(reader.byte(2))) return std::nullopt;
  reader.advance(2);
  return take_digits(reader, 16, 8);
}

std::optional<Node> take_primed_word(Reader& reader, bool hyphens) {
  const std::uint32_t begin = reader.position();
  if (reader.take_while(is_word_character).empty()) return std::nullopt;
  while (hyphens && reader.byte() == '-' && is_word_character(reader.character(1).value)) {
    reader.advance();
    reader.take_while(is_word_character);
  }
  const std::uint32_t end = reader.position();
  const bool opens_sign = reader.at("'") && reader.byte(2) == '\'' && is_in(reader.byte(1), U"()[]{}+-*/,;:=<>.");
  if (!opens_sign && !reader.take_while(is_prime).empty() && reader.dialect.quotes_punctuation) {
    // In `a'+'b` the quote opens a string.
    const bool delimited = reader.at_end() || is_space(reader.peek()) || is_in(reader.peek(), U"|)]};,.:=*?");
    if (!delimited || (reader.position() == end + 1 && !is_space(reader.peek()) && reader.byte(1) == '\'')) {
      reader.move_to(end);
    }
  }
  return reader.leaf(NodeKind::name, begin);
}

std::optional<Node> take_angled_name(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (!reader.take_character('<') && !reader.take_character(U'⟨') && !reader.take_character(U'\u2329') &&
      !reader.take_character(U'\u3008'))
    return std::nullopt;
  const bool padded = is_blank(reader.peek());
  reader.skip_blanks();
  // Any Latin-1 sign may open a name, as a name in an unknown encoding is made of them.
  const bool named = is_word_character(reader.peek()) || (reader.peek() > 0xA0 && reader.peek() <= 0xFF);
  ByteRange inside = reader.take_while([&](char32_t c) {
    return !is_line_end(c) && !is_in(c, U"<>⟩\u232A\u3009|\"=;") && reader.position() - begin < 200;
  });
  const std::string_view name = trim_right(reader.text(inside));
  // `a < b > c` compares; `< b >` is a name only in files whose rules are named so.
  const bool spaced = padded || name.size() != inside.size();
  if (!named || (spaced && !reader.dialect.padded_names) || !is_in(reader.peek(), U">⟩\u232A\u3009")) {
    reader.move_to(begin);
    return std::nullopt;
  }
  reader.skip_character();
  Node node = reader.leaf(NodeKind::name, begin);
  node.angled = true;
  node.mark = node.value = {inside.begin, inside.begin + size32(name)};
  reader.set_value(node, on_one_line(name));
  return node;
}

std::optional<Node> take_pattern(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (reader.byte() != '/' || reader.byte(1) == '/' || reader.byte(1) == '*') return std::nullopt;
  reader.advance();
  for (bool in_class = false; !reader.at_line_end(); reader.advance()) {
    const char32_t next = reader.byte();
    if (next == '\\' && !is_line_end(reader.byte(1))) reader.advance();
    if (next == '[' || next == ']') in_class = next == '[';
    if (next != '/' || in_class) continue;
    const ByteRange inside = reader.since(begin + 1);
    reader.advance();
    const bool ignores_case = reader.take_word("i");
    Node node = reader.leaf(NodeKind::pattern, begin);
    node.value = inside;
    node.ignores_case = ignores_case;
    return node;
  }
  reader.move_to(begin);
  return std::nullopt;
}

std::optional<ByteRange> take_arrow(Scanner& scanner, std::string_view dialect_arrow) {
  const std::uint32_t begin = scanner.position();
  if (is_word_character(scanner.peek())) return std::nullopt;
  if (scanner.at("----")) {
    scanner.take_while([](char32_t c) { return c == '-'; });
    if (scanner.take(">")) return scanner.since(begin);
    scanner.move_to(begin);
  }
  for (const std::string_view arrow :
       {"->", "::==", "::=", "→",   "--->",   "-->",   "==>",    "=>",      "⟶",      "⇒",
        "➔",  "➞",    ":==", ":=",  "：：＝", "::＝",  "∷=",     "⩴",       "\uF0E0", "\uF0AE",
        "≔",  "–>",   "—>",  "——>", "－＞",   "-&gt;", "&rarr;", "&#8594;", "-\\>"}) {
    if (scanner.take(arrow)) return scanner.since(begin);
  }
  for (const std::string_view command :
       {"\\to", "\\rightarrow", "\\longrightarrow", "\\Rightarrow", "\\rarr", "\\Coloneqq", "\\coloneqq", "\\mapsto"}) {
    if (scanner.byte() == '\\' && scanner.take_word(command)) return scanner.since(begin);
  }
  if (!dialect_arrow.empty() && scanner.take(dialect_arrow)) return scanner.since(begin);
  return std::nullopt;
}

std::optional<std::uint32_t> take_number(Reader& reader, int base) {
  const ByteRange digits = reader.take_while(base == 16 ? is_hex_digit : is_digit);
  if (digits.empty()) return std::nullopt;
  return std::min(parse_number(reader.text(digits), base).value_or(unbounded), unbounded - 1);
}

bool take_count(Reader& reader, bool (*is_padding)(char32_t)) {
  const std::uint32_t begin = reader.position();
  if (!reader.after_operand() || !reader.take("{")) return false;
  reader.take_while(is_padding);
  const auto min = take_number(reader);
  auto max = min;
  reader.take_while(is_padding);
  if (reader.take(",")) {
    reader.take_while(is_padding);
    max = take_number(reader);
    reader.take_while(is_padding);
  }
  if ((!min && !max) || !reader.take("}")) {
    reader.move_to(begin);
    return false;
  }
  reader.push(TokenKind::postfix, begin, min.value_or(0), max.value_or(unbounded));
  return true;
}

bool is_made_of(std::string_view name, std::u32string_view signs) {
  return all_of(name,
                [&](char c) { return is_ascii_letter(widen(c)) || is_digit(widen(c)) || is_in(widen(c), signs); });
}

bool is_empty_sign(std::string_view text) {
  return !text.empty() && widen(text[0]) > 0x7F &&
         is_one_of(text, {"ε", "ϵ", "Є", "є", "ɛ", "λ", "Λ", "𝜀", "𝜖", "𝛆", "𝜺",
                          "𝝴", "𝜆", "𝛌", "ℇ", "Ɛ", "Ԑ", "ԑ", "ℰ", "ꜫ", "ƛ"});
}

}  // namespace gls

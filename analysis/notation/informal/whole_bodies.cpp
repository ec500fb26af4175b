// Bodies that are one thing, however they would read piece by piece:
//
//     NUMBER -> /[0-9]+/      REAL = \d+(\.\d+)?      <vertical bar> ::= |
#include "notation/informal/symbols.h"
#include "notation/syntax/lexemes.h"
#include "support/containers.h"
#include "text/strings.h"

namespace gls::informal {
namespace {

bool at_end_of_rule(Reader& reader) {
  return reader.ahead([&] { return reader.skip_trivia(), reader.at_end() || reader.start_here() != nullptr; });
}

/// The blank in `[^ ]` parts no symbols.
bool has_blank_outside_classes(std::string_view pattern) {
  bool in_class = false;
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    const bool opens = pattern[i] == '[' && pattern.substr(i + 1, 1) != " ";
    in_class = opens || (in_class && pattern[i] != ']');
    if (pattern[i] == ' ' && !in_class) return true;
  }
  return false;
}

/// But not `Y -> / F Y | / G /`.
std::optional<Node> take_slashed_pattern(Reader& reader) {
  auto pattern = take_pattern(reader);
  if (!pattern) return std::nullopt;
  const std::string_view name = reader.value(reader.item.head);
  const std::string_view value = reader.value(*pattern);
  if (value == "^$") pattern->kind = NodeKind::empty;
  const bool token_name = name.size() > 1 && is_all_capitals(name) && is_ascii_letter(widen(name[1]));
  const bool fits = token_name ? !includes(value, " | ")
                               : !has_blank_outside_classes(value) && !includes(value, "<") && !reader.dialect.compact;
  return fits ? pattern : std::nullopt;
}

/// What a text with no blanks outside its classes has there.
struct PatternSigns {
  bool has_class = false;
  bool has_escape = false;
  bool has_word = false;
  /// Anything but classes and the signs that repeat them.
  bool has_more = false;
};

PatternSigns take_unbroken_text(Reader& reader) {
  PatternSigns signs;
  while (!reader.at_line_end() && !is_blank(reader.peek())) {
    const std::uint32_t begin = reader.position();
    if (const std::uint32_t size = size_of_character_class(reader); size > 3) {
      reader.advance(size);
      signs.has_class =
          signs.has_class || includes(reader.text_since(begin), "-") || includes(reader.text_since(begin), "^");
    } else if (reader.take("\\")) {
      signs.has_escape = signs.has_escape || (is_in(reader.byte(), U"dws") && !is_letter(reader.byte(1))) ||
                         (signs.has_class && reader.at("."));
      if (!reader.at_line_end()) reader.skip_character();
    } else if (const ByteRange word = reader.take_while(is_letter); !word.empty()) {
      signs.has_word =
          signs.has_word || word.size() > 2 || (is_upper(widen(reader.text(word)[0])) && !signs.has_escape);
    } else {
      signs.has_more = signs.has_more || !is_in(reader.byte(), U"*+?|;");
      reader.skip_character();
    }
  }
  return signs;
}

std::optional<Node> take_bare_pattern(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (!is_in(reader.byte(), U"[(\\\"'r^-+") || reader.dialect.latex) return std::nullopt;
  const bool raw = reader.at("r\"") || reader.at("r'");
  const PatternSigns signs = take_unbroken_text(reader);
  if (reader.dialect.terminator != 0 && reader.previous() == char32_t(reader.dialect.terminator))
    reader.move_to(reader.position() - 1);
  const std::string_view text = reader.text_since(begin + (raw ? 1 : 0));
  const bool in_quotes = text.size() > 2 && is_in(widen(text[0]), U"\"'") && text.find(text[0], 1) == text.size() - 1;
  const bool looks_so =
      signs.has_escape || (signs.has_class && (raw || in_quotes || text.starts_with("\"[^") ||
                                               (signs.has_more && !reader.dialect.quotes_punctuation)));
  if (!looks_so || signs.has_word) return std::nullopt;
  Node pattern = reader.leaf(NodeKind::pattern, begin);
  if (in_quotes) pattern.value = {pattern.range.end + 1 - size32(text), pattern.range.end - 1};
  return pattern;
}

std::optional<Node> take_few_signs(Reader& reader) {
  constexpr std::size_t most_signs = 3;
  const std::uint32_t begin = reader.position();
  const std::string_view signs = reader.text(
      reader.take_while([](char32_t c) { return c != 0 && c < 0x80 && !is_space(c) && !is_word_character(c); }));
  const bool quoted = signs.size() > 1 && is_in(widen(signs[0]), U"\"'`") && signs.back() == signs[0];
  const bool choice = includes(signs, "|") && signs != "|" && signs != "||";
  const bool ends =
      !signs.empty() && (signs.back() == reader.dialect.terminator || (signs.size() > 1 && signs.back() == ';'));
  if (signs.empty() || signs.size() > most_signs || quoted || choice || ends) return std::nullopt;
  // Where names are bare, so that signs are often glued, only what no other lexeme would take.
  if (!reader.dialect.angled_names && !is_one_of(signs, {"|", "/*", "//"})) return std::nullopt;
  return reader.leaf(NodeKind::literal, begin);
}

}  // namespace

bool take_whole_body(Reader& reader) {
  const Reader::Mark start = reader.mark();
  for (const auto take : {take_slashed_pattern, take_bare_pattern, take_few_signs}) {
    if (take == take_few_signs && reader.dialect.quotes_punctuation) break;
    reader.take_while(take == take_few_signs ? is_space : is_blank);
    const auto body = reader.start_here() == nullptr ? take(reader) : std::nullopt;
    const bool alone = body && reader.ahead([&] {
      reader.skip_blanks();
      if (reader.dialect.terminator != 0) reader.take_character(char32_t(reader.dialect.terminator));
      return at_end_of_rule(reader);
    });
    if (alone) {
      reader.push(*body);
      return true;
    }
    reader.rewind(start);
  }
  return false;
}

}  // namespace gls::informal

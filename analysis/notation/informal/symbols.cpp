#include "notation/informal/symbols.h"

#include "notation/informal/compact_writing.h"
#include "notation/informal/word_lists.h"
#include "notation/syntax/lexemes.h"
#include "support/containers.h"
#include "text/strings.h"

namespace gls::informal {
namespace {

/// `a-z`, `1..9` or `A … F`, with the ends that people use. `E-T` is no range.
bool take_range(Reader& reader, CharacterSet& set, bool padded) {
  const std::uint32_t begin = reader.position();
  const char32_t first = reader.byte();
  if (!is_in(first, U"aA01")) return false;
  reader.advance();
  if (padded) reader.skip_blanks();
  const bool joined = reader.take("-") || (padded && (reader.take("...") || reader.take("..") || reader.take("…")));
  if (padded) reader.skip_blanks();
  const char32_t last = reader.byte();
  if (!joined || !is_in(last, first == 'a' ? U"fz" : first == 'A' ? U"FZ" : U"79")) {
    reader.move_to(begin);
    return false;
  }
  reader.advance();
  set.add(first, last);
  return true;
}

/// `a-zA-Z` with no brackets, and `[a..z, A..Z]`.
bool take_ranges(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const bool bracketed = reader.at("[") && (reader.byte(2) != '-' || reader.byte(4) == ',') && reader.take("[");
  CharacterSet set;
  do {
    if (bracketed) reader.take_while([](char32_t c) { return is_blank(c) || c == ','; });
  } while (take_range(reader, set, bracketed));
  const bool ends = bracketed ? reader.take("]") && !is_blank(widen(reader.text_since(begin)[1]))
                              : !is_word_character(reader.peek()) && !reader.dialect.compact;
  if (set.empty() || !ends) {
    reader.move_to(begin);
    return false;
  }
  reader.push(reader.character_set(set, begin));
  return true;
}

bool has_range(std::string_view text) {
  for (std::size_t dash = text.find('-', 2); dash < text.size() - 2; dash = text.find('-', dash + 1)) {
    const bool capitals = is_upper(widen(text[dash - 1])) && is_upper(widen(text[dash + 1]));
    if (is_word_character(widen(text[dash - 1])) && is_word_character(widen(text[dash + 1])) &&
        (!capitals || text[dash - 1] == 'A'))
      return true;
  }
  return text.starts_with("[^");
}

/// `["\\nt]` and `[!$%&'\]]`: no option holds half a string, or so many signs.
std::uint32_t size_of_class_of_signs(Reader& reader) {
  constexpr std::uint32_t many_signs = 5;
  std::uint32_t size = 1;
  std::uint32_t signs = 0;
  for (; reader.byte(size) != ']'; size += reader.byte(size) == '\\' ? 2 : 1) {
    if (reader.byte(size) == 0 || is_space(reader.character(size).value) || size > 200) return 0;
    signs += signs + 1 == size && !is_word_character(reader.byte(size)) && !is_in(reader.byte(size), U"\"'([<") ? 1 : 0;
  }
  const std::string_view text = reader.text({reader.position(), reader.position() + size});
  const bool half_string = text.starts_with("[\"\\") && std::count(text.begin(), text.end(), '"') == 1;
  return half_string || signs >= many_signs ? size + 1 : 0;
}

bool take_class(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (reader.byte() != '[') return false;
  const std::uint32_t size = std::max(size_of_character_class(reader), size_of_class_of_signs(reader));
  const std::string_view text = reader.text({begin, begin + size});
  if (size == 0 || !(reader.dialect.quotes_punctuation || (size > 3 && has_range(text))) || includes(text, "\\text"))
    return false;
  // W3C classes have no escapes, but many files borrow these from regular expressions.
  const bool escapes = any_of(split("\\n \\t \\r \\\\ \\u \\x \\d \\s \\w \\p{ \\]"),
                              [&](std::string_view escape) { return includes(text, escape); });
  const auto set = take_character_class(reader, {.escapes = escapes});
  if (set) reader.push(*set);
  if (set && (includes(text, "\\\\u") || includes(text, "\\\\x")))
    reader.assume(set->range,
                  "In this class `\\\\` is read as a backslash. If it is meant to begin a code, write one `\\`.");
  return set.has_value();
}

/// `<any sign but ")">`, `(? words ?)`, and the `!!` of the SQL standards.
bool take_description(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const Dialect& dialect = reader.dialect;
  if (reader.at("!! ") && dialect.angled_names && !dialect.quotes_punctuation) {
    const ByteRange remark = reader.take_rest_of_line();
    reader.after_operand() ? reader.item.comments.push_back(remark) : reader.push(reader.leaf(NodeKind::prose, begin));
    return true;
  }
  const bool angled =
      reader.at("<") && is_letter(reader.byte(1)) && is_letter(reader.byte(2)) && reader.skip_past_on_line(">");
  const bool described = angled ? reader.text_since(begin).find_first_of("\"'") != std::string_view::npos &&
                                      !includes(reader.text_since(begin + 1), " <")
                                : reader.at("(?") && reader.skip_past_on_line("?)");
  described ? reader.push(reader.leaf(NodeKind::prose, begin)) : reader.move_to(begin);
  if (described && angled)
    reader.assume(reader.since(begin), "Such text in `< >` is read as one terminal that is described in words.");
  return described;
}

/// `<name` with no `>`, where it cannot be the sign "less than".
bool take_unclosed_name(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (reader.byte() != '<' || !is_letter(reader.character(1).value) || !is_space(reader.previous())) return false;
  reader.advance();
  take_primed_word(reader, true);
  reader.error(reader.since(begin), "This name is not closed: add `>`.");
  reader.push(reader.leaf(NodeKind::prose, begin));
  return true;
}

/// `name>` with no `<`, between blanks.
bool take_unopened_name(Reader& reader) {
  const std::uint32_t begin = reader.position();
  auto name = is_blank(reader.previous()) && is_letter(reader.peek()) ? take_primed_word(reader, true) : std::nullopt;
  if (!name || name->range.size() < 3 || !reader.take(">") || !is_space(reader.peek())) {
    reader.move_to(begin);
    return false;
  }
  name->range = reader.since(begin);
  reader.error(name->range, "This name is not opened: add `<`.");
  reader.push(*name);
  return true;
}

bool take_quoted_line_end(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const char32_t quote = reader.peek();
  reader.skip_character();
  if (!reader.take_line_end() || !reader.take_character(quote) || !reader.at_line_end()) {
    reader.move_to(begin);
    return false;
  }
  Node line_end = reader.leaf(NodeKind::literal, begin);
  line_end.quoted = true;
  reader.set_value(line_end, "\n");
  reader.push(line_end);
  return true;
}

/// Where signs stand bare, so may quotes: in `" chars "`, `' | '` and `"<chars>"` each is a terminal.
bool is_pair_of_bare_quotes(const Reader& reader, const Node& string) {
  const std::string_view value = reader.value(string);
  const bool padded = !trim(value).empty() && trim(value).size() + 1 < value.size();
  return padded || (reader.dialect.angled_names && value.size() > 3 && value[0] == '<' && is_letter(widen(value[1])) &&
                    includes(value, ">"));
}

bool take_quoted(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (!is_quote(reader.peek())) return false;
  if (reader.dialect.angled_names && take_quoted_line_end(reader)) return true;
  if (!reader.dialect.quotes_punctuation) {
    const auto string = take_string(reader, Escapes::guessed);
    reader.move_to(begin);
    const bool half_typed = reader.dialect.angled_names && is_word_character(reader.character(1).value);
    if (string ? is_pair_of_bare_quotes(reader, *string) : !half_typed) return false;
  }
  push_string(reader, Escapes::guessed);
  take_context(reader, reader.tokens.back().node);
  return true;
}

/// Go's `` `x` ``, and TeX's `` `x' ``.
bool take_backquoted(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (!reader.take("`")) return false;
  const bool tex = reader.ahead([&] {
    reader.skip_character();
    reader.take_while([](char32_t c) { return c != 0 && !is_space(c) && !is_in(c, U"`'"); });
    return reader.take("'") && !reader.at("`");
  });
  if (tex) reader.skip_character();
  if (!reader.skip_past_on_line(tex ? "'" : "`") ||
      (!reader.dialect.quotes_punctuation && includes(reader.text_since(begin), " "))) {
    reader.move_to(begin);
    return false;
  }
  Node raw = reader.leaf(NodeKind::literal, begin);
  raw.quoted = true;
  raw.value = {begin + 1, reader.position() - 1};
  if (raw.value.empty()) raw.kind = NodeKind::empty;
  reader.push(raw);
  return true;
}

/// `(empty)`, `[ε]` or `empty string` as a whole alternative.
bool take_empty_phrase(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (!reader.tokens.empty() && reader.tokens.back().kind != TokenKind::bar) return false;
  const bool bracketed = reader.take("(") || reader.take("[");
  const std::uint32_t first = reader.position();
  reader.take_while(is_letter);
  const bool two_words = reader.at(" ") && is_letter(reader.character(1).value) && reader.take(" ");
  reader.take_while(is_letter);
  const std::string_view words = reader.text_since(first);
  const bool closed =
      bracketed ? words.size() > 1 && (reader.take(")") || reader.take("]")) : two_words && words.size() > 7;
  const bool alone = closed && reader.ahead([&] {
    return reader.skip_blanks(), reader.at_line_end() || is_in(reader.byte(), U"|;.");
  });
  const bool empty = alone && is_likely_empty_word(words);
  empty ? reader.push(reader.leaf(NodeKind::empty, begin)) : reader.move_to(begin);
  return empty;
}

/// `@override`, `:end` or `.EQ.`, between blanks.
bool take_signed_word(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const char32_t sign = reader.byte();
  if (!is_in(sign, U"@:.") || !is_space(reader.previous()) || reader.dialect.compact ||
      reader.dialect.signs == SignRole::operators)
    return false;
  reader.advance();
  const ByteRange word = reader.take_while(sign == '.' ? is_upper : is_lower);
  const bool whole = (sign == '.' ? !word.empty() && reader.take(".") : word.size() > 2) &&
                     (is_space(reader.peek()) || reader.at_end());
  whole ? reader.push(reader.leaf(NodeKind::literal, begin)) : reader.move_to(begin);
  return whole;
}

/// `/[0-9]+/` among other symbols, where `/` may be a terminal too.
bool take_plain_pattern(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const auto pattern = reader.at("/") && is_space(reader.previous()) && reader.dialect.signs != SignRole::operators
                           ? take_pattern(reader)
                           : std::nullopt;
  const std::string_view text = reader.text_since(begin);
  const bool plain = pattern && !includes(text, " ") && includes(text, "[") && has_range(text);
  plain ? reader.push(*pattern) : reader.move_to(begin);
  return plain;
}

/// The `opt` that the standards of C and Java write after a symbol.
void push_optional_name(Reader& reader, Node name) {
  const std::string_view word = reader.value(name);
  const std::uint32_t suffix = is_in(widen(word[word.size() - 4]), U"_-") ? 4 : 3;
  name.range.end = name.mark.end = name.value.end = name.range.end - suffix;
  reader.push(name);
  reader.push(TokenKind::postfix, name.range.end, 0, 1);
}

void push_word(Reader& reader, Node word) {
  const Dialect& dialect = reader.dialect;
  if (word.kind == NodeKind::name && !word.decoded && contains(dialect.optional_names, reader.value(word)))
    return push_optional_name(reader, word);
  if (word.kind == NodeKind::name && !word.angled) {
    const bool number = dialect.signs == SignRole::operators && parse_number(reader.value(word));
    if (dialect.angled_names || number) word.kind = NodeKind::literal;
    if (dialect.angled_names && widen(reader.value(word)[0]) >= 0x80) {
      std::string narrow;
      for (const char32_t character : characters_of(reader.value(word))) append_character(narrow, narrowed(character));
      reader.set_value(word, narrow);
    }
  }
  if (is_empty_sign(reader.value(word))) word.kind = NodeKind::empty;
  reader.push(word);
}

}  // namespace

bool take_symbol(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const Dialect& dialect = reader.dialect;
  if (take_ranges(reader) || take_class(reader) || take_empty_phrase(reader) || take_signed_word(reader) ||
      take_plain_pattern(reader))
    return true;
  if (dialect.compact && is_word_character(reader.peek())) {
    reader.advance(compact_symbol_size(reader));
    push_word(reader, reader.leaf(NodeKind::name, begin));
  } else if (dialect.angled_names && take_unopened_name(reader)) {
    return true;
  } else if (const auto name = take_name(reader)) {
    push_word(reader, *name);
  } else if (reader.take_word("%empty")) {
    reader.push(reader.leaf(NodeKind::empty, begin));
  } else if (const auto character = dialect.quotes_punctuation ? take_hex_character(reader) : std::nullopt) {
    reader.push(reader.character_set(CharacterSet::of(*character), begin));
  } else {
    return take_quoted(reader) || take_backquoted(reader) || take_description(reader) ||
           (dialect.angled_names && take_unclosed_name(reader));
  }
  return true;
}

void push_bare_sign(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const auto joins = [](char32_t c) { return is_in(c, U"!$%&*+-./:<=>?@\\^~"); };
  const bool alone = is_space(reader.previous()) || reader.previous() == '|';
  const bool run =
      !reader.take_while(joins).empty() && alone && (is_space(reader.peek()) || reader.at("|") || reader.at_end());
  if (!run || reader.dialect.compact) {
    reader.move_to(begin);
    const auto take = [&](std::string_view sign) {
      // In `<<a>` and `=<a>` the last sign opens a name.
      if (!reader.take(sign)) return false;
      reader.move_to(reader.position() - 1);
      const bool name = reader.dialect.angled_names && reader.ahead([&] { return take_angled_name(reader); });
      reader.move_to(name ? begin : reader.position() + 1);
      return !name;
    };
    const std::initializer_list<std::string_view> known{
        "...", "<=", ">=", "==", "!=", "<>", ":=", "&&", "||", "++", "--", "<<",
        ">>",  "+=", "-=", "*=", "/=", "%=", "..", "->", "=>", "::", "**"};
    if (!any_of(known, take)) reader.skip_character();
  }
  Node sign = reader.leaf(NodeKind::literal, begin);
  if (const Character first = first_character(reader.value(sign)); first.size == sign.range.size())
    reader.set_value(sign, to_utf8(narrowed(first.value)));
  reader.push(sign);
}

}  // namespace gls::informal

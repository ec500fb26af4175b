// What stands between the rules: `grammar X;`, `import A;`, `options { … }`, `tokens { … }`, `mode M;`, `@members { …
// }`.
#include <re2/re2.h>

#include <array>
#include "notation/antlr/parts.h"
#include "notation/syntax/lexemes.h"
#include "support/containers.h"
#include "support/format.h"

namespace gls::antlr {
namespace {

using Kind = Declaration::Kind;

struct Statement {
  std::string_view keyword;
  std::string_view closer;
  /// What stands before the closer, as a regular expression: `n` is a name, `v` another value, and signs are
  /// themselves.
  const char* shape;
  std::string_view example;
};

constexpr std::array<Statement, 6> statements{{{"grammar", ";", "n", "grammar Name;"},
                                               {"mode", ";", "n", "mode Name;"},
                                               {"import", ";", "n(=n)?(,n(=n)?)*", "import A, B;"},
                                               {"options", "}", R"((n=(n(\.n)*|v);)*)", "options { name = value; }"},
                                               {"tokens", "}", "(n(,n)*)?", "tokens { A, B }"},
                                               {"channels", "}", "n(,n)*", "channels { A, B }"}}};

constexpr std::string_view target_languages = "Cpp CSharp Dart Go Java JavaScript PHP Python3 Swift TypeScript";

void note_word(Reader& reader, std::string_view keyword, std::string_view previous, const Node& word) {
  auto& details = edit_details<Details>(reader.item);
  const std::string text(reader.value(word));
  const auto declare = [&](Kind kind) { reader.item.declarations.push_back({kind, word.range, text, {}}); };
  if (keyword == "import" && reach(reader, "=")) return;
  if (keyword != "options") details.names.push_back({text, word.range});
  if (keyword == "import") declare(Kind::import);
  if (keyword == "mode") declare(Kind::mode);
  if (keyword == "tokens") declare(Kind::token);
  if (keyword == "tokens" && !word.quoted && !is_token_name(text))
    reader.refuse(word.range, "needs a token's name to begin with a capital.");
  if (keyword != "options") return;
  if (previous == "tokenVocab") declare(Kind::vocabulary);
  if (previous == "caseInsensitive" && text == "true") declare(Kind::ignore_case);
  if (previous == "language" && !is_listed(text, target_languages)) {
    reader.refuse(word.range, formatted("has no target language {}. Write one of these: {}.", in_backticks(text),
                                        target_languages));
  }
  // The version that brought `caseInsensitive` also escapes the target's words.
  if (previous == "caseInsensitive" || (previous == "language" && text != "Java")) details.allows_java_words = true;
}

void read_words(Reader& reader, const Statement& form, ByteRange keyword) {
  const std::uint32_t begin = reader.position();
  std::string shape;
  for (std::string_view previous; (reader.skip_trivia(), !reader.take(form.closer));) {
    if (reader.at_end() || at_head(reader)) {
      reader.error({begin - 1, begin}, formatted("This `{}` is never closed: add `{}`.", form.keyword, form.closer));
      return;
    }
    const char32_t first = reader.byte();
    auto word = take_name(reader);
    if (!word) word = take_string(reader, Escapes::backslash);
    if (word) {
      shape += first == '"' ? '?' : word->quoted ? 'v' : 'n';
      note_word(reader, form.keyword, previous, *word);
      previous = reader.text(word->range);
    } else if (first == '{' || is_digit(first)) {
      shape += 'v';
      if (reader.take_while(is_digit).empty()) skip_block(reader, '{', '}');
    } else {
      shape += first < 0x80 ? static_cast<char>(first) : '?';
      reader.skip_character();
    }
  }
  if (!RE2::FullMatch(shape, form.shape))
    reader.refuse(keyword, formatted("cannot read this. It is written as in `{}`.", form.example));
}

/// `@members { … }` or `@lexer::header { … }`
void read_named_action(Reader& reader) {
  const std::uint32_t begin = reader.position();
  reader.advance();
  std::string name(
      reader.text(reader.take_while([](char32_t c) { return is_word_character(c) || c == ':' || is_blank(c); })));
  std::erase_if(name, [](char c) { return is_blank(widen(c)); });
  const ByteRange range{begin, begin + size32(trim_right(reader.text_since(begin)))};
  const bool has_code = reach(reader, "{");
  const std::uint32_t code = reader.position();
  if (has_code) skip_block(reader, '{', '}');
  if (!has_code || !RE2::FullMatch(name, "([^:]+::)?[^:]+"))
    reader.refuse(range, "cannot read this. It is written as in `@members { … }`.");
  auto& details = edit_details<Details>(reader.item);
  details.keyword = {"@", range};
  details.names.push_back({name, range});
  details.references = find_references(reader.text_since(0), reader.since(code));
}

}  // namespace

bool read_declaration(Reader& reader) {
  const Reader::Mark start = reader.mark();
  if (reader.at("@")) {
    read_named_action(reader);
    return true;
  }
  const bool parser = reader.take_word("parser");
  const bool lexer = !parser && reader.take_word("lexer");
  if (parser || lexer) reader.skip_trivia();
  const std::string_view keyword = reader.text(reader.take_while(is_word_character));
  const ByteRange range = reader.since(start.position);
  for (const Statement& form : statements) {
    if (form.keyword != keyword || ((parser || lexer) && keyword != "grammar")) continue;
    const bool block = form.closer == "}";
    if (!reader.ahead([&] { return reader.skip_trivia(), block ? reader.at("{") : is_letter(reader.peek()); })) break;
    if (block) reader.skip_trivia();
    if (block) reader.advance();
    if (parser) reader.declare(Kind::parser_only, range);
    edit_details<Details>(reader.item).keyword = {std::string(parser ? "parser" : lexer ? "lexer" : keyword), range};
    read_words(reader, form, range);
    if (!block) reader.section = keyword == "mode" ? Section::tokens : Section::rules;
    return true;
  }
  reader.rewind(start);
  return false;
}

}  // namespace gls::antlr

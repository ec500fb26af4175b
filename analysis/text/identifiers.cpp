#include "text/identifiers.h"

#include "support/format.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

std::string word_for(char32_t sign) {
  constexpr std::u32string_view signs = U"!\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~ ’′";
  const std::vector<std::string_view> words = split(
      "bang quote hash dollar percent ampersand prime lparen rparen star plus comma minus dot slash colon semicolon "
      "less equals greater "
      "question at lbracket backslash rbracket caret backtick lbrace bar rbrace tilde space prime prime");
  const std::size_t index = signs.find(sign);
  return index == std::string_view::npos ? formatted("u{:04X}", std::uint32_t{sign}) : std::string(words[index]);
}

}  // namespace

std::string spell_out(std::string_view text) {
  const std::u32string characters = characters_of(text.substr(0, character_start(text, 60)));
  const auto is_plain = [](char32_t c) { return is_ascii_letter(c) || is_digit(c); };
  const bool has_letters = any_of(characters, is_plain);
  std::string name;
  for (const char32_t c : characters) {
    if (is_plain(c)) {
      name += static_cast<char>(c);
      continue;
    }
    if (!name.empty() && !name.ends_with('_')) name += '_';
    if (c != '_' && !(has_letters && is_in(c, U" -"))) name += word_for(c) + '_';
  }
  if (name.ends_with('_')) name.pop_back();
  return name.empty() ? "underscore" : name;
}

std::string Identifiers::make(std::string_view prefix, std::string_view text) {
  return claim(std::string(prefix) + spell_out(text));
}

std::string Identifiers::claim(const std::string& name) {
  std::string candidate = name;
  while (!taken_.try_emplace(candidate, 1).second) candidate = formatted("{}_{}", name, ++taken_[name]);
  return candidate;
}

}  // namespace gls

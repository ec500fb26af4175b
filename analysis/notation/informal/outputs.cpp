#include "notation/informal/outputs.h"

#include "notation/syntax/lexemes.h"
#include "support/containers.h"
#include "text/strings.h"

namespace gls::informal {
namespace {

constexpr std::string_view empty_words = "epsilon eps Epsilon EPSILON EPS empty Empty EMPTY lambda vazio vacio";

bool is_primed_word(std::string_view name, bool /*rule*/) {
  std::u32string characters = characters_of(name);
  while (characters.size() > 1 && is_prime(characters.back())) characters.pop_back();
  return !characters.empty() && !is_empty_sign(name) && all_of(characters, is_word_character);
}

bool is_bnf_name(std::string_view name, bool rule) {
  constexpr std::size_t longest = 150;
  if (!rule) return is_primed_word(name, rule);
  return is_word_character(first_character(name).value) && !is_empty_sign(name) && name.size() < longest &&
         name.find_first_of("<>|\"=;") == std::string_view::npos;
}

bool is_ebnf_name(std::string_view name, bool /*rule*/) { return !is_empty_sign(name) && is_identifier(name, false); }

std::string ebnf_literal(std::string_view text) {
  return in_quotes(text, includes(text, "\"") || !includes(text, "'") ? '\'' : '"', false, unicode_escape);
}

std::string bnf_literal(std::string_view text) {
  return in_quotes(text, includes(text, "\"") ? '\'' : '"', false, unicode_escape);
}

/// Signs such as `+` and `<=` need no quotes.
std::string arrow_literal(std::string_view text) {
  const bool plain = (text.size() == 1 || text.substr(1) == "=") && is_in(widen(text[0]), U"+-*=<,;()!%^~");
  return plain ? std::string(text) : ebnf_literal(text);
}

}  // namespace

constinit const Output arrow_output{
    .arrow = "->",
    .tokens = Output::Tokens::patterns,
    .epsilon = "ε",
    .reserved = {empty_words},
    .directive = " compact=no epsilon=ε terminator=none parentheses=terminals",
    .is_legal = is_primed_word,
    .literal = arrow_literal,
};

constinit const Output bnf_output{
    .arrow = "::=",
    .angled = true,
    .tokens = Output::Tokens::patterns,
    .epsilon = "\"\"",
    .reserved = {empty_words},
    .directive = " epsilon=none",
    .is_legal = is_bnf_name,
    .literal = bnf_literal,
};

constinit const Output ebnf_output{
    .arrow = "::=",
    .operators = true,
    .block_comments = true,
    .character_classes = true,
    .tokens = Output::Tokens::patterns,
    .epsilon = "\"\"",
    .reserved = {empty_words},
    .directive = " brackets=classes epsilon=none",
    .is_legal = is_ebnf_name,
    .literal = ebnf_literal,
};

}  // namespace gls::informal

// Symbols as people and programs see them.
#pragma once

#include <string>
#include <vector>

#include "grammar/grammar.h"
#include "sets/token_set.h"

namespace gls {

/// In the order in which tokens are shown; only the first `limit`.
std::vector<SymbolId> in_order(const Grammar& grammar, const TokenSet& tokens, std::size_t limit = SIZE_MAX);
/// The first in that order. The set must not be empty.
SymbolId first_token(const Grammar& grammar, const TokenSet& tokens);

/// The terminal that is spelled so, with or without its quotes; `$` and `$end` are the end of input.
std::optional<SymbolId> find_token(const Grammar& grammar, std::string_view text);

/// For people: the end of input is `$`.
std::string show_token(const Grammar& grammar, SymbolId token);
std::string show_sentence(const Grammar& grammar, Symbols tokens);
/// `if c then other • else …`
std::string show_example(const Grammar& grammar, SymbolId token, Symbols before);
/// A rule's name as the file writes it, with its `<>`.
std::string show_rule(const Grammar& grammar, SymbolId rule);
/// A terminal or a rule; a helper by its text.
std::string show_symbol(const Grammar& grammar, SymbolId symbol);
/// The same, but with the whole repetition that a helper belongs to: where a choice stands in the file.
std::string show_choice(const Grammar& grammar, SymbolId helper);
/// A string of tokens for a list between commas, so that a bare comma is in quotes.
std::string show_member(const Grammar& grammar, Symbols tokens);
/// An alternative as it is written. The two ways of an option or loop are its body and ε.
std::string show_production(const Grammar& grammar, SymbolId symbol, std::size_t index, std::size_t limit = SIZE_MAX);

struct ShownTokens {
  std::vector<std::string> texts;
  std::size_t omitted = 0;
};
/// The first `limit` tokens, with classes of characters merged into ranges.
ShownTokens show_tokens(const Grammar& grammar, const TokenSet& tokens, std::size_t limit = SIZE_MAX);
/// For messages: "`a`", "`a` or `b`", "`a`, `b`, `c` or 12 more".
std::string tokens_in_words(const Grammar& grammar, const TokenSet& tokens, std::string_view conjunction);

}  // namespace gls

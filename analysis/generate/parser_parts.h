// What the two languages' generators share: the names of things, and the functions for the rules.
#pragma once

#include "generate/generator.h"

namespace gls {

struct ParserNames {
  ParserNames(const Grammar& grammar, Language language);

  /// The end of input, and then the terminals in order.
  std::vector<SymbolId> tokens;
  /// The rules that a start symbol leads to.
  std::vector<SymbolId> rules;
  /// By symbol: how code names a token's kind, or a rule's function.
  std::vector<std::string> code;
};

/// A member function for each rule. They use `kind`, `at`, `expect`, `could`, `fail`, `enter`, `again` and `leave` of
/// the class around them.
void write_rule_functions(CodeWriter& out, const Analysis& analysis, const ParserNames& names, Language language);

std::string generate_cpp(const Analysis& analysis, bool with_main);
std::string generate_js(const Analysis& analysis, bool with_main);

/// The words by which the driver's input can name a token: its spelling, and its text without quotes.
std::vector<std::pair<std::string, SymbolId>> token_words(const Grammar& grammar);

}  // namespace gls

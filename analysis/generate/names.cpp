#include "generate/names.h"

#include "text/identifiers.h"

namespace gls {

ParserNames::ParserNames(const Grammar& grammar, const Plan& plan, const TargetLanguage& language)
    : tokens{end_of_input}, numbers(grammar.size()), kinds(grammar.size()), functions(plan.functions.size()) {
  Identifiers identifiers;
  kinds[end_of_input] = language.end_kind;
  for (const SymbolId token : grammar.terminals()) {
    const std::string& text = grammar[token].characters ? grammar.name(token) : grammar[token].value;
    const bool quoted = grammar[token].characters && text.size() >= 3 && text[0] == text.back();
    // The prefix keeps clear of keywords, and of macros such as EOF and NULL.
    kinds[token] = identifiers.make("T_", quoted ? text.substr(1, text.size() - 2) : text);
    numbers[token] = static_cast<int>(tokens.size());
    tokens.push_back(token);
  }
  for (const std::uint32_t id : plan.order) {
    const Plan::Function& function = plan.functions[id];
    functions[id] =
        identifiers.make((function.purpose.empty() ? "parse" : function.purpose) + "_", grammar.name(function.rule));
  }
}

std::vector<std::string> ParserNames::of(const TokenSet& some) const {
  std::vector<SymbolId> sorted(some.begin(), some.end());
  std::sort(sorted.begin(), sorted.end(), [&](SymbolId a, SymbolId b) { return numbers[a] < numbers[b]; });
  std::vector<std::string> names;
  for (const SymbolId token : sorted) names.push_back(kinds[token]);
  return names;
}

}  // namespace gls

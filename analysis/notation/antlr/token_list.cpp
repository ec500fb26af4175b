#include <map>

#include "notation/antlr/antlr.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls::antlr {

std::string as_lexer_rules(std::string_view tokens) {
  std::map<std::string_view, std::pair<std::string_view, std::string_view>> by_number;
  for (const std::string_view line : split(tokens, "\r\n")) {
    const std::size_t equals = line.rfind('=');
    if (equals == std::string_view::npos) continue;
    auto& [name, literal] = by_number[trim(line.substr(equals + 1))];
    (line.starts_with('\'') ? literal : name) = line.substr(0, equals);
  }
  std::string text = "lexer grammar Tokens;\n";
  for (const auto& [number, token] : by_number) {
    if (token.first.empty()) continue;
    text += token.second.empty() ? formatted("tokens {{ {} }}\n", token.first)
                                 : formatted("{} : {} ;\n", token.first, token.second);
  }
  return text;
}

}  // namespace gls::antlr

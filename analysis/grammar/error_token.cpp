#include "grammar/error_token.h"

namespace gls {

std::optional<SymbolId> find_error_token(const Grammar& grammar) {
  const std::string_view name = grammar.notation().naming.error_token;
  if (name.empty()) return std::nullopt;
  for (const SymbolId token : grammar.terminals()) {
    if (grammar[token].form == NodeKind::name && grammar[token].value == name) return token;
  }
  return std::nullopt;
}

}  // namespace gls

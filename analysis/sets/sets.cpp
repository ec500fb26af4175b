#include "sets/sets.h"

#include "support/containers.h"

namespace gls {

const TokenSet& Sets::or_empty(const SharedTokenSet& set) {
  static const TokenSet nothing;
  return set ? *set : nothing;
}

bool Sets::nullable(Symbols symbols) const {
  return all_of(symbols, [&](SymbolId symbol) { return nullable(symbol); });
}

bool Sets::add_first(const Grammar& grammar, Symbols symbols, TokenSet& into) const {
  for (const SymbolId symbol : symbols) {
    if (grammar.is_terminal(symbol)) {
      into.insert(symbol);
      return false;
    }
    into |= first(symbol);
    if (!nullable(symbol)) return false;
  }
  return true;
}

TokenSet Sets::predict(const Grammar& grammar, SymbolId symbol, const Production& production) const {
  TokenSet tokens;
  if (add_first(grammar, grammar.definition(symbol).body(production), tokens)) tokens |= follow(symbol);
  return tokens;
}

Symbols Sets::left_edge(Symbols symbols) const {
  std::size_t count = 0;
  while (count < symbols.size() && nullable(symbols[count++])) {
  }
  return symbols.first(count);
}

}  // namespace gls

#include "sets/uses.h"

#include <numeric>

#include "support/containers.h"
#include "support/id_set.h"

namespace gls {

Uses::Uses(const Grammar& grammar) : starts_(grammar.size() + 2) {
  IdSet defined;
  for (const SymbolId rule : grammar.rules()) {
    defined.insert(rule);
    defined.insert_all(grammar.definition(rule).helpers);
  }
  defined.expand([&](SymbolId user) {
    for (const SymbolId symbol : grammar.definition(user).symbols) {
      ++starts_[symbol + 2];
      if (grammar[symbol].kind == SymbolKind::helper) defined.insert(symbol);
    }
  });
  defined_ = defined.ids();
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  uses_.resize(starts_.back());
  for (const SymbolId user : defined_) {
    const Definition& definition = grammar.definition(user);
    for (std::uint32_t index = 0; index < definition.productions.size(); ++index) {
      for (std::uint32_t i = definition.productions[index].begin; i < definition.productions[index].end; ++i) {
        uses_[starts_[definition.symbols[i] + 1]++] = {user, index, i};
      }
    }
  }
}

Symbols symbols_before(const Grammar& grammar, Use use) {
  const Definition& definition = grammar.definition(use.user);
  return definition.body(use.production).first(use.position - definition.productions[use.production].begin);
}

Symbols symbols_after(const Grammar& grammar, Use use) {
  const Definition& definition = grammar.definition(use.user);
  return definition.body(use.production).last(definition.productions[use.production].end - use.position - 1);
}

Place place_of(const Grammar& grammar, Use use) {
  const Definition& definition = grammar.definition(use.user);
  return definition.productions[use.production].part->place(definition.nodes[use.position]);
}

}  // namespace gls

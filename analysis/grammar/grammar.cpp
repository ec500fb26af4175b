#include "grammar/grammar.h"

#include "support/containers.h"
#include "text/strings.h"

namespace gls {

bool Part::matches_something(NodeId node) const {
  const NodeKind kind = (*item)[node].kind;
  return symbols[node] != no_symbol || kind == NodeKind::choice || kind == NodeKind::repeat ||
         kind == NodeKind::difference;
}

std::optional<SymbolId> Grammar::find_rule(std::string_view name) const {
  for (const SymbolId rule : rules()) {
    if (same_name(symbols_[rule].name, name)) return rule;
  }
  return std::nullopt;
}

const Part* Grammar::find_part(SymbolId rule, ItemRef item) const {
  for (const auto& part : definition(rule).parts) {
    if (part->ref == item) return part.get();
  }
  return nullptr;
}

std::vector<SymbolId> Grammar::with_helpers(SymbolId rule) const {
  std::vector<SymbolId> symbols{rule};
  append(symbols, definition(rule).helpers);
  return symbols;
}

bool Grammar::same_name(std::string_view a, std::string_view b) const {
  return a.size() == b.size() && (a == b || (notation().naming.ignores_case && lower_case(a) == lower_case(b)));
}

}  // namespace gls

#include "grammar/grammar.h"

#include <mutex>

#include "support/containers.h"
#include "text/strings.h"

namespace gls {

bool Part::matches_something(NodeId node) const {
  const NodeKind kind = (*item)[node].kind;
  return symbols[node] != no_symbol || kind == NodeKind::choice || kind == NodeKind::repeat ||
         kind == NodeKind::difference;
}

struct Grammar::RuleIndex {
  std::once_flag filled;
  StringMap<SymbolId> rules;
};

void Grammar::set_rules(std::vector<SymbolId> rules) {
  rules_ = std::make_shared<std::vector<SymbolId>>(std::move(rules));
  rule_index_ = std::make_shared<RuleIndex>();
}

std::optional<SymbolId> Grammar::find_rule(std::string_view name) const {
  if (rules().empty()) return std::nullopt;
  const auto key_of = [&](std::string_view text) {
    return notation().naming.ignores_case ? lower_case(text) : std::string(text);
  };
  std::call_once(rule_index_->filled, [&] {
    for (const SymbolId rule : rules()) rule_index_->rules.emplace(key_of(symbols_[rule].name), rule);
  });
  const auto found = rule_index_->rules.find(key_of(name));
  return found == rule_index_->rules.end() ? std::nullopt : std::optional(found->second);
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

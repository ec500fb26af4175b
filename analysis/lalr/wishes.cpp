#include "lalr/wishes.h"

#include "support/containers.h"

namespace gls::lalr {

void Expectations::note(ItemRef ref, const Declaration& declaration, bool glr) {
  const bool shifts = declaration.kind == Declaration::Kind::expected_conflicts;
  if (!shifts && !(glr && declaration.kind == Declaration::Kind::expected_reductions)) return;
  const ByteRange digits{declaration.range.end - size32(declaration.literal), declaration.range.end};
  (shifts ? shift_reduce : reduce_reduce) = Expectation{{ref, declaration.range}, declaration.number, digits};
}

bool states_conflicts(const Item& item) {
  return any_of(item.declarations, [](const Declaration& each) { return each.states_conflicts(); });
}

Wishes::Wishes(const Grammar& grammar) {
  const SyntaxTree& tree = grammar.sources().main().tree;
  std::vector<std::pair<ItemId, const Declaration*>> declarations;
  for (const ItemId id : tree.order()) {
    if (tree[id].kind == ItemKind::rule) continue;
    for (const Declaration& each : tree[id].declarations) declarations.emplace_back(id, &each);
  }
  for (const auto& [id, each] : declarations) {
    if (each->kind != Declaration::Kind::parser_option) continue;
    glr = glr || each->literal == "glr";
    keeps_unreachable_states = keeps_unreachable_states || each->literal == "keep-unreachable-states";
    asks_for_ielr = asks_for_ielr || each->literal == "ielr";
    if (each->literal == "ielr") finer_method = "IELR(1)";
    if (each->literal == "canonical-lr") finer_method = "canonical LR(1)";
  }
  for (const auto& [id, each] : declarations) expected.note({0, id}, *each, glr);
}

}  // namespace gls::lalr

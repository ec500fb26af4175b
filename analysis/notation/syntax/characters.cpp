#include "notation/syntax/characters.h"

#include "text/unicode.h"
#include "text/unicode_properties.h"

namespace gls {

std::optional<CharacterSet> single_character_of(const Item& item, NodeId id, const CharacterLookup& lookup,
                                                bool ignores_case) {
  const Node& node = item[id];
  const auto child = [&](NodeId which) { return single_character_of(item, which, lookup, ignores_case); };
  switch (node.kind) {
    case NodeKind::characters:
      if (!ignores_case) return item.character_sets[node.min];
      return node.max != 0 ? item.character_sets[node.max] : with_other_cases(item.character_sets[node.min]);
    case NodeKind::literal:
      if (!is_single_character(item.value(node))) return std::nullopt;
      if (ignores_case) return with_other_cases(CharacterSet::of(first_character(item.value(node)).value));
      return CharacterSet::of(first_character(item.value(node)).value, node.ignores_case);
    case NodeKind::name:
      return lookup(item.value(node));
    case NodeKind::sequence: {
      const std::vector<NodeId> elements = elements_of(item, id);
      return elements.size() == 1 ? child(elements[0]) : std::nullopt;
    }
    case NodeKind::choice: {
      CharacterSet all;
      for (const NodeId alternative : item.children(id)) {
        const auto set = child(alternative);
        if (!set) return std::nullopt;
        all.add(*set);
      }
      return all;
    }
    case NodeKind::complement: {
      const auto set = node.first_child == no_node ? CharacterSet() : child(node.first_child);
      return set ? std::optional(set->complement()) : std::nullopt;
    }
    case NodeKind::difference: {
      const auto left = child(node.first_child);
      const auto right = left ? child(item[node.first_child].next_sibling) : std::nullopt;
      return right ? std::optional(left->without(*right)) : std::nullopt;
    }
    default:
      return std::nullopt;
  }
}

}  // namespace gls

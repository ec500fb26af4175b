#include "grammar/occurrences.h"

namespace gls {

std::vector<Occurrence> find_occurrences(const Grammar& grammar, const SourceFile& file, std::string_view name) {
  using Kind = Occurrence::Kind;
  std::vector<Occurrence> found;
  for (const ItemId id : file.tree.order()) {
    const Item& item = file.tree[id];
    const auto add = [&](Kind kind, std::string_view text, ByteRange range) {
      if (grammar.same_name(text, name)) found.push_back({kind, id, range.shifted(file.tree.offset_of(id))});
    };
    if (!item.head.range.empty())
      add(item.kind == ItemKind::other ? Kind::use : Kind::definition, item.name(), item.head.mark);
    for (const Node& node : item.nodes) {
      if (node.kind == NodeKind::name) add(Kind::use, item.value(node), node.mark);
    }
    for (const Declaration& declaration : item.declarations) {
      const bool defines =
          declaration.kind == Declaration::Kind::token || declaration.kind == Declaration::Kind::end_token;
      if (declaration.names_symbol())
        add(defines ? Kind::definition : Kind::declaration, declaration.name, declaration.range);
    }
  }
  // A name may be defined where it is used.
  std::sort(found.begin(), found.end(), [](const Occurrence& a, const Occurrence& b) {
    return std::pair(a.range, a.kind != Kind::definition) < std::pair(b.range, b.kind != Kind::definition);
  });
  found.erase(std::unique(found.begin(), found.end(),
                          [](const Occurrence& a, const Occurrence& b) { return a.range == b.range; }),
              found.end());
  return found;
}

StringSet mentioned_names(const Grammar& grammar) {
  StringSet names;
  grammar.sources().for_each_item([&](ItemRef, const Item& item) {
    for (const Declaration& declaration : item.declarations) {
      if (declaration.kind == Declaration::Kind::mention) names.insert(declaration.name);
    }
    if (item.kind == ItemKind::rule) return;
    for (const Node& node : item.nodes) {
      if (node.kind == NodeKind::name) names.emplace(item.value(node));
    }
  });
  return names;
}

}  // namespace gls

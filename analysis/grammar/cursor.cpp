#include "grammar/cursor.h"

namespace gls {
namespace {

template <typename Hit>
bool find_in_item(Cursor& cursor, Hit hit) {
  const Item& item = *cursor.item;
  if (hit(item.head.range)) return cursor.on_head = true;
  for (const Declaration& declaration : item.declarations) {
    if (hit(declaration.range)) cursor.declaration = &declaration;
  }
  for (NodeId id = 0; id < item.nodes.size() && cursor.declaration == nullptr; ++id) {
    const Node& node = item[id];
    const bool leaf =
        node.first_child == no_node && node.kind != NodeKind::sequence && node.kind != NodeKind::attachment;
    if (leaf && hit(node.decorated ? node.mark : node.range)) {
      cursor.leaf = id;
      return true;
    }
    const auto try_sign = [&](ByteRange sign) {
      if (!hit(sign)) return;
      cursor.decision = id;
      cursor.sign = sign;
    };
    // Parents come after their children, so the brackets of `[ a | b ]` end up with the option and not the choice.
    if (node.kind == NodeKind::repeat || (node.kind == NodeKind::choice && node.bracketed)) try_sign(node.mark);
    if (node.bracketed) try_sign({node.range.end - std::min(node.mark.size(), node.range.size()), node.range.end});
    for (const NodeId child : item.children(id)) {
      if (node.kind == NodeKind::choice && child != node.first_child) try_sign(item[child].mark);
    }
  }
  return cursor.declaration != nullptr || cursor.decision != no_node;
}

}  // namespace

std::optional<std::pair<std::string_view, ByteRange>> Cursor::name() const {
  if (on_head) return std::pair(item->name(), item->head.mark);
  if (leaf != no_node && (*item)[leaf].kind == NodeKind::name)
    return std::pair(item->value((*item)[leaf]), (*item)[leaf].mark);
  if (declaration != nullptr && declaration->names_symbol())
    return std::pair(std::string_view(declaration->name), declaration->range);
  return std::nullopt;
}

Cursor find_cursor(const Grammar& grammar, std::uint32_t offset) {
  const SyntaxTree& tree = grammar.sources().main().tree;
  Cursor cursor;
  cursor.ref = {0, tree.order()[tree.index_at(offset)]};
  cursor.item = &tree[cursor.ref.id];
  cursor.item_offset = tree.offset_of(cursor.ref.id);
  cursor.offset = offset - cursor.item_offset;
  if (cursor.item->kind == ItemKind::rule) cursor.rule = grammar.find_rule(cursor.item->name()).value_or(no_symbol);
  if (cursor.rule != no_symbol) cursor.part = grammar.find_part(cursor.rule, cursor.ref);
  if (!find_in_item(cursor, [&](ByteRange range) { return range.contains(cursor.offset); })) {
    find_in_item(cursor, [&](ByteRange range) { return !range.empty() && range.end == cursor.offset; });
  }
  return cursor;
}

}  // namespace gls

#include "run/tree.h"

#include "sets/spelling.h"
#include "support/containers.h"

namespace gls {

Tree without_helpers(const Grammar& grammar, const Tree& tree) {
  Tree result;
  std::vector<std::uint32_t> depth_below{0};  // By old depth.
  for (Tree::Node node : tree.nodes) {
    depth_below.resize(node.depth + 1);
    node.depth = depth_below.back();
    const bool hidden = grammar[node.symbol].kind == SymbolKind::helper;
    depth_below.push_back(node.depth + (hidden ? 0 : 1));
    if (!hidden) result.nodes.push_back(node);
  }
  return result;
}

void hide_helpers(const Grammar& grammar, std::vector<Tree>& trees) {
  std::vector<Tree> plain;
  plain.reserve(trees.size());
  for (const Tree& tree : trees) plain.push_back(without_helpers(grammar, tree));
  if (plain.size() < 2 || plain[0] != plain[1] || trees[0] == trees[1]) trees = std::move(plain);
}

std::optional<std::vector<std::vector<SymbolId>>> leftmost_derivation(const Grammar& grammar, const Tree& tree,
                                                                      std::size_t most_symbols) {
  std::vector<std::vector<std::size_t>> children(tree.nodes.size());
  std::vector<std::size_t> path;
  for (std::size_t i = 0; i < tree.nodes.size(); ++i) {
    path.resize(tree.nodes[i].depth);
    if (!path.empty()) children[path.back()].push_back(i);
    path.push_back(i);
  }
  std::vector<std::vector<SymbolId>> forms;
  std::vector<SymbolId> done;
  std::size_t total = 0;
  for (std::vector<std::size_t> stack{0};;) {
    if ((total += done.size() + stack.size() + 1) > most_symbols) return std::nullopt;
    std::vector<SymbolId>& form = forms.emplace_back(done);
    for (auto node = stack.rbegin(); node != stack.rend(); ++node) form.push_back(tree.nodes[*node].symbol);
    while (!stack.empty() && grammar.is_terminal(tree.nodes[stack.back()].symbol))
      done.push_back(tree.nodes[pop(stack)].symbol);
    if (stack.empty()) return forms;
    const std::vector<std::size_t>& next = children[pop(stack)];
    stack.insert(stack.end(), next.rbegin(), next.rend());
  }
}

std::string tree_as_text(const Grammar& grammar, const Tree& tree) {
  std::string text;
  std::uint32_t open = 0;
  bool after_open = true;
  for (const Tree::Node& node : tree.nodes) {
    for (; open > node.depth; --open, after_open = false) text += ']';
    text.append(after_open ? "" : " ").append(show_symbol(grammar, node.symbol));
    after_open = !grammar.is_terminal(node.symbol);
    if (after_open) text += '[', ++open;
  }
  return text.append(open, ']');
}

}  // namespace gls

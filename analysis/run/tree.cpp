#include "run/tree.h"

#include "sets/spelling.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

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

std::array<std::string, 2> label_trees(const Grammar& grammar, const Tree& one, const Tree& other) {
  const auto children_of = [&](const Tree& tree, std::size_t parent) {
    std::string text;
    for (std::size_t i = parent + 1; i < tree.nodes.size() && tree.nodes[i].depth > tree.nodes[parent].depth; ++i) {
      if (tree.nodes[i].depth == tree.nodes[parent].depth + 1) text += " " + show_symbol(grammar, tree.nodes[i].symbol);
    }
    return text.empty() ? " ε" : text;
  };
  const auto differing = static_cast<std::size_t>(
      std::mismatch(one.nodes.begin(), one.nodes.end(), other.nodes.begin(), other.nodes.end()).first -
      one.nodes.begin());
  // The first node with other children is above the first difference, or just before it.
  std::size_t first = 0;
  std::uint32_t depth = UINT32_MAX;
  for (std::size_t i = differing; i-- > 0;) {
    if (one.nodes[i].depth >= depth) continue;
    depth = one.nodes[i].depth;
    if (children_of(one, i) != children_of(other, i)) first = i;
  }
  const SymbolId symbol = one.nodes[first].symbol;
  const auto is_alike = [&](const Tree::Node& node) { return node.symbol == symbol; };
  const auto ordinal =
      std::count_if(one.nodes.begin(), one.nodes.begin() + static_cast<std::ptrdiff_t>(first) + 1, is_alike);
  constexpr std::array<std::string_view, 4> ordinals{"the first", "the second", "the third", "a later"};
  const auto label = [&](const Tree& tree) {
    return formatted("{} {} is {}", ordinals[std::min(static_cast<std::size_t>(ordinal), ordinals.size()) - 1],
                     in_backticks(show_symbol(grammar, symbol)), in_backticks(children_of(tree, first).substr(1)));
  };
  return {label(one), label(other)};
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

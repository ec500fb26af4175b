#include "cli/tree_text.h"

#include "sets/spelling.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {

std::string draw_tree(const Grammar& grammar, const Tree& tree, std::string_view indentation, const Trial* trial) {
  constexpr std::uint32_t deepest = 60;  // Below this the lines give their depth as a number.
  const std::vector<Tree::Node>& nodes = tree.nodes;
  std::vector<bool> has_sibling(nodes.size());
  std::vector<bool> seen;
  for (std::size_t i = nodes.size(); i-- > 0;) {
    seen.resize(nodes[i].depth + 1);
    has_sibling[i] = seen.back();
    seen.back() = true;
  }
  std::string text;
  std::vector<bool> open;
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    const Tree::Node& node = nodes[i];
    open.resize(node.depth);
    text += indentation;
    for (std::uint32_t level = 1; level < std::min(node.depth, deepest); ++level) text += open[level] ? "│  " : "   ";
    if (node.depth > deepest) text += formatted("[{}] ", node.depth);
    if (node.depth > 0) text += has_sibling[i] ? "├─ " : "└─ ";
    open.push_back(has_sibling[i]);
    text += show_symbol(grammar, node.symbol);
    const bool terminal = grammar.is_terminal(node.symbol);
    const std::string_view matched =
        terminal && trial != nullptr ? trial->tokens[node.token].range.in(trial->text) : "";
    if (!matched.empty() && matched != grammar[node.symbol].value && matched != grammar.name(node.symbol))
      text += "  " + abbreviated(on_one_line(matched));
    text += !terminal && (i + 1 == nodes.size() || nodes[i + 1].depth <= node.depth) ? "  ε\n" : "\n";
  }
  return text;
}

}  // namespace gls

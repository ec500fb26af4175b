#include "cli/tree_text.h"

#include "sets/spelling.h"
#include "support/format.h"
#include "text/strings.h"
#include "text/unicode.h"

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

std::string draw_two_trees(const Grammar& grammar, const std::vector<Tree>& trees, std::string_view indentation,
                           const Trial* trial) {
  constexpr std::size_t widest = 120;
  constexpr std::size_t gap = 4;
  const std::array<std::string, 2> labels = label_trees(grammar, trees[0], trees[1]);
  std::array<std::string, 2> texts;
  std::array<std::vector<std::string_view>, 2> lines;
  std::array<std::size_t, 2> widths{};
  for (std::size_t i = 0; i < 2; ++i) {
    texts[i] =
        formatted("{}Tree {}: {}\n{}", indentation, i + 1, labels[i], draw_tree(grammar, trees[i], indentation, trial));
    lines[i] = split(texts[i], "\n");
    for (const std::string_view line : lines[i]) widths[i] = std::max(widths[i], display_width(line));
  }
  if (widths[0] + gap + widths[1] > widest) return texts[0] + texts[1];
  std::string text;
  for (std::size_t row = 0; row < std::max(lines[0].size(), lines[1].size()); ++row) {
    const std::string_view left = row < lines[0].size() ? lines[0][row] : "";
    text += left;
    if (row < lines[1].size())
      text.append(widths[0] + gap - display_width(left), ' ').append(lines[1][row].substr(indentation.size()));
    text += '\n';
  }
  return text;
}

}  // namespace gls

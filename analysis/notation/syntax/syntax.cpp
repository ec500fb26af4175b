#include "notation/syntax/syntax.h"

#include <algorithm>

#include "text/strings.h"

namespace gls {
namespace {

void collect_attachments(const Item& item, NodeId node, std::uint32_t end, std::vector<ByteRange>& ranges) {
  if (item[node].kind == NodeKind::attachment) ranges.push_back(item[node].range);
  for (const NodeId child : item.children(node)) {
    if (item[child].range.begin >= end) break;
    collect_attachments(item, child, end, ranges);
  }
}

/// The text of `range` up to `end`, on one line, without actions and comments.
std::string bare_text(const Item& item, NodeId node, ByteRange range, std::uint32_t end) {
  std::vector<ByteRange> omitted;
  collect_attachments(item, node, end, omitted);
  for (auto comment = std::lower_bound(item.comments.begin(), item.comments.end(), ByteRange{range.begin, 0});
       comment != item.comments.end() && comment->begin < end; ++comment) {
    omitted.push_back(*comment);
  }
  std::sort(omitted.begin(), omitted.end());

  std::string text;
  std::uint32_t position = range.begin;
  for (const ByteRange gap : omitted) {
    if (gap.begin < position || gap.end > range.end) continue;
    text.append(ByteRange{position, gap.begin}.in(item.text)).append(" ");
    position = gap.end;
  }
  return on_one_line(text.append(ByteRange{position, std::max(position, end)}.in(item.text)));
}

}  // namespace

std::vector<NodeId> elements_of(const Item& item, NodeId sequence) {
  std::vector<NodeId> elements;
  for (const NodeId child : item.children(sequence)) {
    if (item[child].kind != NodeKind::attachment && item[child].kind != NodeKind::empty) elements.push_back(child);
  }
  return elements;
}

std::vector<ByteRange> code_of(const Item& item) {
  std::vector<ByteRange> places = item.code;
  for (const Node& node : item.nodes) {
    if (node.kind == NodeKind::attachment || node.decorated) places.push_back(node.range);
  }
  return places;
}

NodeId sole_element(const Item& item) {
  if (item.body == no_node || item[item[item.body].first_child].next_sibling != no_node) return no_node;
  const std::vector<NodeId> elements = elements_of(item, item[item.body].first_child);
  return elements.size() == 1 ? elements[0] : no_node;
}

NodeId alias_of(const Item& item) {
  const NodeId only =
      item.kind == ItemKind::token_rule && !item.fragment && !item.keeps_literal ? sole_element(item) : no_node;
  return only != no_node && item[only].kind == NodeKind::literal && item[only].quoted ? only : no_node;
}

std::string summary_of(const Item& item, NodeId node, std::size_t limit) {
  return summary_of(item, node, item[node].range, limit);
}

std::string summary_of(const Item& item, NodeId node, ByteRange range, std::size_t limit) {
  // Of a very large group, only the beginning is read. Its last character may be cut in two.
  constexpr std::size_t longest_character = 4;
  for (std::uint32_t reach = 1024;; reach *= 4) {
    const std::uint32_t end = range.begin + std::min(range.end - range.begin, reach);
    const std::string text = bare_text(item, node, range, end);
    if (end == range.end || text.size() - std::min(text.size(), longest_character) > limit)
      return text.empty() ? "ε" : abbreviated(text, limit);
  }
}

ByteRange visible_range(const Item& item, NodeId node) {
  const Node& whole = item[node];
  if (whole.kind == NodeKind::repeat && has_line_break(item.source(whole))) return whole.mark;
  if (whole.kind != NodeKind::sequence) return whole.range;
  // Actions at the ends are left out: a squiggle under twenty lines of C would hide the point.
  ByteRange range;
  for (const NodeId child : item.children(node)) {
    if (item[child].kind == NodeKind::attachment) continue;
    range = {range.empty() ? item[child].range.begin : range.begin, item[child].range.end};
  }
  return range.empty() ? whole.mark : range;
}

}  // namespace gls

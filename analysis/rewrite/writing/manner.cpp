#include "rewrite/writing/manner.h"

#include "rewrite/writing/frames.h"
#include "support/format.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {

std::string_view before_on_line(const Item& item, std::uint32_t offset) {
  return ByteRange{line_start(item.text, offset), offset}.in(item.text);
}

std::string indentation_at(const Item& item, std::uint32_t offset) {
  const std::string_view before = before_on_line(item, offset);
  return replace_all(before.substr(0, before.size() - trim_left(before).size()), "\uFEFF", "");
}

std::vector<NodeId> slots_of(const Item& item) {
  return {item.children(item.body).begin(), item.children(item.body).end()};
}

bool is_single_symbol(const Item& item, NodeId way) {
  const NodeId first = item[way].first_child;
  return first == no_node || (item[first].first_child == no_node && item[first].range == item[way].range);
}

std::string Manner::plain_gap(const Item& item, std::uint32_t from, const Node& slot) const {
  const std::string_view mark = slot.mark.in(item.text);
  const bool first = slot.mark == item.arrow;
  const std::string_view before = first ? "" : ByteRange{from, slot.mark.begin}.in(item.text);
  const std::string_view after = ByteRange{slot.mark.end, slot.range.begin}.in(item.text);
  std::string gap = has_line_break(before) ? newline_ + indentation_at(item, slot.mark.begin)
                    : first || (before.empty() && !slot.range.empty()) ? ""
                                                                       : " ";
  if (!first) gap += mark;
  if (has_line_break(after)) return gap + newline_ + indentation_at(item, slot.range.begin);
  if (slot.range.empty())
    return gap + (is_space(widen(item.text[slot.mark.begin - 1])) || !draft_.grammar().dialect().compact ? " " : "");
  return gap += trim(after).empty() ? after : " ";
}

std::string Manner::usual_gap(SymbolId rule, const Item& item, const std::string& head) const {
  const std::vector<NodeId> slots = slots_of(item);
  std::vector<std::string> gaps;
  for (std::size_t i = 1; i < slots.size() && i < 50; ++i)
    gaps.push_back(plain_gap(item, item[slots[i - 1]].range.end, item[slots[i]]));
  const auto broken = std::count_if(gaps.begin(), gaps.end(), has_line_break);
  if (2 * static_cast<std::size_t>(broken) > gaps.size() && !is_framed(item))
    return *std::find_if(gaps.begin(), gaps.end(), has_line_break);
  const Dialect& dialect = draft_.grammar().dialect();
  const bool one_a_line = dialect.bar.empty() || (slots.size() == 1 && !is_framed(item) &&
                                                  draft_.grammar().definition(draft_.ancestor(rule)).parts.size() > 1);
  if (!one_a_line || draft_.grammar().notation().meaning.second_definition != Meaning::SecondDefinition::adds)
    return draft_.style().bar;
  return ending_of(item) + newline_ + indentation_at(item, item.head.range.begin) + head + first_gap(item);
}

std::string Manner::first_gap(const Item& item) const {
  const Node& first = item[item[item.body].first_child];
  const std::string_view gap = ByteRange{item.arrow.end, first.range.begin}.in(item.text);
  if (is_framed(item)) return has_line_break(gap) || gap.empty() ? " " : std::string(gap);
  return first.mark == item.arrow ? plain_gap(item, item.arrow.end, first) : " ";
}

std::string Manner::ending_of(const Item& item) const {
  if (item.terminator.empty()) return draft_.grammar().dialect().wrapped ? " ]" : "";
  const std::string_view before = before_on_line(item, item.terminator.begin);
  const std::string space = trim(before).empty()             ? newline_ + std::string(before)
                            : is_space(widen(before.back())) ? " "
                                                             : "";
  return space + std::string(item.terminator.in(item.text));
}

std::string Manner::head_like(const Item& item, const std::string& name) const {
  const std::string_view between = ByteRange{item.head.range.end, item.arrow.begin}.in(item.text);
  if (const Writing& writing = draft_.grammar().notation().writing; writing.has_functions()) {
    const bool own_line = trim(before_on_line(item, item.arrow.begin)).empty();
    return formatted("{}{}{{", writing.write_head(name, item, draft_.grammar().dialect()),
                     own_line ? newline_ + indentation_at(item, item.arrow.begin) : " ");
  }
  std::string space = has_line_break(between) ? newline_ + indentation_at(item, item.arrow.begin)
                      : between.empty()       ? ""
                                              : " ";
  const bool marked_up = is_framed(item) && !has_line_break(between);
  if (marked_up || (!between.empty() && all_of(between, [](char c) { return c == '\t'; }))) space = between;
  const std::size_t column = display_width(item.source(item.head)) + between.size();
  if (between.size() > 1 && all_of(between, [](char c) { return c == ' '; }) && column > display_width(name))
    space.assign(column - display_width(name), ' ');
  const std::string_view arrow = item.arrow.in(item.text);
  return name + space + std::string(arrow == "=/" ? "=" : arrow);
}

bool Manner::separates_rules_by_empty_lines(const Part& part) const {
  const SyntaxTree& tree = draft_.analysis().file().tree;
  const std::size_t next = tree.index_at(tree.offset_of(part.ref.id)) + 1;
  const bool last = next == tree.order().size() || tree[tree.order()[next]].kind == ItemKind::other;
  const Item& item = last ? *draft_.grammar().definition(*draft_.grammar().find_rule(part.item->name())).parts[0]->item
                          : tree[tree.order()[next]];
  if (last && draft_.grammar().rules().size() == 1)
    return has_line_break(item.extent.in(item.text)) && !item.terminator.empty();
  return trim(item.text.substr(0, line_end(item.text, 0))).empty();
}

}  // namespace gls

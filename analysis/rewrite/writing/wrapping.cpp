#include "rewrite/writing/wrapping.h"

#include <unordered_map>
#include <unordered_set>

#include "rewrite/writing/apply.h"
#include "rewrite/writing/frames.h"
#include "rewrite/writing/manner.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

constexpr std::size_t narrowest = 80;
constexpr std::size_t widest = 120;
/// A group of fewer alternatives reads well on one line, even in a rule that had a line for each.
constexpr std::size_t many_ways = 3;

bool has_a_line_for_each_way(const Definition& definition) {
  const Item& item = *definition.parts[0]->item;
  const std::vector<NodeId> ways = slots_of(item);
  const auto shares_line = [&](NodeId a, NodeId b) {
    return !has_line_break(ByteRange{item[a].range.end, item[b].range.begin}.in(item.text));
  };
  return ways.size() >= many_ways && std::adjacent_find(ways.begin(), ways.end(), shares_line) == ways.end();
}

/// Goes through a rule from left to right, and ends a line where the next thing would not fit. A group that is broken
/// has its bars under its opening bracket.
class RuleWrapper {
 public:
  /// With `listed`, large groups that are not in `old_text` are broken even if they fit.
  RuleWrapper(const Item& item, const Dialect& dialect, std::size_t width, std::string_view old_text, bool listed)
      : item_(item), dialect_(dialect), width_(width), old_text_(old_text), listed_(listed) {}

  /// Each blank that becomes a line end, and the column at which the next line begins.
  std::vector<std::pair<ByteRange, std::size_t>> run() {
    margin_ = column_at(item_.extent.begin);
    const std::size_t under_arrow = column_at(item_.arrow.end) - 1;
    wrap_choice(item_.body, under_arrow > margin_ ? under_arrow : margin_ + hanging_indent, 0);
    return std::move(breaks_);
  }

 private:
  static constexpr std::size_t hanging_indent = 4;
  static constexpr std::size_t short_lead = 16;

  std::string_view source(std::uint32_t begin, std::uint32_t end) const { return ByteRange{begin, end}.in(item_.text); }

  /// With the breaks so far, which must all be before it.
  std::size_t column_at(std::uint32_t offset) const {
    const std::uint32_t line = line_start(item_.text, offset);
    if (breaks_.empty() || breaks_.back().first.end < line) return display_width(source(line, offset));
    return breaks_.back().second + display_width(source(breaks_.back().first.end, offset));
  }

  /// Of the first line of a stretch, with the brackets, commas and terminator that cling to its end.
  std::size_t width_of(std::uint32_t begin, std::uint32_t end) const {
    const std::uint32_t line = line_end(item_.text, begin);
    const std::uint32_t last = item_[item_.body].range.end;
    while (end < line && end < item_.extent.end && (item_.text[end] != ' ' || end >= last)) ++end;
    return display_width(source(begin, std::min(end, line)));
  }

  bool fits(std::uint32_t begin, std::uint32_t end) const { return column_at(begin) + width_of(begin, end) <= width_; }

  void break_before(std::uint32_t offset, std::size_t column) {
    const std::uint32_t line = line_start(item_.text, offset);
    const std::string_view before = trim_right(source(line, offset));
    const bool is_old = includes(old_text_, source(line, line_end(item_.text, offset)));
    if (is_old || before.empty() || line + before.size() == offset) return;
    column = std::min(column, width_ / 2);
    if (column < column_at(offset)) breaks_.push_back({{line + size32(before), offset}, column});
  }

  bool may_break(std::uint32_t brackets) const { return line_breaks_ == LineBreaks::anywhere || brackets > 0; }

  bool is_listed_group(NodeId id) const {
    const Node& node = item_[id];
    if (!listed_ || node.kind != NodeKind::choice || includes(old_text_, item_.source(node))) return false;
    const std::vector<NodeId> ways(item_.children(id).begin(), item_.children(id).end());
    return ways.size() >= many_ways && !all_of(ways, [&](NodeId way) { return is_single_symbol(item_, way); });
  }

  void wrap_choice(NodeId id, std::size_t bar_column, std::uint32_t brackets) {
    const std::vector<NodeId> ways(item_.children(id).begin(), item_.children(id).end());
    const bool fills = all_of(ways, [&](NodeId way) { return is_single_symbol(item_, way); });
    const bool broken = (brackets > 0 && is_listed_group(id)) || !fits(item_[ways[0]].range.begin, item_[id].range.end);
    for (const NodeId way : ways) {
      const Node& node = item_[way];
      if (way != ways[0] && !node.range.empty() && ((broken && !fills) || !fits(node.mark.begin, node.range.end))) {
        if (may_break(brackets)) {
          break_before(node.mark.begin, bar_column);
        } else if (line_breaks_ == LineBreaks::after_bars) {
          break_before(node.range.begin, bar_column + 2);
        }
      }
      wrap_sequence(way, brackets);
    }
  }

  void wrap_sequence(NodeId id, std::uint32_t brackets) {
    const std::size_t indent = std::max(std::min(column_at(item_[id].range.begin), width_ / 2), margin_ + 2);
    for (const NodeId child : item_.children(id)) {
      const ByteRange range = item_[child].range;
      const NodeId group = group_in(child);
      // A group that is broken anyway stays behind a short lead, if its alternatives have room there.
      const bool stays = group != no_node && column_at(range.begin) <= indent + short_lead &&
                         (is_listed_group(group) || indent + width_of(range.begin, range.end) > width_) &&
                         has_room(group, column_at(range.begin));
      const bool crowded = !fits(range.begin, range.end) || (group != no_node && is_listed_group(group));
      if (child != item_[id].first_child && crowded && !stays && may_break(brackets) &&
          !dialect_.lines_are_alternatives)
        break_before(range.begin, indent);
      if (group == no_node) continue;
      const std::uint32_t first = item_[item_[group].first_child].range.begin;
      const std::uint32_t opener = size32(trim_right(source(0, first))) - 1;
      wrap_choice(group, column_at(std::max(opener, range.begin)),
                  brackets + (item_[child].range.begin < first ? 1 : 0));
    }
  }

  /// The choice that a term is, or repeats.
  NodeId group_in(NodeId id) const {
    while (id != no_node && item_[id].kind == NodeKind::repeat) id = item_[id].first_child;
    return id != no_node && item_[id].kind == NodeKind::choice && item_[id].first_child != no_node ? id : no_node;
  }

  /// Whether each alternative fits after the column, or has a group of its own to break.
  bool has_room(NodeId group, std::size_t column) const {
    return all_of(item_.children(group), [&](NodeId way) {
      return column + 2 + width_of(item_[way].range.begin, item_[way].range.end) <= width_ ||
             any_of(item_.children(way), [&](NodeId term) { return group_in(term) != no_node; });
    });
  }

  const Item& item_;
  const Dialect& dialect_;
  LineBreaks line_breaks_ = dialect_.notation->writing.line_breaks;
  std::size_t width_;
  std::string_view old_text_;
  bool listed_;
  std::size_t margin_ = 0;
  std::vector<std::pair<ByteRange, std::size_t>> breaks_;
};

}  // namespace

SharedAnalysis wrap_long_lines(const Analysis& before, SharedAnalysis after, Analyzer& analyzer) {
  /// A longer rule is no reading matter, and each break looks back over its line.
  constexpr std::size_t most_bytes = 50'000;
  std::size_t width = narrowest;
  for (const std::string_view line : split(before.text(), "\r\n")) {
    if (line.size() > width) width = std::clamp(display_width(line), width, widest);
  }
  const SyntaxTree& tree = after->file().tree;
  const std::string newline(newline_of(after->text()));
  std::unordered_set<std::string_view> old_rules;
  before.grammar().sources().for_each_item(
      [&](ItemRef, const Item& item) { old_rules.insert(item.extent.in(item.text)); });
  std::unordered_map<SymbolId, std::string> old_texts;
  std::vector<TextEdit> edits;
  for (const ItemId id : tree.order()) {
    const Item& item = tree[id];
    if (item.kind != ItemKind::rule || item.broken || item.text.size() > most_bytes || is_framed(item)) continue;
    if (old_rules.contains(item.extent.in(item.text))) continue;
    const auto old = before.grammar().find_rule(item.name());
    const auto [entry, added] = old_texts.try_emplace(old.value_or(no_symbol));
    std::string& old_text = entry->second;
    for (std::size_t i = 0; added && old && i < before.grammar().definition(*old).parts.size(); ++i)
      old_text += before.grammar().definition(*old).parts[i]->item->text;
    const bool listed = old && has_a_line_for_each_way(before.grammar().definition(*old));
    const auto breaks = RuleWrapper(item, tree.dialect(), width, old_text, listed).run();
    if (breaks.empty() || includes(old_text, item.extent.in(item.text))) continue;
    for (const auto& [gap, column] : breaks)
      edits.push_back({gap.shifted(tree.offset_of(id)), newline + std::string(column, ' ')});
  }
  if (edits.empty()) return after;
  const SharedAnalysis wrapped = analyzer.update(apply_edits(after->text(), std::move(edits)));
  return reads_alike(*after, *wrapped) && wrapped->count_assumptions() <= after->count_assumptions() ? wrapped : after;
}

}  // namespace gls

#include "rewrite/writing/formatting.h"

#include <array>

#include "rewrite/writing/apply.h"
#include "rewrite/writing/frames.h"
#include "rewrite/writing/manner.h"
#include "support/containers.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

constexpr std::size_t line_width = 100;
constexpr std::size_t widest_aligned_head = 32;
constexpr std::size_t hanging_indent = 4;

/// The column at the end of a text.
std::size_t column_after(std::string_view text) {
  std::size_t column = 0;
  for (const char32_t c : characters_of(text.substr(line_start(text, size32(text)))))
    column += c == '\t' ? 4 - column % 4 : c == 0xFEFF ? 0 : display_width(to_utf8(c));
  return column;
}

bool is_formatted(const Item& item) {
  return item.kind != ItemKind::other && !item.broken && !item.arrow.empty() && !is_framed(item);
}

/// Whether only blanks stand between the name and the arrow.
bool has_plain_head(const Item& item) {
  const std::string_view between = ByteRange{item.head.range.end, item.arrow.begin}.in(item.text);
  return is_formatted(item) && trim(between).empty() && !has_line_break(between);
}

class RuleFormatter {
 public:
  RuleFormatter(const Item& item, const Dialect& dialect, std::string_view newline)
      : item_(item), dialect_(dialect), newline_(newline) {
    for (const Node& node : item.nodes) {
      if (node.first_child == no_node && node.kind != NodeKind::sequence)
        kept_.push_back({node.range, node.kind == NodeKind::attachment && node.attachment != Attachment::label});
    }
    for (const ByteRange comment : item.comments) kept_.push_back({comment, true});
    std::sort(kept_.begin(), kept_.end(), [](const Kept& a, const Kept& b) { return a.range < b.range; });
  }

  std::string run(std::size_t arrow_column) {
    const std::vector<NodeId> ways = slots_of(item_);
    const ByteRange body{item_.arrow.end, item_[ways.back()].range.end};
    write(ways, arrow_column, Split::nowhere);
    const bool splittable = ways.size() > 1 && line_breaks_ != LineBreaks::in_brackets;
    if (splittable && all_of(ways, [&](NodeId way) { return is_single_symbol(item_, way); }) && is_too_wide()) {
      write(ways, arrow_column, Split::where_full);
    } else if (splittable && !has_line_break(body.in(item_.text)) && column_after(text_) > line_width) {
      write(ways, arrow_column, Split::everywhere);
    }
    write_ending(body.end);
    return std::move(text_);
  }

 private:
  /// Before which alternatives a line ends, besides those that begin a line in the text.
  enum class Split { nowhere, where_full, everywhere };

  /// Text that is copied as it is. The space before some is the author's alignment, and is kept too.
  struct Kept {
    ByteRange range;
    bool keeps_space;
  };

  std::string_view source(std::uint32_t begin, std::uint32_t end) const { return ByteRange{begin, end}.in(item_.text); }
  bool is_too_wide() const {
    return any_of(split(text_, "\r\n"), [](std::string_view line) { return column_after(line) > line_width; });
  }
  void break_line(std::size_t column) {
    text_.resize(trim_right(text_).size());
    text_.append(newline_).append(column, ' ');
  }

  void write(const std::vector<NodeId>& ways, std::size_t arrow_column, Split split) {
    text_ = source(0, item_.head.range.end);
    margin_ = column_after(source(0, item_.extent.begin));
    const std::string_view between = source(item_.head.range.end, item_.arrow.begin);
    if (has_plain_head(item_)) {
      const bool tight = between.empty() && dialect_.arrow == ":";
      text_.append(tight ? 0 : std::max(arrow_column, column_after(text_) + 1) - column_after(text_), ' ');
    } else if (trim(between).empty()) {
      break_line(margin_ + hanging_indent);
    } else {
      text_ += between;
    }
    text_ += item_.arrow.in(item_.text);
    const bool hangs = has_line_break(source(item_.arrow.end, item_[ways[0]].range.begin)) ||
                       column_after(text_) > margin_ + 2 * widest_aligned_head ||
                       (item_[ways[0]].range.empty() && ways.size() > 1 && dialect_.arrow == ":" &&
                        has_plain_head(item_) && has_line_break(source(item_.arrow.end, item_[ways[1]].mark.begin)));
    const bool in_braces = dialect_.notation->writing.has_functions();
    bar_column_ = hangs ? margin_ + (in_braces ? 0 : hanging_indent) : std::max(column_after(text_) - 1, margin_ + 1);
    for (std::size_t i = 0; i < ways.size(); ++i) {
      // There must be room for the bar before it, and for a bar or a terminator after it.
      constexpr std::size_t signs = 5;
      const bool full = split == Split::where_full &&
                        column_after(text_) + signs + display_width(item_.source(item_[ways[i]])) > line_width;
      write_gap(i == 0 ? item_.arrow.end : item_[ways[i - 1]].range.end, item_[ways[i]], i == 0,
                split == Split::everywhere || full);
      write_alternative(item_[ways[i]].range);
    }
  }

  /// The bar before an alternative, with the comments around it.
  void write_gap(std::uint32_t begin, const Node& way, bool first, bool split) {
    const std::string_view gap = source(begin, way.range.begin);
    std::vector<ByteRange> comments;
    std::string rest;
    std::uint32_t position = begin;
    for (auto each = first_kept(begin); each != kept_.end() && each->range.end <= way.range.begin;
         position = each++->range.end) {
      comments.push_back(each->range);
      rest += source(position, each->range.begin);
    }
    const std::string_view bar = first ? "" : way.mark.in(item_.text);
    if (trim(rest += source(position, way.range.begin)) != bar) {
      text_ += gap;
      return;
    }
    const bool broken = has_line_break(gap) || (split && !first);
    if (broken && !first && line_breaks_ == LineBreaks::after_bars) return write_trailing_bar(bar, comments, way);
    // A comment after a bar that ends its line is about the alternative before.
    const bool bar_ends_line = !first && !has_line_break(source(begin, way.mark.begin)) &&
                               has_line_break(source(way.mark.end, way.range.begin));
    bool bar_written = first;
    const auto write_bar = [&] {
      broken ? break_line(bar_column_) : void(text_ += ' ');
      text_ += bar;
      bar_written = true;
    };
    position = begin;
    for (const ByteRange comment : comments) {
      const bool own_line = has_line_break(source(position, comment.begin));
      if (!bar_written && comment.begin > way.mark.begin && !bar_ends_line) write_bar();
      const bool after_bar =
          bar_written && !first && position <= way.mark.begin && !has_line_break(source(way.mark.end, comment.begin));
      const std::string_view space = source(position, comment.begin);
      own_line && !after_bar ? break_line(bar_column_ + (bar_written ? 2 : 0))
                             : void(text_ += trim(space).empty() && !space.empty() && !after_bar ? space : " ");
      text_ += comment.in(item_.text);
      position = comment.end;
    }
    const bool ends_with_bar = !bar_written;
    if (!bar_written) write_bar();
    if (way.range.empty()) return;
    !ends_with_bar&& has_line_break(source(position, way.range.begin)) ? break_line(bar_column_ + 2)
                                                                       : void(text_ += ' ');
  }

  /// Where a line end closes the rule unless a bar stands before it.
  void write_trailing_bar(std::string_view bar, const std::vector<ByteRange>& comments, const Node& way) {
    text_.append(" ").append(bar);
    for (const ByteRange comment : comments) {
      if (trim(source(line_start(item_.text, comment.begin), comment.begin)).empty() || comment != comments[0]) {
        break_line(bar_column_ + 2);
      } else {
        text_ += ' ';
      }
      text_ += comment.in(item_.text);
    }
    if (!way.range.empty() || !comments.empty()) break_line(bar_column_ + 2);
  }

  std::vector<Kept>::const_iterator first_kept(std::uint32_t offset) const {
    return std::partition_point(kept_.begin(), kept_.end(),
                                [&](const Kept& each) { return each.range.begin < offset; });
  }

  /// Its further lines move as far as its first does.
  void write_alternative(ByteRange range) {
    const bool several_lines = has_line_break(range.in(item_.text));
    const std::size_t old_column = several_lines ? column_after(source(0, range.begin)) : 0;
    const std::size_t new_column = several_lines ? column_after(text_) : 0;
    auto kept = first_kept(range.begin);
    for (std::uint32_t position = range.begin; position < range.end;) {
      while (kept != kept_.end() && kept->range.begin < position) ++kept;
      const std::uint32_t limit = kept == kept_.end() ? range.end : std::min(kept->range.begin, range.end);
      const std::string_view ahead = source(position, limit);
      const std::string_view space = ahead.substr(0, ahead.size() - trim_left(ahead).size());
      const std::uint32_t end = position == limit
                                    ? kept->range.end
                                    : position + (space.empty() ? first_character(ahead).size : size32(space));
      if (has_line_break(space)) {
        const std::size_t moved = column_after(space) + new_column;
        break_line(std::max(moved - std::min(moved, old_column), margin_ + 1));
      } else {
        text_ +=
            space.empty() || (end == limit && kept != kept_.end() && kept->keeps_space) ? source(position, end) : " ";
      }
      position = end;
    }
  }

  void write_ending(std::uint32_t body_end) {
    const std::string_view before = item_.terminator.empty() ? "" : source(body_end, item_.terminator.begin);
    if (!before.empty() && trim(before).empty()) {
      has_line_break(before) ? break_line(bar_column_) : void(text_ += ' ');
      body_end = item_.terminator.begin;
    }
    const std::string_view rest = source(body_end, size32(item_.text));
    const std::uint32_t end = line_end(rest, size32(trim_right(rest)));
    text_.append(end < rest.size() ? trim_right(rest) : rest).append(rest.substr(end));
  }

  const Item& item_;
  const Dialect& dialect_;
  LineBreaks line_breaks_ = dialect_.notation->writing.line_breaks;
  std::string_view newline_;
  std::vector<Kept> kept_;
  std::string text_;
  std::size_t margin_ = 0;
  std::size_t bar_column_ = 0;
};

/// For each item, the column of the arrows of its run of rules. An empty line or a comment above a rule ends a run.
std::vector<std::size_t> arrow_columns(const SyntaxTree& tree) {
  std::vector<std::size_t> columns(tree.order().size());
  for (std::size_t first = 0, end = 0; first < columns.size(); first = std::max(end, first + 1)) {
    std::size_t column = 0;
    for (end = first; end < columns.size(); ++end) {
      const Item& item = tree[tree.order()[end]];
      if (!has_plain_head(item) || (end > first && has_line_break(item.text.substr(0, item.extent.begin)))) break;
      const std::size_t width = column_after(item.text.substr(0, item.head.range.end));
      if (width <= widest_aligned_head) column = std::max(column, width + 1);
    }
    std::fill(columns.begin() + static_cast<std::ptrdiff_t>(first), columns.begin() + static_cast<std::ptrdiff_t>(end),
              column);
  }
  return columns;
}

/// The new text of an item.
struct Change {
  std::size_t index;
  std::string text;
};

/// Layout can decide how a rule is read. Those few rules are found by halving, and left as they are. Returns
/// whether there were none.
bool make_harmless_changes(const Analysis& analysis, std::span<Change> changes, std::vector<std::string>& texts) {
  constexpr int most_tries = 100;
  std::vector<std::span<Change>> pending{changes};
  bool all_made = true;
  for (int tries = 0; !changes.empty() && !pending.empty(); ++tries) {
    if (tries == most_tries)
      throw Refusal(
          "The formatted text would be read differently. Settle the file's assumptions with directives first.");
    const std::span<Change> some = pop(pending);
    for (Change& change : some) std::swap(change.text, texts[change.index]);
    if (reads_alike(analysis, *analyse(join(texts, ""), setup_like(analysis)))) continue;
    for (Change& change : some) std::swap(change.text, texts[change.index]);
    all_made = false;
    if (some.size() > 1) append(pending, std::array{some.subspan(some.size() / 2), some.first(some.size() / 2)});
  }
  return all_made;
}

/// `whole` tells whether no rule was left out.
std::string format_once(const Analysis& analysis, bool& whole) {
  // A bare dash is an arrow only while no blanks stand around it.
  if (analysis.is_rejected() || analysis.grammar().dialect().arrow == "-") return analysis.text();
  const SyntaxTree& tree = analysis.file().tree;
  const std::vector<std::size_t> columns = arrow_columns(tree);
  const std::string_view newline = newline_of(analysis.text());
  std::vector<std::string> texts;
  std::vector<Change> changes;
  for (std::size_t index = 0; index < columns.size(); ++index) {
    const Item& item = tree[tree.order()[index]];
    // A rule that shares its first line with another has no margin to align from.
    const bool own_line = texts.empty() || texts.back().empty() || is_line_end(widen(texts.back().back())) ||
                          has_line_break(item.text.substr(0, item.extent.begin));
    texts.emplace_back(item.text);
    // Beside rules that are functions, tokens are entries of a list.
    const bool listed = item.kind == ItemKind::token_rule && tree.dialect().notation->writing.has_functions();
    if (!is_formatted(item) || !own_line || listed) continue;
    std::string text = RuleFormatter(item, tree.dialect(), newline).run(columns[index]);
    if (text != item.text) changes.push_back({index, std::move(text)});
  }
  whole = make_harmless_changes(analysis, changes, texts);
  return join(texts, "");
}

}  // namespace

std::string format_grammar(const Analysis& analysis) {
  constexpr int most_rounds = 8;
  bool whole = true;
  std::string text = format_once(analysis, whole);
  // A rule that was left out may be harmless once the others are done. Going on until none is keeps this idempotent.
  for (int round = 0; !whole && round < most_rounds; ++round) {
    std::string next = format_once(*analyse(text, setup_like(analysis)), whole);
    if (next == text) break;
    text = std::move(next);
  }
  return text;
}

}  // namespace gls

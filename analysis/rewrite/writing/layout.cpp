#include "rewrite/writing/layout.h"

#include <set>
#include <unordered_map>
#include <utility>

#include "rewrite/writing/frames.h"
#include "rewrite/writing/manner.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

bool is_block_comment(std::string_view comment) { return comment.starts_with("/*") || comment.starts_with("(*"); }

/// Text beside a rule that only its distance marks as no part of it.
bool is_remark(std::string_view comment) { return !is_block_comment(comment) && !is_in(widen(comment[0]), U"/#;"); }

/// An alternative of a rule's body, and the comments to put beside it.
struct Line {
  const Alternative* alternative = nullptr;
  std::string text;
  std::vector<std::string> above;
  std::string beside;
  /// The text before it, where that is kept from the file.
  std::optional<std::string> kept_gap;
};

/// A rule's part as it will be, or a new rule.
struct Body {
  SymbolId rule = no_symbol;
  /// For a new rule, the part that it is laid out like.
  const Part* part = nullptr;
  bool is_new = false;
  std::vector<Line> lines;
  std::vector<std::string> above;
  /// Of a part that goes: where the comments above it begin, if they go elsewhere.
  std::optional<std::uint32_t> heading;
};

class Layout {
 public:
  Layout(const Draft& draft, Printer& printer)
      : draft_(draft), printer_(printer), manner_(draft), newline_(draft.style().newline) {}

  std::vector<TextEdit> run() {
    for (const auto& [id, rule] : draft_.rules()) add_bodies(id, rule);
    // The helpers of the rule itself come first, and then each named rule with its own.
    const auto family_of = [&](const Body& body) { return draft_.rules().at(body.rule).family + 1; };
    std::stable_sort(bodies_.begin(), bodies_.end(),
                     [&](const Body& a, const Body& b) { return family_of(a) < family_of(b); });
    find_holders();
    find_heirs();
    for (Body& body : bodies_) keep_gaps(body);
    for (Body& body : bodies_) hand_out_comments(body);
    for (Body& body : bodies_) bequeath_comments(body);
    for (Body& body : bodies_)
      body.is_new ? write_new(body) : body.lines.empty() ? write_removed(body) : write_changed(body);
    return std::move(edits_);
  }

 private:
  void add_bodies(SymbolId id, const Draft::Rule& rule) {
    const auto& parts = draft_.grammar().definition(draft_.ancestor(id)).parts;
    const std::size_t first = bodies_.size();
    std::map<const Part*, std::size_t> index;
    if (draft_.is_new(id)) bodies_.push_back({id, parts.back().get(), true, {}, {}, {}});
    for (std::size_t i = 0; i < parts.size() && !draft_.is_new(id); ++i) {
      index[parts[i].get()] = bodies_.size();
      bodies_.push_back({id, parts[i].get(), false, {}, {}, {}});
    }
    std::size_t current = first;
    for (const Alternative& alternative : rule.alternatives) {
      // The first alternative stays in the first part, which may be what makes the rule the start symbol.
      const auto own = index.find(alternative.slot.part);
      if (own != index.end() && !bodies_[first].lines.empty()) current = own->second;
      bodies_[current].lines.push_back({&alternative, printer_.alternative(alternative), {}, {}, {}});
    }
  }

  /// The line that takes the comments of each alternative of the text: a descendant in a new rule before one in place.
  void find_holders() {
    for (Body& body : bodies_) {
      for (Line& line : body.lines) {
        const Origin slot = line.alternative->slot;
        if (slot && (body.is_new || slot.part == body.part))
          holders_[slot] = body.is_new || !holders_.contains(slot) ? &line : holders_[slot];
      }
    }
    for (Body& body : bodies_) {
      for (Line& line : body.lines) {
        if (line.alternative->slot) holders_.try_emplace(line.alternative->slot, &line);
        for (const Term& term : line.alternative->terms) {
          for (const Alternative& inner : term.alternatives) holders_.try_emplace(inner.slot, &line);
        }
      }
    }
    // An alternative of one symbol that has become a part of another. Its node comes right after that of the symbol.
    for (Body& body : bodies_) {
      for (Line& line : body.lines) {
        for (const Term& term : line.alternative->terms) {
          const NodeId slot = term.origin.node + 1;
          if (term.origin && slot < term.origin.item().nodes.size() &&
              term.origin.item()[slot].range == term.origin.syntax().range)
            holders_.try_emplace({term.origin.part, slot}, &line);
        }
      }
    }
  }

  bool stays(const Line& line, const Body& body) const {
    const Origin slot = line.alternative->slot;
    return slot.part == body.part && holders_.at(slot) == &line && line.text.empty() == slot.syntax().range.empty();
  }

  void keep_gaps(Body& body) {
    const Item& item = *body.part->item;
    for (std::size_t i = 0; i < body.lines.size() && !body.is_new; ++i) {
      Line& line = body.lines[i];
      if (!stays(line, body)) continue;
      const Origin slot = line.alternative->slot;
      if (i == 0 && slot.node == item[item.body].first_child)
        line.kept_gap = printer_.copy(item, {item.arrow.end, slot.syntax().range.begin});
      const auto gap = i > 0 && stays(body.lines[i - 1], body)
                           ? Printer::gap_between(body.lines[i - 1].alternative->slot, slot)
                           : std::nullopt;
      if (gap) line.kept_gap = printer_.copy(item, *gap);
    }
  }

  /// The text that is written anew: the body, with the comment beside its last alternative if that has a line of its
  /// own and does not stay last. Of a part that goes, the whole rule.
  ByteRange region_of(const Body& body) const {
    const Item& item = *body.part->item;
    if (body.lines.empty())
      return {item.extent.begin, std::max(item.extent.end, item.comments.empty() ? 0 : item.comments.back().end)};
    const std::vector<NodeId> slots = slots_of(item);
    ByteRange region{item.arrow.end, item[slots.back()].range.end};
    const bool listed = has_line_break(region.in(item.text)) || draft_.grammar().definition(body.rule).parts.size() > 1;
    if (!listed || (stays(body.lines.back(), body) && body.lines.back().alternative->slot.node == slots.back()))
      return region;
    for (const ByteRange comment : item.comments) {
      if (comment.begin < region.end) continue;
      const std::string_view gap = ByteRange{region.end, comment.begin}.in(item.text);
      if (trim(gap).empty() && !has_line_break(gap) && !includes(comment.in(item.text), "grammar-ls:"))
        region.end = comment.end;
    }
    return region;
  }

  void hand_out_comments(Body& body) {
    if (body.is_new) return;
    const Item& item = *body.part->item;
    const ByteRange region = region_of(body);
    const std::vector<NodeId> slots = slots_of(item);
    for (const ByteRange comment : item.comments) {
      if (!region.contains(comment) || printer_.has_copied(item, comment)) continue;
      // It belongs to the alternative whose bar is before it, unless it stands on a line of its own above the next.
      auto slot = std::partition_point(slots.begin() + 1, slots.end(),
                                       [&](NodeId each) { return item[each].mark.begin < comment.begin; }) -
                  1;
      const bool own_line = trim(before_on_line(item, comment.begin)).empty();
      if (own_line && comment.begin >= item[*slot].range.end && !item[*slot].range.empty() && slot + 1 != slots.end())
        ++slot;
      const std::string text(comment.in(item.text));
      if (is_empty_mark(text)) continue;
      const auto holder = holders_.find({body.part, *slot});
      if (holder == holders_.end() || includes(text, "grammar-ls:")) {
        body.above.push_back(text);
      } else if (own_line || !holder->second->beside.empty()) {
        holder->second->above.push_back(text);
      } else {
        holder->second->beside = text;
      }
    }
  }

  void find_heirs() {
    for (Body& body : bodies_) {
      for (const Line& line : body.lines) {
        heirs_.try_emplace(line.alternative->slot.part, &body);
        const std::span one(line.alternative, 1);
        for_each_term(one, [&](const Term& term) { heirs_.try_emplace(term.origin.part, &body); });
      }
    }
  }

  /// The comments of a rule that is dissolved go above the first that takes in its text.
  void bequeath_comments(Body& body) {
    const Item& item = *body.part->item;
    if (body.is_new || !body.lines.empty() || item.comments.empty() || is_framed(item)) return;
    const auto heir = heirs_.find(body.part);
    if (heir == heirs_.end()) return;
    for (auto comment = item.comments.rbegin(); comment != item.comments.rend(); ++comment) {
      const std::uint32_t below = body.heading.value_or(item.extent.begin);
      if (comment->end > below) continue;
      const std::string_view gap = ByteRange{comment->end, below}.in(item.text);
      const bool adjacent = trim(gap).empty() && line_end(gap, 0) + newline_.size() >= line_start(gap, size32(gap));
      if (!adjacent || !trim(before_on_line(item, comment->begin)).empty() || is_remark(comment->in(item.text))) break;
      body.above.emplace(body.above.begin(), comment->in(item.text));
      body.heading = comment->begin;
    }
    append(heir->second->above, std::exchange(body.above, {}));
  }

  /// `line_is_free` says that nothing follows the last alternative on its line.
  std::string write_lines(Body& body, const std::string& usual, bool line_is_free) {
    const Item& item = *body.part->item;
    std::string text;
    const auto put_beside = [&](const Line& line, bool free) {
      if (line.beside.empty()) return;
      (free || is_block_comment(line.beside)) && !has_line_break(line.beside)
          ? void(text.append(text.ends_with(' ') ? "" : " ")
                     .append(is_remark(line.beside) ? "    " : "")
                     .append(line.beside))
          : body.above.push_back(line.beside);
    };
    for (std::size_t i = 0; i < body.lines.size(); ++i) {
      const Line& line = body.lines[i];
      std::string gap = line.kept_gap.value_or(i == 0 ? manner_.first_gap(item) : usual);
      const bool breaks = is_line_end(widen(gap.empty() ? ' ' : gap[0]));
      if (i > 0) put_beside(body.lines[i - 1], breaks);
      for (const std::string& comment : line.above) {
        breaks ? void(text.append(gap.substr(0, gap.size() - trim_left(gap).size())).append(comment))
               : body.above.push_back(comment);
      }
      if (line.text.empty() && !line.kept_gap) gap = trim_right(gap);
      text.append(gap).append(line.text);
    }
    put_beside(body.lines.back(), line_is_free);
    return text;
  }

  std::string comments_above(const Body& body, const std::string& indentation) const {
    std::string text;
    for (const std::string& comment : body.above) text.append(comment).append(newline_).append(indentation);
    return text;
  }

  void edit(const Part& part, ByteRange range, std::string text) {
    edits_.push_back({draft_.analysis().locate({part.ref, range}).range, std::move(text)});
  }

  /// Where the rule's line begins, before any number that it has; or the rule itself, if another shares its line.
  static std::uint32_t start_of_rule(const Item& item) {
    const std::uint32_t begin = line_start(item.text, item.extent.begin);
    const bool after_comment = any_of(
        item.comments, [&](ByteRange comment) { return comment.end > begin && comment.end <= item.extent.begin; });
    const std::string_view before = before_on_line(item, item.extent.begin);
    return after_comment ? item.extent.begin : item.extent.begin - size32(trim_left(before));
  }

  void write_changed(Body& body) {
    const Item& item = *body.part->item;
    const ByteRange region = region_of(body);
    const bool free = trim(ByteRange{region.end, line_end(item.text, region.end)}.in(item.text)).empty() &&
                      (region.end < item.text.size() || ends_file(*body.part));
    std::string text = write_lines(
        body,
        manner_.usual_gap(body.rule, item, std::string(ByteRange{item.head.range.begin, item.arrow.end}.in(item.text))),
        free);
    if (draft_.grammar().dialect().wrapped && !body.lines[0].kept_gap) text.insert(0, " [");
    if (!body.above.empty())
      edit(*body.part, {start_of_rule(item), start_of_rule(item)},
           comments_above(body, indentation_at(item, item.extent.begin)));
    edit(*body.part, region, std::move(text));
  }

  bool ends_file(const Part& part) const {
    return draft_.analysis().locate({part.ref, {0, size32(part.item->text)}}).range.end ==
           draft_.analysis().text().size();
  }
  bool starts_line(const Part& part, std::uint32_t offset) const {
    const std::uint32_t at = draft_.analysis().locate({part.ref, {offset, offset}}).range.begin;
    return line_start(draft_.analysis().text(), at) == at;
  }

  void write_removed(const Body& body) {
    const Item& item = *body.part->item;
    ByteRange range{body.heading.value_or(start_of_rule(item)), region_of(body).end};
    std::string text = comments_above(body, indentation_at(item, item.extent.begin));
    const std::uint32_t begin = line_start(item.text, range.begin);
    const bool whole_lines = trim(ByteRange{begin, range.begin}.in(item.text)).empty() &&
                             starts_line(*body.part, begin) &&
                             (is_line_end(widen(item.text.back())) || ends_file(*body.part));
    if (whole_lines) {
      removed_.insert(body.part);
      // The empty lines above go with it, unless a comment stays there.
      range = {text.empty() && trim(item.text.substr(0, begin)).empty() && starts_line(*body.part, 0) ? 0 : begin,
               size32(item.text)};
      if (!text.empty()) text = indentation_at(item, item.extent.begin) + std::string(trim_right(text)) + newline_;
    }
    edit(*body.part, range, std::move(text));
  }

  void write_new(Body& body) {
    const Item& item = *body.part->item;
    const std::string indentation =
        starts_line(*body.part, line_start(item.text, item.extent.begin)) ? frame_before(item, item.extent.begin) : "";
    const std::string head = manner_.head_like(item, printer_.name(body.rule));
    std::string ending = manner_.ending_of(item);
    std::string usual = manner_.usual_gap(body.rule, item, head);
    // Bars that stand under the old arrow move to stand under the new one.
    const std::size_t old_width = display_width(ByteRange{item.head.range.begin, item.arrow.end}.in(item.text));
    const std::size_t bar_column = usual.find_first_not_of(' ', newline_.size()) - newline_.size();
    const bool under_arrow = usual.starts_with(newline_) && !has_line_break(head) && trim(usual).size() <= 3 &&
                             bar_column + item.arrow.size() >= indentation.size() + old_width &&
                             bar_column <= indentation.size() + old_width;
    // So does a terminator that stands under the bars.
    const bool ends_there =
        ending.starts_with(newline_) && ending.find_first_not_of(' ', newline_.size()) == newline_.size() + bar_column;
    for (std::string* text : {&usual, &ending}) {
      if (under_arrow && (text == &usual || ends_there) && bar_column + display_width(head) > old_width)
        text->replace(newline_.size(), bar_column, bar_column + display_width(head) - old_width, ' ');
    }
    std::string lines = write_lines(body, usual, (ending.empty() || ending.starts_with(newline_)) && !is_framed(item));
    if (draft_.grammar().dialect().wrapped) lines.insert(0, " [");
    const std::string margin = indentation_at(item, item.extent.begin).substr(0, indentation.size());
    const std::string rule = margin + comments_above(body, margin) + indentation.substr(margin.size()) + head + lines +
                             ending + frame_after(item);
    if (const std::string row_end = row_ends_.missing_at(body.part->ref.id); !row_end.empty()) {
      const std::uint32_t line = line_end(item.text, item.extent.end);
      edit(*body.part, {line, line}, ended_rows_.insert(body.part).second ? row_end : "");
      return edit(*body.part, {line, line}, newline_ + rule + row_end);
    }
    const std::string gap = manner_.separates_rules_by_empty_lines(*body.part) ? newline_ : "";
    const std::uint32_t end = size32(item.text);
    const bool line_ended = is_line_end(widen(item.text.back()));
    const bool line_is_new = line_ended || removed_.erase(body.part) > 0;
    edit(*body.part, {end, end},
         (line_is_new ? "" : newline_) + gap + rule + (line_ended || !ends_file(*body.part) ? newline_ : ""));
  }

  const Draft& draft_;
  Printer& printer_;
  Manner manner_;
  RowEnds row_ends_{draft_.analysis().file()};
  const std::string& newline_;
  std::vector<Body> bodies_;
  std::map<Origin, Line*> holders_;
  /// For each part, the first body that has some of its text.
  std::unordered_map<const Part*, Body*> heirs_;
  /// Parts whose lines have gone, so that what is put in their place begins a line.
  std::set<const Part*> removed_;
  std::set<const Part*> ended_rows_;
  std::vector<TextEdit> edits_;
};

}  // namespace

std::vector<TextEdit> lay_out(const Draft& draft, Printer& printer) { return Layout(draft, printer).run(); }

}  // namespace gls

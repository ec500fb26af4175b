#include "notation/syntax_tree.h"

#include <utility>

#include "notation/directives.h"
#include "notation/informal/sifting.h"
#include "notation/syntax/reader.h"
#include "support/containers.h"
#include "support/format.h"
#include "support/limits.h"
#include "text/strings.h"

namespace gls {
namespace {

/// In place of the offset of an item that must be read again.
constexpr std::uint32_t outdated = UINT32_MAX;
/// What an item counts for towards the limit of symbols, besides its body.
constexpr std::size_t nodes_of_head = 4;

void mark_if_spelled(Item& item, const informal::SpelledTokens& spelled) {
  const auto is_in_list = [&](const std::vector<std::string>& names) {
    return std::binary_search(names.begin(), names.end(), item.name());
  };
  if (item.kind != ItemKind::rule || (!is_in_list(spelled.tokens) && !is_in_list(spelled.fragments))) return;
  item.kind = ItemKind::token_rule;
  item.spelled_token = item.keeps_literal = true;
  item.fragment = is_in_list(spelled.fragments);
}

bool is_notable(const Item& item) {
  return !item.problems.empty() || !item.invisible_characters.empty() || item.ignored || item.has_pattern ||
         item.spelling_hint != Item::Spelling::none ||
         any_of(item.comments, [&](ByteRange comment) { return includes(comment.in(item.text), directive_marker); });
}

}  // namespace

TreeChange SyntaxTree::update(std::string_view text, std::span<const TextChange> changes, std::string_view file_name,
                              const Options& stronger, const Options& weaker) {
  if (text.size() > limits::file_bytes) {
    throw LimitExceeded(formatted("The file is over the limit of {} MB.", limits::file_bytes >> 20U));
  }
  TreeChange result;
  Options options = stronger.over(find_directive_options(text).over(weaker));
  result.everything = !detection_ || options != options_;
  options_ = std::move(options);
  if (result.everything || changes.front().begin < detection_->examined) {
    auto detection = std::make_shared<const Detection>(detect(text, file_name, options_));
    result.everything =
        result.everything || detection->dialect != dialect() || detection->foreign != detection_->foreign;
    detection_ = std::move(detection);
  }
  if (result.everything) forget_items();
  if (detection_->foreign.is_refused()) text = {};
  std::string hidden_view;
  const bool same_page = !result.everything && changes.size() == 1 && keeps_page(text, changes.front());
  auto page = std::make_shared<const Page>(same_page ? shift_page(*page_, changes.front())
                                                     : lay_page(text, dialect(), hidden_view));
  if (same_page && !page->hidden.empty()) hidden_view = view_of(text, page->hidden);
  const std::string_view view = page->hidden.empty() ? text : hidden_view;
  const auto old_page = std::exchange(page_, std::move(page));
  if (result.everything || !detection_->foreign.is_refused()) {
    move_items(changes, same_page ? nullptr : old_page.get());
    read(text, view, result);
  }
  if (find_spelled_tokens()) {
    forget_items();
    result = {.everything = true};
    read(text, view, result);
  }
  return result;
}

bool SyntaxTree::keeps_page(std::string_view text, TextChange change) const {
  if (!page_->is_local || text.empty()) return false;
  const ItemId id = order_[index_at(change.begin)];
  const std::string_view old_text = items_[id]->text;
  const std::uint32_t begin = line_start(text, change.begin);
  if (begin < offsets_[id] || change.old_end - offsets_[id] >= old_text.size()) return false;
  const ByteRange old_line{begin - offsets_[id], line_end(old_text, change.begin - offsets_[id])};
  const ByteRange new_line{begin, line_end(text, change.begin)};
  const bool one_line =
      change.old_end - offsets_[id] <= old_line.end && old_line.end < old_text.size() && change.new_end <= new_line.end;
  const auto on_line = [&](const PageMark& mark) { return mark.range.touches(old_line.shifted(offsets_[id])); };
  return one_line && !any_of(page_->hidden, on_line) &&
         informal::is_plain_line(old_line.in(old_text), change.begin - begin, dialect()) &&
         informal::is_plain_line(new_line.in(text), change.begin - begin, dialect());
}

void SyntaxTree::forget_items() {
  SyntaxTree fresh;
  fresh.options_ = std::move(options_);
  fresh.detection_ = std::move(detection_);
  fresh.page_ = std::move(page_);
  fresh.spelled_tokens_ = std::move(spelled_tokens_);
  *this = std::move(fresh);
}

bool SyntaxTree::find_spelled_tokens() {
  const bool by_capitals = detection_->foreign.kind == Foreign::Kind::tolerated;
  // An author who sets the tokens apart has said which they are.
  const bool has_token_section = items_[order_.back()]->section_after == Section::tokens;
  // A large grammar has words such as `name` for other reasons, and the search would slow each edit.
  constexpr std::size_t most_items = 400;
  const auto least = order_.size() > most_items ? Item::Spelling::of_characters : Item::Spelling::by_its_words;
  const bool wanted =
      options_.tokens
          ? options_.tokens != std::vector<std::string>{"none"}
          : options_.characters != true && !has_token_section &&
                (by_capitals || any_of(notable_, [&](ItemId id) { return items_[id]->spelling_hint >= least; }));
  std::vector<const Item*> rules;
  for (std::size_t i = 0; wanted && dialect().notation->is_informal() && i < order_.size(); ++i) {
    const Item& item = *items_[order_[i]];
    if (item.kind == ItemKind::rule || item.spelled_token) rules.push_back(&item);
  }
  informal::SpelledTokens found = informal::find_spelled_tokens(rules, options_, by_capitals);
  if (found == *spelled_tokens_) return false;
  spelled_tokens_ = std::make_shared<const informal::SpelledTokens>(std::move(found));
  return true;
}

void SyntaxTree::move_items(std::span<const TextChange> changes, const Page* old_page) {
  std::uint32_t shift = 0;  // Wraps for a deletion, and so does each sum.
  auto next = changes.begin();
  for (const ItemId id : order_) {
    // A reader is also told whether a line ends before its item.
    const ByteRange seen{offsets_[id], offsets_[id] + examined_[id]};
    for (; next != changes.end() && next->old_end < seen.begin; ++next) shift += next->new_end - next->old_end;
    const bool untouched = !seen.empty() && (next == changes.end() || next->begin >= seen.end);
    const bool valid = untouched && (old_page == nullptr || has_same_marks(*old_page, seen, *page_, shift));
    offsets_[id] = valid ? seen.begin + shift : outdated;
  }
}

/// An old item that is not outdated is kept if the one before it ends where it begins, and in the same section.
void SyntaxTree::read(std::string_view text, std::string_view view, TreeChange& result) {
  const std::vector<ItemId> old_order = std::exchange(order_, {});
  order_.reserve(old_order.size());
  std::vector<Token> tokens;
  std::uint32_t offset = 0;
  Section section = Section::preamble;
  const auto is_passed = [&](ItemId id) {
    return offsets_[id] == outdated || offsets_[id] < offset ||
           (offsets_[id] == offset && items_[id]->section_before != section);
  };
  // Until the end, the tree's own size counts old items that are yet to go.
  Size read_anew;
  std::size_t gaps = 0;
  for (auto old = old_order.begin();;) {
    const std::size_t changed_before = result.added.size() + result.removed.size();
    for (;;) {
      while (old != old_order.end() && is_passed(*old)) release(*old++, result);
      if (old != old_order.end() ? offsets_[*old] == offset : offset == text.size() && !order_.empty()) break;
      Item item = read_item_at(view, offset, dialect(), *page_, section, tokens);
      if (!page_->hidden.empty()) restore_hidden(item, offset, text, *page_);
      mark_if_spelled(item, *spelled_tokens_);
      read_anew.add(item);
      read_anew.require_within_limits();
      section = item.section_after;
      const std::uint32_t size = size32(item.text);
      order_.push_back(store(std::move(item), offset));
      result.added.push_back(order_.back());
      offset += size;
    }
    if (result.added.size() + result.removed.size() > changed_before) ++gaps;
    if (old == old_order.end()) break;
    // Neighbours that are both valid have moved alike, so only the last of a run need be looked at.
    const auto end = std::find_if(old, old_order.end(), [&](ItemId id) { return offsets_[id] == outdated; });
    order_.insert(order_.end(), std::exchange(old, end), end);
    offset = offsets_[order_.back()] + size32(items_[order_.back()]->text);
    section = items_[order_.back()]->section_after;
  }
  size_.require_within_limits();
  result.scattered = gaps > 1;
  std::erase_if(notable_, [&](ItemId id) { return !items_[id]; });
  append(free_ids_, result.removed);
}

ItemId SyntaxTree::store(Item item, std::uint32_t offset) {
  size_.add(item);
  const ItemId id = free_ids_.empty() ? size32(offsets_) : pop(free_ids_);
  if (id == offsets_.size()) {
    offsets_.emplace_back();
    examined_.emplace_back();
    items_.grow(offsets_.size());
  }
  offsets_[id] = offset;
  examined_[id] = item.examined;
  if (is_notable(item)) notable_.push_back(id);
  items_.edit(id) = std::make_shared<const Item>(std::move(item));
  return id;
}

void SyntaxTree::release(ItemId id, TreeChange& result) {
  size_.subtract(*items_[id]);
  result.removed.push_back(id);
  result.removed_items.push_back(std::move(items_.edit(id)));
}

void SyntaxTree::Size::add(const Item& item) {
  nodes += item.nodes.size() + nodes_of_head;
  lookahead += item.examined - item.text.size();
}

void SyntaxTree::Size::subtract(const Item& item) {
  nodes -= item.nodes.size() + nodes_of_head;
  lookahead -= item.examined - item.text.size();
}

void SyntaxTree::Size::require_within_limits() const {
  if (nodes > limits::symbols)
    throw LimitExceeded(formatted("The file is over the limit of {} symbols.", limits::symbols));
  if (lookahead > limits::lookahead_bytes)
    throw LimitExceeded("The file has too many brackets, strings or actions that are never closed.");
}

std::size_t SyntaxTree::index_at(std::uint32_t offset) const {
  const auto after =
      std::partition_point(order_.begin(), order_.end(), [&](ItemId id) { return offsets_[id] <= offset; });
  return static_cast<std::size_t>(after - order_.begin()) - 1;
}

std::vector<ByteRange> SyntaxTree::invisible_characters() const {
  std::vector<ByteRange> all;
  for (const ItemId id : notable_) {
    for (const ByteRange range : items_[id]->invisible_characters) all.push_back(range.shifted(offsets_[id]));
  }
  // The readers see a document's markup as `markup_blank`, which is not in the file.
  const std::vector<PageMark>& hidden = page().hidden;
  std::erase_if(all, [&](ByteRange range) {
    const auto mark = std::partition_point(hidden.begin(), hidden.end(),
                                           [&](const PageMark& each) { return each.range.end <= range.begin; });
    return mark != hidden.end() && mark->range.contains(range);
  });
  std::sort(all.begin(), all.end());
  return all;
}

SyntaxTree read_tree(std::string_view text, std::string_view file_name, const Options& options) {
  SyntaxTree tree;
  tree.update(text, {}, file_name, options, {});
  return tree;
}

}  // namespace gls

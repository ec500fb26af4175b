#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "notation/detection.h"
#include "notation/informal/spelled_tokens.h"
#include "notation/syntax/syntax.h"
#include "support/paged_vector.h"

namespace gls {

/// Names an item within its file, for as long as no edit touches it.
using ItemId = std::uint32_t;
using SharedItem = std::shared_ptr<const Item>;

/// What an edit did to the items of a file. The ids of removed items are not given out again by the same edit.
struct TreeChange {
  std::vector<ItemId> removed;
  std::vector<SharedItem> removed_items;
  std::vector<ItemId> added;
  /// Kept items stand between those that changed, so the same rules may now be in another order.
  bool scattered = false;
  /// The options or the dialect changed, and the whole file was read.
  bool everything = false;
};

/// A file as a series of items. Copies are cheap and share the items.
class SyntaxTree {
 public:
  /// Reads `text`, which is the last text after `changes`, keeping the items that they cannot have affected. The
  /// changes are as split_change() gives them, so there is at least one; the first update needs none. `stronger` and
  /// `weaker` are the options that rank above and below the file's own directives. Throws LimitExceeded, after which
  /// the tree must not be used.
  TreeChange update(std::string_view text, std::span<const TextChange> changes, std::string_view file_name,
                    const Options& stronger, const Options& weaker);

  const Options& options() const { return options_; }
  const Detection& detection() const { return *detection_; }
  const Dialect& dialect() const { return detection_->dialect; }

  const Page& page() const { return *page_; }
  /// The rules that are read as token rules for what they hold, or because the option `tokens` says so.
  const informal::SpelledTokens& spelled_tokens() const { return *spelled_tokens_; }

  /// In the order of the text.
  const std::vector<ItemId>& order() const { return order_; }
  const Item& operator[](ItemId id) const { return *items_[id]; }
  const SharedItem& shared(ItemId id) const { return items_[id]; }
  std::uint32_t offset_of(ItemId id) const { return offsets_[id]; }
  /// The index in order() of the item that holds `offset`; of the last item if it is past the end. There is always one.
  std::size_t index_at(std::uint32_t offset) const;
  /// The items that have problems, directives or regular expressions, spell characters, or were passed over; in no
  /// order.
  const std::vector<ItemId>& notable() const { return notable_; }
  /// Those of all items, at offsets in the file and in its order.
  std::vector<ByteRange> invisible_characters() const;

 private:
  struct Size {
    std::size_t nodes = 0;
    std::size_t lookahead = 0;

    void add(const Item& item);
    void subtract(const Item& item);
    void require_within_limits() const;
  };

  /// Whether an edit moves the marks of the page and changes none, so that the text need not be sifted again.
  bool keeps_page(std::string_view text, TextChange change) const;
  void forget_items();
  /// Moves each item to its offset in the new text, or marks it as outdated. Without `old_page` the marks have only
  /// moved.
  void move_items(std::span<const TextChange> changes, const Page* old_page);
  void read(std::string_view text, std::string_view view, TreeChange& result);
  /// Returns whether they changed.
  bool find_spelled_tokens();
  ItemId store(Item item, std::uint32_t offset);
  void release(ItemId id, TreeChange& result);

  Options options_;
  std::shared_ptr<const Detection> detection_;
  std::shared_ptr<const Page> page_;
  std::shared_ptr<const informal::SpelledTokens> spelled_tokens_ = std::make_shared<informal::SpelledTokens>();
  std::vector<ItemId> order_;
  PagedVector<SharedItem> items_;
  std::vector<std::uint32_t> offsets_;
  /// For each item, how many bytes past its start its reader looked.
  std::vector<std::uint32_t> examined_;
  std::vector<ItemId> notable_;
  std::vector<ItemId> free_ids_;
  Size size_;
};

/// Reads a whole text that needs no further edits.
SyntaxTree read_tree(std::string_view text, std::string_view file_name, const Options& options);

}  // namespace gls

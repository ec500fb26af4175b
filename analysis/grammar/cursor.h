#pragma once

#include "grammar/grammar.h"

namespace gls {

/// What stands at an offset of the main file.
struct Cursor {
  ItemRef ref;
  const Item* item = nullptr;
  /// Of the item in the file, and of the cursor in the item.
  std::uint32_t item_offset = 0;
  std::uint32_t offset = 0;
  /// Where the item is a part of a rule.
  SymbolId rule = no_symbol;
  const Part* part = nullptr;

  bool on_head = false;
  /// The name, literal or set of characters at the cursor.
  NodeId leaf = no_node;
  /// Else the choice or repeat whose bar, bracket or operator is there, and that sign.
  NodeId decision = no_node;
  ByteRange sign;
  const Declaration* declaration = nullptr;

  /// The name at the cursor, wherever it stands, and its range in the item.
  std::optional<std::pair<std::string_view, ByteRange>> name() const;
};

/// What holds the offset wins over what ends at it.
Cursor find_cursor(const Grammar& grammar, std::uint32_t offset);

}  // namespace gls

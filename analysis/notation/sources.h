#pragma once

#include <memory>
#include <string>
#include <vector>

#include "notation/syntax_tree.h"
#include "text/decoding.h"
#include "text/line_index.h"

namespace gls {

struct SourceFile {
  enum class Role : std::uint8_t {
    main,
    import,
    vocabulary,  ///< Only its token rules count.
  };
  Role role = Role::main;
  /// A path or URI. Empty for text of our own making, such as ABNF's core rules.
  std::string name;
  std::string text;
  LineIndex lines;
  SyntaxTree tree;
  /// How the main file is stored on the disk.
  Storage storage = {};
};

struct ItemRef {
  std::uint32_t file = 0;
  ItemId id = 0;
  auto operator<=>(const ItemRef&) const = default;
};

/// A range that counts from the start of its item, and so stays right while other items are edited.
struct Place {
  ItemRef item;
  ByteRange range;
};

struct Location {
  std::uint32_t file = 0;
  ByteRange range;
  auto operator<=>(const Location&) const = default;
};

/// The file being analysed, and after it those that it imports, strongest first.
struct Sources {
  std::vector<std::shared_ptr<const SourceFile>> files;
  /// One of the files that it asks for could not be read.
  bool lacks_imports = false;

  const SourceFile& main() const { return *files[0]; }
  const Item& operator[](ItemRef ref) const { return files[ref.file]->tree[ref.id]; }
  Location locate(Place place) const {
    return {place.item.file, place.range.shifted(files[place.item.file]->tree.offset_of(place.item.id))};
  }
  /// The place of a range of the main file, in the item where it begins.
  Place place_of(ByteRange range) const {
    const SyntaxTree& tree = main().tree;
    const ItemId id = tree.order()[tree.index_at(range.begin)];
    return {{0, id}, {range.begin - tree.offset_of(id), range.end - tree.offset_of(id)}};
  }

  /// Calls `visit(ref, item)` in the order of the files and their text, leaving out a vocabulary's parser rules.
  template <typename Visit>
  void for_each_item(Visit visit) const {
    for (std::uint32_t file = 0; file < files.size(); ++file) {
      const SyntaxTree& tree = files[file]->tree;
      const bool tokens_only = files[file]->role == SourceFile::Role::vocabulary;
      for (const ItemId id : tree.order()) {
        if (!tokens_only || tree[id].kind != ItemKind::rule) visit(ItemRef{file, id}, tree[id]);
      }
    }
  }
};

}  // namespace gls

#pragma once

#include <bit>
#include <cstdint>
#include <iterator>
#include <vector>

namespace gls {

/// A set of terminals: a bitset that keeps only its non-empty blocks of 64 ids, so that a small set stays small in a
/// grammar with very many terminals.
class TokenSet {
  struct Block {
    std::uint64_t bits;
    std::uint32_t index;
    bool operator==(const Block&) const = default;
  };

 public:
  /// Goes through the ids in ascending order.
  struct Iterator {
    using difference_type = std::ptrdiff_t;
    using value_type = std::uint32_t;
    using pointer = const std::uint32_t*;
    using reference = std::uint32_t;
    using iterator_category = std::input_iterator_tag;
    const Block* block;
    std::uint64_t seen;
    std::uint32_t operator*() const {
      return block->index * 64 + static_cast<std::uint32_t>(std::countr_zero(block->bits & ~seen));
    }
    Iterator& operator++() {
      const std::uint64_t left = block->bits & ~seen;
      seen |= left & (~left + 1);
      if (seen == block->bits) *this = {block + 1, 0};
      return *this;
    }
    bool operator==(const Iterator&) const = default;
  };
  Iterator begin() const { return {blocks_.data(), 0}; }
  Iterator end() const { return {blocks_.data() + blocks_.size(), 0}; }

  bool empty() const { return blocks_.empty(); }
  std::size_t size() const;
  /// A measure of its memory, and of the cost of an operation on it.
  std::size_t block_count() const { return blocks_.size(); }
  bool contains(std::uint32_t token) const;
  bool intersects(const TokenSet& other) const;
  bool operator==(const TokenSet&) const = default;

  void clear() { blocks_.clear(); }
  void insert(std::uint32_t token);
  TokenSet& operator|=(const TokenSet& other);
  TokenSet operator&(const TokenSet& other) const;
  TokenSet operator-(const TokenSet& other) const;

 private:
  const Block* find(std::uint32_t index) const;

  std::vector<Block> blocks_;
};

}  // namespace gls

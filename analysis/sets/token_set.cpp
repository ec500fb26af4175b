#include "sets/token_set.h"

#include <algorithm>

namespace gls {
namespace {

std::uint64_t bit_of(std::uint32_t token) { return std::uint64_t{1} << (token % 64); }

/// The first block at or after `from` whose index is not less than `index`. Most often it is `from` itself.
template <typename Iterator>
Iterator seek(Iterator from, Iterator end, std::uint32_t index) {
  if (from == end || from->index >= index) return from;
  return std::partition_point(from + 1, end, [&](const auto& block) { return block.index < index; });
}

}  // namespace

std::size_t TokenSet::size() const {
  std::size_t count = 0;
  for (const Block& block : blocks_) count += static_cast<std::size_t>(std::popcount(block.bits));
  return count;
}

const TokenSet::Block* TokenSet::find(std::uint32_t index) const {
  const auto found = seek(blocks_.begin(), blocks_.end(), index);
  return found != blocks_.end() && found->index == index ? &*found : nullptr;
}

bool TokenSet::contains(std::uint32_t token) const {
  const Block* block = find(token / 64);
  return block != nullptr && (block->bits & bit_of(token)) != 0;
}

bool TokenSet::intersects(const TokenSet& other) const {
  if (other.blocks_.size() < blocks_.size()) return other.intersects(*this);
  auto theirs = other.blocks_.begin();
  for (const Block& block : blocks_) {
    theirs = seek(theirs, other.blocks_.end(), block.index);
    if (theirs == other.blocks_.end()) return false;
    if (theirs->index == block.index && (theirs++->bits & block.bits) != 0) return true;
  }
  return false;
}

void TokenSet::insert(std::uint32_t token) {
  const auto found = seek(blocks_.begin(), blocks_.end(), token / 64);
  if (found != blocks_.end() && found->index == token / 64) {
    found->bits |= bit_of(token);
  } else {
    blocks_.insert(found, {bit_of(token), token / 64});
  }
}

TokenSet& TokenSet::operator|=(const TokenSet& other) {
  std::size_t missing = 0;
  auto ours = blocks_.begin();
  for (const Block& block : other.blocks_) {
    ours = seek(ours, blocks_.end(), block.index);
    if (ours != blocks_.end() && ours->index == block.index) {
      ours++->bits |= block.bits;
    } else {
      ++missing;
    }
  }
  // The blocks that we lack are merged in from the back, in place.
  std::size_t from = blocks_.size();
  std::size_t theirs = other.blocks_.size();
  blocks_.resize(from + missing);
  for (std::size_t to = blocks_.size(); to > from;) {
    const Block& next = other.blocks_[theirs - 1];
    if (from > 0 && blocks_[from - 1].index >= next.index) {
      theirs -= blocks_[from - 1].index == next.index ? 1 : 0;
      blocks_[--to] = blocks_[--from];
    } else {
      blocks_[--to] = next;
      --theirs;
    }
  }
  return *this;
}

TokenSet TokenSet::operator&(const TokenSet& other) const {
  if (other.blocks_.size() < blocks_.size()) return other & *this;
  TokenSet result;
  auto theirs = other.blocks_.begin();
  for (const Block& block : blocks_) {
    theirs = seek(theirs, other.blocks_.end(), block.index);
    if (theirs == other.blocks_.end() || theirs->index != block.index) continue;
    if (const std::uint64_t bits = theirs++->bits & block.bits; bits != 0)
      result.blocks_.push_back({bits, block.index});
  }
  return result;
}

TokenSet TokenSet::operator-(const TokenSet& other) const {
  TokenSet result;
  for (const Block& block : blocks_) {
    const Block* theirs = other.find(block.index);
    const std::uint64_t bits = block.bits & ~(theirs != nullptr ? theirs->bits : 0);
    if (bits != 0) result.blocks_.push_back({bits, block.index});
  }
  return result;
}

}  // namespace gls

#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "support/hash.h"

namespace gls {

/// A set of numbers for a search that fills and clears it all the time: neither allocates.
class KeySet {
 public:
  /// Returns whether it is new.
  bool insert(std::uint64_t key) {
    if (2 * size_ >= slots_.size()) grow();
    const std::size_t mask = slots_.size() - 1;
    for (std::size_t at = mix(0, key) & mask;; at = (at + 1) & mask) {
      if (slots_[at].age == age_ && slots_[at].key == key) return false;
      if (slots_[at].age == age_) continue;
      slots_[at] = {key, age_};
      ++size_;
      return true;
    }
  }

  void clear() {
    ++age_;
    size_ = 0;
  }

 private:
  /// It is taken if its age is the set's.
  struct Slot {
    std::uint64_t key = 0;
    std::uint64_t age = 0;
  };

  void grow() {
    const std::vector<Slot> old =
        std::exchange(slots_, std::vector<Slot>(std::max<std::size_t>(2 * slots_.size(), 16)));
    size_ = 0;
    for (const Slot& slot : old) {
      if (slot.age == age_) insert(slot.key);
    }
  }

  std::vector<Slot> slots_;
  std::size_t size_ = 0;
  std::uint64_t age_ = 1;
};

}  // namespace gls

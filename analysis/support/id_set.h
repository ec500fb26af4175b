#pragma once

#include <cstdint>
#include <vector>

namespace gls {

/// A set of dense ids that remembers the order of insertion.
class IdSet {
 public:
  /// Returns whether the id is new.
  bool insert(std::uint32_t id) {
    if (id >= present_.size()) present_.resize(std::size_t{id} * 2 + 64);
    if (present_[id]) return false;
    present_[id] = true;
    ids_.push_back(id);
    return true;
  }

  template <typename Ids>
  void insert_all(const Ids& ids) {
    for (const std::uint32_t id : ids) insert(id);
  }

  bool contains(std::uint32_t id) const { return id < present_.size() && present_[id]; }
  bool empty() const { return ids_.empty(); }
  std::size_t size() const { return ids_.size(); }
  std::uint32_t operator[](std::size_t index) const { return ids_[index]; }
  const std::vector<std::uint32_t>& ids() const { return ids_; }
  auto begin() const { return ids_.begin(); }
  auto end() const { return ids_.end(); }

  /// Calls `visit` on every id, those that it inserts on the way included: a breadth-first search.
  template <typename Visit>
  void expand(Visit visit) {
    for (std::size_t next = 0; next < size(); ++next) visit((*this)[next]);
  }

  void clear() {
    for (const std::uint32_t id : ids_) present_[id] = false;
    ids_.clear();
  }

 private:
  std::vector<bool> present_;
  std::vector<std::uint32_t> ids_;
};

}  // namespace gls

#pragma once

#include "notation/faults.h"

namespace gls {

/// How token rules use each other. They are terminals to the grammar, so its sets say nothing of them.
class TokenGraph {
 public:
  explicit TokenGraph(const Outline& outline);

  bool can_be_empty(const Item& item, NodeId node) const;
  /// For each token rule that can begin with itself, the name through which it does.
  std::vector<Place> left_recursive_uses() const { return recursive_uses(true); }
  /// The same for each that holds itself anywhere.
  std::vector<Place> all_recursive_uses() const { return recursive_uses(false); }
  /// The loops whose body can be empty.
  std::vector<Place> empty_loops() const;
  /// The loops whose body can begin with `EOF`.
  std::vector<Place> loops_at_end_of_input() const;

 private:
  static constexpr std::uint32_t no_rule = UINT32_MAX;

  std::uint32_t index_of(const Item& item, const Node& name) const;
  /// Adds the names under a node, or only those that it can begin with.
  void find_names(const Item& item, NodeId id, bool leftmost, std::vector<NodeId>& names) const;
  /// The loops for whose body `test(item, body)` holds.
  template <typename Test>
  std::vector<Place> find_loops(const Test& test) const;
  std::vector<Place> recursive_uses(bool leftmost) const;

  const Outline& outline_;
  std::vector<Located> rules_;
  std::unordered_map<const Item*, std::uint32_t> indices_;
  std::vector<bool> empty_;
};

}  // namespace gls

#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "support/containers.h"

namespace gls {

/// Tarjan's strongly connected components, without recursion. The work arrays are kept between runs, so a run over a
/// small part of a large graph costs only that part.
class ComponentFinder {
 public:
  using Nodes = std::span<const std::uint32_t>;

  /// Calls `visit(members)` for each component of the subgraph on `nodes`, after all the components it points to.
  /// `successors(node)` must give a span that stays valid during the run.
  template <typename Successors, typename Visit>
  void run(std::size_t node_count, Nodes nodes, Successors successors, Visit visit) {
    low_.resize(node_count, outside);
    for (const std::uint32_t node : nodes) low_[node] = unvisited;
    for (const std::uint32_t root : nodes) {
      if (low_[root] != unvisited) continue;
      enter(root);
      while (!frames_.empty()) {
        Frame& frame = frames_.back();
        const Nodes edges = successors(frame.node);
        if (frame.next_edge < edges.size()) {
          const std::uint32_t target = edges[frame.next_edge];
          if (low_[target] == unvisited) {
            enter(target);
          } else {
            low_[frame.node] = std::min(low_[frame.node], low_[target]);
            ++frame.next_edge;
          }
          continue;
        }
        const Frame done = pop(frames_);
        if (low_[done.node] != done.depth) continue;
        const Nodes members = Nodes(stack_).subspan(done.depth - 1);
        for (const std::uint32_t member : members) low_[member] = outside;
        visit(members);
        stack_.resize(done.depth - 1);
      }
    }
  }

 private:
  static constexpr std::uint32_t unvisited = 0;
  static constexpr std::uint32_t outside = UINT32_MAX;

  struct Frame {
    std::uint32_t node;
    std::uint32_t depth;
    std::uint32_t next_edge;
  };

  void enter(std::uint32_t node) {
    stack_.push_back(node);
    low_[node] = size32(stack_);
    frames_.push_back({node, size32(stack_), 0});
  }

  std::vector<std::uint32_t> low_;
  std::vector<std::uint32_t> stack_;
  std::vector<Frame> frames_;
};

}  // namespace gls

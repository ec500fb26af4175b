#include "notation/tokens/token_graph.h"

#include <numeric>

#include "support/components.h"
#include "support/id_set.h"

namespace gls {

TokenGraph::TokenGraph(const Outline& outline) : outline_(outline) {
  outline.sources.for_each_item([&](ItemRef ref, const Item& item) {
    if (item.kind != ItemKind::token_rule || item.broken) return;
    indices_.emplace(&item, size32(rules_));
    rules_.push_back({ref, &item});
  });
  empty_.resize(rules_.size());
  std::vector<std::uint32_t> pending;
  const auto examine = [&](std::uint32_t rule) {
    if (empty_[rule] || !can_be_empty(*rules_[rule].item, rules_[rule]->body)) return;
    empty_[rule] = true;
    pending.push_back(rule);
  };
  for (std::uint32_t rule = 0; rule < rules_.size(); ++rule) examine(rule);
  if (pending.empty()) return;
  std::vector<std::vector<std::uint32_t>> users(rules_.size());
  for (std::uint32_t rule = 0; rule < rules_.size(); ++rule) {
    for (const Node& node : rules_[rule]->nodes) {
      const std::uint32_t used = node.kind == NodeKind::name ? index_of(*rules_[rule].item, node) : no_rule;
      if (used != no_rule && (users[used].empty() || users[used].back() != rule)) users[used].push_back(rule);
    }
  }
  while (!pending.empty()) {
    for (const std::uint32_t user : users[pop(pending)]) examine(user);
  }
}

std::uint32_t TokenGraph::index_of(const Item& item, const Node& name) const {
  const Located* rule = outline_.find(item.value(name));
  const auto found = rule == nullptr ? indices_.end() : indices_.find(rule->item);
  return found == indices_.end() ? no_rule : found->second;
}

bool TokenGraph::can_be_empty(const Item& item, NodeId node) const {
  const auto child_can = [&](NodeId child) { return can_be_empty(item, child); };
  switch (item[node].kind) {
    case NodeKind::choice:
      return any_of(item.children(node), child_can);
    case NodeKind::sequence:
      return all_of(item.children(node), child_can);
    case NodeKind::repeat:
      return item[node].min == 0 || child_can(item[node].first_child);
    case NodeKind::name: {
      const std::uint32_t rule = index_of(item, item[node]);
      return rule != no_rule && empty_[rule];
    }
    default:
      return item[node].kind == NodeKind::empty || item[node].kind == NodeKind::attachment;
  }
}

void TokenGraph::find_names(const Item& item, NodeId id, bool leftmost, std::vector<NodeId>& names) const {
  if (item[id].kind == NodeKind::name) names.push_back(id);
  for (const NodeId child : item.children(id)) {
    find_names(item, child, leftmost, names);
    if (leftmost && item[id].kind == NodeKind::sequence && !can_be_empty(item, child)) return;
  }
}

std::vector<Place> TokenGraph::recursive_uses(bool leftmost) const {
  std::vector<std::vector<NodeId>> uses(rules_.size());
  std::vector<std::vector<std::uint32_t>> edges(rules_.size());
  for (std::uint32_t rule = 0; rule < rules_.size(); ++rule) {
    const Item& item = *rules_[rule].item;
    find_names(item, item.body, leftmost, uses[rule]);
    std::erase_if(uses[rule], [&](NodeId name) { return index_of(item, item[name]) == no_rule; });
    for (const NodeId use : uses[rule]) edges[rule].push_back(index_of(item, item[use]));
  }
  std::vector<std::uint32_t> all(rules_.size());
  std::iota(all.begin(), all.end(), 0U);
  std::vector<std::uint32_t> component(rules_.size());
  ComponentFinder().run(
      all.size(), all, [&](std::uint32_t rule) { return ComponentFinder::Nodes(edges[rule]); },
      [&](ComponentFinder::Nodes members) {
        for (const std::uint32_t member : members) component[member] = members[0];
      });
  std::vector<Place> places;
  for (const std::uint32_t rule : all) {
    const auto back = std::find_if(edges[rule].begin(), edges[rule].end(),
                                   [&](std::uint32_t used) { return component[used] == component[rule]; });
    if (back == edges[rule].end()) continue;
    const NodeId use = uses[rule][static_cast<std::size_t>(back - edges[rule].begin())];
    places.push_back(rules_[rule].at(rules_[rule]->nodes[use].mark));
  }
  return places;
}

template <typename Test>
std::vector<Place> TokenGraph::find_loops(const Test& test) const {
  std::vector<Place> loops;
  for (const Located& rule : rules_) {
    for (NodeId id = 0; id < rule->nodes.size(); ++id) {
      const Node& node = rule->nodes[id];
      if (node.kind == NodeKind::repeat && node.max == unbounded && test(*rule.item, node.first_child))
        loops.push_back(rule.at(visible_range(*rule.item, id)));
    }
  }
  return loops;
}

std::vector<Place> TokenGraph::empty_loops() const {
  return find_loops([&](const Item& item, NodeId body) { return can_be_empty(item, body); });
}

std::vector<Place> TokenGraph::loops_at_end_of_input() const {
  // `EOF` counts as one more rule.
  const std::uint32_t end = size32(rules_);
  const auto first_rules = [&](const Item& item, NodeId node) {
    std::vector<NodeId> names;
    find_names(item, node, true, names);
    std::vector<std::uint32_t> rules;
    for (const NodeId name : names) rules.push_back(item.value(item[name]) == "EOF" ? end : index_of(item, item[name]));
    std::erase(rules, no_rule);
    return rules;
  };
  std::vector<std::vector<std::uint32_t>> beginning_with(end + 1);
  for (std::uint32_t rule = 0; rule < end; ++rule) {
    for (const std::uint32_t first : first_rules(*rules_[rule].item, rules_[rule]->body))
      beginning_with[first].push_back(rule);
  }
  IdSet at_end;
  at_end.insert(end);
  at_end.expand([&](std::uint32_t rule) { at_end.insert_all(beginning_with[rule]); });
  return find_loops([&](const Item& item, NodeId body) {
    return any_of(first_rules(item, body), [&](std::uint32_t rule) { return at_end.contains(rule); });
  });
}

}  // namespace gls

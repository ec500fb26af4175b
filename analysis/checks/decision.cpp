#include "checks/decision.h"

#include <utility>

#include "sets/closure.h"
#include "sets/spelling.h"
#include "support/hash.h"
#include "text/strings.h"

namespace gls {
namespace {

const Node* opening_predicate(const Item& item, NodeId node) {
  if (item[node].kind == NodeKind::repeat) {
    const Node& body = item[item[node].first_child];
    const bool one_way = body.kind == NodeKind::choice && item[body.first_child].next_sibling == no_node;
    return one_way ? opening_predicate(item, body.first_child) : nullptr;
  }
  for (const NodeId child : item.children(node)) {
    if (item[child].kind != NodeKind::attachment) break;
    if (item[child].attachment == Attachment::predicate) return &item[child];
  }
  return nullptr;
}

/// Sets `member` of each way to the earliest way with the same key.
void link_equal(std::vector<std::pair<std::uint64_t, std::uint32_t>>& keys, std::vector<Decision::Way>& ways,
                std::uint32_t Decision::Way::*member) {
  std::sort(keys.begin(), keys.end());
  for (std::size_t i = 1; i < keys.size(); ++i) {
    if (keys[i].first == keys[i - 1].first) ways[keys[i].second].*member = ways[keys[i - 1].second].*member;
  }
}

void group_by_writing(const Definition& definition, std::vector<Decision::Way>& ways) {
  std::vector<std::pair<std::uint64_t, std::uint32_t>> openings;
  std::vector<std::pair<std::uint64_t, std::uint32_t>> wholes;
  openings.reserve(ways.size());
  wholes.reserve(ways.size());
  for (std::uint32_t i = 0; i < ways.size(); ++i) {
    const Production& production = definition.productions[i];
    const Item& item = *production.part->item;
    std::uint64_t whole = 0;
    bool opened = false;
    for (const NodeId child : item.children(production.node)) {
      if (item[child].kind == NodeKind::attachment && item[child].attachment == Attachment::predicate)
        whole = mix(whole, i);
      if (!production.part->matches_something(child)) continue;
      const std::uint64_t shape = shape_of(*production.part, child);
      if (!std::exchange(opened, true)) openings.emplace_back(shape, i);
      whole = mix(whole, shape);
    }
    if (!opened && whole == 0) openings.emplace_back(0, i);
    wholes.emplace_back(whole, i);
  }
  link_equal(openings, ways, &Decision::Way::family);
  link_equal(wholes, ways, &Decision::Way::original);
}

}  // namespace

Decision::Decision(const Grammar& of, const Sets& with, SymbolId at, Budget& budget)
    : grammar(of), sets(with), symbol(at), definition(of.definition(at)), ways(definition.productions.size()) {
  const Cycle& cycle = sets.cycle(symbol);
  const bool recursive = is_left_recursive(grammar, sets, symbol);
  TokenSet seen;
  std::size_t blocks = 0;
  for (std::uint32_t i = 0; i < ways.size(); ++i) {
    Way& way = ways[i];
    way.family = way.original = i;
    way.nullable = sets.add_first(grammar, definition.body(i), way.first);
    way.left_recursive = recursive && any_of(sets.left_edge(definition.body(i)),
                                             [&](SymbolId next) { return sets.cycle(next) == cycle; });
    way.resolved = resolver_of(definition, i) != nullptr;
    const TokenSet with_follow = way.nullable ? predict(i) : TokenSet();
    const TokenSet& predicted = way.nullable ? with_follow : way.first;
    if (seen.intersects(predicted)) clashes |= seen & predicted;
    seen |= predicted;
    check_memory(blocks += predicted.block_count());
  }
  spend_on_sets(budget, 4 * blocks);
  if (is_choice() && ways.size() > 1) group_by_writing(definition, ways);
}

TokenSet Decision::predict(std::uint32_t way) const {
  TokenSet tokens = ways[way].first;
  if (ways[way].nullable) tokens |= sets.follow(symbol);
  return tokens;
}

std::string Decision::shown(std::uint32_t way) const { return in_backticks(show_production(grammar, symbol, way, 60)); }

bool Decision::is_settled(const std::vector<std::uint32_t>& among) const {
  if (!any_of(among, [&](std::uint32_t way) { return ways[way].resolved; })) return false;
  TokenSet taken;
  for (const std::uint32_t way : among) {
    const TokenSet predicted = predict(way);
    if ((!ways[way].resolved || grammar.notation().meaning.resolves_in_order) && taken.intersects(predicted))
      return false;
    if (!ways[way].resolved) taken |= predicted;
  }
  return true;
}

const Node* resolver_of(const Definition& definition, std::size_t way) {
  const Production& production = definition.productions[way];
  const bool has_text = definition.role == Role::rule || definition.role == Role::group || way == 0;
  return production.part != nullptr && has_text ? opening_predicate(*production.part->item, production.node) : nullptr;
}

std::uint64_t shape_of(const Part& part, NodeId id) {
  const Item& item = *part.item;
  const Node& node = item[id];
  if (node.first_child == no_node && node.kind != NodeKind::sequence) {
    return part.symbols[id] != no_symbol ? mix(1, part.symbols[id])
                                         : mix(2, std::hash<std::string_view>()(item.source(node)));
  }
  std::uint64_t hash = mix(mix(3 + static_cast<std::uint64_t>(node.kind), node.min), node.max);
  for (const NodeId child : item.children(id)) {
    if (node.kind != NodeKind::sequence || part.matches_something(child)) hash = mix(hash, shape_of(part, child));
  }
  return hash;
}

std::vector<NodeId> elements_of(const Production& production) {
  std::vector<NodeId> elements;
  for (const NodeId child : production.part->item->children(production.node)) {
    if (production.part->matches_something(child)) elements.push_back(child);
  }
  return elements;
}

bool is_plainly_empty(const Grammar& grammar, SymbolId symbol) {
  return grammar.is_defined(symbol) &&
         any_of(grammar.definition(symbol).productions, [](const Production& way) { return way.begin == way.end; });
}

bool is_left_recursive(const Grammar& grammar, const Sets& sets, SymbolId symbol) {
  const Cycle& cycle = sets.cycle(symbol);
  // A helper is reached from its own rule only, so a cycle that leaves the helper passes that rule.
  return cycle && sets.cycle(grammar.definition(symbol).owner) == cycle;
}

}  // namespace gls

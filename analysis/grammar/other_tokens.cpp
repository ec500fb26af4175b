// Coco/R's ANY is every token that no rival takes. Its rivals are in its own rule only:
//
//     ANY | "a"          the other alternatives
//     { ANY } "a"        what comes after a loop or option that it opens
//     [ "a" ] ANY        what can be left out before it
//
// That must be known before the rules are lowered, so this works out the beginnings of rules by itself.
#include "grammar/other_tokens.h"

#include <utility>

#include "support/components.h"
#include "support/limits.h"

namespace gls {
namespace {

constexpr const char* too_large = "The grammar has too many rules and tokens to work out its wildcards.";

/// By index in Vocabulary::all_tokens.
class Tokens {
 public:
  explicit Tokens(std::size_t size) : words_((size + word_size - 1) / word_size) {}

  bool has(std::size_t index) const { return (words_[index / word_size] >> (index % word_size) & 1U) != 0; }
  void add(std::size_t index) { words_[index / word_size] |= std::uint64_t{1} << (index % word_size); }
  void add(const Tokens& other) {
    for (std::size_t i = 0; i < words_.size(); ++i) words_[i] |= other.words_[i];
  }
  void add_all_but(const Tokens& other) {
    for (std::size_t i = 0; i < words_.size(); ++i) words_[i] |= ~other.words_[i];
  }
  bool operator==(const Tokens&) const = default;

 private:
  static constexpr std::size_t word_size = 64;
  std::vector<std::uint64_t> words_;
};

class RivalFinder {
 public:
  RivalFinder(const Sources& sources, Vocabulary& vocabulary)
      : vocabulary_(vocabulary), size_(vocabulary.all_tokens.size()), none_(size_) {
    for (std::uint32_t i = 0; i < size_; ++i) {
      const auto& [value, spelling] = vocabulary.all_tokens[i];
      (spelling.empty() ? names_ : literals_)[value].push_back(i);
    }
    sources.for_each_item([&](ItemRef, const Item& item) {
      if (item.kind != ItemKind::rule) return;
      if (items_.size() * size_ > limits::set_blocks * 64) throw LimitExceeded(too_large);
      rules_.try_emplace(item.name(), Rule{none_}).first->second.items.push_back(size32(items_));
      items_.push_back(&item);
    });
  }

  void run() {
    solve_rules();
    for (const Item* item : items_) {
      if (!has_character_sets(*item)) continue;
      item_ = item;
      visit(item->body, none_, no_node);
      for (const auto& [node, tokens] : std::exchange(taken_, {})) {
        std::vector<std::uint32_t>& indices = vocabulary_.taken_tokens[{std::string(item->name()), node}];
        for (std::uint32_t i = 0; i < size_; ++i) {
          if (tokens.has(i)) indices.push_back(i);
        }
      }
    }
  }

 private:
  struct Rule {
    Tokens first;
    bool nullable = false;
    std::vector<std::uint32_t> items;
  };

  /// Each rule after those that it uses, and the rules of a cycle in rounds.
  void solve_rules() {
    std::vector<std::vector<std::uint32_t>> uses(items_.size());
    std::vector<std::uint32_t> all;
    for (const Item* item : items_) {
      for (const Node& node : item->nodes) {
        const auto used = node.kind == NodeKind::name ? rules_.find(item->value(node)) : rules_.end();
        if (used != rules_.end()) append(uses[all.size()], used->second.items);
      }
      all.push_back(size32(all));
    }
    const auto solve = [&](ComponentFinder::Nodes members) {
      for (bool changed = true; std::exchange(changed, false);) {
        for (auto member = members.rbegin(); member != members.rend(); ++member)
          changed = update(*items_[*member]) || changed;
      }
    };
    ComponentFinder().run(
        all.size(), all, [&](std::uint32_t item) { return ComponentFinder::Nodes(uses[item]); }, solve);
  }

  bool update(const Item& item) {
    constexpr std::size_t most_steps = 200'000'000;
    steps_ += item.nodes.size() * (size_ / 64 + 4);
    if (steps_ > most_steps) throw LimitExceeded(too_large);
    item_ = &item;
    Rule& rule = rules_.at(item.name());
    Tokens first = rule.first;
    const bool nullable = add_first(item.body, first) || rule.nullable;
    const bool changed = first != rule.first || nullable != rule.nullable;
    rule.first = std::move(first);
    rule.nullable = nullable;
    return changed;
  }

  void add_token(const StringMap<std::vector<std::uint32_t>>& tokens, std::string_view key, Tokens& first) const {
    const auto found = tokens.find(key);
    for (std::size_t i = 0; found != tokens.end() && i < found->second.size(); ++i) first.add(found->second[i]);
  }

  /// Returns whether the node can be empty.
  bool add_first(NodeId id, Tokens& first) const {
    const Node& node = (*item_)[id];
    bool nullable = false;
    switch (node.kind) {
      case NodeKind::sequence:
        return all_of(item_->children(id), [&](NodeId child) { return add_first(child, first); });
      case NodeKind::choice:
      case NodeKind::repeat:
        for (const NodeId child : item_->children(id)) nullable = add_first(child, first) || nullable;
        return nullable || (node.kind == NodeKind::repeat && node.min == 0);
      case NodeKind::name:
        add_token(names_, item_->value(node), first);
        if (const auto rule = rules_.find(item_->value(node)); rule != rules_.end()) {
          first.add(rule->second.first);
          return rule->second.nullable;
        }
        return false;
      case NodeKind::literal: {
        const std::string key = vocabulary_.key_of(item_->value(node));
        const auto alias = vocabulary_.aliases.find(key);
        alias == vocabulary_.aliases.end() ? add_token(literals_, key, first) : add_token(names_, alias->second, first);
        return false;
      }
      case NodeKind::complement: {
        const auto taken = taken_.find(id);
        first.add_all_but(taken == taken_.end() ? none_ : taken->second);
        return false;
      }
      default:
        return node.kind == NodeKind::attachment || node.kind == NodeKind::empty;
    }
  }

  bool can_be_empty(NodeId id) const {
    Tokens ignored = none_;
    return add_first(id, ignored);
  }

  /// The beginnings of `id` and its later siblings, and then `after`.
  Tokens first_from(NodeId id, const Tokens& after) const {
    Tokens first = none_;
    while (id != no_node && add_first(id, first)) id = (*item_)[id].next_sibling;
    if (id == no_node) first.add(after);
    return first;
  }

  /// The first wildcard that a node can begin with.
  NodeId leading_wildcard(NodeId id) const {
    const Node& node = (*item_)[id];
    if (node.kind == NodeKind::complement) return id;
    if (node.kind == NodeKind::sequence) return leading_wildcard_from(node.first_child);
    for (const NodeId child : item_->children(id)) {
      if (const NodeId found = leading_wildcard(child); found != no_node) return found;
    }
    return no_node;
  }

  NodeId leading_wildcard_from(NodeId id) const {
    for (; id != no_node; id = (*item_)[id].next_sibling) {
      if (const NodeId found = leading_wildcard(id); found != no_node || !can_be_empty(id)) return found;
    }
    return no_node;
  }

  void take(NodeId wildcard, const Tokens& tokens) { taken_.try_emplace(wildcard, none_).first->second.add(tokens); }

  /// `after` can come next within the rule, and so can the wildcard `next_wildcard`.
  void visit(NodeId id, const Tokens& after, NodeId next_wildcard) {
    const Node& node = (*item_)[id];
    if (node.kind == NodeKind::choice) visit_choice(id, after, next_wildcard);
    if (node.kind == NodeKind::sequence) visit_sequence(id, after, next_wildcard);
    if (node.kind != NodeKind::repeat) return;
    Tokens next = after;
    if (node.max > 1) add_first(id, next);
    const NodeId wildcard = leading_wildcard(id);
    visit(node.first_child, next, node.max > 1 && wildcard != no_node ? wildcard : next_wildcard);
    if (wildcard != no_node) take(wildcard, after);
  }

  void visit_choice(NodeId id, const Tokens& after, NodeId next_wildcard) {
    Tokens earlier = none_;
    for (const NodeId way : item_->children(id)) {
      visit(way, after, next_wildcard);
      const NodeId wildcard = leading_wildcard(way);
      if (wildcard == no_node) {
        earlier.add(first_from((*item_)[way].first_child, after));
        continue;
      }
      take(wildcard, earlier);
      for (NodeId later = (*item_)[way].next_sibling; later != no_node; later = (*item_)[later].next_sibling)
        take(wildcard, first_from((*item_)[later].first_child, after));
    }
  }

  void visit_sequence(NodeId id, const Tokens& after, NodeId next_wildcard) {
    for (const NodeId child : item_->children(id)) {
      const NodeId rest = (*item_)[child].next_sibling;
      const NodeId wildcard = rest == no_node ? next_wildcard : leading_wildcard_from(rest);
      if ((*item_)[child].first_child != no_node) visit(child, first_from(rest, after), wildcard);
      Tokens first = none_;
      if (wildcard != no_node && add_first(child, first)) take(wildcard, first);
    }
  }

  Vocabulary& vocabulary_;
  const std::size_t size_;
  const Tokens none_;
  std::size_t steps_ = 0;
  StringMap<std::vector<std::uint32_t>> names_;
  StringMap<std::vector<std::uint32_t>> literals_;
  std::vector<const Item*> items_;
  std::unordered_map<std::string_view, Rule> rules_;
  const Item* item_ = nullptr;
  std::map<NodeId, Tokens> taken_;
};

}  // namespace

void find_taken_tokens(const Sources& sources, Vocabulary& vocabulary) { RivalFinder(sources, vocabulary).run(); }

}  // namespace gls

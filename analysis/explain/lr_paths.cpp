#include "explain/lr_paths.h"

#include <queue>
#include <set>
#include <utility>

#include "support/containers.h"

namespace gls {
namespace {

using lalr::ItemIndex;
using lalr::StateId;

constexpr std::uint64_t far_away = UINT64_MAX / 4;
constexpr std::uint32_t no_parent = UINT32_MAX;

/// By least cost, and then by least index.
using LeastFirst = std::priority_queue<std::pair<std::uint64_t, std::uint32_t>,
                                       std::vector<std::pair<std::uint64_t, std::uint32_t>>, std::greater<>>;

}  // namespace

/// Goes back from the conflict, with an item for each rule that still needs the token to come after it. An item whose
/// dot has come to its beginning is replaced by one that uses its rule. The distance from an initial state guides it.
class LrPaths::Search {
 public:
  Search(LrPaths& paths, const Roads& roads, SymbolId token)
      : paths_(paths), roads_(roads), automaton_(paths.automaton_), token_(token) {}

  bool run(StateId state, std::span<const lalr::RuleIndex> rules, Budget& budget,
           const std::function<bool(const LrStack&)>& take) {
    constexpr std::size_t steps_of_node = 10;
    Needs needs{met, met};
    for (std::size_t i = 0; i < rules.size(); ++i) needs[i] = automaton_.rules[rules[i]].last_item();
    offer({state, needs, 0, no_parent, false});
    while (!queue_.empty() && budget.spend(steps_of_node * (1 + std::exchange(offered_, 0)))) {
      const std::uint32_t index = queue_.top().second;
      queue_.pop();
      const Node node = nodes_[index];
      if (!seen_.emplace(node.state, node.needs).second) continue;
      if (node.needs == Needs{met, met}) {
        if (take(stack_of(index))) return true;
      } else if (!climb(node, index, 0) && !climb(node, index, 1)) {
        step_back(node, index);
      }
    }
    return queue_.empty() && !paths_.budget_.exhausted();
  }

 private:
  static constexpr ItemIndex met = UINT32_MAX;
  using Needs = std::array<ItemIndex, 2>;

  struct Node {
    StateId state;
    Needs needs;
    std::uint64_t cost;
    std::uint32_t parent;
    /// Its state is below its parent's on the stack, and not the same.
    bool stepped;
  };

  void offer(const Node& node) {
    ++offered_;
    if (roads_.distances[node.state] >= far_away || seen_.contains({node.state, node.needs})) return;
    queue_.emplace(node.cost + roads_.distances[node.state], size32(nodes_));
    nodes_.push_back(node);
  }

  bool climb(const Node& node, std::uint32_t index, std::size_t which) {
    if (node.needs[which] == met || automaton_.dot(node.needs[which]) > 0) return false;
    const SymbolId head = automaton_.rule_at(node.needs[which]).head;
    if (head == no_symbol) return true;
    for (const ItemIndex after : automaton_.states[automaton_.target(node.state, head)].kernel) {
      const auto [begins, added] = begins_with_token_.try_emplace(after);
      if (added) begins->second = paths_.shortest_.can_begin_with(token_, paths_.plain(automaton_.rest(after)));
      if (!begins->second && !automaton_.is_nullable(automaton_.rest(after))) continue;
      Needs needs = node.needs;
      needs[which] = begins->second ? met : after - 1;
      offer({node.state, needs, node.cost, index, false});
    }
    return true;
  }

  void step_back(const Node& node, std::uint32_t index) {
    Needs needs = node.needs;
    for (ItemIndex& item : needs) item -= item == met ? 0 : 1;
    const std::uint64_t cost = node.cost + paths_.cost_of(automaton_.symbol_before(node.state));
    for (const StateId before : roads_.predecessors[node.state]) offer({before, needs, cost, index, true});
  }

  LrStack stack_of(std::uint32_t index) const {
    LrStack stack;
    for (StateId state = nodes_[index].state; state != lalr::no_state; state = roads_.nearest[state])
      stack.push_back(state);
    std::reverse(stack.begin(), stack.end());
    for (const Node* node = &nodes_[index]; node->parent != no_parent; node = &nodes_[node->parent]) {
      if (node->stepped) stack.push_back(nodes_[node->parent].state);
    }
    return stack;
  }

  LrPaths& paths_;
  const Roads& roads_;
  const lalr::Automaton& automaton_;
  SymbolId token_;
  std::vector<Node> nodes_;
  LeastFirst queue_;
  std::set<std::pair<StateId, Needs>> seen_;
  /// By item: what comes after its dot.
  std::unordered_map<ItemIndex, bool> begins_with_token_;
  std::size_t offered_ = 0;
};

LrPaths::LrPaths(const Analysis& analysis, const lalr::Parser& parser, Budget& budget)
    : grammar_(analysis.grammar()),
      parser_(parser),
      automaton_(parser.automaton()),
      budget_(budget),
      shortest_(grammar_, analysis.uses(), budget) {}

Sentence LrPaths::plain(Symbols symbols) const {
  Sentence own(symbols.begin(), symbols.end());
  std::erase_if(own, [&](SymbolId symbol) { return symbol >= grammar_.size(); });
  return own;
}

/// Tokens count most, and then symbols.
std::uint64_t LrPaths::cost_of(SymbolId symbol) const {
  constexpr std::uint64_t of_token = 16;
  return 1 + (symbol >= grammar_.size() ? 0 : of_token * shortest_.length(symbol));
}

LrPaths::Roads LrPaths::find_roads(Shifts shifts) const {
  const std::size_t count = automaton_.states.size();
  Roads roads{std::vector<std::vector<StateId>>(count), std::vector(count, far_away),
              std::vector(count, lalr::no_state)};
  LeastFirst queue;
  for (StateId state = 0; state < grammar_.starts().size(); ++state) queue.emplace(roads.distances[state] = 0, state);
  while (!queue.empty()) {
    const auto [distance, state] = queue.top();
    queue.pop();
    if (distance != roads.distances[state]) continue;
    const std::vector<lalr::Transition> transitions = automaton_.transitions(state);
    if (!budget_.spend(transitions.size())) break;
    for (const auto [symbol, target] : transitions) {
      if (shifts == Shifts::left && parser_.is_cut(state, symbol)) continue;
      roads.predecessors[target].push_back(state);
      if (distance + cost_of(symbol) >= roads.distances[target]) continue;
      queue.emplace(roads.distances[target] = distance + cost_of(symbol), target);
      roads.nearest[target] = state;
    }
  }
  return roads;
}

bool LrPaths::find_stacks(const lalr::Conflict& conflict, std::span<const lalr::RuleIndex> rules, Shifts shifts,
                          Budget& budget, const std::function<bool(const LrStack&)>& take) {
  std::optional<Roads>& roads = roads_[static_cast<std::size_t>(shifts)];
  if (!roads) roads = find_roads(shifts);
  return Search(*this, *roads, conflict.token).run(conflict.state, rules, budget, take);
}

std::optional<LrPaths::Input> LrPaths::input_of(const LrStack& stack) const {
  Input input{{}, {0}};
  for (const StateId state : std::span(stack).subspan(1)) {
    if (!shortest_.append(plain(std::array{automaton_.symbol_before(state)}), input.tokens)) return std::nullopt;
    input.offsets.push_back(input.tokens.size());
  }
  return input;
}

std::optional<LrPaths::Ending> LrPaths::ending_of(const LrStack& stack, std::span<const ItemIndex> items,
                                                  SymbolId token) {
  // An item is finished, and its rule then stands above `stack[depth]`.
  struct Step {
    ItemIndex item;
    std::size_t depth;
    /// The token has come before the rest of the item, or comes with it.
    bool had_token;
    bool has_token;
    std::uint32_t parent;
  };
  std::vector<Step> steps;
  LeastFirst queue;
  const auto offer = [&](ItemIndex item, std::size_t top, bool had_token, std::uint64_t cost, std::uint32_t parent) {
    const Sentence rest = plain(automaton_.rest(item));
    const auto add = [&](bool has_token, std::uint64_t length) {
      queue.emplace(cost + length, size32(steps));
      steps.push_back({item, top - automaton_.dot(item), had_token, has_token, parent});
    };
    if (had_token || shortest_.can_begin_with(token, rest))
      add(true, std::max(shortest_.length(rest), had_token ? 0U : 1U));
    if (!had_token && shortest_.length(rest) == 0) add(false, 0);
  };
  for (const ItemIndex item : items) offer(item, stack.size() - 1, false, 0, no_parent);
  std::set<std::tuple<std::size_t, SymbolId, bool>> seen;
  while (!queue.empty() && automaton_.rule_at(steps[queue.top().second].item).head != no_symbol) {
    const auto [cost, index] = queue.top();
    queue.pop();
    const Step step = steps[index];
    const SymbolId head = automaton_.rule_at(step.item).head;
    if (!seen.emplace(step.depth, head, step.has_token).second) continue;
    const std::vector<ItemIndex>& users = automaton_.states[automaton_.target(stack[step.depth], head)].kernel;
    if (!budget_.spend(4 * users.size())) return std::nullopt;
    for (const ItemIndex after : users) offer(after, step.depth + 1, step.has_token, cost, index);
  }
  if (queue.empty()) return std::nullopt;

  std::vector<Step> chain;
  for (std::uint32_t index = queue.top().second; index != no_parent; index = steps[index].parent)
    chain.push_back(steps[index]);
  Ending ending{{}, chain.back().item, 0};
  for (auto step = chain.rbegin(); step != chain.rend(); ++step) {
    const Sentence rest = plain(automaton_.rest(step->item));
    const bool brings_token = step->has_token && !step->had_token;
    if (!(brings_token ? shortest_.append_beginning_with(token, rest, ending.tokens)
                       : shortest_.append(rest, ending.tokens)))
      return std::nullopt;
    // An item of the closure tells less than the item of the kernel that it serves.
    const bool from_closure = automaton_.dot(ending.item) == 0 && !automaton_.rest(ending.item).empty();
    const bool tells_more = from_closure && step->depth + 1 < stack.size();
    if (tells_more && step != chain.rbegin()) ending.item = step->item - 1;
    if (tells_more || step == chain.rbegin()) ending.taken = ending.tokens.size();
  }
  ending.tokens.pop_back();  // The end of input.
  ending.taken = std::min(ending.taken, ending.tokens.size());
  return ending;
}

}  // namespace gls

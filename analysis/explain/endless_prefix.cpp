#include "explain/endless_prefix.h"

#include <set>

#include "support/containers.h"

namespace gls {
namespace {

/// Derives from two ways in step, in one context, so that both have matched the same tokens at every state. Only
/// productions that can end are used, so each state leads to two sentences.
class PairSearch {
 public:
  PairSearch(const Grammar& grammar, const Sets& sets, const Uses& uses, const Shortest& shortest,
             const std::vector<bool>& endless, Budget& budget)
      : grammar_(grammar), sets_(sets), uses_(uses), shortest_(shortest), endless_(endless), budget_(budget) {}

  std::optional<EndlessPrefix> run(const Conflict& conflict) {
    const Definition& definition = grammar_.definition(conflict.decision);
    for (auto a = conflict.ways.begin(); a != conflict.ways.end() && !budget_.exhausted(); ++a) {
      for (auto b = a + 1; b != conflict.ways.end() && states_.size() < most_states / 4 && budget_.spend(); ++b) {
        if (a->party == b->party || !a->predict.intersects(b->predict)) continue;
        State start{{}, conflict.decision};
        if (push(start.stacks[0], definition.body(a->production)) &&
            push(start.stacks[1], definition.body(b->production)))
          add(std::move(start));
      }
    }
    for (std::size_t index = 0; index < states_.size() && !budget_.exhausted(); ++index) {
      if (const auto proof = visit(index)) return proof;
      if (found_repeat_) return EndlessPrefix{};
    }
    return std::nullopt;
  }

 private:
  static constexpr std::size_t most_states = 4000;
  static constexpr std::size_t deepest_stack = 40;
  static constexpr std::size_t no_parent = SIZE_MAX;

  /// What is left to match, the next symbol last.
  using Stack = std::vector<SymbolId>;
  struct State {
    std::array<Stack, 2> stacks;
    /// Both stacks go on with what follows this symbol.
    SymbolId context = no_symbol;
    std::size_t parent = no_parent;
    std::size_t matched = 0;
    /// How many symbols have been put under both stacks.
    std::size_t climbed = 0;

    std::ptrdiff_t height(std::size_t side) const {
      return std::ssize(stacks[side]) - static_cast<std::ptrdiff_t>(climbed);
    }
  };

  bool push(Stack& stack, Symbols symbols) const {
    stack.insert(stack.end(), symbols.rbegin(), symbols.rend());
    return shortest_.length(symbols) < Shortest::never;
  }

  void add(State state) {
    found_repeat_ = found_repeat_ || repeats(state);
    const std::size_t depth = std::max(state.stacks[0].size(), state.stacks[1].size());
    if (budget_.spend(16 + depth) && depth <= deepest_stack && states_.size() < most_states &&
        seen_.emplace(state.stacks, state.context).second)
      states_.push_back(std::move(state));
  }

  bool can_begin_alike(SymbolId a, SymbolId b) const {
    if (grammar_.is_terminal(a)) return a == b || sets_.first(b).contains(a);
    return grammar_.is_terminal(b) ? sets_.first(a).contains(b) : sets_.first(a).intersects(sets_.first(b));
  }

  /// Whether an earlier state had the same two things next, and they have led to themselves again over some tokens.
  /// Such a thing is the symbol on a stack, or the context under an empty one.
  bool repeats(const State& state) const {
    std::array<std::ptrdiff_t, 2> lowest{state.height(0), state.height(1)};
    for (std::size_t index = state.parent; index != no_parent; index = states_[index].parent) {
      const State& earlier = states_[index];
      bool same = earlier.matched < state.matched;
      for (std::size_t side = 0; side < 2; ++side) {
        lowest[side] = std::min(lowest[side], earlier.height(side));
        const Stack& then = earlier.stacks[side];
        const Stack& now = state.stacks[side];
        same = same && then.empty() == now.empty() &&
               (then.empty() ? earlier.context == state.context
                             : lowest[side] == earlier.height(side) && then.back() == now.back());
      }
      if (same) return true;
    }
    return false;
  }

  std::optional<EndlessPrefix> visit(std::size_t index) {
    State next = states_[index];
    next.parent = index;
    if (next.stacks[0].empty() || next.stacks[1].empty()) {
      climb(next);
      return std::nullopt;
    }
    const std::array<SymbolId, 2> heads{next.stacks[0].back(), next.stacks[1].back()};
    if (heads[0] == heads[1]) {
      if (endless_[heads[0]]) return EndlessPrefix{heads[0]};
      for (Stack& stack : next.stacks) stack.pop_back();
      next.matched += shortest_.length(heads[0]);
      add(std::move(next));
    } else if (can_begin_alike(heads[0], heads[1]) || sets_.nullable(heads[0]) || sets_.nullable(heads[1])) {
      for (std::size_t side = 0; side < 2; ++side) unfold(next, side);
    }
    return std::nullopt;
  }

  void unfold(const State& state, std::size_t side) {
    const SymbolId head = state.stacks[side].back();
    if (grammar_.is_terminal(head)) return;
    const Definition& definition = grammar_.definition(head);
    const SymbolId other = state.stacks[1 - side].back();
    for (const Production& production : definition.productions) {
      const Symbols body = definition.body(production);
      const bool fits =
          body.empty() || sets_.nullable(body[0]) || sets_.nullable(other) || can_begin_alike(body[0], other);
      if (!budget_.spend(2) || !fits) continue;
      State next = state;
      next.stacks[side].pop_back();
      if (push(next.stacks[side], body)) add(std::move(next));
    }
  }

  /// Puts what follows one use of the context under both stacks.
  void climb(const State& state) {
    for (const Use use : uses_.of(state.context)) {
      const bool usable = shortest_.is_useful(use.user) &&
                          shortest_.length(grammar_.definition(use.user).body(use.production)) < Shortest::never;
      if (!budget_.spend(2) || !usable) continue;
      State next = state;
      next.context = use.user;
      const Symbols after = symbols_after(grammar_, use);
      next.climbed += after.size();
      for (Stack& stack : next.stacks) stack.insert(stack.begin(), after.rbegin(), after.rend());
      add(std::move(next));
    }
  }

  const Grammar& grammar_;
  const Sets& sets_;
  const Uses& uses_;
  const Shortest& shortest_;
  const std::vector<bool>& endless_;
  Budget& budget_;
  bool found_repeat_ = false;
  std::vector<State> states_;
  std::set<std::pair<std::array<Stack, 2>, SymbolId>> seen_;
};

}  // namespace

// A countdown finds the symbols that lead to no cycle. Every other cycle takes tokens in each round, but one of left
// recursion need not, so only its plainest form counts.
std::vector<bool> find_endless_symbols(const Grammar& grammar, const Sets& sets, const Uses& uses,
                                       const Shortest& shortest) {
  std::vector<std::size_t> open(grammar.size());
  std::vector<SymbolId> bounded;
  for (const SymbolId symbol : uses.defined()) {
    const Definition& definition = grammar.definition(symbol);
    bool grows = !sets.cycle(symbol);
    for (const Production& production : definition.productions) {
      const Symbols body = definition.body(production);
      if (shortest.length(body) >= Shortest::never) continue;
      open[symbol] += static_cast<std::size_t>(
          std::count_if(body.begin(), body.end(), [&](SymbolId each) { return grammar.is_defined(each); }));
      grows = grows || (!body.empty() && body[0] == symbol && shortest.length(body.subspan(1)) > 0);
    }
    if (!grows) open[symbol] = 0;
    if (open[symbol] == 0) bounded.push_back(symbol);
  }
  while (!bounded.empty()) {
    for (const Use use : uses.of(pop(bounded))) {
      const bool counted = shortest.length(grammar.definition(use.user).body(use.production)) < Shortest::never;
      if (counted && open[use.user] > 0 && --open[use.user] == 0) bounded.push_back(use.user);
    }
  }
  return {open.begin(), open.end()};
}

std::optional<EndlessPrefix> find_endless_prefix(const Grammar& grammar, const Sets& sets, const Uses& uses,
                                                 const Shortest& shortest, const std::vector<bool>& endless,
                                                 const Conflict& conflict, Budget& budget) {
  if (!shortest.is_useful(conflict.decision)) return std::nullopt;
  return PairSearch(grammar, sets, uses, shortest, endless, budget).run(conflict);
}

}  // namespace gls

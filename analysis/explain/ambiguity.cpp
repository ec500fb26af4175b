#include "explain/ambiguity.h"

#include <queue>

#include "run/parsers.h"
#include "support/containers.h"
#include "support/hash.h"

namespace gls {
namespace {

constexpr std::size_t most_pairs = 64;
constexpr std::size_t longest_stack = 40;

/// Runs two parsers from the decision, one on each way, over the same input and in the same context, which is chosen
/// caller by caller when a parser needs it. If their stacks become equal, any end of the input has two trees.
class Unifier {
 public:
  Unifier(const Grammar& grammar, const Sets& sets, const Uses& uses, const Shortest& shortest, Budget& budget)
      : grammar_(grammar), sets_(sets), uses_(uses), shortest_(shortest), budget_(budget) {}

  std::optional<Ambiguity> run(const Conflict& conflict) {
    const Definition& definition = grammar_.definition(conflict.decision);
    std::size_t pairs = 0;
    for (auto a = conflict.ways.begin();
         a != conflict.ways.end() && pairs < most_pairs && budget_.spend(conflict.ways.size()); ++a) {
      for (auto b = a + 1; b != conflict.ways.end() && pairs < most_pairs; ++b) {
        if (a->party == b->party || !a->predict.intersects(b->predict)) continue;
        const Symbols left = definition.body(a->production);
        const Symbols right = definition.body(b->production);
        offer({{{{left.rbegin(), left.rend()}, {right.rbegin(), right.rend()}}}, conflict.decision, {}, {}, 0});
        ++pairs;
      }
    }
    while (!queue_.empty() && !budget_.exhausted()) {
      const State state = std::move(states_[queue_.top().second]);
      queue_.pop();
      if (state.stacks[0] != state.stacks[1]) {
        expand(state);
      } else if (auto ambiguity = prove(state)) {
        return ambiguity;
      }
    }
    return std::nullopt;
  }

 private:
  using Stack = std::vector<SymbolId>;  // The top last.
  struct State {
    std::array<Stack, 2> stacks;
    /// The rule at whose end both stacks end.
    SymbolId rule;
    /// What both have read: in that rule before the decision, backwards, and after it.
    std::vector<SymbolId> before;
    std::vector<SymbolId> after;
    std::uint32_t moves;
  };

  /// Passes the terminals that both expect, and keeps the state if the two can still go on with one token.
  void offer(State state) {
    auto& [left, right] = state.stacks;
    while (!left.empty() && !right.empty() && left.back() == right.back() && grammar_.is_terminal(left.back())) {
      state.after.push_back(pop(left));
      right.pop_back();
    }
    if (!budget_.spend(20 + left.size() + right.size() + state.after.size()) ||
        std::max(left.size(), right.size()) > longest_stack)
      return;
    if (shortest_.length(left) >= Shortest::never || shortest_.length(right) >= Shortest::never) return;
    if (left != right && !next_tokens(left, state.rule).intersects(next_tokens(right, state.rule))) return;
    std::uint64_t hash = state.rule;
    for (const Stack& stack : state.stacks) {
      hash = mix(hash, stack.size());
      for (const SymbolId symbol : stack) hash = mix(hash, symbol);
    }
    if (!seen_.insert(hash).second) return;
    const auto common = static_cast<std::size_t>(
        std::mismatch(left.begin(), left.end(), right.begin(), right.end()).first - left.begin());
    queue_.emplace(state.moves + 2 * (left.size() + right.size() - 2 * common), states_.size());
    states_.push_back(std::move(state));
  }

  TokenSet next_tokens(const Stack& stack, SymbolId rule) const {
    TokenSet tokens;
    if (std::all_of(stack.rbegin(), stack.rend(), [&](const SymbolId& symbol) {
          return sets_.add_first(grammar_, {&symbol, 1}, tokens);
        }))
      tokens |= sets_.follow(rule);
    return tokens;
  }

  void expand(const State& state) {
    const auto& [left, right] = state.stacks;
    if (!left.empty() && !right.empty() && left.back() == right.back()) {
      State next = state;
      next.after.push_back(pop(next.stacks[0]));
      next.stacks[1].pop_back();
      offer(std::move(next));
    }
    for (std::size_t side = 0; side < 2; ++side) {
      const Stack& own = state.stacks[side];
      if (own.empty()) climb(state);
      if (own.empty() || grammar_.is_terminal(own.back())) continue;
      const TokenSet wanted = next_tokens(state.stacks[1 - side], state.rule);
      const Definition& definition = grammar_.definition(own.back());
      for (const Production& production : definition.productions) {
        const Symbols body = definition.body(production);
        const bool plainly_wrong = !body.empty() && grammar_.is_terminal(body[0]) &&
                                   (state.stacks[1 - side].empty() || !wanted.contains(body[0]));
        if (!budget_.spend() || plainly_wrong) continue;
        State next = state;
        next.stacks[side].pop_back();
        next.stacks[side].insert(next.stacks[side].end(), body.rbegin(), body.rend());
        next.moves += left.empty() || right.empty() || left.back() != right.back() ? 1 : 2;
        offer(std::move(next));
      }
    }
  }

  void climb(const State& state) {
    for (const Use use : uses_.of(state.rule)) {
      const Symbols before = symbols_before(grammar_, use);
      const Symbols after = symbols_after(grammar_, use);
      if (!budget_.spend() || !shortest_.is_useful(use.user) || shortest_.length(before) >= Shortest::never) continue;
      State next = state;
      next.rule = use.user;
      next.before.insert(next.before.end(), before.rbegin(), before.rend());
      for (Stack& stack : next.stacks) stack.insert(stack.begin(), after.rbegin(), after.rend());
      ++next.moves;
      offer(std::move(next));
    }
  }

  std::optional<Ambiguity> prove(const State& state) {
    const auto context = shortest_.context(state.rule);
    if (!context) return std::nullopt;
    std::vector<SymbolId> form(state.before.rbegin(), state.before.rend());
    append(form, state.after);
    form.insert(form.end(), state.stacks[0].rbegin(), state.stacks[0].rend());
    append(form, context->after);
    Sentence sentence = context->before;
    if (!shortest_.append(form, sentence)) return std::nullopt;
    std::erase(sentence, end_of_input);

    std::vector<InputToken> tokens;
    for (const SymbolId token : sentence) tokens.push_back({token, {}});
    tokens.push_back({end_of_input, {}});
    for (const SymbolId start : grammar_.starts()) {
      ParseResult result = parse_with_earley({grammar_, sets_, start, tokens, budget_});
      if (result.outcome != ParseResult::Outcome::accepted || result.trees.size() < 2) continue;
      hide_helpers(grammar_, result.trees);
      return Ambiguity{std::move(sentence), std::move(result.trees)};
    }
    return std::nullopt;
  }

  const Grammar& grammar_;
  const Sets& sets_;
  const Uses& uses_;
  const Shortest& shortest_;
  Budget& budget_;
  std::vector<State> states_;
  using Entry = std::pair<std::size_t, std::size_t>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
  std::unordered_set<std::uint64_t> seen_;
};

}  // namespace

std::optional<Ambiguity> find_ambiguity(const Grammar& grammar, const Sets& sets, const Uses& uses,
                                        const Shortest& shortest, const Conflict& conflict, Budget& budget) {
  if (!shortest.is_useful(conflict.decision)) return std::nullopt;
  return Unifier(grammar, sets, uses, shortest, budget).run(conflict);
}

}  // namespace gls

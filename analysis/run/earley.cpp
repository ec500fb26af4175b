// Earley's parser. Each item keeps the first way in which it was derived, which never leads back to itself, and the
// second if there is one: enough for one tree, and for another if the input is ambiguous.
#include <unordered_map>
#include <utility>

#include "run/parsers.h"
#include "support/containers.h"
#include "support/hash.h"

namespace gls {
namespace {

constexpr std::uint32_t none = UINT32_MAX;

class EarleyParser {
 public:
  explicit EarleyParser(const ParseTask& task) : task_(task), grammar_(task.grammar) {}

  ParseResult run() {
    ParseResult result;
    std::vector<std::uint32_t> scanned;
    std::vector<std::uint32_t> roots;
    for (set_ = 0; set_ <= task_.last() + most_ends; ++set_) {
      const std::size_t begin = items_.size();
      fill_set(scanned, task_.token_at(set_));
      if (set_ >= task_.last()) append(roots, finished_starts(begin));
      std::vector<std::uint32_t> next = waiting_for(task_.token_at(set_));
      if (task_.budget.exhausted()) break;
      if (next.empty() && roots.empty() && set_ <= task_.last()) describe_error(begin, scanned, result);
      if (next.empty()) break;
      scanned = std::move(next);
    }
    result.steps = items_.size();
    if (task_.budget.exhausted()) {
      result.outcome = ParseResult::Outcome::out_of_steps;
    } else if (!roots.empty()) {
      make_trees(roots, result);
    } else if (set_ > task_.last()) {
      result.error_token = task_.last();
    }
    return result;
  }

  std::vector<InputToken> cut(TokenStream& stream) {
    std::vector<InputToken> tokens;
    for (std::vector<std::uint32_t> scanned; (tokens.empty() || !scanned.empty()) && !task_.budget.exhausted();
         ++set_) {
      const std::size_t begin = items_.size();
      InputToken& token = tokens.emplace_back(stream.next());
      if (token.symbol == end_of_input) break;
      fill_set(scanned, token.symbol);
      if (waiting_for(token.symbol).empty()) token = stream.recut(token, refill_set(begin, scanned));
      if (token.symbol == end_of_input) break;
      scanned = waiting_for(token.symbol);
    }
    return tokens;
  }

 private:
  /// A symbol, and the context in which it begins. With the context 0, it is the symbol's id.
  using Goal = std::uint32_t;
  /// The item before the last symbol was passed, and the finished item for that symbol, if it is no terminal.
  struct Link {
    std::uint32_t previous = none;
    std::uint32_t child = none;
  };
  struct Item {
    SymbolId symbol;
    std::uint32_t production;
    std::uint32_t position;
    std::uint32_t origin;
    Goal goal;
    Referee::Context context;
    Link first;
    Link second;
    /// The next item of the same set that waits for the same goal.
    std::uint32_t next_waiter = none;
  };
  struct Key {
    std::uint64_t place;
    std::uint32_t origin;
    bool operator==(const Key&) const = default;
  };
  struct KeyHash {
    std::size_t operator()(const Key& key) const { return mix(key.place, key.origin); }
  };

  static std::uint64_t slot(std::uint32_t high, std::uint32_t low) { return std::uint64_t{high} << 32U | low; }
  static Referee::Item view_of(const Item& item) { return {item.context, item.symbol, item.production, item.position}; }
  std::optional<Referee::Context> context_after(const Item& item) const {
    return referee_ == nullptr ? 0 : referee_->context_after(view_of(item));
  }
  Goal goal_of(SymbolId symbol, Referee::Context context) {
    if (context == 0) return symbol;
    return goals_.try_emplace(slot(symbol, context), grammar_.size() + goals_.size()).first->second;
  }
  bool is_finished(const Item& item) const {
    return item.position == grammar_.definition(item.symbol).productions[item.production].end;
  }

  void advance(std::uint32_t waiter, std::uint32_t child) {
    if (!task_.budget.spend(2)) return;
    const Item from = items_[waiter];
    const auto [entry, added] = in_set_.try_emplace({slot(from.goal, from.position), from.origin}, size32(items_));
    if (added) {
      items_.push_back({from.symbol,
                        from.production,
                        from.position + 1,
                        from.origin,
                        from.goal,
                        context_after(from).value_or(0),
                        {waiter, child},
                        {}});
    } else if (items_[entry->second].second.previous == none) {
      items_[entry->second].second = {waiter, child};
    }
  }

  void predict(SymbolId symbol, Referee::Context context, std::optional<SymbolId> token) {
    const Definition& definition = grammar_.definition(symbol);
    task_.budget.spend(definition.productions.size());
    for (std::uint32_t i = 0; i < definition.productions.size(); ++i) {
      const Symbols body = definition.body(i);
      const auto opens = [&](SymbolId first) {
        return first == token || (token != no_symbol && task_.sets.first(first).contains(*token));
      };
      if (token && !task_.sets.nullable(body) && !any_of(task_.sets.left_edge(body), opens)) continue;
      const Item item{symbol, i, definition.productions[i].begin, set_, goal_of(symbol, context), context, {}, {}};
      if (referee_ != nullptr && !referee_->may_begin(view_of(item))) continue;
      if (task_.can_end(body) && task_.budget.spend(2)) items_.push_back(item);
    }
  }

  bool may_end(const Item& item, SymbolId token) const {
    return token != no_symbol && task_.sets.follow(item.symbol).contains(token) &&
           (referee_ == nullptr || referee_->may_end(view_of(item), token));
  }

  /// With a token, leaves out the items that it rules out. That keeps most right recursion linear.
  void fill_set(const std::vector<std::uint32_t>& scanned, std::optional<SymbolId> token) {
    in_set_ = {};
    awaited_.clear();
    std::unordered_map<Goal, std::vector<std::uint32_t>> empty_matches;
    std::uint32_t index = size32(items_);
    for (const std::uint32_t waiter : scanned) advance(waiter, none);
    if (set_ == 0) {
      waiters_[slot(0, task_.start)] = none;
      predict(task_.start, 0, token);
    }
    for (; index < items_.size() && !task_.budget.exhausted(); ++index) {
      const Item item = items_[index];
      if (!is_finished(item)) {
        const SymbolId awaited = grammar_.definition(item.symbol).symbols[item.position];
        if (!context_after(item)) continue;
        const bool plain = referee_ == nullptr || grammar_.is_terminal(awaited);
        const Referee::Context context = plain ? 0 : referee_->context_within(view_of(item));
        const Goal goal = goal_of(awaited, context);
        const auto [head, added] = waiters_.try_emplace(slot(set_, goal), none);
        if (added) awaited_.push_back(goal);
        items_[index].next_waiter = std::exchange(head->second, index);
        if (added && !grammar_.is_terminal(awaited)) predict(awaited, context, token);
        if (const auto found = empty_matches.find(goal); found != empty_matches.end()) {
          for (const std::uint32_t match : found->second) advance(index, match);
        }
      } else if (!token || may_end(item, *token)) {
        if (item.origin == set_) empty_matches[item.goal].push_back(index);
        for (std::uint32_t waiter = waiters_.at(slot(item.origin, item.goal)); waiter != none;
             waiter = items_[waiter].next_waiter)
          advance(waiter, index);
      }
    }
  }

  std::vector<std::uint32_t> waiting_for(SymbolId token) const {
    std::vector<std::uint32_t> found;
    const auto head = waiters_.find(slot(set_, token));
    for (std::uint32_t waiter = head == waiters_.end() ? none : head->second; waiter != none;
         waiter = items_[waiter].next_waiter)
      found.push_back(waiter);
    std::reverse(found.begin(), found.end());
    return found;
  }

  std::vector<std::uint32_t> finished_starts(std::size_t begin) const {
    std::vector<std::uint32_t> found;
    for (auto i = static_cast<std::uint32_t>(begin); i < items_.size(); ++i) {
      const Item& item = items_[i];
      if (item.goal == task_.start && item.origin == 0 && is_finished(item) &&
          (referee_ == nullptr || referee_->may_end(view_of(item), end_of_input)))
        found.push_back(i);
    }
    return found;
  }

  /// Makes the last set again, this time whole, and returns the tokens that it waits for.
  TokenSet refill_set(std::size_t begin, const std::vector<std::uint32_t>& scanned) {
    items_.resize(begin);
    for (const Goal goal : awaited_) waiters_.erase(slot(set_, goal));
    fill_set(scanned, std::nullopt);
    TokenSet tokens;
    for (const Goal goal : awaited_) {
      if (goal < grammar_.size() && grammar_.is_terminal(goal)) tokens.insert(goal);
    }
    return tokens;
  }

  void describe_error(std::size_t begin, const std::vector<std::uint32_t>& scanned, ParseResult& result) {
    result.error_token = set_;
    for (const SymbolId token : refill_set(begin, scanned)) {
      // Without the token, the referee lets through what it has just forbidden for it.
      if (token != task_.token_at(set_)) result.expected.insert(token);
    }
    if (!finished_starts(begin).empty()) result.expected.insert(end_of_input);
  }

  /// Takes the first link of each item, but the second at the first visit of `other_way`. Sets `ambiguous` to an item
  /// on the way that has two.
  Tree make_tree(std::uint32_t root, std::uint32_t other_way, std::uint32_t& ambiguous) {
    struct Pending {
      std::uint32_t item;
      SymbolId symbol;
      std::uint32_t depth;
    };
    Tree tree;
    std::uint32_t token = 0;
    for (std::vector<Pending> stack{{root, task_.start, 0}}; !stack.empty() && task_.budget.spend();) {
      const Pending next = pop(stack);
      tree.nodes.push_back({next.symbol, next.depth, std::min(token, task_.last())});
      if (next.item == none) ++token;
      for (std::uint32_t index = next.item; index != none && items_[index].first.previous != none;) {
        const Item& item = items_[index];
        if (item.second.previous != none && ambiguous == none) ambiguous = index;
        const Link link = index == other_way ? item.second : item.first;
        if (index == other_way) other_way = none;
        stack.push_back({link.child, grammar_.definition(item.symbol).symbols[item.position - 1], next.depth + 1});
        index = link.previous;
      }
    }
    return tree;
  }

  void make_trees(const std::vector<std::uint32_t>& roots, ParseResult& result) {
    std::uint32_t ambiguous = none;
    result.trees.push_back(make_tree(roots[0], none, ambiguous));
    if (roots.size() > 1 || ambiguous != none)
      result.trees.push_back(
          make_tree(roots[roots.size() > 1 ? 1 : 0], roots.size() > 1 ? none : ambiguous, ambiguous));
    result.outcome = task_.budget.exhausted() ? ParseResult::Outcome::out_of_steps : ParseResult::Outcome::accepted;
  }

  const ParseTask& task_;
  const Grammar& grammar_;
  const Referee* referee_ = task_.referee;
  std::uint32_t set_ = 0;
  std::vector<Item> items_;
  /// In the last set.
  std::vector<Goal> awaited_;
  std::unordered_map<Key, std::uint32_t, KeyHash> in_set_;
  std::unordered_map<std::uint64_t, Goal> goals_;
  /// By set and goal, the last item that waits for it.
  std::unordered_map<std::uint64_t, std::uint32_t> waiters_;
};

}  // namespace

ParseResult parse_with_earley(const ParseTask& task) { return EarleyParser(task).run(); }

std::vector<InputToken> cut_as_expected(const ParseTask& task, TokenStream& stream) {
  return EarleyParser(task).cut(stream);
}

}  // namespace gls

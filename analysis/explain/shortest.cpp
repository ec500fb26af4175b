#include "explain/shortest.h"

#include <queue>

#include "grammar/error_token.h"
#include "support/containers.h"

namespace gls {
namespace {

/// Gives out symbols by least cost, and among equals in the order in which they came, which does not depend on ids.
template <typename Cost>
class Queue {
 public:
  bool empty() const { return heap_.empty(); }
  void push(Cost cost, SymbolId symbol) { heap_.emplace(cost, count_++, symbol); }
  std::pair<Cost, SymbolId> take() {
    const auto [cost, order, symbol] = heap_.top();
    heap_.pop();
    return {cost, symbol};
  }

 private:
  using Entry = std::tuple<Cost, std::uint32_t, SymbolId>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> heap_;
  std::uint32_t count_ = 0;
};

/// Lengths grow exponentially in some grammars, so finite ones stop just under `never`.
std::uint32_t sum(std::uint64_t a, std::uint64_t b) {
  return a >= Shortest::never || b >= Shortest::never
             ? Shortest::never
             : static_cast<std::uint32_t>(std::min<std::uint64_t>(a + b, Shortest::never - 1));
}

}  // namespace

Shortest::Shortest(const Grammar& grammar, const Uses& uses, Budget& budget, ErrorToken error_token)
    : grammar_(grammar),
      uses_(uses),
      budget_(budget),
      lengths_(grammar.size(), never),
      best_production_(grammar.size()),
      sums_(grammar.size()),
      distances_(grammar.size(), {never, never}),
      parents_(grammar.size()) {
  find_lengths(error_token);
  find_contexts();
}

void Shortest::find_lengths(ErrorToken error_token) {
  constexpr std::uint32_t length_of_error = 40;
  Queue<std::uint32_t> queue;
  std::vector<std::vector<std::uint32_t>> unknown(grammar_.size());
  const auto offer = [&](SymbolId symbol, std::uint32_t production) {
    const std::uint32_t offered = length(grammar_.definition(symbol).body(production));
    if (offered >= lengths_[symbol]) return;
    lengths_[symbol] = offered;
    best_production_[symbol] = production;
    queue.push(offered, symbol);
  };
  for (SymbolId id = 0; id < grammar_.size(); ++id) lengths_[id] = grammar_.is_terminal(id) ? 1 : never;
  if (const auto error = find_error_token(grammar_))
    lengths_[*error] = error_token == ErrorToken::never_used ? never : length_of_error;
  for (const SymbolId symbol : uses_.defined()) {
    const Definition& definition = grammar_.definition(symbol);
    for (std::uint32_t i = 0; i < definition.productions.size(); ++i) {
      const Symbols body = definition.body(i);
      unknown[symbol].push_back(static_cast<std::uint32_t>(
          std::count_if(body.begin(), body.end(), [&](SymbolId each) { return !grammar_.is_terminal(each); })));
      if (unknown[symbol].back() == 0) offer(symbol, i);
    }
  }
  while (!queue.empty()) {
    const auto [cost, symbol] = queue.take();
    budget_.spend();
    for (const Use use : cost == lengths_[symbol] ? uses_.of(symbol) : std::span<const Use>()) {
      if (--unknown[use.user][use.production] == 0) offer(use.user, use.production);
    }
  }
  for (const SymbolId symbol : uses_.defined()) {
    std::vector<std::uint64_t>& sums = sums_[symbol];
    sums.push_back(0);
    // A symbol that never ends outweighs any sum of those that do.
    for (const SymbolId each : grammar_.definition(symbol).symbols)
      sums.push_back(sums.back() +
                     (lengths_[each] == never ? std::uint64_t{1} << 42U : std::min(lengths_[each], 1U << 20U)));
  }
}

std::uint32_t Shortest::length(Symbols symbols) const {
  std::uint32_t total = 0;
  for (const SymbolId symbol : symbols) total = sum(total, lengths_[symbol]);
  return total;
}

std::uint32_t Shortest::length_before(Use use) const {
  return sum(0, sums_[use.user][use.position] -
                    sums_[use.user][grammar_.definition(use.user).productions[use.production].begin]);
}

std::uint32_t Shortest::length_after(Use use) const {
  return sum(0, sums_[use.user][grammar_.definition(use.user).productions[use.production].end] -
                    sums_[use.user][use.position + 1]);
}

void Shortest::find_contexts() {
  Queue<Distance> queue;
  for (const SymbolId start : grammar_.starts()) {
    if (lengths_[start] < never) queue.push(distances_[start] = {0, 0}, start);
  }
  while (!queue.empty()) {
    const auto [distance, symbol] = queue.take();
    budget_.spend();
    if (distance != distances_[symbol]) continue;
    const Definition& definition = grammar_.definition(symbol);
    for (std::uint32_t index = 0; index < definition.productions.size(); ++index) {
      for (Use use{symbol, index, definition.productions[index].begin};
           use.position < definition.productions[index].end; ++use.position) {
        const SymbolId used = definition.symbols[use.position];
        const Distance offered{sum(distance.first, length_before(use)), sum(distance.second, length_after(use))};
        if (grammar_.is_terminal(used) || lengths_[used] == never || offered.first == never ||
            offered.second == never || offered >= distances_[used])
          continue;
        parents_[used] = use;
        queue.push(distances_[used] = offered, used);
      }
    }
  }
}

bool Shortest::append(Symbols symbols, Sentence& to) const {
  if (sum(length(symbols), to.size()) > most_tokens) return false;
  for (std::vector<SymbolId> stack(symbols.rbegin(), symbols.rend()); !stack.empty();) {
    const SymbolId symbol = pop(stack);
    if (!budget_.spend()) return false;
    if (grammar_.is_terminal(symbol)) {
      to.push_back(symbol);
    } else if (lengths_[symbol] > 0) {
      const Symbols body = grammar_.definition(symbol).body(best_production_[symbol]);
      stack.insert(stack.end(), body.rbegin(), body.rend());
    }
  }
  return true;
}

const Shortest::Openings& Shortest::openings(SymbolId token) {
  if (openings_.size() > 64 && !openings_.contains(token)) openings_.clear();
  const auto [entry, added] = openings_.try_emplace(token);
  Openings& found = entry->second;
  Queue<std::uint32_t> queue;
  if (added) queue.push(found[token].length = lengths_[token], token);
  while (!queue.empty()) {
    const auto [cost, symbol] = queue.take();
    if (cost != found[symbol].length || !budget_.spend(4 + uses_.of(symbol).size())) continue;
    for (const Use use : uses_.of(symbol)) {
      const std::uint32_t offered = length_before(use) == 0 ? sum(cost, length_after(use)) : never;
      if (offered == never || offered >= found[use.user].length) continue;
      found[use.user] = {offered, use};
      queue.push(offered, use.user);
    }
  }
  return found;
}

std::optional<std::size_t> Shortest::best_opening(const Openings& openings, Symbols symbols) const {
  if (length(symbols) == never) return std::nullopt;
  std::optional<std::size_t> best;
  std::uint32_t least = never;
  for (std::size_t i = 0; i < symbols.size(); ++i) {
    // All before it is empty, so only its own length differs from that of the shortest string.
    const auto found = openings.find(symbols[i]);
    if (found != openings.end() && found->second.length - lengths_[symbols[i]] < least) {
      least = found->second.length - lengths_[symbols[i]];
      best = i;
    }
    if (lengths_[symbols[i]] > 0) break;
  }
  return best;
}

bool Shortest::append_beginning_with(SymbolId token, Symbols symbols, Sentence& to) {
  const Openings& found = openings(token);
  const auto index = best_opening(found, symbols);
  if (!index) return false;
  std::vector<Symbols> rests{symbols.subspan(*index + 1)};
  for (SymbolId symbol = symbols[*index]; symbol != token;) {
    const Use use = found.at(symbol).use;
    rests.push_back(symbols_after(grammar_, use));
    symbol = grammar_.definition(use.user).symbols[use.position];
  }
  to.push_back(token);
  return std::all_of(rests.rbegin(), rests.rend(), [&](Symbols rest) { return append(rest, to); });
}

std::optional<Shortest::Context> Shortest::context_along(SymbolId outer, std::vector<Use> inner) const {
  if (distances_[outer].first > most_tokens) return std::nullopt;
  for (SymbolId symbol = outer; parents_[symbol].user != no_symbol; symbol = parents_[symbol].user)
    inner.push_back(parents_[symbol]);
  if (!budget_.spend(inner.size())) return std::nullopt;
  Context context;
  for (const Use use : inner) gls::append(context.after, symbols_after(grammar_, use));
  const bool fits = std::all_of(inner.rbegin(), inner.rend(),
                                [&](Use use) { return append(symbols_before(grammar_, use), context.before); });
  return fits ? std::optional(std::move(context)) : std::nullopt;
}

std::optional<Shortest::Context> Shortest::context_before(SymbolId symbol, SymbolId token) {
  // Climbs through the rules that can end with the symbol, until one has the token after it.
  struct Climb {
    std::uint32_t cost = never;
    Use use;
  };
  std::unordered_map<SymbolId, Climb> climbs;
  Queue<std::uint32_t> queue;
  queue.push(climbs[symbol].cost = 0, symbol);
  std::uint32_t least = never;
  SymbolId top = no_symbol;
  std::optional<Use> last;
  while (!queue.empty()) {
    const auto [cost, current] = queue.take();
    if (cost >= least || !budget_.spend(4 + 4 * uses_.of(current).size())) break;
    if (cost != climbs[current].cost) continue;
    if (token == end_of_input && contains(grammar_.starts(), current))
      std::tie(least, top, last) = std::tuple(cost, current, std::nullopt);
    for (const Use use : uses_.of(current)) {
      const std::uint32_t offered = sum(cost, length_before(use));
      const std::uint32_t whole = sum(offered, distances_[use.user].first);
      if (whole < least && can_begin_with(token, symbols_after(grammar_, use)))
        std::tie(least, top, last) = std::tuple(whole, current, use);
      if (whole == never || length_after(use) > 0 || offered >= climbs[use.user].cost) continue;
      climbs[use.user] = {offered, use};
      queue.push(offered, use.user);
    }
  }
  if (top == no_symbol) return std::nullopt;
  std::vector<Use> path;
  if (last) path.push_back(*last);
  for (SymbolId current = top; current != symbol; current = grammar_.definition(current).symbols[path.back().position])
    path.push_back(climbs[current].use);
  std::reverse(path.begin(), path.end());
  return context_along(last ? last->user : top, std::move(path));
}

}  // namespace gls

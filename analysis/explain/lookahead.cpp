#include "explain/lookahead.h"

#include <deque>
#include <set>

#include "sets/prefix_parser.h"
#include "sets/spelling.h"
#include "support/containers.h"

namespace gls {
namespace {

/// Decides whether two ways can read a string in one and the same context, which is what tells LL(k) from strong LL(k).
///
/// A Positions has bit i set if i tokens of the string can have been read; once all can have been, the rest is dropped.
class ContextCheck {
 public:
  using Positions = std::uint32_t;

  ContextCheck(const Grammar& grammar, const Sets& sets, const Uses& uses, const Lookahead& string, Budget& budget)
      : grammar_(grammar),
        sets_(sets),
        uses_(uses),
        string_(string),
        budget_(budget),
        all_read_(1U << string.size()),
        reach_(string.size()) {
    for (std::size_t from = string.size(); from-- > 0;) find_reach(from);
  }

  Positions after(Positions positions, Symbols symbols) const {
    for (const SymbolId symbol : symbols) {
      if ((positions & ~all_read_) == 0 || (positions & all_read_) != 0) break;
      Positions next = sets_.nullable(symbol) ? positions : 0;
      for (std::size_t from = 0; from < string_.size(); ++from) {
        const auto found = (positions >> from & 1U) != 0 ? reach_[from].find(symbol) : reach_[from].end();
        if (found != reach_[from].end()) next |= found->second;
      }
      positions = next;
    }
    return (positions & all_read_) != 0 ? all_read_ : positions;
  }

  /// `parties` has, for each, where its ways can be at the end of the decision. Climbs through the callers.
  bool clash(SymbolId decision, std::vector<Positions> parties) {
    using State = std::pair<SymbolId, std::vector<Positions>>;
    std::set<State> seen;
    std::deque<const State*> pending;
    const auto reach = [&](SymbolId symbol, std::vector<Positions> positions, Symbols rest) {
      for (Positions& each : positions) each = after(each, rest);
      std::erase(positions, 0U);
      std::sort(positions.begin(), positions.end());
      budget_.spend(8 + positions.size());
      if (positions.size() < 2) return false;
      if (positions.end()[-2] == all_read_) return true;
      if (const auto [state, added] = seen.emplace(symbol, std::move(positions)); added && symbol != no_symbol)
        pending.push_back(&*state);
      return false;
    };
    if (reach(decision, std::move(parties), {})) return true;
    for (; !pending.empty() && !budget_.exhausted(); pending.pop_front()) {
      const auto& [symbol, positions] = *pending.front();
      if (contains(grammar_.starts(), symbol) && reach(no_symbol, positions, {&end_of_input, 1})) return true;
      for (const Use use : uses_.of(symbol)) {
        if (grammar_[use.user].reach == Reach::derived && reach(use.user, positions, symbols_after(grammar_, use)))
          return true;
      }
    }
    return false;
  }

 private:
  /// How far each symbol can read from the position `from`, taking at least one token.
  void find_reach(std::size_t from) {
    auto& reach = reach_[from];
    reach[string_[from]] = 2U << from;
    for (std::vector<SymbolId> pending{string_[from]}; !pending.empty();) {
      const SymbolId symbol = pop(pending);
      const Positions own = reach[symbol];
      if (!budget_.spend(4 + 2 * uses_.of(symbol).size())) return;
      for (const Use use : uses_.of(symbol)) {
        if (!sets_.nullable(symbols_before(grammar_, use))) continue;
        const Positions found = after(own, symbols_after(grammar_, use));
        if (found == 0 || (reach[use.user] | found) == reach[use.user]) continue;
        reach[use.user] |= found;
        pending.push_back(use.user);
      }
    }
  }

  const Grammar& grammar_;
  const Sets& sets_;
  const Uses& uses_;
  const Lookahead& string_;
  Budget& budget_;
  Positions all_read_;
  std::vector<std::unordered_map<SymbolId, Positions>> reach_;
};

class Explorer {
 public:
  Explorer(const Grammar& grammar, const Sets& sets, const Uses& uses, const Conflict& conflict, std::uint32_t max_k,
           Budget& budget)
      : grammar_(grammar), sets_(sets), uses_(uses), conflict_(conflict), max_k_(max_k), budget_(budget) {}

  NeededLookahead run() {
    std::vector<std::size_t> live;
    for (std::size_t i = 0; i < conflict_.ways.size() && !budget_.exhausted(); ++i) {
      parsers_.emplace_back(grammar_, sets_, uses_, budget_)
          .begin_production(conflict_.decision, conflict_.ways[i].production);
      live.push_back(i);
    }
    explore(live, true);
    const auto needed = [&](std::uint32_t longest) {
      if (longest >= max_k_) return Needed{Needed::Verdict::too_much, max_k_};
      return budget_.exhausted() ? Needed{Needed::Verdict::unknown, longest}
                                 : Needed{Needed::Verdict::settled, longest + 1};
    };
    return {needed(longest_real_), needed(longest_)};
  }

 private:
  TokenSet shared_tokens(const std::vector<std::size_t>& live) const {
    TokenSet seen;
    TokenSet shared;
    for (auto way = live.begin(); way != live.end();) {
      TokenSet own;
      for (const std::uint32_t party = conflict_.ways[*way].party;
           way != live.end() && conflict_.ways[*way].party == party; ++way)
        own |= parsers_[*way].next_tokens();
      shared |= seen & own;
      seen |= own;
    }
    return shared;
  }

  bool is_real(const std::vector<std::size_t>& live) {
    if (prefix_.size() == 1 || grammar_[conflict_.decision].reach != Reach::derived) return true;
    ContextCheck check(grammar_, sets_, uses_, prefix_, budget_);
    std::map<std::uint32_t, ContextCheck::Positions> by_party;
    for (const std::size_t way : live)
      by_party[conflict_.ways[way].party] |=
          check.after(1, grammar_.definition(conflict_.decision).body(conflict_.ways[way].production));
    std::vector<ContextCheck::Positions> parties;
    for (const auto& [party, positions] : by_party) parties.push_back(positions);
    return check.clash(conflict_.decision, std::move(parties));
  }

  /// `may_be_real` is false below a prefix that no single context shares.
  void explore(const std::vector<std::size_t>& live, bool may_be_real) {
    for (const SymbolId token : in_order(grammar_, shared_tokens(live))) {
      if ((may_be_real ? longest_real_ : longest_) >= max_k_ || !budget_.spend(4 + live.size())) return;
      std::vector<std::size_t> still;
      std::copy_if(live.begin(), live.end(), std::back_inserter(still),
                   [&](std::size_t way) { return parsers_[way].next_tokens().contains(token); });
      prefix_.push_back(token);
      // Ways that share all up to the end of input share any number of tokens.
      const std::uint32_t length = token == end_of_input ? max_k_ : size32(prefix_);
      longest_ = std::max(longest_, length);
      const bool real = may_be_real && (length <= longest_real_ || is_real(still));
      if (real) longest_real_ = std::max(longest_real_, length);
      if (length < max_k_ && (real || longest_ < max_k_)) {
        for (const std::size_t way : still) parsers_[way].advance(token);
        explore(still, real);
        for (const std::size_t way : still) parsers_[way].retreat();
      }
      prefix_.pop_back();
    }
  }

  const Grammar& grammar_;
  const Sets& sets_;
  const Uses& uses_;
  const Conflict& conflict_;
  std::uint32_t max_k_;
  Budget& budget_;
  std::deque<PrefixParser> parsers_;
  Lookahead prefix_;
  /// The longest prefix that two ways share in any contexts, and in one.
  std::uint32_t longest_ = 1;
  std::uint32_t longest_real_ = 1;
};

}  // namespace

NeededLookahead find_needed_lookahead(const Grammar& grammar, const Sets& sets, const Uses& uses,
                                      const Conflict& conflict, std::uint32_t max_k, Budget& budget) {
  return Explorer(grammar, sets, uses, conflict, max_k, budget).run();
}

}  // namespace gls

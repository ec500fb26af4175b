#pragma once

#include <map>
#include <set>

#include <unordered_map>
#include "notation/tokens/token_automaton.h"
#include "support/budget.h"

namespace gls {

/// Runs the token rules of one mode side by side, as ANTLR's lexer does: the longest match wins, then the earlier
/// rule, and a non-greedy loop stops as soon as its rule can end. It remembers its steps, so that it speeds up.
class LongestMatch {
 public:
  struct Match {
    /// The index in `starts`.
    std::uint32_t rule = 0;
    std::size_t size = 0;
    std::vector<const TokenAction*> actions;
  };

  /// The automaton and the budget must outlive it.
  LongestMatch(const TokenAutomaton& automaton, const std::vector<TokenAutomaton::StateId>& starts, Budget& budget);

  /// At the start of `text`. It may be empty.
  std::optional<Match> find(std::string_view text);

 private:
  /// One way through one rule. Lists are indices in `cells_`, with 0 for the empty one.
  struct Thread {
    std::uint32_t rule = 0;
    TokenAutomaton::StateId state = 0;
    std::uint32_t returns = 0;
    std::uint32_t actions = 0;
    /// The bytes that it has taken as context, plus one; 0 before any context.
    std::uint32_t context = 0;
    bool past_lazy_choice = false;
    auto operator<=>(const Thread&) const = default;
  };
  /// In the order of preference.
  using Threads = std::vector<Thread>;
  struct Step {
    const Threads* threads = nullptr;
    const Thread* winner = nullptr;
    std::unordered_map<char32_t, std::uint32_t> next;
  };
  using Cell = std::pair<std::uint32_t, std::uint32_t>;
  static constexpr char32_t end_of_text = 0xFFFFFFFF;

  std::uint32_t prepend(std::uint32_t value, std::uint32_t list);
  std::uint32_t step_of(Threads threads);
  std::uint32_t advance(std::uint32_t step, char32_t character, std::uint32_t size);
  /// Adds the threads that follow without a character. Returns whether the rule has ended by now.
  bool spread(Thread from, bool ended, bool at_end, Threads& into, std::set<Thread>& seen);

  const TokenAutomaton& automaton_;
  Budget& budget_;
  std::vector<Cell> cells_{{}};
  std::map<Cell, std::uint32_t> cell_ids_;
  std::map<Threads, std::uint32_t> step_ids_;
  std::vector<Step> steps_;
};

}  // namespace gls

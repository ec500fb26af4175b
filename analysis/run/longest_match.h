#pragma once

#include <functional>
#include <map>
#include <set>
#include <unordered_map>

#include "notation/tokens/token_automaton.h"
#include "support/budget.h"

namespace gls {

/// Runs the token rules of one mode side by side, as ANTLR's lexer does: the longest match wins, then the earlier
/// rule, and a non-greedy loop stops as soon as its rule can end. It is a deterministic automaton whose states, the
/// steps, are made as they are needed.
class LongestMatch {
 public:
  /// A rule that has matched.
  struct Ending {
    /// The index in `starts`.
    std::uint32_t rule = 0;
    /// How many of the characters that were read are no part of the token.
    std::uint32_t context = 0;
    std::vector<const TokenAction*> actions;
  };
  struct Match {
    const Ending* ending = nullptr;
    std::size_t size = 0;
  };
  /// Read once after the last character.
  static constexpr char32_t end_of_text = 0xFFFFFFFF;

  /// The automaton and the budget must outlive it.
  LongestMatch(const TokenAutomaton& automaton, const std::vector<TokenAutomaton::StateId>& starts, Budget& budget);

  /// At the start of `text`, among the matches that `fits`, if that is given. It may be empty.
  std::optional<Match> find(std::string_view text, const std::function<bool(const Match&)>& fits = {});

  // The first step is 0.
  std::uint32_t advance(std::uint32_t step, char32_t character);
  bool is_dead(std::uint32_t step) const { return steps_[step].threads->empty(); }
  /// The preferred one first.
  const std::vector<Ending>& endings(std::uint32_t step) const { return steps_[step].endings; }

 private:
  enum class LastCharacter : std::uint8_t { none, of_word, other };
  /// One way through one rule. Lists are indices in `cells_`, with 0 for the empty one.
  struct Thread {
    std::uint32_t rule = 0;
    TokenAutomaton::StateId state = 0;
    std::uint32_t returns = 0;
    std::uint32_t actions = 0;
    /// The characters that it has taken as context, plus one; 0 before any context.
    std::uint32_t context = 0;
    bool past_lazy_choice = false;
    /// Only where it waits at a word boundary.
    LastCharacter last = LastCharacter::none;
    auto operator<=>(const Thread&) const = default;
  };
  /// In the order of preference.
  using Threads = std::vector<Thread>;
  struct Step {
    const Threads* threads = nullptr;
    std::vector<Ending> endings;
    std::unordered_map<char32_t, std::uint32_t> next;
  };
  /// The threads that have come past a character, or before any.
  struct Front {
    std::optional<char32_t> last;
    Threads threads;
    std::set<Thread> seen;
  };
  using Cell = std::pair<std::uint32_t, std::uint32_t>;

  std::uint32_t prepend(std::uint32_t value, std::uint32_t list);
  std::uint32_t step_of(Threads threads);
  /// Adds the threads that follow without a character. Returns whether the rule has ended by now.
  bool spread(Thread from, bool ended, Front& into);
  Threads look_ahead(const Threads& threads, char32_t character);

  const TokenAutomaton& automaton_;
  Budget& budget_;
  std::vector<Cell> cells_{{}};
  std::map<Cell, std::uint32_t> cell_ids_;
  std::map<Threads, std::uint32_t> step_ids_;
  std::vector<Step> steps_;
};

}  // namespace gls

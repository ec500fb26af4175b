#pragma once

#include <map>

#include "notation/faults.h"
#include "notation/tokens/pattern.h"

namespace gls {

/// Token rules as one nondeterministic automaton over characters. A rule that uses another calls it, so rules may be
/// recursive.
class TokenAutomaton {
 public:
  using StateId = std::uint32_t;
  struct State {
    enum class Kind : std::uint8_t {
      stop,
      branch,
      character,
      text_end,
      call,
      action,
      // These look at the next character without taking it.
      line_end,
      word_boundary,
      no_word_boundary,
    };
    Kind kind = Kind::stop;
    /// The choice of a non-greedy loop or option.
    bool lazy = false;
    /// A branch has any number, the preferred one first, and a stop has none. A call returns to the first, from the
    /// second.
    std::vector<StateId> next;
    CharacterSet characters;
    const TokenAction* action = nullptr;

    bool looks_ahead() const { return kind >= Kind::line_end; }
  };

  /// The outline must outlive it.
  explicit TokenAutomaton(const Outline& outline) : outline_(outline), states_(1) {}

  /// Each returns the state to start in, or throws LimitExceeded. What is not defined matches nothing.
  /// `ignores_case` holds for the rule and those that it uses, apart from each that has an option of its own.
  StateId add_rule(const Item& rule, bool ignores_case);
  StateId add_literal(std::string_view text, bool ignores_case);
  StateId add_pattern(const Pattern& pattern) { return build_pattern(pattern, stop); }

  StateId size() const { return static_cast<StateId>(states_.size()); }
  const State& operator[](StateId id) const { return states_[id]; }
  /// The characters of a node that matches exactly one.
  std::optional<CharacterSet> characters_of(const Item& item, NodeId id, bool ignores_case = false);
  /// Whether some text is matched from both states. It may miss one where a rule calls another.
  bool overlap(StateId first, StateId second) const;

 private:
  /// With whether case is ignored where a rule does not say.
  using Rule = std::pair<const Item*, bool>;
  static constexpr StateId stop = 0;

  void count_step();
  StateId add(State state);
  StateId entry_of(Rule rule);
  /// Each gives the state that matches its part and then goes on to `next`.
  StateId build(Rule rule, NodeId id, StateId next);
  StateId build_actions(const Item& rule, std::optional<std::uint32_t> at, StateId next);
  StateId build_text(std::string_view text, bool ignores_case, StateId next);
  StateId build_name(Rule rule, NodeId id, StateId next);
  StateId build_pattern(const Pattern& pattern, StateId next);
  /// `repeat` is a Node or a Pattern, and `build_body(next)` builds one round.
  template <typename Repeat, typename Build>
  StateId build_repeat(const Repeat& repeat, StateId next, const Build& build_body);

  const Outline& outline_;
  std::vector<State> states_;
  std::map<Rule, StateId> entries_;
  std::vector<Rule> unbuilt_;
  std::map<Rule, std::optional<CharacterSet>> sets_;
  std::uint32_t depth_ = 0;
  std::size_t steps_ = 0;
};

}  // namespace gls

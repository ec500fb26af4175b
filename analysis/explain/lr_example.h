// An input that brings an LR parser to a conflict, and two ways to go on from there.
#pragma once

#include <array>

#include "explain/lr_arrivals.h"

namespace gls {

struct LrExample {
  struct Way {
    /// Complete for a reduction. For a shift, the rest of it begins with the token.
    lalr::ItemIndex item = 0;
    /// A whole one, without the end of input.
    Sentence sentence;
    /// In it: the token of the conflict, and the phrase of the item's rule.
    std::size_t position = 0;
    std::size_t begin = 0;
    std::size_t end = 0;
    /// The parser comes to the conflict on it, and does not turn off at another; and it accepts it in the end.
    bool met = false;
    bool accepted = false;
  };
  /// The first is the one that the parser takes.
  std::array<Way, 2> ways;
  /// No input allows both reductions: the conflict comes from merging states, and canonical LR(1) does not have it.
  bool from_merging = false;
  /// Both go on from the same input.
  bool shares_stack = true;

  bool is_met() const { return ways[0].met && ways[1].met; }
  /// The second sentence has the tree that goes its way, and another.
  bool proves_ambiguity() const {
    return shares_stack && (ways[0].sentence == ways[1].sentence || (ways[1].met && ways[1].accepted));
  }
};

class LrExamples {
 public:
  /// All must outlive it. Members throw Cancelled.
  LrExamples(const Analysis& analysis, const lalr::Parser& parser, Budget& budget)
      : grammar_(analysis.grammar()), parser_(parser), budget_(budget), paths_(analysis, parser, budget) {}

  /// Of the shift and the reduction by `rule`; or, with `earlier`, of the reductions by those two. Nothing if there is
  /// only a very long one, or the budget runs out.
  std::optional<LrExample> find(const lalr::Conflict& conflict, std::optional<lalr::RuleIndex> earlier,
                                lalr::RuleIndex rule);

 private:
  /// For each way, the items that it may go on with.
  using Choices = std::vector<std::vector<lalr::ItemIndex>>;
  struct Found {
    /// One for each of the choices, or none.
    std::vector<LrExample::Way> ways;
    /// It is proved that no stack has the token after all the reductions.
    bool impossible = false;
  };

  Found find_ways(const lalr::Conflict& conflict, const std::vector<lalr::RuleIndex>& rules, const Choices& choices);
  std::vector<LrExample::Way> ways_from(const lalr::Conflict& conflict, const Arrival& arrival, const Choices& choices);

  const Grammar& grammar_;
  const lalr::Parser& parser_;
  Budget& budget_;
  LrPaths paths_;
  /// Found when they are first needed.
  std::optional<Arrivals> arrivals_;
};

/// The items of a state whose dot stands before a token.
std::vector<lalr::ItemIndex> items_before(const lalr::Automaton& automaton, lalr::StateId state, SymbolId token);

/// Those of its kernel whose rest can begin with the token; in an initial state, the same as above.
std::vector<lalr::ItemIndex> items_leading_to(const Analysis& analysis, const lalr::Automaton& automaton,
                                              lalr::StateId state, SymbolId token);

/// A sentence for each: the input, the two ways, and what the parser does. `glr` says that it takes both.
std::vector<std::string> describe_lr_example(const Grammar& grammar, const lalr::Automaton& automaton,
                                             const LrExample& example, bool glr);

}  // namespace gls

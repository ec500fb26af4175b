// Ways through an LR automaton: to a conflict, and from there to the end of a sentence.
#pragma once

#include <array>
#include <functional>

#include "document/analysis.h"
#include "explain/shortest.h"
#include "lalr/parser.h"

namespace gls {

/// The states on a parser's stack, from an initial one.
using LrStack = std::vector<lalr::StateId>;

class LrPaths {
 public:
  /// All must outlive it. Members throw Cancelled.
  LrPaths(const Analysis& analysis, const lalr::Parser& parser, Budget& budget);

  /// Those that precedence leaves, or all.
  enum class Shifts : std::uint8_t { left, all };

  /// Calls `take` with stacks that end in the conflict's state, those of short inputs first, until it returns true.
  /// With each, `token` can really come after a reduction by each of `rules`, which are one or two. So there is one for
  /// two rules just if canonical LR(1) has their conflict too. Returns false if the budget ran out.
  bool find_stacks(const lalr::Conflict& conflict, std::span<const lalr::RuleIndex> rules, Shifts shifts,
                   Budget& budget, const std::function<bool(const LrStack&)>& take);

  /// The shortest input for a stack, and for each of its states the number of tokens before it.
  struct Input {
    Sentence tokens;
    std::vector<std::size_t> offsets;
  };
  std::optional<Input> input_of(const LrStack& stack) const;

  struct Ending {
    Sentence tokens;
    /// The one that it goes on with, of the kernel if it can be, and how many of the tokens that item takes.
    lalr::ItemIndex item = 0;
    std::size_t taken = 0;
  };
  /// A short rest of a sentence that begins with `token`, and goes on with one of some items of the top state.
  std::optional<Ending> ending_of(const LrStack& stack, std::span<const lalr::ItemIndex> items, SymbolId token);

 private:
  class Search;
  /// By state: those that lead to it, the cost of its shortest input, and the last state on that way.
  struct Roads {
    std::vector<std::vector<lalr::StateId>> predecessors;
    std::vector<std::uint64_t> distances;
    std::vector<lalr::StateId> nearest;
  };

  /// Without the symbols of actions.
  Sentence plain(Symbols symbols) const;
  std::uint64_t cost_of(SymbolId symbol) const;
  Roads find_roads(Shifts shifts) const;

  const Grammar& grammar_;
  const lalr::Parser& parser_;
  const lalr::Automaton& automaton_;
  Budget& budget_;
  Shortest shortest_;
  /// By `Shifts`, when they are first needed.
  std::array<std::optional<Roads>, 2> roads_;
};

}  // namespace gls

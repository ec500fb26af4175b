#pragma once

#include <functional>

#include "document/analysis.h"
#include "explain/ambiguity.h"
#include "explain/endless_prefix.h"
#include "explain/lookahead.h"
#include "explain/lr_class.h"
#include "support/progress.h"

namespace gls {

struct Explanation {
  const Finding* finding = nullptr;
  SymbolId decision = no_symbol;
  SymbolId token = no_symbol;
  std::optional<Example> example;
  /// Why the token predicts each of two ways.
  std::vector<Related> reasons;
  /// Both only where a search was asked for.
  std::optional<NeededLookahead> lookahead;
  std::optional<Ambiguity> ambiguity;
  std::optional<EndlessPrefix> endless_prefix;
  /// It is proved that no lookahead settles it.
  bool no_k = false;
  std::uint32_t max_k = 0;

  bool is_settled_by(std::uint32_t k) const {
    return lookahead && lookahead->full.verdict == Needed::Verdict::settled && lookahead->full.k <= k;
  }
};

/// Explains the conflicts of one analysis, which must outlive it. Each search has a budget of its own, and all together
/// have one too; so the results are repeatable, and a huge grammar gets "unknown" and not a long wait.
class Explainer {
 public:
  /// Members throw Cancelled once `cancelled` is set.
  Explainer(const Analysis& analysis, std::size_t steps, const std::atomic<bool>* cancelled);

  /// The example and the reasons. Nothing if the finding is no conflict.
  std::optional<Explanation> illustrate(const Finding& finding);
  /// Adds the lookahead that is needed and, with `ambiguity`, looks for two trees where no k up to `max_k` does.
  void search(Explanation& explanation, std::uint32_t max_k, bool ambiguity);

  /// Whether any sentence has it. A fault in another rule proves nothing about lookahead.
  bool is_useful(SymbolId symbol) const { return shortest_.is_useful(symbol); }

  /// For the whole of a large grammar; some seconds.
  static constexpr std::size_t full_steps = 600'000'000;

 private:
  const Grammar& grammar_;
  const Sets& sets_;
  Budget examples_;
  Budget searches_;
  std::size_t steps_each_;
  std::size_t fruitless_ = 0;
  const Uses& uses_;
  Shortest shortest_;
  /// Made for the first search that needs it.
  std::vector<bool> endless_;
};

/// In words: two sentences that take different ways, and where in them the parser has to choose.
std::vector<std::string> describe_example(const Grammar& grammar, const Explanation& explanation);
/// A sentence on the lookahead, or on the ambiguity. Empty if there was no search.
std::string describe_search(const Grammar& grammar, const Explanation& explanation);

/// The most lookahead that searches try where the user names none.
inline std::uint32_t usual_max_k(const Grammar& grammar) { return std::max(4U, grammar.options().k.value_or(1)); }

struct GrammarExplanation {
  std::vector<Explanation> conflicts;
  Needed ll;
  Needed strong_ll;
  /// It is proved that the grammar is LL(k) for no k.
  bool no_k = false;
  /// The index of the conflict with the shortest ambiguous sentence.
  std::optional<std::size_t> ambiguous;
  LrClasses lr;
};

/// All conflicts, also the allowed and the imported ones. `progress` is told the rule and the percentage.
GrammarExplanation explain_grammar(const Analysis& analysis, std::uint32_t max_k,
                                   const std::atomic<bool>* cancelled = nullptr, const Progress& progress = {});

}  // namespace gls

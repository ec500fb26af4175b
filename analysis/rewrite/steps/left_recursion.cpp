// Removing left recursion, of every kind.
//
//     E -> E + T | T          E  -> T E'                or      e ::= t ('+' t)*
//                             E' -> + T E' | ε
#include <numeric>

#include "rewrite/steps/cycle_equations.h"
#include "rewrite/steps/rewrites.h"
#include "support/format.h"

namespace gls {
namespace {

class Remover {
 public:
  Remover(const Draft& draft, bool quick)
      : grammar_(draft.grammar()), sets_(draft.analysis().sets()), safety_(draft), quick_(quick) {}

  void remove(Attempt& attempt, SymbolId rule) {
    solve(attempt, rule);
    // The twin of a rule that hid the recursion must not bring a recursion of its own.
    while (const auto pending = attempt.non_empty.pending()) {
      const bool recursive =
          !attempt.draft.is_new(*pending) && sets_.cycle(*pending) && !solved_.contains(sets_.cycle(*pending).get());
      recursive ? solve(attempt, *pending) : attempt.non_empty.define(attempt.draft, *pending);
    }
    attempt.non_empty.inline_small_twins(attempt.draft);
  }

 private:
  std::vector<SymbolId> safe_members(const Draft& draft, SymbolId rule) const {
    std::vector<SymbolId> members = rules_on_cycle(grammar_, sets_, rule);
    for (const SymbolId member : members) {
      if (!sets_.productive(member)) {
        throw Refusal(
            formatted("{} has no way out: every alternative needs a rule that never ends. Add one that does not.",
                      draft.shown(member)));
      }
      // Actions may stay only where they need not leave their rule, or be copied.
      const Definition& definition = grammar_.definition(member);
      const bool direct =
          sets_.cycle(rule)->size() == 1 && all_of(definition.productions, [&](const Production& production) {
            const Symbols body = definition.body(production);
            return !contains(sets_.left_edge(body), member) ||
                   (body[0] == member && !sets_.nullable(body.subspan(1)) &&
                    !(sets_.nullable(member) && contains(sets_.left_edge(body.subspan(1)), member)));
          });
      if (!direct) safety_.require_plain_rule(draft, member);
      for (const Alternative& alternative : draft.get(member)) safety_.require(alternative, Move::repeat);
    }
    return members;
  }

  static std::vector<std::vector<std::size_t>> orders_to_try(std::size_t count) {
    std::vector<std::size_t> order(count);
    std::iota(order.begin(), order.end(), 0);
    if (count > 4) return {order, {order.rbegin(), order.rend()}};
    std::vector<std::vector<std::size_t>> orders;
    do {
      orders.push_back(order);
    } while (std::next_permutation(order.begin(), order.end()));
    return orders;
  }

  void solve(Attempt& attempt, SymbolId rule) {
    solved_.insert(sets_.cycle(rule).get());
    const std::vector<SymbolId> members = safe_members(attempt.draft, rule);
    const CycleEquations system = make_equations(attempt, members);
    if (system.equations.empty()) return;  // The cycle matches only the empty string.
    std::optional<Attempt> best;
    std::ptrdiff_t least = 0;
    std::string refusal;
    const auto consider = [&](const auto& method) {
      if (best && (quick_ || system.equations.size() == 1)) return;
      try {
        Attempt candidate = attempt;
        method(candidate);
        const std::ptrdiff_t growth = quick_ || system.equations.size() == 1 ? 0 : growth_of(candidate.draft, members);
        if (best && growth >= least) return;
        best = std::move(candidate);
        least = growth;
      } catch (const Refusal& reason) {
        refusal = reason.what();
      }
    };
    std::size_t size = 0;
    for (const auto& equation : system.equations) size += size_of(equation.alternatives);
    // Past the bound of the left-corner transform, substitution has lost.
    const std::size_t most_symbols = std::min<std::size_t>(4 * size * (system.equations.size() + 1) + 100, 2'000'000);
    for (const auto& order : orders_to_try(system.equations.size())) {
      consider([&](Attempt& candidate) { solve_by_substitution(candidate, system, order, most_symbols); });
    }
    consider([&](Attempt& candidate) { solve_by_left_corners(candidate, system); });
    if (!best) throw Refusal(refusal);
    attempt = std::move(*best);
  }

  static std::ptrdiff_t growth_of(Draft draft, const std::vector<SymbolId>& members) {
    draft.remove_orphans_among(members);
    return draft.growth();
  }

  const Grammar& grammar_;
  const Sets& sets_;
  Safety safety_;
  bool quick_;
  std::set<const void*> solved_;
};

}  // namespace

void remove_left_recursion(Draft& draft, SymbolId rule, bool quick) {
  Attempt attempt{draft, {}};
  Remover(draft, quick).remove(attempt, rule);
  draft = std::move(attempt.draft);
}

}  // namespace gls

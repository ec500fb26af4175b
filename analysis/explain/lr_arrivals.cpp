#include "explain/lr_arrivals.h"

#include <deque>
#include <set>

namespace gls {
namespace {

/// Reduces until the token is shifted, and returns whether it was.
bool take_token(const lalr::Parser& parser, SymbolId token, Arrival& at, Arrivals& arrivals, Budget& budget) {
  constexpr std::size_t most_for_conflict = 6;
  constexpr std::size_t most_reductions = 100;
  using Step = lalr::Parser::Step;
  for (std::size_t reductions = 0; reductions < most_reductions && budget.spend(); ++reductions) {
    const lalr::Conflict* conflict = parser.conflict_at(at.stack.back(), token);
    if (conflict != nullptr && parser.is_open(*conflict) && arrivals[conflict].size() < most_for_conflict)
      arrivals[conflict].push_back(at);
    const Step step = parser.step(at.stack, token);
    if (step != Step::reduced && (step != Step::shifted || token == end_of_input)) return false;
    if (step == Step::shifted) at.input.tokens.push_back(token);
    at.input.offsets.resize(at.stack.size());
    at.input.offsets.back() = at.input.tokens.size();
    if (step == Step::shifted) return true;
  }
  return false;
}

}  // namespace

Arrivals find_arrivals(const Grammar& grammar, const lalr::Parser& parser, Budget& budget) {
  std::vector<SymbolId> tokens = grammar.terminals();
  tokens.push_back(end_of_input);
  Arrivals arrivals;
  std::deque<Arrival> open;
  std::set<LrStack> seen;
  for (lalr::StateId state = 0; state < grammar.starts().size(); ++state) open.push_back({{state}, {{}, {0}}});
  for (; !open.empty() && budget.spend(tokens.size() * open.front().stack.size()); open.pop_front()) {
    for (const SymbolId token : tokens) {
      Arrival next = open.front();
      if (take_token(parser, token, next, arrivals, budget) && seen.insert(next.stack).second)
        open.push_back(std::move(next));
    }
  }
  return arrivals;
}

}  // namespace gls

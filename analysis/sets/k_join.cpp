#include "sets/k_join.h"

#include "support/containers.h"

namespace gls {

Lookaheads join_to_k(const Lookaheads& heads, const Lookaheads& tails, std::size_t k, Budget& budget,
                     std::size_t steps_each) {
  Lookaheads all;
  for (const Lookahead& head : heads) {
    if (head.size() == k || (!head.empty() && head.back() == end_of_input)) {
      if (budget.spend(steps_each)) all.insert(head);
      continue;
    }
    for (auto tail = tails.begin(); tail != tails.end() && budget.spend(steps_each); ++tail) {
      Lookahead string = head;
      append(string, Symbols(*tail).first(std::min(tail->size(), k - head.size())));
      all.insert(std::move(string));
    }
  }
  return all;
}

}  // namespace gls

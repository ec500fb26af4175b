#pragma once

#include "sets/k_closure.h"
#include "support/progress.h"

namespace gls {

/// Gives whole sets one after another, within one limit on all of them. Members throw LimitExceeded.
class KSetLister {
 public:
  KSetLister(const Grammar& grammar, const Sets& sets, std::uint32_t k, Progress progress = {});

  /// FIRST_k or FOLLOW_k, with ε last.
  std::vector<Lookahead> strings(SymbolId rule, bool first);
  /// The same for people.
  std::vector<std::string> shown(SymbolId rule, bool first);
  /// What a production can begin with, followed by what can follow its rule anywhere.
  std::vector<Lookahead> predicting(SymbolId decision, std::uint32_t production);

 private:
  std::vector<Lookahead> whole(KSet set);
  /// Rules are taken to come in their order.
  void tell_progress(SymbolId rule);

  const Grammar& grammar_;
  const Sets& sets_;
  std::uint32_t k_;
  Uses uses_;
  std::optional<KClosure> closure_;
  std::size_t room_;
  Progress progress_;
  SymbolId last_rule_ = no_symbol;
  std::size_t rules_done_ = 0;
  Budget budget_{400'000'000};
};

}  // namespace gls

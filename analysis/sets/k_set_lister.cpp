#include "sets/k_set_lister.h"

#include <utility>

#include "sets/spelling.h"
#include "support/format.h"
#include "support/limits.h"

namespace gls {

KSetLister::KSetLister(const Grammar& grammar, const Sets& sets, std::uint32_t k, Progress progress)
    : grammar_(grammar),
      sets_(sets),
      k_(k),
      uses_(grammar),
      closure_(k > 1 ? KClosure::make(grammar, sets, uses_, k) : std::nullopt),
      room_(limits::listed_tokens / k / (k > 1 ? 2 : 1)),
      progress_(std::move(progress)) {}

std::vector<Lookahead> KSetLister::strings(SymbolId rule, bool first) {
  tell_progress(rule);
  std::vector<Lookahead> all =
      whole(closure_ ? KSet{first ? closure_->first(rule) : closure_->follow(rule)}
                     : (first ? first_k : follow_k)(grammar_, sets_, uses_, rule, k_, room_, budget_));
  if (!all.empty() && all[0].empty()) std::rotate(all.begin(), all.begin() + 1, all.end());
  return all;
}

std::vector<std::string> KSetLister::shown(SymbolId rule, bool first) {
  std::vector<std::string> texts;
  if (k_ > 1) {
    for (const Lookahead& string : strings(rule, first)) texts.push_back(show_member(grammar_, string));
    return texts;
  }
  texts = show_tokens(grammar_, first ? sets_.first(rule) : sets_.follow(rule), room_).texts;
  if ((room_ -= texts.size()) == 0) throw LimitExceeded("The sets are too large to list.");
  if (first && sets_.nullable(rule)) texts.emplace_back("ε");
  return texts;
}

std::vector<Lookahead> KSetLister::predicting(SymbolId decision, std::uint32_t production) {
  tell_progress(grammar_.definition(decision).owner);
  if (closure_) return whole({closure_->predicting(decision, production)});
  PrefixParser parser(grammar_, sets_, uses_, budget_);
  parser.begin_production(decision, production);
  return whole(enumerate(grammar_, parser, k_, room_, budget_));
}

void KSetLister::tell_progress(SymbolId rule) {
  if (!progress_ || std::exchange(last_rule_, rule) == rule) return;
  progress_(grammar_.name(rule), static_cast<int>(100 * rules_done_++ / grammar_.rules().size()));
}

std::vector<Lookahead> KSetLister::whole(KSet set) {
  if (!set.complete || set.strings.size() > room_) {
    throw LimitExceeded(formatted(
        "The sets for k={} are too large to list. `explain` tells what lookahead each conflict needs without them.",
        k_));
  }
  room_ -= set.strings.size();
  return std::move(set.strings);
}

}  // namespace gls

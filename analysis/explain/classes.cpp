#include "explain/classes.h"

#include "sets/spelling.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

std::string describe_ll_class(const Analysis& analysis, const GrammarExplanation& explanation, std::uint32_t max_k) {
  using Verdict = Needed::Verdict;
  const auto [ll, strong] = std::pair(explanation.ll, explanation.strong_ll);
  if (explanation.ambiguous) return "The grammar is ambiguous, so it is not LL(k) for any k.";
  const Grammar& grammar = analysis.grammar();
  const auto is_recursive = [&](SymbolId rule) { return analysis.sets().cycle(rule) != nullptr; };
  if (const auto rule = std::find_if(grammar.rules().begin(), grammar.rules().end(), is_recursive);
      rule != grammar.rules().end()) {
    if (explanation.no_k) return "The grammar is left-recursive, so it is not LL(k) for any k.";
    return formatted("{} is left-recursive, but no sentence uses it. Mend or remove it, and ask again.",
                     in_backticks(show_rule(grammar, *rule)));
  }
  if (explanation.no_k) return "The grammar is not LL(k) for any k.";
  if (ll.verdict == Verdict::too_much)
    return formatted("The grammar is not LL(k) for any k up to {}; whether it is for a greater one is unknown.", max_k);
  if (ll.verdict == Verdict::unknown)
    return formatted("Whether the grammar is LL(k) is unknown: {}.",
                     analysis.has_syntax_error() ? "it has a syntax error" : "the search's budget ran out");
  if (ll.k == 1) return "The grammar is LL(1).";
  if (strong.verdict == Verdict::settled)
    return strong.k == ll.k
               ? formatted("The grammar is LL({0}), and strong LL({0}).", ll.k)
               : formatted("The grammar is LL({0}) but not strong LL({0}); it is strong LL({1}).", ll.k, strong.k);
  return formatted("The grammar is LL({}){}.", ll.k,
                   strong.verdict == Verdict::unknown ? "; whether it is strong LL(k) is unknown"
                                                      : formatted(" but not strong LL(k) for any k up to {}", max_k));
}

}  // namespace

std::vector<std::string> describe_classes(const Analysis& analysis, const GrammarExplanation& explanation,
                                          std::uint32_t max_k) {
  return {describe_ll_class(analysis, explanation, max_k), describe_lr_classes(analysis, explanation.lr)};
}

}  // namespace gls

#include "explain/dangling_else.h"

#include "sets/spelling.h"
#include "sets/uses.h"
#include "support/containers.h"
#include "support/format.h"
#include "support/id_set.h"
#include "text/strings.h"

namespace gls {
namespace {

/// The symbols that can end with `symbol`, and itself.
IdSet find_enders(const Grammar& grammar, const Sets& sets, const Uses& uses, SymbolId symbol) {
  IdSet enders;
  enders.insert(symbol);
  enders.expand([&](SymbolId inner) {
    for (const Use use : uses.of(inner)) {
      if (sets.nullable(symbols_after(grammar, use))) enders.insert(use.user);
    }
  });
  return enders;
}

}  // namespace

bool is_else(const Grammar& grammar, SymbolId token) {
  const std::string word = lower_case(grammar[token].value);
  return includes(word, "else") ||
         is_listed(word, "e elsif elif sinon sino si_no senao senão sonst altrimenti иначе otherwise");
}

bool is_dangling_else(const Analysis& analysis, const Finding& finding) {
  const Grammar& grammar = analysis.grammar();
  if (finding.code != Code::first_follow_conflict ||
      !all_of(finding.tokens, [&](SymbolId token) { return is_else(grammar, token); }))
    return false;
  const Sets& sets = analysis.sets();
  const Uses& uses = analysis.uses();
  IdSet enders = find_enders(grammar, sets, uses, finding.decision);
  // Wherever the token follows, it must begin an optional ending of something that can stand in the same place.
  bool nested = true;
  IdSet visited;
  visited.insert(finding.decision);
  visited.expand([&](SymbolId inner) {
    for (const Use use : uses.of(inner)) {
      TokenSet next;
      const bool ends = sets.add_first(grammar, symbols_after(grammar, use), next);
      if (ends) visited.insert(use.user);
      if (!next.intersects(finding.tokens) || grammar[use.user].reach != Reach::derived) continue;
      const Symbols edge = sets.left_edge(symbols_after(grammar, use));
      const auto is_own = [&](SymbolId each) { return enders.contains(each); };
      nested = nested && ends && inner != finding.decision && any_of(edge, is_own);
    }
  });
  return nested;
}

bool hides_dangling_else(const Analysis& analysis, const Finding& finding) {
  const Grammar& grammar = analysis.grammar();
  if (finding.code != Code::missing_factoring || finding.ways.size() != 2) return false;
  const Definition& definition = grammar.definition(finding.decision);
  Symbols shorter = definition.body(finding.ways[0]);
  Symbols longer = definition.body(finding.ways[1]);
  if (shorter.size() > longer.size()) std::swap(shorter, longer);
  return !shorter.empty() && shorter.size() < longer.size() &&
         std::equal(shorter.begin(), shorter.end(), longer.begin()) && grammar.is_terminal(longer[shorter.size()]) &&
         is_else(grammar, longer[shorter.size()]) &&
         find_enders(grammar, analysis.sets(), analysis.uses(), finding.decision).contains(shorter.back());
}

Finding with_else_named(const Analysis& analysis, const Finding& finding) {
  const Grammar& grammar = analysis.grammar();
  Finding revised = finding;
  if (is_dangling_else(analysis, finding)) {
    revised.message = formatted(
        "{} has a dangling {}: in nested statements it can belong to the inner or the outer one. Parsers "
        "usually take the nearest; the quick fix records that in an `allow` comment.",
        in_backticks(show_rule(grammar, finding.rule)), tokens_in_words(grammar, finding.tokens, "or"));
  } else if (hides_dangling_else(analysis, finding)) {
    revised.notes.emplace_back(
        "This is the dangling else. Factoring leaves one conflict, which parsers settle by taking the nearest.");
  }
  return revised;
}

}  // namespace gls

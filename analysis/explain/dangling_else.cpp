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

/// Whether the rule may end at the use: what begins there can be empty, or another alternative lacks it.
bool is_optional_ending(const Analysis& analysis, Use use) {
  const Definition& definition = analysis.grammar().definition(use.user);
  const Symbols body = definition.body(use.production);
  const Symbols before = symbols_before(analysis.grammar(), use);
  return analysis.sets().nullable(body.subspan(before.size())) ||
         any_of(definition.productions, [&](const Production& each) {
           const Symbols other = definition.body(each);
           return std::equal(other.begin(), other.end(), before.begin(), before.end());
         });
}

/// Whether `symbols`, which begin an alternative of `rule`, are like `if c then S`: something opens them, and they end
/// with a statement that may itself end with this rule. The `T` of `E -> T R` is not, as nothing opens it.
bool holds_nested_statement(const Analysis& analysis, SymbolId rule, Symbols symbols) {
  const Grammar& grammar = analysis.grammar();
  const Sets& sets = analysis.sets();
  const auto uses = analysis.uses().of(rule);
  // Factoring may have left the opening part in the only rule that uses this one.
  const bool opened_outside =
      uses.size() == 1 && !contains(grammar.starts(), rule) && !sets.nullable(symbols_before(grammar, uses[0]));
  std::optional<IdSet> enders;
  for (; !symbols.empty() && !grammar.is_terminal(symbols.back()); symbols = symbols.first(symbols.size() - 1)) {
    if (!opened_outside && sets.nullable(symbols.first(symbols.size() - 1))) return false;
    if (!enders) enders = find_enders(grammar, sets, analysis.uses(), rule);
    if (enders->contains(symbols.back())) return true;
    if (!sets.nullable(symbols.back())) return false;
  }
  return false;
}

}  // namespace

bool acts_as_else(const Analysis& analysis, SymbolId token) {
  const Grammar& grammar = analysis.grammar();
  const auto is_else_part = [&](Use use) {
    const Symbols before = symbols_before(grammar, use);
    return !before.empty() && !grammar.is_terminal(before.back()) && is_optional_ending(analysis, use) &&
           holds_nested_statement(analysis, use.user, before);
  };
  bool found = false;
  IdSet openers;  // The symbols that can begin with the token.
  openers.insert(token);
  openers.expand([&](SymbolId symbol) {
    const auto uses = analysis.uses().of(symbol);
    for (const Use use : uses) {
      if (analysis.sets().nullable(symbols_before(grammar, use))) openers.insert(use.user);
    }
    // The `R` of `E -> - E R | id R` follows every operand, and not just a nested one.
    found = found || (symbol == token ? any_of(uses, is_else_part) : !uses.empty() && all_of(uses, [&](Use use) {
              return use.user == symbol || is_else_part(use);
            }));
  });
  return found;
}

bool is_dangling_else(const Analysis& analysis, const Finding& finding) {
  const Grammar& grammar = analysis.grammar();
  if (finding.code != Code::first_follow_conflict) return false;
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
  return nested && all_of(finding.tokens, [&](SymbolId token) { return acts_as_else(analysis, token); });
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
         holds_nested_statement(analysis, finding.decision, shorter);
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

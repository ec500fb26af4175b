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

/// Whether what stands before the use is like `if c then S`: something opens it, and it ends with a statement that may
/// itself end with the user. The `T` of `E -> T R` is not, as nothing opens it.
bool follows_nested_statement(const Analysis& analysis, Use use) {
  const Grammar& grammar = analysis.grammar();
  const Sets& sets = analysis.sets();
  Symbols before = symbols_before(grammar, use);
  while (!before.empty() && sets.nullable(before.back())) before = before.first(before.size() - 1);
  if (before.empty() || grammar.is_terminal(before.back())) return false;
  const IdSet enders = find_enders(grammar, sets, analysis.uses(), use.user);
  if (!enders.contains(before.back())) return false;
  if (!sets.nullable(before.first(before.size() - 1))) return true;
  // The opening part may be in the rule before the use, or in the only rule that uses the user.
  const Definition& head = grammar.definition(before.back());
  const auto is_opened = [&](const Production& each) {
    return each.end - each.begin > 1 && enders.contains(head.body(each).back()) &&
           !sets.nullable(head.body(each).back());
  };
  const auto outer = analysis.uses().of(use.user);
  return all_of(head.productions, is_opened) || (outer.size() == 1 && !contains(grammar.starts(), use.user) &&
                                                 !sets.nullable(symbols_before(grammar, outer[0])));
}

/// Whether the token and a statement make an optional ending after a nested statement, as in `if c then S [else S]`.
/// A loop does not count: `list -> [ item (, item)*` lacks a bracket, and has an LL(1) form.
bool has_shape_of_else(const Analysis& analysis, SymbolId token) {
  const Grammar& grammar = analysis.grammar();
  const Sets& sets = analysis.sets();
  const auto is_else_part = [&](Use use) {
    return !sets.first(use.user).contains(token) && is_optional_ending(analysis, use) &&
           follows_nested_statement(analysis, use);
  };
  IdSet endings;  // The symbols that can be just the token and its statement.
  for (const Use use : analysis.uses().of(token)) {
    const Symbols after = symbols_after(grammar, use);
    if (after.empty() || grammar.is_terminal(after.back()) || sets.nullable(after.back())) continue;
    if (symbols_before(grammar, use).empty()) endings.insert(use.user);
    if (is_else_part(use)) return true;
  }
  bool found = false;
  endings.expand([&](SymbolId ending) {
    const auto uses = analysis.uses().of(ending);
    const auto is_last = [&](Use use) { return symbols_after(grammar, use).empty(); };
    for (const Use use : uses) {
      if (is_last(use) && symbols_before(grammar, use).empty()) endings.insert(use.user);
    }
    // The `R` of `E -> - E R | id R` follows every operand, and not just a nested one.
    found = found ||
            (any_of(uses, is_last) && all_of(uses, [&](Use use) { return use.user == ending || is_else_part(use); }));
  });
  return found;
}

}  // namespace

bool acts_as_else(const Analysis& analysis, SymbolId token) {
  // The word decides where the shape cannot: a loop of `elif` looks like a list that lacks its closing bracket.
  const std::string word = lower_case(analysis.grammar()[token].value);
  return includes(word, "else") ||
         is_listed(word, "e elsif elif sinon sino si_no senao senão sonst altrimenti иначе otherwise") ||
         has_shape_of_else(analysis, token);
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
         find_enders(grammar, analysis.sets(), analysis.uses(), finding.decision).contains(shorter.back()) &&
         acts_as_else(analysis, longer[shorter.size()]);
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

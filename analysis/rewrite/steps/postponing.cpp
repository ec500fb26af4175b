// Putting off a choice until a token decides it, however long that takes.
//
//     a ::= ID '=' a | o          a ::= ID ('=' a | a_rest) | p_other a_rest
//     o ::= p ('+' p)*            a_rest ::= ('+' p)*
//     p ::= ID | NUM | '(' a ')'  p ::= ID | p_other
//
// A state is the set of ways that the input so far leaves open, as in the subset construction. Its ways are unfolded
// until they begin alike or with different tokens, and each group of them leads to a state. A set that comes again is
// the same rule again, so that loops end.
#include <set>

#include "explain/dangling_else.h"
#include "rewrite/safety.h"
#include "rewrite/steps/continuations.h"
#include "rewrite/steps/rewrites.h"
#include "rewrite/steps/state_rules.h"
#include "support/format.h"

namespace gls {
namespace {

constexpr std::size_t most_states = 24;
/// Each unfolding compares every two ways of its state.
constexpr std::size_t most_comparisons = 20'000;
constexpr std::size_t most_ways = 40;
/// The ways of a state are compared in pairs before `most_comparisons` is looked at.
constexpr std::size_t most_ways_to_compare = 500;
constexpr std::size_t longest_way = 30;
/// Smaller ways are copied, and not given a rule.
constexpr std::size_t few_symbols = 5;

class Postponer {
 public:
  Postponer(Draft& draft, SymbolId rule, const Continuations& continuations, const TokenSet& hopeless)
      : draft_(draft), safety_(draft), rule_(rule), continuations_(continuations), hopeless_(hopeless) {}

  /// `whole` says that the ways are all of the rule's.
  Alternatives run(const Alternatives& ways, bool whole) {
    std::vector<Terms> set;
    for (const Alternative& way : ways) {
      safety_.require(way, Move::relocate);
      set.push_back(way.terms);
    }
    if (whole) {
      for (const auto& key : {key_of(set), key_of({{symbol_term(rule_)}})}) known_.emplace(key, rule_);
      states_.push_back({rule_, {}});
      pending_.push_back(set);
    } else {
      state_of(set);
    }
    for (std::size_t i = 0; i < pending_.size(); ++i) {
      Alternatives solved = solve(pending_[i]);
      states_[i].ways = std::move(solved);
    }
    return write_states(draft_, rule_, std::move(states_));
  }

  /// Where in the terms one can go on with a token that the rest can begin with; or their size.
  std::size_t find_overlap(const Terms& terms) const {
    for (std::size_t i = 0; i + 1 < terms.size(); ++i) {
      if (continuations_.has_any(terms[i], first_of(terms, i + 1) - hopeless_)) return i;
    }
    return terms.size();
  }

 private:
  static std::set<std::uint64_t> key_of(const std::vector<Terms>& set) {
    std::set<std::uint64_t> key;
    for (const Terms& terms : set) key.insert(shape_of(terms));
    return key;
  }

  TokenSet first_of(const Terms& terms, std::size_t from = 0) const {
    TokenSet first;
    add_first(draft_, terms, from, first);
    return first;
  }

  Term state_of(const std::vector<Terms>& set) {
    const auto [entry, added] = known_.try_emplace(key_of(set), no_symbol);
    if (!added) return symbol_term(entry->second);
    if (states_.size() == most_states) throw Refusal("No bounded number of rules puts off the choice long enough.");
    entry->second =
        draft_.add_rule(rule_, "rest", any_of(set, [&](const Terms& each) { return draft_.nullable(each); }));
    states_.push_back({entry->second, {}});
    pending_.push_back(set);
    return symbol_term(entry->second);
  }

  bool can_unfold(const Terms& terms) const {
    return !terms.empty() && (terms[0].is_nested() || draft_.is_rule(terms[0].symbol));
  }

  /// How many rules deep the terms can begin. The deeper of two is unfolded, so that the rule they meet in stays whole.
  std::size_t depth_of(const Terms& terms, std::size_t limit = 40) {
    if (!can_unfold(terms) || limit == 0) return 0;
    const auto [entry, added] = depths_.try_emplace(shape_of(terms[0]), 1);
    if (!added) return entry->second;
    std::size_t depth = 0;
    for (const Alternative& way : unfold(draft_, terms[0])) depth = std::max(depth, depth_of(way.terms, limit - 1));
    return entry->second = depth + 1;
  }

  /// The way to unfold next, and the tokens that make it so.
  std::optional<std::pair<std::size_t, TokenSet>> find_clash(const std::vector<Terms>& set) {
    if (set.size() > most_ways_to_compare) throw Refusal("Too many alternatives would have to be written out.");
    std::vector<TokenSet> firsts;
    for (const Terms& terms : set) firsts.push_back(first_of(terms));
    std::optional<std::pair<std::size_t, TokenSet>> deepest;
    for (std::size_t i = 0; i < set.size(); ++i) {
      if (set[i].empty()) continue;
      TokenSet contested;
      bool clashes = find_overlap(set[i]) == 0;
      for (std::size_t j = 0; j < set.size(); ++j) {
        if (!set[j].empty() && shape_of(set[i][0]) == shape_of(set[j][0])) {
          clashes = clashes || find_overlap(set[j]) == 0;
          continue;
        }
        contested |= firsts[j];
        clashes = clashes || firsts[i].intersects(firsts[j]) || (draft_.nullable(set[i]) && draft_.nullable(set[j]));
      }
      if (clashes && can_unfold(set[i]) && (!deepest || depth_of(set[i]) > depth_of(set[deepest->first])))
        deepest.emplace(i, std::move(contested));
    }
    return deepest;
  }

  /// The ways of a rule, of which those that cannot clash are one.
  Alternatives split(SymbolId symbol, const TokenSet& contested, const TokenSet& followers) {
    Alternatives ways = draft_.get(symbol);
    Alternatives kept;
    Alternatives others;
    for (const Alternative& way : ways) {
      const bool clashes = draft_.nullable(way.terms) || first_of(way.terms).intersects(contested) ||
                           continuations_.has_any(way.terms, followers);
      if (!clashes && others.empty()) kept.emplace_back();
      (clashes ? kept : others).push_back(way);
    }
    if (others.size() < 2 || others.size() == ways.size()) return ways;
    Term use = group_term(others);
    if (size_of(others) > few_symbols || !draft_.style().groups) {
      use = symbol_term(draft_.add_rule(symbol, "other", false));
      draft_.set(use.symbol, std::move(others));
    }
    std::find_if(kept.begin(), kept.end(), [](const Alternative& way) {
      return !way.slot && way.terms.empty();
    })->terms = {use};
    if (!use.is_nested() && symbol != rule_) draft_.set(symbol, kept);
    return kept;
  }

  /// Unfolds the ways that begin as the one at `index` does.
  void unfold_family(std::vector<Terms>& set, std::size_t index, const TokenSet& contested,
                     std::set<std::uint64_t>& seen) {
    if ((comparisons_ += set.size() * set.size()) > most_comparisons)
      throw Refusal("The alternatives still begin alike after many rules have been put in their place.");
    const Term head = set[index][0];
    const auto is_member = [&](const Terms& terms) { return !terms.empty() && shape_of(terms[0]) == shape_of(head); };
    TokenSet followers;
    for (const Terms& terms : set) {
      if (is_member(terms)) followers |= first_of(terms, 1) - hopeless_;
    }
    if (!head.is_nested()) {
      if (!draft_.is_new(head.symbol) && draft_.analysis().sets().cycle(head.symbol))
        throw Refusal(formatted("{} is left-recursive: remove that first.", draft_.shown(head.symbol)));
      safety_.require_plain_rule(draft_, head.symbol);
    }
    const Alternatives ways = head.is_nested() ? unfold(draft_, head) : split(head.symbol, contested, followers);
    std::vector<Terms> result;
    for (Terms& terms : set) {
      if (!is_member(terms)) {
        result.push_back(std::move(terms));
        continue;
      }
      for (const Alternative& way : ways) {
        Terms longer = joined(way.terms, terms, 1);
        if (longer.size() > longest_way) throw Refusal("What is left to match grows with each round.");
        if (seen.insert(shape_of(longer)).second) result.push_back(std::move(longer));
      }
    }
    if (result.size() > most_ways) throw Refusal("Too many alternatives would have to be written out.");
    set = std::move(result);
  }

  Alternatives solve(std::vector<Terms> set) {
    std::set<std::uint64_t> seen;
    std::erase_if(set, [&](const Terms& terms) { return !seen.insert(shape_of(terms)).second; });
    while (const auto clash = find_clash(set)) unfold_family(set, clash->first, clash->second, seen);
    Alternatives ways;
    std::set<std::uint64_t> heads;
    for (const Terms& lead : set) {
      if (!lead.empty() && heads.insert(shape_of(lead[0])).second) ways.push_back({join_family(set, lead), {}});
    }
    if (any_of(set, [](const Terms& terms) { return terms.empty(); })) ways.emplace_back();
    return ways;
  }

  /// What the ways that begin as `lead` does have in common, and the state after that.
  Terms join_family(const std::vector<Terms>& set, const Terms& lead) {
    std::vector<Terms> members;
    std::size_t length = lead.size();
    for (const Terms& terms : set) {
      if (terms.empty() || shape_of(terms[0]) != shape_of(lead[0])) continue;
      members.push_back(terms);
      const auto alike = [](const Term& a, const Term& b) { return shape_of(a) == shape_of(b); };
      const auto shared =
          std::mismatch(lead.begin(), lead.end(), terms.begin(), terms.end(), alike).first - lead.begin();
      length = std::min({length, static_cast<std::size_t>(shared), std::max<std::size_t>(find_overlap(terms), 1)});
    }
    if (members.size() == 1 && length == lead.size()) return lead;
    for (Terms& terms : members) terms = joined({}, terms, length);
    return joined(Terms(lead.begin(), lead.begin() + static_cast<std::ptrdiff_t>(length)), {state_of(members)});
  }

  Draft& draft_;
  Safety safety_;
  SymbolId rule_;
  const Continuations& continuations_;
  const TokenSet& hopeless_;
  std::map<std::set<std::uint64_t>, SymbolId> known_;
  // By state:
  std::vector<StateRule> states_;
  std::vector<std::vector<Terms>> pending_;
  std::map<std::uint64_t, std::size_t> depths_;
  std::size_t comparisons_ = 0;
};

/// The `else` that dangles would be put off for ever.
TokenSet find_hopeless(const Analysis& analysis) {
  TokenSet tokens;
  for (const SymbolId rule : analysis.grammar().rules()) {
    for (const Finding& finding : analysis.findings_of(rule)) {
      if (is_dangling_else(analysis, finding) || (finding.is_conflict() && analysis.is_allowed(finding)))
        tokens |= finding.tokens;
    }
  }
  return tokens;
}

void postpone_among_ways(Draft& draft, const Finding& finding, Postponer postponer) {
  OpenDecision open(draft, finding.decision);
  Alternatives involved;
  Alternatives result;
  for (std::uint32_t i = 0; i < open.choice->size(); ++i)
    (contains(finding.ways, i) ? involved : result).push_back((*open.choice)[i]);
  Safety::require_no_references(open.whole, involved[0]);
  Alternatives solved = postponer.run(involved, open.choice == &open.whole && result.empty());
  solved[0].slot = involved[0].slot;
  result.insert(result.begin() + finding.ways[0], solved.begin(), solved.end());
  *open.choice = std::move(result);
  draft.set(open.rule, std::move(open.whole));
}

}  // namespace

void postpone_choice(Draft& draft, const Finding& finding) {
  const Grammar& grammar = draft.grammar();
  const Continuations continuations(draft);
  const TokenSet hopeless = find_hopeless(draft.analysis());
  const Role role = grammar.definition(finding.decision).role;
  if (finding.code == Code::first_first_conflict && (role == Role::rule || role == Role::group))
    return postpone_among_ways(draft, finding, Postponer(draft, finding.rule, continuations, hopeless));
  // The first alternative in which something can go on with a token that also follows it there.
  for (const SymbolId rule : grammar.rules()) {
    if (grammar[rule].reach != Reach::derived || grammar.definition(rule).broken) continue;
    Alternatives whole = draft.get(rule);
    bool found = false;
    edit_alternatives(whole, [&](Alternative& way) {
      for (std::size_t i = 0; !found && i + 1 < way.terms.size(); ++i) {
        TokenSet next;
        add_first(draft, way.terms, i + 1, next);
        if (!continuations.has_any(way.terms[i], (next & finding.tokens) - hopeless)) continue;
        Safety::require_no_references(whole, way);
        const bool all = i == 0 && whole.size() == 1 && &way == whole.data();
        Alternatives solved =
            Postponer(draft, rule, continuations, hopeless).run({{joined({}, way.terms, i), {}}}, all);
        way.terms.resize(i);
        append(way.terms, draft.choice(std::move(solved), rule, "rest"));
        return found = true;
      }
      return false;
    });
    if (!found) continue;
    if (whole.size() == 1 && whole[0].terms.size() == 1 && whole[0].terms[0].kind == Term::Kind::group &&
        !whole[0].terms[0].origin)
      whole = Alternatives(whole[0].terms[0].alternatives);
    return draft.set(rule, std::move(whole));
  }
  throw Refusal("What follows it is not written beside it in any rule, so the two cannot be merged.");
}

}  // namespace gls

#include "rewrite/search/tidying.h"

#include <set>
#include <utility>

#include "rewrite/search/tidy_names.h"
#include "rewrite/writing/apply.h"
#include "rewrite/writing/rename.h"
#include "sets/uses.h"

namespace gls {
namespace {

/// Each round reads the whole text back.
constexpr std::size_t most_bytes = 20'000'000;

class Tidier {
 public:
  Tidier(const Analysis& analysis, const StringSet& own_names)
      : analysis_(analysis), grammar_(analysis.grammar()), own_names_(own_names) {}

  /// Returns whether there was anything to merge.
  bool merge(Draft& draft) const {
    std::map<SymbolId, SymbolId> heirs = find_twins();
    if (heirs.empty()) take_over_bodies(draft, heirs);
    for (const SymbolId rule : grammar_.rules()) {
      if (heirs.contains(rule) || grammar_.definition(rule).broken) continue;
      Alternatives ways = draft.get(rule);
      if (replace(ways, heirs)) draft.set(rule, std::move(ways));
    }
    for (const auto& [rule, heir] : heirs) draft.remove(rule);
    return !heirs.empty();
  }

 private:
  bool is_helper(SymbolId rule) const { return !own_names_.contains(grammar_.name(rule)); }

  static bool replace(Alternatives& ways, const std::map<SymbolId, SymbolId>& heirs) {
    return edit_alternatives(ways, [&](Alternative& way) {
      bool changed = false;
      for (Term& term : way.terms) {
        if (!heirs.contains(term.symbol)) continue;
        term = symbol_term(heirs.at(term.symbol));
        changed = true;
      }
      return changed;
    });
  }

  std::map<SymbolId, SymbolId> find_twins() const {
    const Uses& uses = analysis_.uses();
    std::map<SymbolId, SymbolId> own_twins;
    std::vector<SymbolId> helpers;
    std::map<SymbolId, std::uint64_t> known_shapes;
    const auto shape_of_rule = [&](SymbolId rule) {
      const auto [entry, added] = known_shapes.try_emplace(rule);
      if (added) entry->second = shape_of(group_term(read_rule(grammar_, rule)));
      return entry->second;
    };
    for (const SymbolId rule : grammar_.rules()) {
      if (!is_helper(rule)) continue;
      helpers.push_back(rule);
      // `Z' -> a Z' | d` beside `Z -> a Z' | d`.
      for (const Use use : uses.of(rule)) {
        if (grammar_.is_rule(use.user) && !is_helper(use.user) &&
            grammar_.definition(use.user).symbols.size() == grammar_.definition(rule).symbols.size() &&
            shape_of_rule(use.user) == shape_of_rule(rule))
          own_twins.emplace(rule, use.user);
      }
    }
    if (!own_twins.empty()) return own_twins;
    // As a finite automaton is minimised: all are alike, until their alternatives tell them apart.
    std::map<SymbolId, SymbolId> leaders;
    for (const SymbolId rule : helpers) leaders[rule] = helpers[0];
    for (std::map<SymbolId, SymbolId> next; !helpers.empty(); leaders = std::exchange(next, {})) {
      std::map<std::tuple<SymbolId, bool, std::set<std::uint64_t>>, SymbolId> classes;
      for (const SymbolId rule : helpers) {
        Alternatives ways = read_rule(grammar_, rule);
        replace(ways, leaders);
        std::set<std::uint64_t> shapes;
        for (const Alternative& way : ways) shapes.insert(shape_of(way.terms));
        // A rule with no conflict must not take one over from its twin.
        const bool sound = analysis_.findings_of(rule).empty();
        next[rule] = classes.try_emplace({leaders[rule], sound, std::move(shapes)}, rule).first->second;
      }
      if (next == leaders) break;
    }
    std::erase_if(leaders, [](const auto& entry) { return entry.first == entry.second; });
    return leaders;
  }

  /// `stmt -> stmt'`
  void take_over_bodies(Draft& draft, std::map<SymbolId, SymbolId>& heirs) const {
    for (const SymbolId rule : grammar_.rules()) {
      if (grammar_.definition(rule).broken || grammar_.definition(rule).symbols.size() != 1) continue;
      const Alternatives ways = read_rule(grammar_, rule);
      const SymbolId only = ways.size() == 1 && ways[0].terms.size() == 1 ? ways[0].terms[0].symbol : no_symbol;
      if (!draft.is_rule(only) || only == rule || !is_helper(only)) continue;
      if (heirs.contains(rule) || heirs.contains(only) || draft.rules().contains(only)) continue;
      draft.set(rule, read_rule(grammar_, only));
      heirs[only] = rule;
    }
  }

  const Analysis& analysis_;
  const Grammar& grammar_;
  const StringSet& own_names_;
};

}  // namespace

SharedAnalysis tidy_helpers(SharedAnalysis analysis, const StringSet& own_names, Analyzer& analyzer) {
  for (std::size_t rounds = most_bytes / (analysis->text().size() + 1000); rounds > 0; --rounds) {
    const Style style = find_style(analysis->grammar());
    Draft draft(*analysis, style);
    try {
      if (!Tidier(*analysis, own_names).merge(draft)) break;
      analysis = apply(draft, analyzer, own_names);
    } catch (const Refusal&) {
      break;
    }
  }
  const StringMap<std::string> names = find_tidy_names(*analysis, own_names);
  const SharedAnalysis renamed = names.empty() ? nullptr : rename_helpers(*analysis, names, analyzer);
  return renamed ? renamed : analysis;
}

}  // namespace gls

#include "rewrite/search/tidying.h"

#include <set>

#include "rewrite/safety.h"
#include "rewrite/writing/apply.h"
#include "rewrite/writing/rename.h"
#include "text/strings.h"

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

  /// A helper, and the name before its own in their series, if that is free.
  std::optional<std::pair<std::string, std::string>> find_gap(const StringSet& refused) const {
    for (const SymbolId rule : grammar_.rules()) {
      const std::string& name = grammar_.name(rule);
      if (!is_helper(rule) || refused.contains(name)) continue;
      const std::string stem = name.substr(0, name.size() - 1);
      const bool numbered = name.size() > 2 && is_in(widen(name.back()), U"23456789") && !is_digit(widen(stem.back()));
      const std::string earlier =
          name.ends_with("''") || (numbered && name.back() == '2' && !grammar_.notation().naming.primes) ? stem
          : numbered ? stem + static_cast<char>(name.back() - 1)
                     : "";
      if (!earlier.empty() && !own_names_.contains(earlier) && !grammar_.find_rule(earlier))
        return std::pair(name, earlier);
    }
    return std::nullopt;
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
    std::map<std::set<std::uint64_t>, SymbolId> by_shapes;
    std::map<SymbolId, SymbolId> heirs;
    for (const SymbolId rule : grammar_.rules()) {
      if (!is_helper(rule)) continue;
      Alternatives ways = read_rule(grammar_, rule);
      // `Z' -> a Z' | d` beside `Z -> a Z' | d`.
      const auto is_same = [&](SymbolId other) {
        return !is_helper(other) && contains(grammar_.definition(other).symbols, rule) &&
               shape_of(group_term(read_rule(grammar_, other))) == shape_of(group_term(ways));
      };
      if (const auto own = std::ranges::find_if(grammar_.rules(), is_same); own != grammar_.rules().end())
        return {{rule, *own}};
      replace(ways, {{rule, no_symbol - 1}});
      std::set<std::uint64_t> shapes;
      for (const Alternative& way : ways) shapes.insert(shape_of(way.terms));
      const auto [first, added] = by_shapes.try_emplace(std::move(shapes), rule);
      // What follows the two could clash in one.
      if (!added && !would_clash(first->second, rule)) heirs[rule] = first->second;
    }
    return heirs;
  }

  bool would_clash(SymbolId a, SymbolId b) const {
    const auto has_conflict = [&](SymbolId rule) { return !analysis_.findings_of(rule).empty(); };
    return has_conflict(a) != has_conflict(b);
  }

  /// `stmt -> stmt'`
  void take_over_bodies(Draft& draft, std::map<SymbolId, SymbolId>& heirs) const {
    for (const SymbolId rule : grammar_.rules()) {
      if (grammar_.definition(rule).broken || grammar_.definition(rule).symbols.size() != 1) continue;
      const Alternatives ways = read_rule(grammar_, rule);
      const SymbolId only = ways.size() == 1 && ways[0].terms.size() == 1 ? ways[0].terms[0].symbol : no_symbol;
      if (!draft.is_rule(only) || only == rule || !is_helper(only)) continue;
      draft.set(rule, read_rule(grammar_, only));
      heirs[only] = rule;
      return;
    }
  }

  const Analysis& analysis_;
  const Grammar& grammar_;
  const StringSet& own_names_;
};

}  // namespace

SharedAnalysis tidy_helpers(SharedAnalysis analysis, const StringSet& own_names, Analyzer& analyzer) {
  std::size_t rounds = most_bytes / (analysis->text().size() + 1000);
  try {
    for (; rounds > 0; --rounds) {
      const Style style = find_style(analysis->grammar());
      Draft draft(*analysis, style);
      if (!Tidier(*analysis, own_names).merge(draft)) break;
      analysis = apply(draft, analyzer, own_names);
    }
  } catch (const Refusal&) {
    rounds /= 2;
  }
  StringSet refused;
  for (; rounds > 0; --rounds) {
    const auto gap = Tidier(*analysis, own_names).find_gap(refused);
    if (!gap) break;
    try {
      analysis = analyzer.update(apply_edits(analysis->text(), rename_symbol(*analysis, gap->first, gap->second)));
    } catch (const Refusal&) {
      refused.insert(gap->first);
    }
  }
  return analysis;
}

}  // namespace gls

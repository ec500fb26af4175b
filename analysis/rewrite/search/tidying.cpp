#include "rewrite/search/tidying.h"

#include <set>
#include <utility>

#include "rewrite/safety.h"
#include "rewrite/writing/apply.h"
#include "rewrite/writing/rename.h"
#include "sets/uses.h"
#include "text/strings.h"

namespace gls {
namespace {

/// Each round reads the whole text back.
constexpr std::size_t most_bytes = 20'000'000;

constexpr std::size_t most_swaps = 40;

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
      if (std::string better = name_after_user(rule); !better.empty()) return std::pair(name, std::move(better));
    }
    return std::nullopt;
  }

  /// Two helpers of one series, such as `E''` and `E'`, of which the later name stands first.
  std::optional<std::pair<std::string, std::string>> find_disorder() const {
    StringMap<std::string> last_of_series;
    for (const SymbolId rule : grammar_.rules()) {
      const std::string& name = grammar_.name(rule);
      if (!is_helper(rule)) continue;
      const std::string series = name.substr(0, name.find_last_not_of(name.ends_with('\'') ? "'" : "0123456789") + 1) +
                                 (name.ends_with('\'') ? "'" : "");
      const std::string earlier = std::exchange(last_of_series[series], name);
      if (std::pair(earlier.size(), earlier) > std::pair(name.size(), name)) return std::pair(earlier, name);
    }
    return std::nullopt;
  }

 private:
  bool is_helper(SymbolId rule) const { return !own_names_.contains(grammar_.name(rule)); }

  /// For `P'` when `P` is gone: a free name after the first rule that uses it.
  std::string name_after_user(SymbolId helper) const {
    const auto stem_of = [&](SymbolId rule) {
      return grammar_.name(rule).substr(0, grammar_.name(rule).find_last_not_of('\'') + 1);
    };
    if (!grammar_.name(helper).ends_with('\'') || grammar_.find_rule(stem_of(helper))) return {};
    const auto user = std::find_if(grammar_.rules().begin(), grammar_.rules().end(), [&](SymbolId rule) {
      return grammar_.find_rule(stem_of(rule)) && contains(grammar_.definition(rule).symbols, helper);
    });
    for (const std::string_view primes : {"'", "''"}) {
      std::string name = user == grammar_.rules().end() ? "" : stem_of(*user) + std::string(primes);
      if (!own_names_.contains(name) && !grammar_.find_rule(name)) return name;
    }
    return {};
  }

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
    const Uses uses(grammar_);
    std::map<SymbolId, SymbolId> own_twins;
    std::vector<SymbolId> helpers;
    for (const SymbolId rule : grammar_.rules()) {
      if (!is_helper(rule)) continue;
      helpers.push_back(rule);
      const Alternatives ways = read_rule(grammar_, rule);
      // `Z' -> a Z' | d` beside `Z -> a Z' | d`.
      for (const Use use : uses.of(rule)) {
        if (grammar_.is_rule(use.user) && !is_helper(use.user) &&
            grammar_.definition(use.user).symbols.size() == grammar_.definition(rule).symbols.size() &&
            shape_of(group_term(read_rule(grammar_, use.user))) == shape_of(group_term(ways)))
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
  const auto renamed = [&](const Analysis& before, const std::string& from, const std::string& to) {
    return analyzer.update(apply_edits(before.text(), rename_symbol(before, from, to)));
  };
  StringSet refused;
  for (; rounds > 0; --rounds) {
    const auto gap = Tidier(*analysis, own_names).find_gap(refused);
    if (!gap) break;
    try {
      analysis = renamed(*analysis, gap->first, gap->second);
    } catch (const Refusal&) {
      refused.insert(gap->first);
    }
  }
  try {
    for (rounds = std::min(rounds, most_swaps); rounds > 0; --rounds) {
      const auto pair = Tidier(*analysis, own_names).find_disorder();
      if (!pair) break;
      const auto& [first, second] = *pair;
      const std::string spare = first + (first.ends_with('\'') ? "''''" : "0000");
      analysis = renamed(*renamed(*renamed(*analysis, first, spare), second, first), spare, second);
    }
  } catch (const Refusal&) {
    return analysis;
  }
  return analysis;
}

}  // namespace gls

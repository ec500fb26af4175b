#include "run/token_table.h"

#include "support/id_set.h"
#include "support/limits.h"
#include "text/unicode.h"

namespace gls {
namespace {

constexpr std::size_t most_cells = 3'000'000;
constexpr std::size_t table_steps = 200'000'000;

/// Puts characters that no rule tells apart into one group, and returns a character of each.
std::vector<char32_t> group_characters(const TokenAutomaton& automaton, TokenTable& table) {
  std::set<CharacterSet> sets;
  for (TokenAutomaton::StateId id = 0; id < automaton.size(); ++id) sets.insert(automaton[id].characters);
  std::set<char32_t> cuts{0};
  for (const CharacterSet& set : sets) {
    for (const CharacterRange range : set.ranges()) cuts.insert({range.first, range.last + 1});
  }
  cuts.erase(cuts.upper_bound(last_character), cuts.end());
  std::map<std::vector<bool>, std::uint32_t> by_sets;
  std::vector<char32_t> members{LongestMatch::end_of_text};
  table.bounds.clear();
  table.groups.clear();
  for (const char32_t cut : cuts) {
    std::vector<bool> within;
    for (const CharacterSet& set : sets) within.push_back(set.contains(cut));
    const auto [entry, added] = by_sets.try_emplace(std::move(within), size32(members));
    if (added) members.push_back(cut);
    table.bounds.push_back(cut);
    table.groups.push_back(entry->second);
  }
  table.group_count = size32(members);
  return members;
}

Lexer::Mode rules_to_match(const Lexer::Mode& mode, SymbolId only) {
  Lexer::Mode kept;
  for (std::size_t i = 0; i < mode.rules.size(); ++i) {
    if (mode.rules[i].recursive || (only != no_symbol && mode.rules[i].symbol != only)) continue;
    kept.rules.push_back(mode.rules[i]);
    kept.starts.push_back(mode.starts[i]);
  }
  return kept;
}

}  // namespace

TokenTable::TokenTable(const Lexer& lexer, SymbolId only) {
  const std::vector<char32_t> members = group_characters(lexer.automaton, *this);
  next.assign(group_count, 0);
  starts.clear();
  Budget budget(table_steps);
  std::map<Lexer::Effect, std::uint32_t> effect_ids;
  for (const Lexer::Mode& whole : lexer.modes) {
    const Lexer::Mode mode = rules_to_match(whole, only);
    LongestMatch matcher(lexer.automaton, mode.starts, budget);
    starts.push_back(size32(endings));
    std::unordered_map<std::uint32_t, std::uint32_t> states{{0, starts.back()}};
    IdSet steps;
    steps.insert(0);
    steps.expand([&](std::uint32_t from) {
      std::vector<std::uint32_t>& own = endings.emplace_back();
      for (const LongestMatch::Ending& ending : matcher.endings(from)) {
        const auto [entry, added] = effect_ids.try_emplace(lexer.effect_of(mode, ending), size32(effects));
        if (added) effects.push_back(entry->first);
        own.push_back(entry->second);
      }
      for (const char32_t member : members) {
        const std::uint32_t to = matcher.advance(from, member);
        if (!matcher.is_dead(to) && steps.insert(to)) states[to] = starts.back() + size32(steps) - 1;
        next.push_back(matcher.is_dead(to) ? 0 : states[to]);
      }
      if (next.size() > most_cells || !budget.spend(group_count))
        throw LimitExceeded("The automaton of the tokens has too many states.");
    });
  }
}

}  // namespace gls

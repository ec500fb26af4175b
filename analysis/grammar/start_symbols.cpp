#include "grammar/start_symbols.h"

#include <numeric>

#include "notation/informal/word_lists.h"
#include "support/components.h"

namespace gls {
namespace {

void mark_from(const Grammar& grammar, Symbols roots, Reach mark, std::vector<Reach>& reach) {
  std::vector<SymbolId> pending;
  const auto visit = [&](SymbolId symbol) {
    if (reach[symbol] != Reach::none) return;
    reach[symbol] = mark;
    if (grammar.is_defined(symbol)) pending.push_back(symbol);
  };
  for (const SymbolId root : roots) visit(root);
  while (!pending.empty()) {
    for (const SymbolId symbol : grammar.definition(pop(pending)).symbols) visit(symbol);
  }
}

/// The first rule of each cycle of rules that nothing outside it uses; a rule in no cycle is one by itself.
std::vector<SymbolId> find_unused_rules(const Grammar& grammar, const SymbolTable& table, Symbols mentioned) {
  std::vector<SymbolId> all(grammar.size());
  std::iota(all.begin(), all.end(), 0U);
  std::vector<SymbolId> component(grammar.size(), no_symbol);
  std::vector<bool> used(grammar.size());
  // Along the reverse edges, so that all who use a component are known before it is.
  ComponentFinder().run(
      all.size(), all, [&](SymbolId symbol) { return Symbols(table.users()[symbol]); },
      [&](Symbols members) {
        for (const SymbolId member : members) component[member] = members[0];
        used[members[0]] = any_of(members, [&](SymbolId member) {
          return any_of(table.users()[member], [&](SymbolId user) { return component[user] != members[0]; });
        });
      });
  for (const SymbolId symbol : mentioned) used[component[symbol]] = true;

  std::vector<SymbolId> unused;
  for (const SymbolId rule : grammar.rules()) {
    if (used[component[rule]] || grammar.definition(rule).parts[0]->ref.file != 0) continue;
    used[component[rule]] = true;
    unused.push_back(rule);
  }
  return unused;
}

std::size_t count_reached(const Grammar& grammar, SymbolId start) {
  const std::vector<Reach> reach = find_reach(grammar, {&start, 1}, {});
  return static_cast<std::size_t>(std::count_if(grammar.rules().begin(), grammar.rules().end(),
                                                [&](SymbolId rule) { return reach[rule] != Reach::none; }));
}

bool is_named_as_start(const Grammar& grammar, SymbolId rule) {
  const std::string& name = grammar.name(rule);
  return name == "S" || name == "S'" || lower_case(name).starts_with("program") || informal::labels_start(name);
}

/// The unused rule that leads to most rules, if that is more than half of them; else the first rule. One that leads to
/// just half gives way only to a telling name.
SymbolId find_top_rule(const Grammar& grammar, Symbols unused, std::size_t reached_by_first) {
  constexpr std::size_t most_compared = 32;
  SymbolId best = grammar.rules()[0];
  std::size_t most = std::max(reached_by_first, grammar.rules().size() / 2);
  for (const SymbolId rule : unused.first(std::min(unused.size(), most_compared))) {
    const std::size_t reached = count_reached(grammar, rule);
    if (reached > most && (2 * reached_by_first < grammar.rules().size() || is_named_as_start(grammar, rule)))
      std::tie(best, most) = std::pair(rule, reached);
  }
  return best;
}

}  // namespace

std::vector<SymbolId> find_declared_starts(const Grammar& grammar, const Vocabulary& vocabulary,
                                           const SymbolTable& table) {
  if (grammar.rules().empty()) return {};
  const std::vector<std::string> none;
  const Meaning& meaning = grammar.notation().meaning;
  const std::vector<std::string> root{std::string(meaning.start_rule)};
  for (const auto* names : {grammar.options().start ? &*grammar.options().start : &none, &vocabulary.starts,
                            &vocabulary.possible_starts, &root}) {
    IdSet starts;
    for (const std::string& name : *names) {
      if (const auto rule = table.find_name(name); rule && grammar.is_rule(*rule)) starts.insert(*rule);
    }
    // Several lone words above the rules are a list of the rules, not of start symbols.
    if (!starts.empty() && (names != &vocabulary.possible_starts || starts.size() == 1)) return starts.ids();
  }
  return meaning.starts_at_first_rule && !grammar.notation().is_informal() ? std::vector{grammar.rules()[0]}
                                                                           : std::vector<SymbolId>();
}

std::vector<SymbolId> find_starts(const Grammar& grammar, const Vocabulary& vocabulary, const SymbolTable& table,
                                  Symbols mentioned) {
  if (auto declared = find_declared_starts(grammar, vocabulary, table); !declared.empty() || grammar.rules().empty())
    return declared;
  const SymbolId first = grammar.rules()[0];
  const bool only_one = grammar.notation().meaning.starts_at_first_rule;
  const std::size_t reached = only_one ? count_reached(grammar, first) : 0;
  if (2 * reached > grammar.rules().size() || (only_one && is_named_as_start(grammar, first))) return {first};
  std::vector<SymbolId> starts = find_unused_rules(grammar, table, mentioned);
  if (only_one) return {find_top_rule(grammar, starts, reached)};
  if (contains(starts, first)) return starts;
  if (starts.empty() || 2 * count_reached(grammar, first) >= grammar.rules().size())
    starts.insert(starts.begin(), first);
  return starts;
}

std::vector<Reach> find_reach(const Grammar& grammar, Symbols starts, Symbols mentioned) {
  std::vector<Reach> reach(grammar.size(), Reach::none);
  mark_from(grammar, starts, Reach::derived, reach);
  mark_from(grammar, mentioned, Reach::mentioned, reach);
  return reach;
}

}  // namespace gls

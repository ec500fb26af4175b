#include "sets/table.h"

#include <map>
#include "sets/k_set_lister.h"
#include "sets/spelling.h"
#include "support/containers.h"
#include "support/format.h"
#include "support/limits.h"

namespace gls {
namespace {

void add_token_columns(const Grammar& grammar, Table& table) {
  TokenSet tokens;
  for (const Table::Row& row : table.rows) {
    for (const Table::Way& way : row.ways) tokens |= way.predict;
  }
  std::vector<std::uint32_t> index(grammar.size());
  for (const SymbolId token : in_order(grammar, tokens)) {
    index[token] = size32(table.columns);
    table.columns.push_back({token});
  }
  for (Table::Row& row : table.rows) {
    for (Table::Way& way : row.ways) {
      for (const SymbolId token : in_order(grammar, way.predict)) way.columns.push_back(index[token]);
    }
  }
}

void add_string_columns(const Grammar& grammar, const Sets& sets, const Progress& progress, Table& table) {
  const auto is_before = [&](const Lookahead& a, const Lookahead& b) {
    return std::lexicographical_compare(a.begin(), a.end(), b.begin(), b.end(),
                                        [&](SymbolId x, SymbolId y) { return grammar.rank(x) < grammar.rank(y); });
  };
  std::map<Lookahead, std::vector<Table::Way*>, decltype(is_before)> ways_by_string(is_before);
  KSetLister lister(grammar, sets, table.k, progress);
  for (Table::Row& row : table.rows) {
    for (std::uint32_t way = 0; way < row.ways.size(); ++way) {
      for (const Lookahead& string : lister.predicting(row.decision, way))
        ways_by_string[string].push_back(&row.ways[way]);
    }
  }
  for (const auto& [string, ways] : ways_by_string) {
    for (Table::Way* way : ways) way->columns.push_back(size32(table.columns));
    table.columns.push_back(string);
  }
}

void find_clashing_columns(Table::Row& row) {
  if (row.conflicts.empty()) return;
  std::vector<std::uint32_t> all;
  for (const Table::Way& way : row.ways) append(all, way.columns);
  std::sort(all.begin(), all.end());
  for (std::size_t i = 1; i < all.size(); ++i) {
    if (all[i] == all[i - 1]) row.clashing_columns.push_back(all[i]);
  }
  sort_unique(row.clashing_columns);
}

}  // namespace

Table::Row make_row(const Grammar& grammar, const Sets& sets, SymbolId decision, std::size_t text_limit,
                    std::size_t most_ways) {
  const Definition& definition = grammar.definition(decision);
  const Part& part = *definition.parts[0];
  const bool rule = decision == definition.owner;
  const std::string name = show_rule(grammar, definition.owner);
  Table::Row row{definition.owner,
                 decision,
                 rule ? name : formatted("{}: {}", name, show_choice(grammar, decision)),
                 rule ? part.head() : part.place(definition.node),
                 {},
                 {}};
  TokenSet seen;
  for (std::size_t i = 0; i < definition.productions.size(); ++i) {
    const Production& production = definition.productions[i];
    TokenSet predict = sets.predict(grammar, decision, production);
    row.conflicts |= seen & predict;
    seen |= predict;
    if (i < most_ways)
      row.ways.push_back({show_production(grammar, decision, i, text_limit), std::move(predict),
                          production.part->place(production.node)});
  }
  return row;
}

Table make_table(const Grammar& grammar, const Sets& sets, std::uint32_t k, const Progress& progress) {
  Table table{k};
  std::size_t entries = 0;
  for (const SymbolId rule : grammar.rules()) {
    std::vector<SymbolId> decisions = grammar.with_helpers(rule);
    std::erase_if(decisions, [&](SymbolId each) { return grammar.definition(each).role == Role::plain; });
    // Helpers are made from the inside out, and shown from left to right.
    const auto start = [&](SymbolId helper) {
      const Definition& definition = grammar.definition(helper);
      const Location location =
          grammar.sources().locate({definition.parts[0]->ref, (*definition.parts[0]->item)[definition.node].range});
      return std::pair(location.range.begin, ~location.range.end);
    };
    std::sort(decisions.begin() + 1, decisions.end(), [&](SymbolId a, SymbolId b) { return start(a) < start(b); });
    for (const SymbolId decision : decisions) {
      table.rows.push_back(make_row(grammar, sets, decision));
      for (const Table::Way& way : table.rows.back().ways) entries += way.predict.size();
      if (entries > limits::listed_tokens)
        throw LimitExceeded(formatted("The table is over the limit of {} entries.", limits::listed_tokens));
    }
  }
  k == 1 ? add_token_columns(grammar, table) : add_string_columns(grammar, sets, progress, table);
  for (Table::Row& row : table.rows) find_clashing_columns(row);
  return table;
}

}  // namespace gls

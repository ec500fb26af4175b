#include "sets/table.h"

#include "sets/spelling.h"
#include "support/format.h"
#include "support/limits.h"

namespace gls {

Table::Row make_row(const Grammar& grammar, const Sets& sets, SymbolId decision, std::size_t text_limit,
                    std::size_t most_ways) {
  const Definition& definition = grammar.definition(decision);
  const Part& part = *definition.parts[0];
  const bool rule = decision == definition.owner;
  const std::string name = show_rule(grammar, definition.owner);
  Table::Row row{definition.owner,
                 decision,
                 rule ? name : formatted("{}: {}", name, show_symbol(grammar, decision)),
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

Table make_table(const Grammar& grammar, const Sets& sets) {
  Table table;
  TokenSet columns;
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
      for (const Table::Way& way : table.rows.back().ways) {
        columns |= way.predict;
        entries += way.predict.size();
      }
      if (entries > limits::listed_tokens)
        throw LimitExceeded(formatted("The table is over the limit of {} entries.", limits::listed_tokens));
    }
  }
  table.columns = in_order(grammar, columns);
  return table;
}

}  // namespace gls

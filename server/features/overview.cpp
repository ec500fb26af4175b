// The sets of all rules and the LL(1) table, with tokens as indices so that a large table stays small.
#include "features/custom.h"
#include "output/symbols_json.h"
#include "sets/table.h"
#include "support/containers.h"
#include "support/limits.h"
#include "text/strings.h"

namespace gls {

namespace {

/// For the option `k`, unless that is too large.
Table largest_table(const Grammar& grammar, const Sets& sets) try {
  return make_table(grammar, sets, grammar.options().k.value_or(1));
} catch (const LimitExceeded&) {
  return make_table(grammar, sets);
}

}  // namespace

lsp::AnyJson overview(const Context& context, const lsp::DocumentParams& /*params*/) {
  const Grammar& grammar = context.grammar();
  const Sets& sets = context.analysis->sets();
  const Table table = largest_table(grammar, sets);
  JsonWriter json;
  const auto write_set = [&](std::string_view key, const TokenSet& tokens) {
    json.key(key).list(in_order(grammar, tokens), [&](SymbolId token) { json.value(grammar.rank(token)); });
  };
  json.object([&] {
    json.key("tokens").array([&] {
      for (const SymbolId token : grammar.terminals()) json.value(grammar.name(token));
      json.value("$");
    });
    json.field("k", table.k);
    if (table.k > 1)
      json.key("lookaheads").list(table.columns, [&](const Lookahead& each) {
        json.value(show_sentence(grammar, each));
      });
    json.key("rules").list(grammar.rules(), [&](SymbolId rule) {
      json.object([&] {
        json.field("name", grammar.name(rule));
        json.field("location", context.location(grammar.definition(rule).parts[0]->head()));
        json.field("nullable", sets.nullable(rule));
        write_set("first", sets.first(rule));
        write_set("follow", sets.follow(rule));
      });
    });
    json.key("rows").list(table.rows, [&](const Table::Row& row) {
      json.object([&] {
        json.field("rule", grammar.name(row.rule));
        json.field("label", row.label);
        json.field("location", context.location(row.place));
        write_set("conflicts", row.conflicts);
        if (table.k > 1) json.field("lookaheadConflicts", row.clashing_columns);
        json.key("ways").list(row.ways, [&](const Table::Way& way) {
          json.object([&] {
            json.field("text", abbreviated(way.text, 120));
            json.field("location", context.location(way.place));
            write_set("predict", way.predict);
            if (table.k > 1) json.field("lookahead", way.columns);
          });
        });
      });
    });
  });
  return {json.take()};
}

}  // namespace gls

// The sets of all rules and the LL(1) table, with tokens as indices so that a large table stays small.
#include "features/custom.h"
#include "output/symbols_json.h"
#include "sets/k_set_lister.h"
#include "sets/spelling.h"
#include "sets/table.h"
#include "support/containers.h"
#include "support/format.h"
#include "support/limits.h"
#include "text/strings.h"

namespace gls {

namespace {

/// The first members of a FIRST_k or FOLLOW_k set.
struct Members {
  std::vector<std::string> texts;
  std::size_t omitted = 0;
};

/// All of it is for the same k.
struct SetsAndTable {
  Table table;
  /// For k above 1: FIRST_k and FOLLOW_k of each rule in turn.
  std::vector<Members> k_sets;
  /// Why k is 1 although the file asks for more.
  std::string limit;
};

SetsAndTable work_out_overview(const Grammar& grammar, const Sets& sets) {
  constexpr std::size_t most_members = 200;
  const std::uint32_t k = grammar.options().k.value_or(1);
  if (k == 1) return {make_table(grammar, sets), {}, {}};
  try {
    SetsAndTable result{make_table(grammar, sets, k), {}, {}};
    KSetLister lister(grammar, sets, k);
    for (const SymbolId rule : grammar.rules()) {
      for (const bool first : {true, false}) {
        const std::vector<Lookahead> strings = lister.strings(rule, first);
        Members& members = result.k_sets.emplace_back();
        for (const Lookahead& string : std::span(strings).first(std::min(strings.size(), most_members)))
          members.texts.push_back(show_member(grammar, string));
        members.omitted = strings.size() - members.texts.size();
      }
    }
    return result;
  } catch (const LimitExceeded&) {
    return {make_table(grammar, sets), {}, formatted("The sets for k={} are too large to list. These are for k=1.", k)};
  }
}

void write_k_set(JsonWriter& json, const Members& members) {
  json.object([&] {
    json.field("members", members.texts);
    json.field("omitted", members.omitted);
  });
}

}  // namespace

lsp::AnyJson overview(const Context& context, const lsp::DocumentParams& /*params*/) {
  const Grammar& grammar = context.grammar();
  const Sets& sets = context.analysis->sets();
  const SetsAndTable shown = work_out_overview(grammar, sets);
  const Table& table = shown.table;
  auto k_set = shown.k_sets.begin();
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
    if (!shown.limit.empty()) json.field("limit", shown.limit);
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
        if (table.k == 1) return;
        write_k_set(json.key("firstK"), *k_set++);
        write_k_set(json.key("followK"), *k_set++);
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

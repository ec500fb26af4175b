// grammar-ls table FILE [-k N] [--kind ll|slr|lalr]
#include "cli/input.h"
#include "cli/progress_line.h"
#include "output/lr_json.h"
#include "output/symbols_json.h"
#include "present/table_formats.h"
#include "review/review.h"
#include "support/containers.h"
#include "support/format.h"

namespace gls {
namespace {

void write_row(JsonWriter& json, const Grammar& grammar, const Table& table, const Table::Row& row) {
  const auto write_columns = [&](std::string_view key, const std::vector<std::uint32_t>& columns) {
    json.key(key).list(columns, [&](std::uint32_t column) { write_symbols(json, grammar, table.columns[column]); });
  };
  json.key("alternatives").list(row.ways, [&](const Table::Way& way) {
    json.object([&] {
      json.field("text", way.text);
      write_tokens(json.key("predict"), grammar, way.predict);
      write_columns("lookahead", way.columns);
    });
  });
  write_tokens(json.key("conflicts"), grammar, row.conflicts);
  write_columns("lookahead_conflicts", row.clashing_columns);
}

std::string table_as_json(const Grammar& grammar, const Table& table) {
  JsonWriter json;
  auto row = table.rows.begin();
  json.object([&] {
    json.field("k", table.k);
    json.key("rules").list(grammar.rules(), [&](SymbolId rule) {
      json.object([&] {
        json.field("name", grammar.name(rule));
        write_row(json, grammar, table, *row++);
        json.key("decisions").array([&] {
          for (; row != table.rows.end() && row->rule == rule; ++row) {
            json.object([&] {
              json.field("text", show_choice(grammar, row->decision));
              write_row(json, grammar, table, *row);
            });
          }
        });
      });
    });
  });
  return json.take() + "\n";
}

void print_lr_table(const Analysis& analysis, const Arguments& arguments, const Console& console) {
  if (!analysis.has_sentences()) throw Failure("the start symbol can never end, so there is no LR table");
  const LrTable table(analysis, arguments.kind == "slr", nullptr);
  if (const auto format = table_format_named(arguments.format)) {
    const std::string text = format_sheets(table.sheets(Detail::of(*format)), *format);
    return console.out(format == TableFormat::text ? printable(text) : text);
  }
  JsonWriter json;
  json.object([&] {
    json.field("kind", arguments.kind);
    write_lr_table(json, analysis.grammar(), table);
  });
  console.out(json.take() + "\n");
}

}  // namespace

Status run_table(const Arguments& arguments, const Console& console) {
  const Input input = load_rules(arguments, console, Tolerance::best_effort);
  if (arguments.kind != "ll") {
    print_lr_table(*input.analysis, arguments, console);
    return Status::fine;
  }
  const Grammar& grammar = input.analysis->grammar();
  const Table table =
      make_table(grammar, input.analysis->sets(), grammar.options().k.value_or(1), ProgressLine(console).teller());
  const auto format = table_format_named(arguments.format);
  const std::string text = format ? format_table(grammar, table, *format) : table_as_json(grammar, table);
  console.out(format == TableFormat::text ? printable(text) : text);
  const auto clashes = [](const Table::Row& row) { return !row.clashing_columns.empty(); };
  if (table.k > 1 && any_of(table.rows, clashes) && Review(*input.analysis, {}).fits_k()) {
    console.error(formatted(
        "note: This is the strong LL({0}) table, with one row for all uses of a rule. The grammar is LL({0}): a parser "
        "that knows the calling rule has no conflict.\n",
        table.k));
  }
  return Status::fine;
}

}  // namespace gls

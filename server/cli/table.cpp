// grammar-ls table FILE
#include "cli/input.h"
#include "output/symbols_json.h"
#include "present/table_formats.h"

namespace gls {
namespace {

void write_row(JsonWriter& json, const Grammar& grammar, const Table::Row& row) {
  json.key("alternatives").list(row.ways, [&](const Table::Way& way) {
    json.object([&] {
      json.field("text", way.text);
      write_tokens(json.key("predict"), grammar, way.predict);
    });
  });
  write_tokens(json.key("conflicts"), grammar, row.conflicts);
}

std::string table_as_json(const Grammar& grammar, const Table& table) {
  JsonWriter json;
  auto row = table.rows.begin();
  json.object([&] {
    json.key("rules").list(grammar.rules(), [&](SymbolId rule) {
      json.object([&] {
        json.field("name", grammar.name(rule));
        write_row(json, grammar, *row++);
        json.key("decisions").array([&] {
          for (; row != table.rows.end() && row->rule == rule; ++row) {
            json.object([&] {
              json.field("text", show_symbol(grammar, row->decision));
              write_row(json, grammar, *row);
            });
          }
        });
      });
    });
  });
  return json.take() + "\n";
}

}  // namespace

Status run_table(const Arguments& arguments, const Console& console) {
  const Input input = load_rules(arguments, console, Tolerance::best_effort);
  const Grammar& grammar = input.analysis->grammar();
  const Table table = make_table(grammar, input.analysis->sets());
  const auto format = table_format_named(arguments.format);
  const std::string text = format ? format_table(grammar, table, *format) : table_as_json(grammar, table);
  console.out(format == TableFormat::text ? printable(text) : text);
  return Status::fine;
}

}  // namespace gls

// The sets and the LL(1) test, worked out step by step.
#include "features/custom.h"
#include "present/worked_steps.h"

namespace gls {

constexpr std::size_t most_sent_rows = 1000;

std::vector<Sheet> sheets_of_steps(const Analysis& analysis, Detail detail) {
  const Grammar& grammar = analysis.grammar();
  const std::uint32_t k = grammar.options().k.value_or(1);
  std::vector<Sheet> sheets = sheets_of_rounds(grammar, work_out_rounds(grammar, analysis.sets(), k), k, detail);
  sheets.push_back(sheet_of_ll1_test(grammar, analysis.sets(), detail));
  return sheets;
}

void write_sheets(JsonWriter& json, const std::vector<Sheet>& sheets) {
  json.list(sheets, [&](const Sheet& sheet) {
    const std::size_t shown = std::min(sheet.rows.size(), most_sent_rows);
    json.object([&] {
      json.field("title", sheet.title);
      json.field("notes", sheet.notes);
      json.key("columns").list(sheet.columns, [&](const Sheet::Column& column) {
        json.object([&] {
          json.field("title", column.title);
          json.field("code", column.code);
        });
      });
      json.key("rows").list(std::span(sheet.rows).first(shown), [&](const auto& row) { json.value(row); });
      json.field("omitted", sheet.rows.size() - shown + sheet.omitted);
    });
  });
}

lsp::AnyJson steps(const Context& context, const lsp::DocumentParams& /*params*/) {
  JsonWriter json;
  write_sheets(json, sheets_of_steps(*context.analysis, {.most_rows = most_sent_rows}));
  return {json.take()};
}

}  // namespace gls

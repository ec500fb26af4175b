#include "present/table_formats.h"

#include "sets/k_set_lister.h"
#include "sets/spelling.h"
#include "support/containers.h"
#include "support/format.h"
#include "support/limits.h"
#include "text/strings.h"

namespace gls {
namespace {

constexpr std::size_t most_columns = 64;
constexpr std::size_t most_latex_cells = 2'000'000;

std::vector<std::string> head_of(const Grammar& grammar, const Table& table, TableFormat format) {
  std::vector<std::string> cells(1);
  for (const Lookahead& column : table.columns)
    cells.push_back(escaped_cell(show_sentence(grammar, column), true, format));
  return cells;
}

/// `texts` stand for the row's ways.
std::vector<std::string> cells_of(const Table& table, const Table::Row& row, const std::vector<std::string>& texts,
                                  TableFormat format) {
  std::vector<std::string> cells(table.columns.size() + 1);
  cells[0] = escaped_cell(row.label, true, format);
  for (std::size_t way = 0; way < texts.size(); ++way) {
    const std::string text = escaped_cell(texts[way], true, format);
    for (const std::uint32_t column : row.ways[way].columns)
      cells[column + 1].append(cells[column + 1].empty() ? "" : " vs ").append(text);
  }
  const std::string_view mark = format == TableFormat::markdown ? "**conflict:** "
                                : format == TableFormat::latex  ? "\\textbf{conflict:} "
                                                                : "conflict: ";
  for (const std::uint32_t column : row.clashing_columns) cells[column + 1].insert(0, mark);
  return cells;
}

std::vector<std::string> texts_of(const Table::Row& row) {
  std::vector<std::string> texts;
  for (const Table::Way& way : row.ways) texts.push_back(way.text);
  return texts;
}

std::string as_list(const Grammar& grammar, const Table& table) {
  const auto shown = [&](const TokenSet& tokens, const std::vector<std::uint32_t>& columns) {
    if (table.k == 1) return join(show_tokens(grammar, tokens).texts, " ");
    std::vector<std::string> texts;
    for (const std::uint32_t column : columns) texts.push_back(show_sentence(grammar, table.columns[column]));
    return join(texts, ", ");
  };
  std::string text;
  for (const Table::Row& row : table.rows) {
    text += row.label + "\n";
    for (const Table::Way& way : row.ways)
      text += formatted("    {}\n        on {}\n", way.text, shown(way.predict, way.columns));
    if (!row.clashing_columns.empty())
      text += formatted("    conflict: {}\n", shown(row.conflicts, row.clashing_columns));
  }
  return text;
}

/// For the formats that have a page's width.
std::string as_grid(const Grammar& grammar, const Table& table, TableFormat format) {
  TextRows rows{head_of(grammar, table, format)};
  for (const Table::Row& row : table.rows) rows.push_back(cells_of(table, row, texts_of(row), format));
  if (in_bands(rows, format).size() <= 1) return format_rows(std::move(rows), format);

  rows.resize(1);
  std::string legend;
  TextRows listed{{"", escaped_cell("Alternative", false, format)}};
  for (std::size_t count = 0; const Table::Row& row : table.rows) {
    std::vector<std::string> numbers;
    for (const Table::Way& way : row.ways) {
      numbers.push_back(std::to_string(++count));
      const std::string production = escaped_cell(formatted("{} → {}", row.label, way.text), true, format);
      legend += formatted("{:>3}  {}\n", count, production);
      listed.push_back({numbers.back(), production});
    }
    rows.push_back(cells_of(table, row, numbers, format));
  }
  std::string text;
  for (TextRows& band : in_bands(rows, format))
    text += format_rows(std::move(band), format) + (format == TableFormat::text ? "\n" : "\n\\bigskip\n");
  return text + (format == TableFormat::text ? legend : format_rows(std::move(listed), format));
}

}  // namespace

std::string format_table(const Grammar& grammar, const Table& table, TableFormat format) {
  if (format == TableFormat::text && table.columns.size() > most_columns) return as_list(grammar, table);
  if (format == TableFormat::latex && table.rows.size() * table.columns.size() > most_latex_cells)
    throw LimitExceeded("The table has over 2,000,000 cells, which is too many for LaTeX.");
  if (format == TableFormat::text || format == TableFormat::latex) return as_grid(grammar, table, format);
  RowWriter writer(format);
  writer.add(head_of(grammar, table, format));
  for (const Table::Row& row : table.rows) writer.add(cells_of(table, row, texts_of(row), format));
  return writer.finish();
}

std::string format_sets(const Grammar& grammar, const Sets& sets, TableFormat format, const Progress& progress) {
  const auto cell = [&](std::vector<std::string> texts) {
    for (std::string& text : texts) text = escaped_cell(text, true, format);
    return join(texts, " ");
  };
  const std::uint32_t k = grammar.options().k.value_or(1);
  const std::string suffix = k > 1 ? formatted("_{}", k) : "";
  KSetLister lister(grammar, sets, k, progress);
  const auto members = [&](SymbolId rule, bool first) {
    std::vector<std::string> texts = lister.shown(rule, first);
    for (std::size_t i = 0; k > 1 && i + 1 < texts.size(); ++i) texts[i] += ',';
    return cell(std::move(texts));
  };
  RowWriter writer(format);
  writer.add({cell({"Rule"}), cell({"Nullable"}), cell({"FIRST" + suffix}), cell({"FOLLOW" + suffix})});
  for (const SymbolId rule : grammar.rules())
    writer.add({cell({show_rule(grammar, rule)}), cell({sets.nullable(rule) ? "yes" : "no"}), members(rule, true),
                members(rule, false)});
  return writer.finish();
}

}  // namespace gls

#include "present/table_formats.h"

#include <map>

#include "present/escaping.h"
#include "sets/spelling.h"
#include "support/containers.h"
#include "support/format.h"
#include "support/limits.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

struct Cell {
  std::vector<std::string_view> texts;
  bool conflict = false;
};
using Cells = std::vector<Cell>;

std::string format_cell(const Cell& cell, TableFormat format) {
  std::vector<std::string> texts;
  for (const std::string_view text : cell.texts) {
    texts.push_back(format == TableFormat::markdown ? markdown_code(text, true)
                    : format == TableFormat::latex  ? formatted("\\texttt{{{}}}", latex_text(text))
                                                    : std::string(text));
  }
  const std::string joined = join(texts, cell.conflict ? " vs " : " ");
  switch (format) {
    case TableFormat::markdown:
      return cell.conflict ? "**conflict:** " + joined : joined;
    case TableFormat::latex:
      return cell.conflict ? "\\textbf{conflict:} " + joined : joined;
    case TableFormat::csv:
      return csv_field(cell.conflict ? "conflict: " + joined : joined);
    default:
      return cell.conflict ? "conflict: " + joined : joined;
  }
}

/// Writes a grid row by row; the first is its head.
class GridWriter {
 public:
  explicit GridWriter(TableFormat format) : format_(format) {}

  void add(const Cells& cells) {
    std::vector<std::string> texts;
    texts.reserve(cells.size());
    for (const Cell& cell : cells) texts.push_back(cell.texts.empty() ? "" : format_cell(cell, format_));
    const bool head = text_.empty();
    if (format_ == TableFormat::csv) text_ += join(texts, ",") + "\r\n";
    if (format_ == TableFormat::markdown) text_ += formatted("| {} |\n", join(texts, " | "));
    if (format_ == TableFormat::markdown && head)
      text_ += formatted("|{}|\n", join(std::vector<std::string>(texts.size(), "---"), "|"));
    if (format_ == TableFormat::latex && head)
      text_ = formatted("\\begin{{tabular}}{{l|{}}}\n", std::string(texts.size() - 1, 'l'));
    if (format_ == TableFormat::latex) text_ += formatted("{} \\\\{}\n", join(texts, " & "), head ? " \\hline" : "");
    if (text_.size() > 8 * limits::file_bytes) throw LimitExceeded("The table is over the limit of 128 MB.");
  }

  std::string finish() { return std::move(text_) + (format_ == TableFormat::latex ? "\\end{tabular}\n" : ""); }

 private:
  TableFormat format_;
  std::string text_;
};

Cells cells_of(const Table::Row& row, const std::map<SymbolId, std::size_t>& columns) {
  Cells cells(columns.size() + 1);
  cells[0].texts = {row.label};
  for (const Table::Way& way : row.ways) {
    for (const SymbolId token : way.predict) {
      Cell& cell = cells[columns.at(token)];
      cell.conflict = !cell.texts.empty();
      cell.texts.emplace_back(way.text);
    }
  }
  return cells;
}

std::string as_list(const Grammar& grammar, const Table& table) {
  std::string text;
  for (const Table::Row& row : table.rows) {
    text += row.label + "\n";
    for (const Table::Way& way : row.ways)
      text += formatted("    {}\n        on {}\n", way.text, join(show_tokens(grammar, way.predict).texts, " "));
    if (!row.conflicts.empty())
      text += formatted("    conflict: {}\n", join(show_tokens(grammar, row.conflicts).texts, " "));
  }
  return text;
}

std::optional<std::string> as_grid(const std::vector<Cells>& rows) {
  constexpr std::size_t widest = 160;
  std::vector<std::size_t> widths(rows[0].size());
  for (const Cells& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i)
      widths[i] = std::max(widths[i], display_width(format_cell(row[i], TableFormat::text)));
  }
  std::string rule;
  for (const std::size_t width : widths)
    rule.append(rule.empty() ? "" : "-+-").append(std::max<std::size_t>(width, 1), '-');
  if (rule.size() > widest) return std::nullopt;
  std::string text;
  for (const Cells& row : rows) {
    std::string line;
    for (std::size_t i = 0; i < row.size(); ++i) {
      const std::string cell = format_cell(row[i], TableFormat::text);
      line.append(i > 0 ? " | " : "")
          .append(cell)
          .append(std::max<std::size_t>(widths[i], 1) - display_width(cell), ' ');
    }
    text.append(trim_right(line)).append(&row == rows.data() ? "\n" + rule + "\n" : "\n");
  }
  return text;
}

}  // namespace

std::optional<TableFormat> table_format_named(std::string_view name) {
  if (name == "text") return TableFormat::text;
  if (name == "markdown") return TableFormat::markdown;
  if (name == "csv") return TableFormat::csv;
  return name == "latex" ? std::optional(TableFormat::latex) : std::nullopt;
}

std::string format_table(const Grammar& grammar, const Table& table, TableFormat format) {
  if (format == TableFormat::text && table.columns.size() > 40) return as_list(grammar, table);
  std::vector<std::string> names;
  std::map<SymbolId, std::size_t> columns;
  for (const SymbolId token : table.columns) {
    names.push_back(show_token(grammar, token));
    columns[token] = names.size();
  }
  Cells head(1);
  for (const std::string& name : names) head.push_back({{name}});
  if (format == TableFormat::text) {
    std::vector<Cells> rows{head};
    for (const Table::Row& row : table.rows) rows.push_back(cells_of(row, columns));
    const auto grid = as_grid(rows);
    return grid ? *grid : as_list(grammar, table);
  }
  GridWriter writer(format);
  writer.add(head);
  for (const Table::Row& row : table.rows) writer.add(cells_of(row, columns));
  return writer.finish();
}

std::string format_sets(const Grammar& grammar, const Sets& sets, TableFormat format) {
  GridWriter writer(format);
  writer.add({{{"Rule"}}, {{"Nullable"}}, {{"FIRST"}}, {{"FOLLOW"}}});
  for (const SymbolId rule : grammar.rules()) {
    const std::string name = show_rule(grammar, rule);
    std::vector<std::string> first = show_tokens(grammar, sets.first(rule)).texts;
    if (sets.nullable(rule)) first.emplace_back("ε");
    const std::vector<std::string> follow = show_tokens(grammar, sets.follow(rule)).texts;
    writer.add({{{name}},
                {{sets.nullable(rule) ? "yes" : "no"}},
                {{first.begin(), first.end()}},
                {{follow.begin(), follow.end()}}});
  }
  return writer.finish();
}

}  // namespace gls

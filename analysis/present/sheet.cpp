#include "present/sheet.h"

#include "present/escaping.h"
#include "present/latex_table.h"
#include "support/format.h"
#include "support/limits.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

void require_writable(std::size_t bytes) {
  if (bytes > 8 * limits::file_bytes) throw LimitExceeded("The table is over the limit of 128 MB.");
}

std::string heading_of(const Sheet& sheet, TableFormat format) {
  const std::string title = escaped_cell(sheet.title, false, format);
  if (format == TableFormat::csv) return csv_field(title) + "\r\n";
  std::string text = format == TableFormat::markdown ? formatted("**{}**\n\n", title)
                     : format == TableFormat::latex  ? formatted("\\paragraph{{{}}}\\mbox{{}}\n\n", title)
                                                     : title + "\n";
  for (const std::string& note : sheet.notes)
    text += format == TableFormat::text ? formatted("  {}\n", note) : escaped_cell(note, false, format) + "\n\n";
  return text;
}

std::string body_of(const Sheet& sheet, TableFormat format) {
  TextRows rows(1);
  for (const Sheet::Column& column : sheet.columns) rows[0].push_back(escaped_cell(column.title, false, format));
  for (const std::vector<std::string>& row : sheet.rows) {
    std::vector<std::string>& cells = rows.emplace_back();
    for (const std::string& text : row) cells.push_back(escaped_cell(text, sheet.columns[cells.size()].code, format));
  }
  if (format == TableFormat::latex && rows[0].size() > 2 && !fits_latex_page(rows)) {
    std::vector<std::string> tables;
    for (const TextRows& band : in_bands(rows, format)) tables.push_back(latex_table(band));
    return join(tables, "\n\\bigskip\n");
  }
  return (format == TableFormat::text && !sheet.notes.empty() ? "\n" : "") + format_rows(std::move(rows), format);
}

}  // namespace

std::optional<TableFormat> table_format_named(std::string_view name) {
  if (name == "text") return TableFormat::text;
  if (name == "markdown") return TableFormat::markdown;
  if (name == "csv") return TableFormat::csv;
  return name == "latex" ? std::optional(TableFormat::latex) : std::nullopt;
}

void Sheet::add_row(std::vector<std::string> row) {
  for (const std::string& cell : row) bytes += cell.size();
  require_writable(bytes);
  rows.push_back(std::move(row));
}

std::string format_sheets(const std::vector<Sheet>& sheets, TableFormat format) {
  std::vector<std::string> texts;
  for (const Sheet& sheet : sheets)
    texts.push_back(heading_of(sheet, format) + (sheet.rows.empty() ? "" : body_of(sheet, format)));
  return join(texts, format == TableFormat::csv ? "\r\n" : "\n");
}

std::string with_messages(std::string table, const std::vector<std::string>& messages, TableFormat format) {
  std::string text;
  for (const std::string& message : messages) {
    if (format == TableFormat::csv) {
      text += csv_field(plain_message(message)) + "\r\n";
    } else if (format == TableFormat::markdown) {
      text += markdown_message(message) + "\n\n";
    } else {
      text += escaped_cell(plain_message(message), false, format) + "\n\n";
    }
  }
  if (text.empty()) return table;
  return format == TableFormat::csv ? table + "\r\n" + text : text + table;
}

std::string escaped_cell(std::string_view text, bool code, TableFormat format) {
  if (text.empty()) return "";
  if (format == TableFormat::markdown) return code ? markdown_code(text, true) : markdown_text(text);
  // The braces keep a `[` or `*` that begins a row from the `\\` before it.
  if (format == TableFormat::latex) return formatted("{}{{{}}}", code ? "\\texttt" : "", latex_text(text));
  return std::string(text);
}

void RowWriter::add(std::vector<std::string> cells) {
  const bool head = text_.empty();
  if (format_ == TableFormat::csv) {
    for (std::string& cell : cells) cell = csv_field(cell);
    text_ += join(cells, ",") + "\r\n";
  } else if (format_ == TableFormat::markdown) {
    text_ += formatted("| {} |\n", join(cells, " | "));
    if (head) text_ += formatted("|{}|\n", join(std::vector<std::string>(cells.size(), "---"), "|"));
  } else {
    for (const std::string& cell : cells) held_bytes_ += cell.size() + 1;
    held_.push_back(std::move(cells));
  }
  require_writable(text_.size() + held_bytes_);
}

std::string RowWriter::finish() { return held_.empty() ? std::move(text_) : latex_table(held_); }

std::vector<std::size_t> column_widths(const TextRows& rows, TableFormat format) {
  const auto width_of = format == TableFormat::latex ? latex_width : display_width;
  /// A wider cell sticks out, so that one does not push all rows apart.
  constexpr std::size_t widest = 60;
  std::vector<std::size_t> widths(rows[0].size(), 1);
  for (const std::vector<std::string>& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::clamp(width_of(row[i]), widths[i], widest);
  }
  return widths;
}

std::string aligned(const TextRows& rows) {
  const std::vector<std::size_t> widths = column_widths(rows);
  std::vector<std::string> dashes;
  for (const std::size_t width : widths) dashes.emplace_back(width, '-');
  std::string text;
  for (const std::vector<std::string>& row : rows) {
    std::string line;
    for (std::size_t i = 0; i < row.size(); ++i)
      line.append(i > 0 ? " | " : "")
          .append(row[i])
          .append(widths[i] - std::min(widths[i], display_width(row[i])), ' ');
    text.append(trim_right(line)).append("\n");
    if (&row == rows.data()) text += join(dashes, "-+-") + "\n";
  }
  return text;
}

std::vector<TextRows> in_bands(const TextRows& rows, TableFormat format) {
  const std::vector<std::size_t> widths = column_widths(rows, format);
  const std::size_t widest_grid = format == TableFormat::latex ? latex_line - latex_gap : 160;
  constexpr std::size_t bar = 3;
  std::vector<TextRows> bands;
  std::size_t width = widest_grid;
  for (std::size_t column = 1; column < widths.size(); ++column) {
    if (width + bar + widths[column] > widest_grid) {
      width = widths[0];
      bands.emplace_back();
      for (const std::vector<std::string>& row : rows) bands.back().push_back({row[0]});
    }
    width += bar + widths[column];
    for (std::size_t row = 0; row < rows.size(); ++row) bands.back()[row].push_back(rows[row][column]);
  }
  return bands;
}

std::string format_rows(TextRows rows, TableFormat format) {
  if (format == TableFormat::text) return aligned(rows);
  RowWriter writer(format);
  for (std::vector<std::string>& row : rows) writer.add(std::move(row));
  return writer.finish();
}

}  // namespace gls

// A titled table of text, and the forms in which it can be copied.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace gls {

enum class TableFormat { text, markdown, csv, latex };

std::optional<TableFormat> table_format_named(std::string_view name);

struct Sheet {
  struct Column {
    std::string title;
    /// Its cells are symbols of the grammar, and not words.
    bool code = true;
  };
  std::string title;
  /// Sentences to stand above the table.
  std::vector<std::string> notes;
  std::vector<Column> columns;
  std::vector<std::vector<std::string>> rows;
  /// Rows after these, which were not worked out.
  std::size_t omitted = 0;
};

/// A sheet with no rows is only its title and notes. Throws LimitExceeded.
std::string format_sheets(const std::vector<Sheet>& sheets, TableFormat format);

// For tables of other shapes.

/// A text, escaped for the format. CSV is escaped by the row.
std::string escaped_cell(std::string_view text, bool code, TableFormat format);

/// Writes a table row by row, in any format but text; the first row is its head.
class RowWriter {
 public:
  explicit RowWriter(TableFormat format) : format_(format) {}
  /// Of escaped cells. Throws LimitExceeded.
  void add(std::vector<std::string> cells);
  std::string finish();

 private:
  TableFormat format_;
  std::string text_;
  /// LaTeX is laid out at the end, when the widths are known.
  std::vector<std::vector<std::string>> held_;
  std::size_t held_bytes_ = 0;
};

using TextRows = std::vector<std::vector<std::string>>;

/// Of cells that are escaped for the format.
std::vector<std::size_t> column_widths(const TextRows& rows, TableFormat format = TableFormat::text);
/// Columns between bars, with a line under the first row.
std::string aligned(const TextRows& rows);
/// Of escaped cells, the head first. Throws LimitExceeded.
std::string format_rows(TextRows rows, TableFormat format);

}  // namespace gls

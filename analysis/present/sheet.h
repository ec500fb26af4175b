// A titled table of text, and the forms in which it can be copied.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace gls {

enum class TableFormat { text, markdown, csv, latex };

std::optional<TableFormat> table_format_named(std::string_view name);

/// How much goes into a sheet. On a screen, long texts are cut with "…". A copy for a document is whole.
struct Detail {
  bool whole = false;
  std::size_t most_rows = SIZE_MAX;

  static Detail of(TableFormat format) { return {format != TableFormat::text}; }
  /// The limit for something of which a screen shows `on_screen` characters or members.
  std::size_t limit(std::size_t on_screen) const { return whole ? SIZE_MAX : on_screen; }
};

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
  /// Of the rows that came through add_row().
  std::size_t bytes = 0;

  /// For rows that may repeat a long text many times. Throws LimitExceeded.
  void add_row(std::vector<std::string> row);
};

/// A sheet with no rows is only its title and notes. Throws LimitExceeded.
std::string format_sheets(const std::vector<Sheet>& sheets, TableFormat format);

/// Puts messages above a table's text. In CSV they go below it, so that the first row stays the head.
std::string with_messages(std::string table, const std::vector<std::string>& messages, TableFormat format);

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
/// The columns in as few grids as fit the width of a page, each with the names of the rows.
std::vector<TextRows> in_bands(const TextRows& rows, TableFormat format);
/// Of escaped cells, the head first. Throws LimitExceeded.
std::string format_rows(TextRows rows, TableFormat format);

}  // namespace gls

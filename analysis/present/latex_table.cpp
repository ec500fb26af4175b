#include "present/latex_table.h"

#include <algorithm>
#include <numeric>

#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

using Cells = std::vector<std::string>;
using Widths = std::vector<std::size_t>;

constexpr std::size_t line_at_full_size = 65;
constexpr std::size_t most_lines = 32;

std::size_t total_of(const Widths& widths) {
  return std::accumulate(widths.begin(), widths.end(), latex_gap * widths.size());
}

/// Of the longest word in each column.
Widths word_widths(const std::vector<Cells>& rows) {
  Widths words(rows[0].size(), 1);
  for (const Cells& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      for (const std::string_view word : split(row[i])) words[i] = std::max(words[i], latex_width(word));
    }
  }
  return words;
}

/// Takes from the widest column until the line fits. A word cannot be broken, so `words` are the least widths.
void narrow(Widths& widths, const Widths& words) {
  for (std::size_t& width : widths) width = std::min(width, latex_line - latex_gap);
  while (total_of(widths) > latex_line) {
    std::size_t* widest = nullptr;
    for (std::size_t i = 0; i < widths.size(); ++i) {
      if (widths[i] > words[i] && (widest == nullptr || widths[i] > *widest)) widest = &widths[i];
    }
    if (widest == nullptr) return;
    --*widest;
  }
}

/// Adds to `lines` those that the row takes.
std::string row_of(Cells cells, const Widths& widths, std::size_t& lines) {
  std::size_t height = 1;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const std::size_t width = latex_width(cells[i]);
    if (width <= widths[i]) continue;
    // A ragged line is about three quarters full.
    height = std::max(height, 1 + 4 * width / (3 * widths[i]));
    cells[i] = formatted(R"(\parbox[t]{{0.{:02}\linewidth}}{{\raggedright {}\strut}})", 100 * widths[i] / latex_line,
                         cells[i]);
  }
  lines += height;
  return join(cells, " & ") + " \\\\";
}

}  // namespace

std::size_t latex_width(std::string_view text) {
  const auto is_letter = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); };
  std::size_t width = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] != '\\') {
      width += includes("{}$", text.substr(at, 1)) ? 0 : 1;
      continue;
    }
    const std::size_t begin = ++at;
    while (at + 1 < text.size() && is_letter(text[at]) && is_letter(text[at + 1])) ++at;
    const std::string_view name = text.substr(begin, at + 1 - begin);
    width += is_listed(name, "texttt textbf char") ? 0 : name.starts_with("text") || name.size() == 1 ? 1 : 2;
  }
  return width;
}

bool fits_latex_page(const std::vector<Cells>& rows) { return total_of(word_widths(rows)) <= latex_line; }

std::string latex_table(const std::vector<Cells>& rows) {
  Widths widths(rows[0].size(), 1);
  for (const Cells& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], latex_width(row[i]));
  }
  const bool wide = total_of(widths) > line_at_full_size;
  narrow(widths, word_widths(rows));
  std::size_t lines = 0;
  const std::string head = formatted("\\noindent\\begin{{tabular}}{{l|{}}}\n{} \\hline\n",
                                     std::string(widths.size() - 1, 'l'), row_of(rows[0], widths, lines));
  std::string text = head;
  for (std::size_t i = 1; i < rows.size(); ++i) {
    std::size_t height = 0;
    const std::string row = row_of(rows[i], widths, height);
    if (i > 1 && lines + height > most_lines) {
      text += "\\end{tabular}\n\n" + head;
      lines = 1;
    }
    lines += height;
    text += row + "\n";
  }
  text += "\\end{tabular}\n";
  return wide ? formatted("{{\\footnotesize\n{}\\par}}\n", text) : text;
}

}  // namespace gls

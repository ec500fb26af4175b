// A table for pdflatex that fits the page of a plain `article`, with no package.
#pragma once

#include <string>
#include <vector>

namespace gls {

/// How many characters fit a line in the small type of a wide table, and what each column takes besides its text.
constexpr std::size_t latex_line = 78;
constexpr std::size_t latex_gap = 3;

/// About how many characters a text of LaTeX sets.
std::size_t latex_width(std::string_view text);

/// Whether the rows fit the width of the page once their cells wrap.
bool fits_latex_page(const std::vector<std::vector<std::string>>& rows);

/// Of escaped cells, the head first. A wide table is set smaller and its cells wrap. A long one becomes several,
/// between which the page can break.
std::string latex_table(const std::vector<std::vector<std::string>>& rows);

}  // namespace gls

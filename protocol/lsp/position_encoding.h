#pragma once

#include <cstdint>
#include <string_view>

namespace gls::lsp {

/// What the columns of positions count.
enum class PositionEncoding { utf8, utf16, utf32 };

std::string_view name_of(PositionEncoding encoding);
/// The length of UTF-8 text in those units.
std::uint32_t count_units(std::string_view text, PositionEncoding encoding);
/// The offset of a column in a line. A column past the end is the end, and one inside a character is its start.
std::uint32_t offset_of_column(std::string_view line, std::uint32_t column, PositionEncoding encoding);

}  // namespace gls::lsp

#include "output/positions.h"

#include "support/containers.h"

namespace gls {
namespace {

std::uint32_t units_in(const SourceFile& file, ByteRange range, lsp::PositionEncoding encoding) {
  if (encoding == lsp::PositionEncoding::utf8) return range.size();
  const auto [all, astral] = file.lines.characters_in(range, file.text);
  return encoding == lsp::PositionEncoding::utf16 ? all + astral : all;
}

}  // namespace

lsp::Position position_of(const SourceFile& file, std::uint32_t offset, lsp::PositionEncoding encoding) {
  const std::uint32_t line = file.lines.line_of(offset);
  return {line, units_in(file, {file.lines.start_of(line), offset}, encoding)};
}

lsp::Range range_of(const SourceFile& file, ByteRange range, lsp::PositionEncoding encoding) {
  const lsp::Position start = position_of(file, range.begin, encoding);
  if (start.line + 1 < file.lines.line_count() && file.lines.start_of(start.line + 1) <= range.end) {
    return {start, position_of(file, range.end, encoding)};
  }
  return {start, {start.line, start.character + units_in(file, range, encoding)}};
}

std::uint32_t offset_of(std::string_view text, const LineIndex& lines, lsp::Position position,
                        lsp::PositionEncoding encoding) {
  if (position.line >= lines.line_count()) return size32(text);
  const ByteRange line = lines.range_of(position.line, text);
  return line.begin + lsp::offset_of_column(line.in(text), position.character, encoding);
}

}  // namespace gls

#pragma once

#include "lsp/params.h"
#include "notation/sources.h"

namespace gls {

lsp::Position position_of(const SourceFile& file, std::uint32_t offset, lsp::PositionEncoding encoding);
lsp::Range range_of(const SourceFile& file, ByteRange range, lsp::PositionEncoding encoding);
/// A position past the end of its line or of the text is that end.
std::uint32_t offset_of(std::string_view text, const LineIndex& lines, lsp::Position position,
                        lsp::PositionEncoding encoding);

}  // namespace gls

#pragma once

#include "document/analysis.h"
#include "json/writer.h"
#include "lsp/position_encoding.h"

namespace gls {

/// The members that the subcommand `reading` and the request `grammar-ls/reading` have in common.
void write_reading(JsonWriter& json, const Analysis& analysis, lsp::PositionEncoding encoding);
void write_ranges(JsonWriter& json, const SourceFile& file, const std::vector<ByteRange>& ranges,
                  lsp::PositionEncoding encoding);

}  // namespace gls

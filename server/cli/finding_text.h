#pragma once

#include "cli/console.h"
#include "document/analysis.h"

namespace gls {

/// `path:line:column`, counted from 1.
std::string location_as_text(const Analysis& analysis, Place place);
/// `path:line:column: severity: message [code]`, the source line with the text marked, and the related places.
std::string finding_as_text(const Analysis& analysis, const Finding& finding, const Console& console);
/// A line of a file with a range of it marked. Of a long line, only the part around the range.
std::string excerpt_as_text(const SourceFile& file, ByteRange range, const Console& console, Console::Style style);

}  // namespace gls

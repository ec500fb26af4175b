#pragma once

#include "notation/page/page.h"

namespace gls::informal {

/// Tells the lines of a text apart: those that begin a rule, go on with one, fail to be one, or are other text. Adds
/// where the items begin to the page, and hides the other text. `text` has its markup hidden already.
void sift_lines(std::string_view text, const Dialect& dialect, Page& page);

/// Whether a line begins or continues a rule whatever its body says, and that body has begun before `offset`. An edit
/// from there on that leaves the line so cannot change a local page.
bool is_plain_line(std::string_view line, std::uint32_t offset, const Dialect& dialect);

}  // namespace gls::informal

// Course work often shows a grammar twice, before and after a change. Read as one, the two would mean nothing.
#pragma once

#include "notation/informal/text_lines.h"
#include "notation/page/page.h"

namespace gls::informal {

/// If the rules of a sifted page are several grammars, hides all but the one that the dialect asks for. Returns whether
/// it had to look into their bodies.
bool keep_one_version(std::string_view text, const std::vector<TextLine>& lines, const Dialect& dialect, Page& page);

}  // namespace gls::informal

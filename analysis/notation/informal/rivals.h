// Reading by rivals: each open question of a file is answered in every plausible way, the grammars that result are
// judged, and the least odd one wins. The questions are nearly independent, so they are varied one at a time.
#pragma once

#include "notation/informal/evidence.h"
#include "notation/page/page.h"

namespace gls::informal {

/// Completes a dialect that describe_dialect() has begun, and adds a doubt for each question with a close rival.
/// `view` is a sample of the file with all but its rules hidden, and `page` is that sample's.
void choose_among_rivals(std::string_view view, const Page& page, const Evidence& evidence, const Options& options,
                         Dialect& dialect, std::vector<Problem>& doubts);

}  // namespace gls::informal

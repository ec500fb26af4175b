#pragma once

#include "document/analysis.h"

namespace gls {

/// Whether a text file is so plainly a grammar that an editor may treat it as one unasked. `named_so` says that its
/// name speaks of a grammar, as that of notes on English may too.
bool is_plainly_a_grammar(const Analysis& analysis, bool named_so);

/// What opens a comment in the file, and what closes it unless the line's end does: as its own comments have it, or
/// else as its notation does.
std::pair<std::string, std::string> comment_marks_of(const Analysis& analysis);

}  // namespace gls

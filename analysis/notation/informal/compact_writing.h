// Compact writing, as in `S->aSb|ab` and `F->(E)|id`: telling it from spaced writing, and cutting it into symbols.
#pragma once

#include <vector>

#include "notation/informal/survey.h"
#include "notation/syntax/dialect.h"
#include "notation/syntax/reader.h"

namespace gls {

/// Sets `compact`, `names` and `words`, and adds a doubt where the other reading is possible.
void detect_compact_writing(const Survey& survey, const Options& options, Dialect& dialect,
                            std::vector<Problem>& doubts);

/// The size of the symbol at the cursor, which is at a letter or digit.
std::uint32_t compact_symbol_size(Reader& reader);

}  // namespace gls

// Compact writing, as in `S->aSb|ab` and `F->(E)|id`: what speaks for it, and cutting it into symbols.
#pragma once

#include <vector>

#include "notation/informal/judge.h"
#include "notation/syntax/reader.h"

namespace gls::informal {

struct CompactSigns {
  /// How odd the words look in each reading. The first is 0 if nothing suggests compact writing.
  int as_spaced = 0;
  int as_compact = 0;
  /// For the dialect, in each reading.
  std::vector<std::string> names;
  std::vector<std::string> words;
  std::vector<std::string> spaced_names;
  /// Those that come with compact writing.
  std::vector<Problem> doubts;
};

/// `spaced` is the file read with blanks between its symbols, in `dialect`.
CompactSigns find_compact_signs(const Reading& spaced, const Options& options, const Dialect& dialect);

/// The size of the symbol at the cursor, which is at a letter or digit.
std::uint32_t compact_symbol_size(Reader& reader);

}  // namespace gls::informal

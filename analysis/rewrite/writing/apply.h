#pragma once

#include "document/analyzer.h"
#include "rewrite/draft.h"

namespace gls {

/// Writes a draft into its text, reads the result back with `analyzer`, and returns that analysis if it is the grammar
/// that was meant: the same rules, start symbols and comments, and no new syntax error. Where the new text would be
/// detected differently, a directive is added to hold the reading. Throws Refusal if that does not help.
/// No new rule gets one of `avoided_names`.
SharedAnalysis apply(const Draft& draft, Analyzer& analyzer, const StringSet& avoided_names = {});

/// Whether two analyses have the same rules, written alike apart from layout, the same start symbols, and the second
/// has all the comments of the first.
bool reads_alike(const Analysis& before, const Analysis& after);

}  // namespace gls

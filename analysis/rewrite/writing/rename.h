#pragma once

#include "document/analyzer.h"
#include "support/containers.h"

namespace gls {

/// The edits of one file that give a rule or token another name: in rules, declarations and directives, and where
/// actions refer to it as `$name`. The result is read back. Throws Refusal if the name is taken, is no name in this
/// notation, or would change what the symbol is.
std::vector<TextEdit> rename_symbol(const Analysis& analysis, std::string_view old_name, std::string_view new_name);

/// Renames, all at once, rules that a rewrite has added and that only rules name. The new names must be free once the
/// old ones are gone. Null if the result would be read otherwise.
SharedAnalysis rename_helpers(const Analysis& analysis, const StringMap<std::string>& new_names, Analyzer& analyzer);

}  // namespace gls

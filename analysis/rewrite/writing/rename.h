#pragma once

#include "document/analysis.h"

namespace gls {

/// The edits of one file that give a rule or token another name: in rules, declarations and directives, and where
/// actions refer to it as `$name`. The result is read back. Throws Refusal if the name is taken, is no name in this
/// notation, or would change what the symbol is.
std::vector<TextEdit> rename_symbol(const Analysis& analysis, std::string_view old_name, std::string_view new_name);

}  // namespace gls

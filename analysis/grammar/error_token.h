#pragma once

#include "grammar/grammar.h"

namespace gls {

/// Yacc's `error`, if the rules use it. The parser makes that token when it recovers, so it stands in no input.
std::optional<SymbolId> find_error_token(const Grammar& grammar);

}  // namespace gls

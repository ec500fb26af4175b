#pragma once

#include <optional>

#include "notation/output.h"

namespace gls {

/// A regular expression in RE2's syntax as the body of a token rule, or nothing if the notation cannot say it.
///
///     [a-z]+(?:_\d{1,2})?      [a-z]+ ('_' [0-9] [0-9]?)?
std::optional<std::string> pattern_as_body(std::string_view pattern, bool ignores_case, const Output& output);

}  // namespace gls

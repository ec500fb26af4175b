// The table of notations.
#pragma once

#include <span>

#include "notation/notation.h"

namespace gls {

std::span<const Notation* const> notations();
/// Each is null if there is none.
const Notation* notation_named(std::string_view name);
const Notation* notation_of_file(std::string_view file_name);
/// Those that `convert` writes.
std::vector<const Notation*> output_notations();
/// In lower case, without the dot.
std::string suffix_of(std::string_view file_name);

}  // namespace gls

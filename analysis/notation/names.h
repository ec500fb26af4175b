#pragma once

#include <string>

#include "notation/options.h"

namespace gls {

/// Why a notation's tool does not take a name for a rule or token, as a clause; empty if it does.
std::string find_name_fault(Notation notation, std::string_view name, bool rule);

}  // namespace gls

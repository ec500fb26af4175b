#pragma once

#include "present/sheet.h"
#include "sets/table.h"

namespace gls {

/// A grid with a column for each lookahead. As text, a wide one has the numbers of the alternatives in its cells, and a
/// very large one is a list. Throws LimitExceeded.
std::string format_table(const Grammar& grammar, const Table& table, TableFormat format);
/// Nullable, FIRST and FOLLOW of every rule. Not as text.
std::string format_sets(const Grammar& grammar, const Sets& sets, TableFormat format, const Progress& progress = {});

}  // namespace gls

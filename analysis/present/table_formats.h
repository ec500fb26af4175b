#pragma once

#include "sets/table.h"

namespace gls {

enum class TableFormat { text, markdown, csv, latex };

std::optional<TableFormat> table_format_named(std::string_view name);
/// A grid with a column for each token; as text, a list if the grid would be too wide. Throws LimitExceeded.
std::string format_table(const Grammar& grammar, const Table& table, TableFormat format);
/// Nullable, FIRST and FOLLOW of every rule. Not as text.
std::string format_sets(const Grammar& grammar, const Sets& sets, TableFormat format);

}  // namespace gls

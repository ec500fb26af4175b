// The markup that a document puts at both ends of each line of a rule:
//
//     - `A -> b`        $A \to b$<br>
//     ^^^      ^        ^       ^^^^^
#pragma once

#include <string>

#include "notation/syntax/dialect.h"
#include "notation/syntax/syntax.h"

namespace gls {

/// Whether there is markup on the lines of a rule.
bool is_framed(const Item& item);
/// The white space and markup that the line of `offset` begins with.
std::string frame_before(const Item& item, std::uint32_t offset);
/// The markup that the rule's last line ends with.
std::string frame_after(const Item& item);
/// What that line still needs at its end if another is put below it: the last row of a LaTeX table has no line break.
std::string_view missing_row_end(const Item& item, const Dialect& dialect);

}  // namespace gls

// The markup that a document puts at both ends of each line of a rule:
//
//     - `A -> b`        $A \to b$<br>
//     ^^^      ^        ^       ^^^^^
#pragma once

#include <string>

#include "notation/sources.h"

namespace gls {

/// Whether there is markup on the lines of a rule.
bool is_framed(const Item& item);
/// The white space and markup that the line of `offset` begins with.
std::string frame_before(const Item& item, std::uint32_t offset);
/// The markup that the rule's last line ends with.
std::string frame_after(const Item& item);
/// What that line still needs at its end if another is put below it: the last row of a table or paragraph has no line
/// break. Throws Refusal if a formula opens or closes on the line, so that its frame cannot be copied.
std::string missing_row_end(const SourceFile& file, ItemId id);

}  // namespace gls

#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "text/byte_range.h"

namespace gls {

/// Edits that turn one text into another: one for each run of changed lines, trimmed to what differs in it. None
/// splits a character or a CRLF.
std::vector<TextEdit> minimal_edits(std::string_view before, std::string_view after);

/// The parts of `change`, one for each run of changed lines. They are in order, and each is placed in `before`, as if
/// it were the only one.
std::vector<TextChange> split_change(std::string_view before, std::string_view after, TextChange change);

/// The hunks of a unified diff with three lines of context, without the file names. As in Git, lines end in LF.
std::string unified_hunks(std::string_view before, std::string_view after);

}  // namespace gls

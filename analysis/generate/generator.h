#pragma once

#include "document/analysis.h"
#include "generate/code.h"

namespace gls {

/// The findings that keep a parser from being written: left recursion and empty loops, and the conflicts that are not
/// allowed by a comment.
std::vector<const Finding*> find_obstacles(const Analysis& analysis);

/// One file with a recursive-descent parser. The grammar must have no obstacles and no syntax error. In an allowed
/// conflict the earlier alternative wins, and one that takes the token wins over one that is empty.
std::string generate_parser(const Analysis& analysis, Language language, bool with_main);

}  // namespace gls

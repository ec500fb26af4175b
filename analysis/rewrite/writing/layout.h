#pragma once

#include "rewrite/writing/printer.h"

namespace gls {

/// The edits that put a draft into the main file. A changed rule keeps its place, its head and the layout of its
/// alternatives; a new rule goes below the one it is named after and is laid out like it. Every comment is kept:
/// beside the alternative that it stood at, wherever that went, or else above the rule.
std::vector<TextEdit> lay_out(const Draft& draft, Printer& printer);

}  // namespace gls

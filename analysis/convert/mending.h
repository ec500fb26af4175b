#pragma once

#include "convert/conversion.h"

namespace gls {

/// Rewrites what the tool of a converted grammar would refuse, such as ANTLR's mutual left recursion, and adds a note
/// on each change and on each fault that stays. `file_name` has the suffix of the tool.
void mend_for_tool(Conversion& conversion, const std::string& file_name, const Progress& progress);

}  // namespace gls

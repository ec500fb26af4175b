#pragma once

#include <string_view>

namespace gls {

/// Whether a line of `text`, without its outer blanks, matches `pattern`. There `*` is any text, `@` is a name, a blank
/// is any white space (none too, unless it parts two words), and `\` makes the next character plain.
bool has_line_like(std::string_view text, std::string_view pattern);

}  // namespace gls

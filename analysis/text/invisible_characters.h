// The characters that look like a space or like nothing. They come with text that is pasted from a web page or a PDF.
#pragma once

#include <string_view>

namespace gls {

struct InvisibleCharacter {
  char32_t first = 0;
  char32_t last = 0;
  /// With its article, as in "a no-break space".
  std::string_view name;
  /// It looks like a space, and not like nothing.
  bool has_width = false;
};

/// Null for a visible character, and for the ordinary space, tab and line ends.
const InvisibleCharacter* find_invisible(char32_t character);

}  // namespace gls

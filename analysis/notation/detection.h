#pragma once

#include <string_view>
#include <vector>

#include "notation/foreign/foreign.h"
#include "notation/page/page.h"
#include "notation/syntax/dialect.h"
#include "notation/syntax/syntax.h"

namespace gls {

struct Detection {
  Dialect dialect;
  /// Readings that could have gone the other way, at offsets in the file.
  std::vector<Problem> doubts;
  Foreign foreign;
  /// An edit at or past this offset cannot change the result.
  std::uint32_t examined = 0;
};

/// The page of a whole text. `view` becomes the text that readers see, unless that is the text itself.
Page lay_page(std::string_view text, const Dialect& dialect, std::string& view);

/// Decides from the content; the file's name only breaks ties. docs/notations.md tells how.
Detection detect(std::string_view text, std::string_view file_name, const Options& options);

}  // namespace gls

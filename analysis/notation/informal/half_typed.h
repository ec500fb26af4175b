#pragma once

#include <optional>

#include "notation/page/page.h"

namespace gls::informal {

/// The end of a rule that is plainly being typed: from a bracket or quote that is still open, or a last bar or comma.
/// It must give no evidence, or the reading of the other rules would turn with each key. Where several rules end so,
/// that is a habit of the file, and nothing is returned.
std::optional<ByteRange> find_half_typed(std::string_view view, const Page& page);

}  // namespace gls::informal

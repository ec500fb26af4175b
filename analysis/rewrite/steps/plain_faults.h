// The common prefixes and duplicates of one rule, mended in one pass over it.
#pragma once

#include <functional>

#include "rewrite/draft.h"

namespace gls {

using OnRefusal = std::function<void(const Finding&, const Refusal&)>;

/// `findings` are of one rule, which the draft has not changed. Returns those that it has mended. One that lies in a
/// changed choice is neither mended nor refused. Throws Refusal if the rule as a whole cannot be changed.
std::vector<const Finding*> mend_prefixes_and_duplicates(Draft& draft, std::span<const Finding* const> findings,
                                                         const OnRefusal& refused);

}  // namespace gls

// Some text means what it does because of where it stands. Whatever a rewrite has done, it must have left such text
// where it was; so this is checked once, on the finished draft, and not by each rewrite.
#pragma once

#include "rewrite/draft.h"

namespace gls {

/// Throws Refusal if the draft would change how operators group, or what a wildcard matches.
void require_same_context(const Draft& draft);

}  // namespace gls

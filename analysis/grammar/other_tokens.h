#pragma once

#include "grammar/vocabulary.h"

namespace gls {

/// Fills in `taken_tokens`, from `all_tokens`.
void find_taken_tokens(const Sources& sources, Vocabulary& vocabulary);

}  // namespace gls

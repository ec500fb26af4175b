// Whether the notation's tool would take a text that we have written. The `require` functions throw Refusal if it
// would not, and say why. A fault that was there before is not held against the new text.
#pragma once

#include "document/analysis.h"

namespace gls {

/// By the errors that are in the text itself. No step of a rewrite may add one.
void require_no_new_errors(const Analysis& before, const Analysis& after);
/// By those that are in the sets, such as left recursion. A chain of steps may pass through one.
void require_no_new_refusals(const Analysis& before, const Analysis& after);

bool has_more_errors(const Analysis& before, const Analysis& after);
/// The findings for which the tool refuses the grammar, allowed or not.
std::vector<const Finding*> refusals_of(const Analysis& analysis);

}  // namespace gls

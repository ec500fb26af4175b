#pragma once

#include "json/writer.h"
#include "run/trial.h"

namespace gls {

/// `{"symbol", "children"}` for a rule; `{"symbol"}` for a token, with "text" and "offset" if there is a trial.
void write_tree(JsonWriter& json, const Grammar& grammar, const Tree& tree, const Trial* trial = nullptr);
/// The members of `parse --format json`. The derivation is left out if it has over `derivation_limit` symbols.
void write_trial_members(JsonWriter& json, const Grammar& grammar, const Trial& trial, std::size_t derivation_limit);

}  // namespace gls

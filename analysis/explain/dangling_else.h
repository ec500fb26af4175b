#pragma once

#include "document/analysis.h"

namespace gls {

/// Whether the token begins an optional ending after a nested statement, as `else` does in `S -> if c then S else S`;
/// or is a usual word for that.
/// An operator that lacks a precedence does not, as nothing opens the `E` of `E -> E + E`.
bool acts_as_else(const Analysis& analysis, SymbolId token);
/// Whether a conflict is that of `if c then if c then s else s`, and no other: so that a parser which takes the nearest
/// `else` loses no sentence.
bool is_dangling_else(const Analysis& analysis, const Finding& finding);
/// Whether it is the same, before the two kinds of `if` are factored.
bool hides_dangling_else(const Analysis& analysis, const Finding& finding);

/// The finding, in the words for a dangling else if it is or hides one.
Finding with_else_named(const Analysis& analysis, const Finding& finding);

}  // namespace gls

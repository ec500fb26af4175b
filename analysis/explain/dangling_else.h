#pragma once

#include "checks/finding.h"
#include "sets/sets.h"

namespace gls {

/// In one of the languages that courses are given in.
bool is_else(const Grammar& grammar, SymbolId token);
/// Whether a conflict is that of `if c then if c then s else s`, and no other: so that a parser which takes the nearest
/// `else` loses no sentence. The word tells it from an operator that lacks a precedence, which has the same shape.
bool is_dangling_else(const Grammar& grammar, const Sets& sets, const Finding& finding);
/// Whether it is the same, before the two kinds of `if` are factored.
bool hides_dangling_else(const Grammar& grammar, const Sets& sets, const Finding& finding);

/// The finding, in the words for a dangling else if it is or hides one.
Finding with_else_named(const Grammar& grammar, const Sets& sets, const Finding& finding);

}  // namespace gls

#pragma once

#include "document/analysis.h"

namespace gls {

/// In one of the languages that courses are given in.
bool is_else(const Grammar& grammar, SymbolId token);
/// Whether a conflict is that of `if c then if c then s else s`, and no other: so that a parser which takes the nearest
/// `else` loses no sentence. The word tells it from an operator that lacks a precedence, which has the same shape.
bool is_dangling_else(const Analysis& analysis, const Finding& finding);
/// Whether it is the same, before the two kinds of `if` are factored.
bool hides_dangling_else(const Analysis& analysis, const Finding& finding);

/// The finding, in the words for a dangling else if it is or hides one.
Finding with_else_named(const Analysis& analysis, const Finding& finding);

}  // namespace gls

// A rewrite that keeps the language can still break a parser of the Yacc family: a new conflict is settled by shifting,
// which may lose sentences, and an operand that moves takes no part in the precedence any more.
#pragma once

#include "document/analysis.h"
#include "support/budget.h"

namespace gls {

/// Throws Refusal if `after` has more LALR(1) conflicts on some token, if one could be settled another way, if
/// precedence would settle other ones, or if their number changes where the file states it. It asks nothing of a file
/// that is not for such a tool.
void require_same_lr_conflicts(const Analysis& before, const Analysis& after, Budget& budget);

}  // namespace gls

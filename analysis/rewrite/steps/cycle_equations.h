// The rules of a cycle of left recursion, as linear equations:
//
//     X  =  Y1 α1  |  Y2 α2  |  …  |  β1  |  β2  |  …
//
// where each Y is of the cycle and no β can begin with one that is. Where a Y can be empty, its α cannot begin with
// one either. Solving them with loops, in either of two ways, leaves no left recursion.
#pragma once

#include <set>

#include "rewrite/steps/non_empty.h"

namespace gls {

/// A draft in the middle of removing left recursion.
struct Attempt {
  Draft draft;
  NonEmpty non_empty;
};

struct CycleEquations {
  struct Equation {
    SymbolId unknown = no_symbol;
    /// An alternative either begins with an unknown, or is a β.
    Alternatives alternatives;
    /// The rule of the text is already in this form.
    bool as_written = false;
    /// Something needs it other than as the first symbol of an alternative of the cycle.
    bool needed = false;
  };
  std::vector<Equation> equations;

  /// The equation of the unknown that an alternative begins with.
  std::optional<std::size_t> corner_of(const Alternative& alternative) const;
  std::map<SymbolId, std::size_t> index;
};

/// Brings out what hides behind groups and nullable symbols. Where one nullable rule of the cycle hides another, the
/// unknowns are the twins that match all but the empty string.
CycleEquations make_equations(Attempt& attempt, const std::vector<SymbolId>& cycle);

/// Paull's method: each equation in turn is put into the later ones. It keeps the rules recognisable, but can explode.
void solve_by_substitution(Attempt& attempt, const CycleEquations& system, const std::vector<std::size_t>& order,
                           std::size_t most_symbols);
/// The left-corner transform: for each needed unknown, a rule for the way up from each other. It is at worst quadratic.
void solve_by_left_corners(Attempt& attempt, const CycleEquations& system);

}  // namespace gls

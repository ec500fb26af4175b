// The conflicts that a parser comes to when it is run on all short inputs.
//
// The shortest input for a stack may be one that the parser reads otherwise, as it decides an earlier conflict. Trying
// inputs has no such fault, but gets only a few tokens far.
#pragma once

#include <map>

#include "explain/lr_paths.h"

namespace gls {

struct Arrival {
  LrStack stack;
  LrPaths::Input input;
};
using Arrivals = std::map<const lalr::Conflict*, std::vector<Arrival>>;

/// A few for each open conflict, the shortest first; as far as the budget goes.
Arrivals find_arrivals(const Grammar& grammar, const lalr::Parser& parser, Budget& budget);

}  // namespace gls

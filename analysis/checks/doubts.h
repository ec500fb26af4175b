// What is still odd about the reading of a hand-written file, and shows only in its whole grammar.
#pragma once

#include "grammar/grammar.h"

namespace gls {

struct Doubt {
  Place place;
  Problem problem;
};

std::vector<Doubt> find_doubts(const Grammar& grammar);

/// The first line of each comment that holds an arrow.
std::vector<Place> find_rules_in_comments(const SyntaxTree& tree);

}  // namespace gls

#pragma once

#include "run/trial.h"

namespace gls {

/// A parse tree with a line for each node, each line after `indentation`. With a trial, tokens show their text.
std::string draw_tree(const Grammar& grammar, const Tree& tree, std::string_view indentation,
                      const Trial* trial = nullptr);

}  // namespace gls

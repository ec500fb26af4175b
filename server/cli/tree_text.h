#pragma once

#include "run/trial.h"

namespace gls {

/// A parse tree with a line for each node, each line after `indentation`. With a trial, tokens show their text.
std::string draw_tree(const Grammar& grammar, const Tree& tree, std::string_view indentation,
                      const Trial* trial = nullptr);

/// Each under its label, and side by side where they fit.
std::string draw_two_trees(const Grammar& grammar, const std::vector<Tree>& trees, std::string_view indentation,
                           const Trial* trial = nullptr);

}  // namespace gls

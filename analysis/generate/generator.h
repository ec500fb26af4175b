#pragma once

#include <atomic>

#include "document/analysis.h"
#include "generate/target.h"

namespace gls {

struct Generated {
  /// One file with a recursive-descent parser; empty if there are obstacles.
  std::string code;
  /// Recursion that no loop can stand for, empty loops, bad patterns, and the conflicts that the option `k` does not
  /// settle and no comment allows.
  Findings obstacles;
  /// What the parser does otherwise than the grammar says.
  std::vector<Related> notes;
};

std::vector<const TargetLanguage*> target_languages();
const TargetLanguage* target_language_named(std::string_view name);

/// The grammar must have no syntax error. Throws LimitExceeded and Cancelled.
Generated generate_parser(const Analysis& analysis, const TargetLanguage& language, bool with_main,
                          const std::atomic<bool>* cancelled = nullptr);

}  // namespace gls

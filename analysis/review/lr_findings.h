#pragma once

#include "review/lr_report.h"

namespace gls {

/// One for each cause, and then one for each number of conflicts that the file states wrongly and that no cause shows.
/// The report must have its parser and causes.
Findings make_lr_findings(const Analysis& analysis, const LrReport& report);

/// The shapes of a conflict with a shift.
enum class LrShape : std::uint8_t {
  other,
  /// `e: e '+' e` or `e: '-' e`, against `e: e • '*' e`.
  operators,
  /// `e: e op e` or `e: e e`, which has no token to take a precedence from.
  hidden_operators,
  /// `s: IF c s` against `s: IF c s • ELSE s`; or an empty `else_part`.
  dangling_else,
};
LrShape shape_of_conflict(const Analysis& analysis, const lalr::Automaton& automaton, const lalr::Conflict& conflict,
                          lalr::RuleIndex rule);

}  // namespace gls

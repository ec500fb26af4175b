// What a lecture would write on the board.
#pragma once

#include "present/sheet.h"
#include "run/trial.h"
#include "sets/rounds.h"

namespace gls {

/// Why a set gains something.
struct GainReason {
  /// Empty for the end of input after a start symbol.
  std::string production;
  /// The number of the algorithm's rule, and what that says here.
  int law = 0;
  std::string words;
};

GainReason describe_gain(const Grammar& grammar, const Gain& gain);
/// One for FIRST, and one for FOLLOW.
std::vector<Sheet> sheets_of_rounds(const Grammar& grammar, const Rounds& rounds, std::uint32_t k,
                                    std::size_t most_rows = SIZE_MAX);
/// For each choice, what its alternatives have in common. Throws LimitExceeded.
Sheet sheet_of_ll1_test(const Grammar& grammar, const Sets& sets, std::size_t most_rows = SIZE_MAX);

std::string describe_step(const Grammar& grammar, const Trial& trial, const ParseStep& step);
/// The stack, the input and the action of each step that was recorded.
Sheet sheet_of_trace(const Grammar& grammar, const Trial& trial);
/// The trace if there is one, and the derivation of the first tree unless it has more than `most_symbols`.
std::vector<Sheet> sheets_of_trial(const Grammar& grammar, const Trial& trial, std::size_t most_symbols);

}  // namespace gls

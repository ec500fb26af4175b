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

GainReason describe_gain(const Grammar& grammar, const Gain& gain, Detail detail = {});
/// One for FIRST, and one for FOLLOW.
std::vector<Sheet> sheets_of_rounds(const Grammar& grammar, const Rounds& rounds, std::uint32_t k, Detail detail = {});
/// For each choice, what its alternatives have in common. Throws LimitExceeded.
Sheet sheet_of_ll1_test(const Grammar& grammar, const Sets& sets, Detail detail = {});

std::string describe_step(const Grammar& grammar, const Trial& trial, const ParseStep& step, Detail detail = {});
/// The stack, the input and the action of each step that was recorded.
Sheet sheet_of_trace(const Grammar& grammar, const Trial& trial, Detail detail = {});
/// The trace if there is one, and the derivation of the first tree unless it has more than `most_symbols`. A whole
/// copy ends with the cause of a rejection.
std::vector<Sheet> sheets_of_trial(const Grammar& grammar, const Trial& trial, std::size_t most_symbols,
                                   Detail detail = {});

}  // namespace gls

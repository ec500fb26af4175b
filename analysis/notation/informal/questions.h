// The questions that a hand-written file can leave open. Each is an option, and each answer one of its values, so the
// user settles a doubt by the very means with which we tried it.
#pragma once

#include <span>

#include "notation/informal/compact_writing.h"
#include "notation/informal/evidence.h"

namespace gls::informal {

struct Answer {
  std::string value;
  /// Its oddness before the rules are looked at.
  int prior = 0;
  /// A clause, such as "`{ }` mark a loop".
  std::string statement;
};

struct Question {
  std::string_view option;
  /// Only rules with one of these bytes depend on the answer. Empty for all rules.
  std::string_view signs;
  /// Of equally odd ones the first wins. Empty if the file does not raise the question, or an option settles it.
  std::vector<Answer> answers;
};

/// What the questions are asked of.
struct Case {
  const Evidence& evidence;
  const CompactSigns& compact;
  const Options& options;
  /// With the answers so far.
  const Dialect& dialect;
  /// What an unquoted sign costs as a terminal.
  int bare_sign = 0;
};

/// In the order in which they are asked.
std::span<Question (*const)(const Case&)> questions();

/// Sets in a dialect what the options say of these questions.
void apply_answers(const Options& options, const CompactSigns& compact, Dialect& dialect);

}  // namespace gls::informal

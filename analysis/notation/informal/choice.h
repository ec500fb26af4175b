// Which of the hand-written notations a file is in, and how it writes that one.
#pragma once

#include "notation/informal/evidence.h"
#include "notation/notation.h"

namespace gls::informal {

/// `named` is the notation that the file's suffix names, if any.
const Notation* choose_notation(const Survey& survey, const Evidence& evidence, const Notation* named);
/// Fills in what is plain to see in a dialect whose notation is set, and the usual answer to each open question.
void describe_dialect(const Survey& survey, const Evidence& evidence, const Options& options, Dialect& dialect);

}  // namespace gls::informal

#pragma once

#include "notation/output.h"

namespace gls::informal {

extern const Output arrow_output;
extern const Output bnf_output;
/// In W3C's form.
extern const Output ebnf_output;

}  // namespace gls::informal

// The grammars of llama.cpp.
#pragma once

#include "notation/notation.h"

namespace gls::gbnf {

extern const Notation notation;

void read_item(Reader& reader);
void check_counts(const Outline& outline, Faults& faults);

}  // namespace gls::gbnf

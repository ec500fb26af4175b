// The notation of CPython's `Grammar` file, which lib2to3, parso and Black read too.
#pragma once

#include "notation/notation.h"

namespace gls::pgen {

extern const Notation notation;

void read_item(Reader& reader);

}  // namespace gls::pgen

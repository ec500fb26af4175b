// Arrow notation, BNF and EBNF as people write them.
#pragma once

#include "notation/notation.h"

namespace gls::informal {

extern const Notation arrow;
extern const Notation bnf;
extern const Notation ebnf;

void read_arrow_item(Reader& reader);
void read_bnf_item(Reader& reader);
void read_ebnf_item(Reader& reader);

}  // namespace gls::informal

// Arrow notation, BNF and EBNF as people write them.
#pragma once

#include "notation/notation.h"

namespace gls::informal {

extern const Notation arrow;
extern const Notation bnf;
extern const Notation ebnf;

void read_item(Reader& reader);
/// For the tools whose notations are close to EBNF: reads a token that the tool does not have as EBNF would, and
/// reports it. `advice` follows the sentence that names it.
void read_foreign_token(Reader& reader, std::string_view advice = {});

}  // namespace gls::informal

// ABNF, as in RFC 5234 and RFC 7405.
#pragma once

#include "notation/notation.h"

namespace gls::abnf {

extern const Notation notation;

void read_item(Reader& reader);
/// The text of those of the core rules that a file uses and does not define.
std::string needed_core_rules(const SyntaxTree& tree);

}  // namespace gls::abnf

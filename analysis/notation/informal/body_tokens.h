#pragma once

#include "notation/syntax/reader.h"

namespace gls::informal {

/// Pushes the token at the cursor, passing at least one byte. Brackets and dots are pushed as operators, for
/// settle_body() to look at once the whole body is known.
void read_token(Reader& reader);
/// Decides what the brackets, dots and line breaks of a body are.
void settle_body(Reader& reader);

}  // namespace gls::informal

#pragma once

#include "notation/syntax/reader.h"

namespace gls::informal {

/// The tokens hold every bracket as an operator. This turns those into terminals that the dialect reads so, and adds to
/// the item's oddness for each pair that is read against its looks.
void settle_brackets(Reader& reader);

}  // namespace gls::informal

// Coco/R's attributed grammars.
#pragma once

#include "notation/notation.h"

namespace gls::coco {

extern const Notation notation;

void read_item(Reader& reader);

}  // namespace gls::coco

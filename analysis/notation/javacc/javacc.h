// JavaCC, and JJTree with its node descriptors.
#pragma once

#include "notation/notation.h"

namespace gls::javacc {

extern const Notation notation;

}  // namespace gls::javacc

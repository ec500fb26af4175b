#pragma once

#include "document/analysis.h"
#include "reference/plain.h"
#include "reference/tape.h"

namespace gls::reference {

struct Sample {
  /// A file name whose suffix says the notation.
  std::string name;
  std::string text;
  /// What the text means, made without reading it.
  Plain plain;
};

struct SampleShape {
  /// Otherwise spaced arrow notation.
  bool any_notation = true;
  /// Each rule can end, and the first leads to all.
  bool useful = false;
};

/// A small grammar over the terminals a, b and c, with ε-rules and cycles, in a random layout with comments.
Sample random_sample(Tape& tape, SampleShape shape = {});

/// The productions that the analysis has read, for the reference to work on.
Plain plain_of(const Analysis& analysis);
/// A terminal as the reference writes it.
std::string letter_of(const Grammar& grammar, SymbolId token);
std::string letters_of(const Grammar& grammar, Symbols tokens);

}  // namespace gls::reference

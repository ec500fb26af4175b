// What must hold for any text whatever. The property tests and the fuzz targets share these; each throws if it fails.
#pragma once

#include "document/analyzer.h"
#include "reference/tape.h"

namespace gls::reference {

/// Everything that a user can see of an analysis, without its ids.
std::string describe(const Analysis& analysis);

/// The same random edits that people make: a key, a deletion, a line moved, a rule or a comment begun.
std::string edit_randomly(Tape& tape, std::string text);
/// Makes `count` edits, and compares the analysis after each with a fresh one.
void check_edits(Tape& tape, std::string text, const Setup& setup, int count);
/// Runs every action that is offered at the findings and at some places. None may fail but by refusing.
void check_actions_run(Tape& tape, const Analysis& analysis);

}  // namespace gls::reference

// Reads any text, and now and then edits, draws or converts it. GLS_NOTATION names the reader to try; without it,
// detection chooses, with GLS_FILE_NAME as its hint.
#include <cstdlib>

#include "convert/conversion.h"
#include "fuzz/choices.h"
#include "notation/notations.h"
#include "present/railroad.h"
#include "present/reading.h"
#include "present/recognition.h"
#include "reference/invariants.h"
#include "text/decoding.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace gls;
  const std::string bytes(data, data + size);
  const std::string text = decode(bytes, detect_storage(bytes));
  Setup setup;
  if (const char* notation = std::getenv("GLS_NOTATION")) setup.flags.notation = notation_named(notation);
  if (const char* name = std::getenv("GLS_FILE_NAME")) setup.name = name;
  const SharedAnalysis analysis = analyse(text, setup);
  const reference::Choices choices(bytes);
  reference::Tape tape = choices.tape();
  if (tape.one_in(32)) reference::check_edits(tape, text, setup, 2);
  if (!tape.one_in(16)) return 0;
  report_reading(*analysis);
  is_plainly_a_grammar(*analysis, false);
  if (analysis->is_rejected() || analysis->grammar().rules().empty()) return 0;
  draw_railroads(*analysis, analysis->grammar().starts());
  if (!analysis->has_syntax_error() && tape.one_in(2)) convert_grammar(*analysis, *tape.pick(output_notations()));
  return 0;
}

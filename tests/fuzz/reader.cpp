// Reads any text, and then edits it. GLS_NOTATION names the reader to try; without it, detection chooses.
#include <cstdlib>

#include "convert/conversion.h"
#include "notation/notations.h"
#include "present/railroad.h"
#include "reference/invariants.h"
#include "text/decoding.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace gls;
  const std::string bytes(data, data + size);
  const std::string text = decode(bytes, detect_storage(bytes));
  Setup setup;
  if (const char* notation = std::getenv("GLS_NOTATION")) setup.flags.notation = notation_named(notation);
  reference::Tape tape({data, size});
  reference::check_edits(tape, text, setup, 2);
  const SharedAnalysis analysis = analyse(text, setup);
  if (analysis->is_rejected() || analysis->grammar().rules().empty()) return 0;
  draw_railroads(*analysis, analysis->grammar().starts());
  if (!analysis->has_syntax_error() && tape.one_in(8)) convert_grammar(*analysis, *tape.pick(output_notations()));
  return 0;
}

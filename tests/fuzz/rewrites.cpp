// Runs the actions, the formatter or the searches on any text.
#include "fuzz/choices.h"
#include "reference/invariants.h"
#include "review/review.h"
#include "rewrite/draft.h"
#include "rewrite/writing/formatting.h"
#include "text/decoding.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace gls;
  const std::string bytes(data, data + size);
  const SharedAnalysis analysis = analyse(decode(bytes, {}));
  const reference::Choices choices(bytes);
  reference::Tape tape = choices.tape();
  if (tape.one_in(4)) reference::check_actions_run(tape, *analysis);
  if (tape.one_in(4)) Review(*analysis, {.depth = Depth::searches, .steps = 20'000});
  try {
    format_grammar(*analysis);
  } catch (const Refusal&) {
    return 0;
  }
  return 0;
}

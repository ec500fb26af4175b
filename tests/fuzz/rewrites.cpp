// Runs the actions, the formatter and the searches on any text.
#include "reference/invariants.h"
#include "review/review.h"
#include "rewrite/draft.h"
#include "rewrite/writing/formatting.h"
#include "text/decoding.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace gls;
  const SharedAnalysis analysis = analyse(decode(std::string(data, data + size), {}));
  reference::Tape tape({data, size});
  reference::check_actions_run(tape, *analysis);
  const Review review(*analysis, {.depth = Depth::searches, .steps = 200'000});
  try {
    format_grammar(*analysis);
  } catch (const Refusal&) {
    return 0;
  }
  return 0;
}

// Makes the LALR(1) parser of any text, with its examples, classes, table and fixes. A text with `%%` is Bison's.
#include "explain/lr_class.h"
#include "fuzz/choices.h"
#include "present/lr_table.h"
#include "rewrite/draft.h"
#include "rewrite/search/lr_fixes.h"
#include "rewrite/writing/apply.h"
#include "support/limits.h"
#include "text/decoding.h"
#include "text/strings.h"

namespace gls {
namespace {

void check_examples(const LrReport& report, const std::string& text) {
  reference::expect(report.causes().empty() == (report.parser()->counts().conflicts() == 0), "a conflict has no cause",
                    text);
  for (const LrCause& cause : report.causes()) {
    if (!cause.example) continue;
    for (const LrExample::Way& way : cause.example->ways) {
      const SymbolId token = way.position < way.sentence.size() ? way.sentence[way.position] : end_of_input;
      reference::expect(token == cause.shown->token, "an example has another token at its conflict", text);
    }
  }
}

void check_fixes(const Analysis& analysis, const LrReport& report, const Finding& finding) {
  for (const LrFix& fix : find_lr_fixes(analysis, report, finding)) {
    try {
      const SharedAnalysis after = analyse(apply_edits(analysis.text(), fix.edits(nullptr)), setup_like(analysis));
      reference::expect(!after->has_syntax_error(), "a fix broke the text", analysis.text());
    } catch (const Refusal&) {
      continue;
    }
  }
}

}  // namespace
}  // namespace gls

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace gls;
  const std::string bytes(data, data + size);
  Setup setup;
  setup.name = includes(bytes, "%%") ? "a.y" : "";
  setup.flags.target = Target::lr;
  const SharedAnalysis analysis = analyse(decode(bytes, {}), setup);
  if (!LrReport::is_wanted(*analysis)) return -1;  // The fuzzer then does not build on it.
  const LrReport report(*analysis, nullptr);
  if (report.parser() == nullptr) return 0;
  check_examples(report, analysis->text());
  const reference::Choices choices(bytes);
  reference::Tape tape = choices.tape();
  if (!report.findings().empty() && tape.one_in(4))
    check_fixes(*analysis, report, report.findings()[tape.below(report.findings().size())]);
  if (tape.one_in(4) && find_lr_classes(*analysis, nullptr).has(LrClass::lalr1) == true)
    reference::expect(report.causes().empty(), "an LALR(1) grammar has a conflict", analysis->text());
  try {
    if (tape.one_in(4)) LrTable(*analysis, tape.one_in(2), nullptr).sheets();
  } catch (const LimitExceeded&) {
    return 0;
  }
  return 0;
}

// grammar-ls generate FILE --language cpp|js [--main]
#include "cli/finding_text.h"
#include "cli/input.h"
#include "generate/generator.h"
#include "run/tokenizer.h"
#include "support/format.h"

namespace gls {

Status run_generate(const Arguments& arguments, const Console& console) {
  const Input input = load_rules(arguments, console, Tolerance::strict);
  const Analysis& analysis = *input.analysis;
  const Language language = arguments.language == "js" ? Language::js : Language::cpp;
  const std::vector<const Finding*> obstacles = find_obstacles(analysis);
  for (const Finding* finding : obstacles) console.error(finding_as_text(analysis, *finding, console.for_errors()));
  if (!obstacles.empty()) {
    throw Failure(
        "a recursive-descent parser cannot be written for this grammar. Try `grammar-ls fix`; or let the earlier "
        "alternative win a "
        "conflict with a comment `grammar-ls: allow CODE`",
        Status::found);
  }
  if (language == Language::js) {
    const Tokenizer tokenizer(analysis.grammar(), false);
    for (const Related& bad : tokenizer.bad_patterns())
      throw Failure(formatted("{}: {} [bad-pattern]", location_as_text(analysis, bad.place), bad.message),
                    Status::found);
    for (const Related& note : tokenizer.doubts())
      console.error(printable(formatted("{}: note: {}\n", location_as_text(analysis, note.place), note.message)));
  }
  console.out(generate_parser(analysis, language, arguments.main));
  return Status::fine;
}

}  // namespace gls

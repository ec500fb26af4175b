// grammar-ls generate FILE --language cpp|js|python [--main]
#include "cli/finding_text.h"
#include "cli/input.h"
#include "generate/generator.h"
#include "support/format.h"

namespace gls {

Status run_generate(const Arguments& arguments, const Console& console) {
  const Input input = load_rules(arguments, console, Tolerance::strict);
  const Analysis& analysis = *input.analysis;
  const Generated parser = generate_parser(analysis, *target_language_named(arguments.language), arguments.main);
  for (const Finding& finding : parser.obstacles)
    console.error(finding_as_text(analysis, finding, console.for_errors()));
  if (!parser.obstacles.empty()) {
    throw Failure(parser.obstacles[0].code == Code::bad_pattern
                      ? "no tokenizer can be written for this grammar"
                      : "a recursive-descent parser cannot be written for this grammar. Try `grammar-ls fix`, or more "
                        "lookahead with `-k`; or let "
                        "the earlier alternative win a conflict with a comment `grammar-ls: allow CODE`",
                  Status::found);
  }
  for (const Related& note : parser.notes)
    console.error(printable(formatted("{}: note: {}\n", location_as_text(analysis, note.place), note.message)));
  console.out(parser.code);
  return Status::fine;
}

}  // namespace gls

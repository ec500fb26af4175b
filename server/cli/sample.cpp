// grammar-ls sample FILE [--count N] [--seed N] [--max-tokens N] [--cover]
#include "cli/input.h"
#include "cli/progress_line.h"
#include "json/writer.h"
#include "sample/samples.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {

Status run_sample(const Arguments& arguments, const Console& console) {
  const Input input = load_rules(arguments, console, Tolerance::strict);
  const Samples samples = make_samples(*input.analysis, arguments.samples, nullptr, ProgressLine(console).teller());
  if (samples.texts.empty() && samples.unspelled == 0 && samples.too_long == 0)
    throw Failure("the grammar has no sentence, or only very long ones", Status::found);
  JsonWriter json;
  json.object([&] {
    json.field("sentences", samples.texts);
    json.field("left_out", samples.unspelled);
    json.field("too_long", samples.too_long);
  });
  std::string text;
  for (const std::string& each : samples.texts) text += printable(each) + '\n';
  console.out(arguments.format == "json" ? json.take() + '\n' : text);
  if (samples.unspelled > 0)
    console.error(
        formatted("note: For {}, no text was found that `parse` accepts.\n", counted(samples.unspelled, "sentence")));
  if (samples.too_long > 0)
    console.error(
        formatted("note: The cover misses {} through the rules, for lack of a sentence within --max-tokens.\n",
                  counted(samples.too_long, "path")));
  return samples.texts.empty() ? Status::found : Status::fine;
}

}  // namespace gls

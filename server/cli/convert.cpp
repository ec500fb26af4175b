// grammar-ls convert FILE --to NOTATION
#include "cli/input.h"
#include "cli/progress_line.h"
#include "convert/conversion.h"
#include "notation/notations.h"

namespace gls {

Status run_convert(const Arguments& arguments, const Console& console) {
  const Input input = load_rules(arguments, console, Tolerance::strict);
  const Conversion conversion =
      convert_grammar(*input.analysis, *notation_named(arguments.to), ProgressLine(console).teller());
  console.out(conversion.text);
  for (const std::string& note : conversion.left_out) console.error(printable(note + "\n"));
  return Status::fine;
}

}  // namespace gls

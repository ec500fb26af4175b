// grammar-ls format FILE [--write | --check]
#include "support/format.h"
#include "cli/input.h"
#include "rewrite/writing/formatting.h"

namespace gls {

Status run_format(const Arguments& arguments, const Console& console) {
  const Input input = load_rules(arguments, console, Tolerance::strict);
  const std::string text = format_grammar(*input.analysis);
  if (!arguments.check) {
    deliver(input, text, arguments, console);
    return Status::fine;
  }
  if (text == input.analysis->text()) return Status::fine;
  console.out(printable(formatted("{} is not formatted\n", input.path)));
  return Status::found;
}

}  // namespace gls

#include "cli/arguments.h"
#include "platform/platform.h"
#include "session/stdio.h"

int main(int argc, char** argv) {
  using namespace gls;
  platform::prepare_streams();
  bool output_failed = false;
  const Console console = standard_console(output_failed);
  Status status = Status::fine;
  if (const auto arguments = parse_arguments(platform::arguments(argc, argv), console, status)) {
    if (arguments->subcommand == nullptr) serve_stdio(arguments->client_process);
    status = run_subcommand(*arguments, console);
  }
  return static_cast<int>(output_failed ? Status::failed : status);
}

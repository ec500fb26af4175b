#include "cli/arguments.h"
#include "platform/platform.h"
#include "session/stdio.h"

int main(int argc, char** argv) {
  using namespace gls;
  platform::prepare_streams();
  return run_program(platform::arguments(argc, argv), serve_stdio);
}

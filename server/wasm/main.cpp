// What the WebAssembly module exports, to wasm/src/instance.ts. Only one of the two builds has the command line.
#include <emscripten.h>

#include "platform/script.h"
#include "session/cooperative.h"
#include "support/budget.h"
#include "text/strings.h"

#ifdef GLS_COMMAND_LINE
#include "cli/arguments.h"
#endif

namespace {

using gls::platform::call_script;

gls::CooperativeRunner& runner();

/// Each piece that the script has is a letter and bytes: a message, a part of a stream of frames, the end of those, or
/// the news of a pause.
void fetch_input() {
  static gls::rpc::FrameDecoder decoder;
  for (std::string piece; !(piece = call_script("nextInput")).empty();) {
    if (piece[0] == 'm') runner().receive({piece.substr(1), {}});
    if (piece[0] == 'e') runner().end_of_input();
    if (piece[0] == 'p') runner().idle();
    if (piece[0] != 's') continue;
    for (gls::rpc::Frame& frame : decoder.feed(std::string_view(piece).substr(1))) runner().receive(std::move(frame));
  }
}

gls::Host script_host() {
  gls::Host host;
  host.send = [](const std::string& body) { call_script("send", body); };
  host.watch_process = [](std::int64_t id) { call_script("watchProcess", std::to_string(id)); };
  host.exit = [](int status) { call_script("exit", std::to_string(status)); };
  return host;
}

gls::CooperativeRunner& runner() {
  static gls::CooperativeRunner only(
      script_host(), [] { call_script("awaitPause"); }, fetch_input);
  return only;
}

}  // namespace

extern "C" EMSCRIPTEN_KEEPALIVE void gls_serve() {
  gls::Budget::give_way = [] { runner().give_way(); };
  runner().run();
}

#ifdef GLS_COMMAND_LINE
/// The exit status, or -1 if the arguments ask for the server.
extern "C" EMSCRIPTEN_KEEPALIVE int gls_command() {
  using namespace gls;
  // Each argument comes after a zero byte and a blank, so that an empty one is not lost.
  const std::string line = call_script("commandLine");
  std::vector<std::string> words;
  for (const std::string_view word : split(line, {"\0", 1})) words.emplace_back(word.substr(1));
  return run_program(std::move(words), [](std::optional<std::int64_t> client_process) {
    if (client_process) call_script("watchProcess", std::to_string(*client_process));
    return -1;
  });
}
#endif

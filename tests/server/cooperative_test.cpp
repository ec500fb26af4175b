#include "session/cooperative.h"

#include "support/format.h"
#include "support/testing.h"

namespace gls::test {

// What happens in the middle of a search shows only in WebAssembly, and tests/process/stdio.test.mjs tries it there.
TEST_CASE("on one thread, quick requests overtake slow ones, and examples wait for a pause", "[server]") {
  std::string output;
  int pauses_wanted = 0;
  Host host;
  host.send = [&](const std::string& body) { output += body; };
  CooperativeRunner runner(
      host, [&] { ++pauses_wanted; }, [] {});
  const auto send = [&](std::string_view id, std::string_view method, std::string_view params) {
    runner.receive({formatted(R"({{"jsonrpc":"2.0",{}"method":"{}","params":{}}})", id, method, params), {}});
  };
  const std::string_view place = R"({"textDocument":{"uri":"untitled:a"},"position":{"line":0,"character":0}})";
  send(R"("id":1,)", "initialize", R"({"capabilities":{}})");
  send("", "textDocument/didOpen", R"({"textDocument":{"uri":"untitled:a","version":1,"text":"S -> a b | a c"}})");
  runner.run();
  CHECK(output.find("missing-factoring") != std::string::npos);
  CHECK(output.find("Example") == std::string::npos);
  CHECK(pauses_wanted > 0);

  output.clear();
  runner.idle();
  send(R"("id":"slow",)", "grammar-ls/steps", place);
  send(R"("id":"quick",)", "textDocument/hover", place);
  runner.run();
  CHECK(output.find("\"quick\"") < output.find("\"slow\""));
  CHECK(output.find("\"slow\"") < output.find("publishDiagnostics"));
  CHECK(output.rfind("Example") > output.find("publishDiagnostics"));
}

TEST_CASE("a reply that is too large to send fails its request alone", "[server]") {
  std::string output;
  Host host;
  host.send = [&](const std::string& body) {
    if (body.find(R"("id":"large","result")") != std::string::npos) throw std::bad_alloc();
    output += body;
  };
  CooperativeRunner runner(
      host, [] {}, [] {});
  for (const char* body :
       {R"({"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{}}})",
        R"({"jsonrpc":"2.0","method":"textDocument/didOpen",)"
        R"("params":{"textDocument":{"uri":"untitled:a","version":1,"text":"S -> a"}}})",
        R"({"jsonrpc":"2.0","id":"large","method":"grammar-ls/steps","params":{"textDocument":{"uri":"untitled:a"}}})"})
    runner.receive({body, {}});
  runner.run();
  CHECK(output.find("There is not enough memory.") != std::string::npos);
}

}  // namespace gls::test

// What the protocol asks of a server beyond its features.

#include "lsp/uri.h"
#include "support/client.h"
#include "support/format.h"

namespace gls::test {

TEST_CASE("later settings leave the initial ones that they do not name", "[server]") {
  for (const bool pulls : {true, false}) {
    Client client("");
    client.request("initialize", formatted(R"({{"capabilities":{{"workspace":{{"configuration":{}}}}},)"
                                           R"("initializationOptions":{{"k":2,"target":"wrong"}}}})",
                                           pulls));
    client.open("S -> a");
    const auto k_after = [&](const std::string& settings) {
      client.notify("workspace/didChangeConfiguration", formatted(R"({{"settings":{}}})", pulls ? "null" : settings));
      if (pulls) client.send(rpc::make_response(client.messages.back()["id"].dump(), "[" + settings + "]"));
      return client.ask("grammar-ls/status")["k"].integer();
    };
    CHECK(k_after("{}") == 2);
    CHECK(k_after(R"({"maxFindings":200})") == 2);
    CHECK(k_after(R"({"k":3})") == 3);
    CHECK(k_after(R"({"python":{"x":1}})") == (pulls ? 2 : 3));
    CHECK(k_after(R"({"k":null})") == 1);
    CHECK(client.sent("window/showMessage").size() == 1);
  }
}

TEST_CASE("a client gets nothing that it did not declare", "[server]") {
  Client client("{}");
  client.open("E -> E + T | T\nT -> id \\");
  const std::string everything = R"({"textDocument":{"uri":"file:///test/g.grammar"},"context":{},)"
                                 R"("range":{"start":{"line":0,"character":5},"end":{"line":0,"character":5}},)"
                                 R"("position":{"line":1,"character":9}})";
  const std::vector<JsonView> items = client.request("textDocument/completion", everything)["result"].elements();
  CHECK(!items.empty());
  for (const JsonView& item : items) CHECK(item["kind"].integer() <= 18);

  const JsonView command = client.request("textDocument/codeAction", everything)["result"].at(0);
  CHECK(client.request("workspace/executeCommand", command.dump())["result"]["changes"].is_object());
  for (const JsonView& message : client.messages) CHECK_FALSE((message["method"].exists() && message["id"].exists()));
}

TEST_CASE("the first arrow of a file is offered", "[server]") {
  Client client;
  client.open("S \\t");
  const std::string place = R"({"textDocument":{"uri":"file:///test/g.grammar"},"position":{"line":0,"character":4}})";
  CHECK(client.request("textDocument/completion", place)["result"].at(0)["label"].string() == "→");
}

TEST_CASE("an action that has its edit resolves to itself", "[server]") {
  Client client;
  const std::string action = R"({"edit":{"changes":{}},"title":"Left-factor"})";
  CHECK(client.request("codeAction/resolve", action)["result"].dump() == action);
}

TEST_CASE("a grammar's text makes no link in a notification", "[server]") {
  Client client;
  client.notify("workspace/didChangeConfiguration", R"x({"settings":{"target":"[Fix](command:run)"}})x");
  const std::string message = client.sent("window/showMessage").at(0)["message"].string();
  CHECK(includes(message, "command:run"));
  CHECK_FALSE(includes(message, "]("));
}

TEST_CASE("a folder can join and leave the workspace", "[server]") {
  const std::string folder = lsp::uri_of_path(GLS_SOURCE_DIR "/examples");
  Client client;
  const auto found_after = [&](std::string_view change) {
    client.notify("workspace/didChangeWorkspaceFolders",
                  formatted(R"({{"event":{{"{}":[{{"uri":{}}}]}}}})", change, to_json(folder)));
    return client.request("workspace/symbol", R"({"query":"product"})")["result"].elements().size();
  };
  CHECK(found_after("added") == 1);
  CHECK(found_after("added") == 1);
  CHECK(found_after("removed") == 0);
}

TEST_CASE("what reads other files leaves the loop free, and sees the texts as they were when it was asked",
          "[server]") {
  Client client;
  client.open("grammar B;\nb : 'x' ;\n", "file:///test/B.g4");
  const int symbols = client.post("workspace/symbol", R"({"query":"b"})");
  const int rename =
      client.post("textDocument/rename",
                  R"({"textDocument":{"uri":"file:///test/B.g4"},"position":{"line":1,"character":0},"newName":"c"})");
  client.notify(
      "textDocument/didChange",
      R"({"textDocument":{"uri":"file:///test/B.g4","version":9},"contentChanges":[{"text":"grammar B;\n"}]})");
  client.settle();
  CHECK(client.reply_to(symbols)["result"].elements().size() == 1);
  CHECK(client.reply_to(rename)["error"]["code"].integer() == -32801);
}

TEST_CASE("hints are refreshed when an import changes", "[server]") {
  Client client;
  client.open("grammar A;\nimport B;\ns : b ;\n", "file:///test/A.g4");
  client.open("grammar B;\nb : 'x' ;\n", "file:///test/B.g4");
  const std::size_t before = client.sent("workspace/inlayHint/refresh").size();
  client.change(R"({"text":"grammar B;\nb : 'y' ;\n"})");
  CHECK(client.sent("workspace/inlayHint/refresh").size() == before + 1);
}

}  // namespace gls::test

#include "files/text_file.h"
#include "lsp/uri.h"
#include "support/client.h"
#include "support/format.h"

namespace gls::test {
namespace {

std::int64_t code_of(const JsonView& reply) { return reply["error"]["code"].integer(); }

std::string replacing(int line, int from, int to, std::string_view text) {
  return formatted(
      R"({{"range":{{"start":{{"line":{0},"character":{1}}},"end":{{"line":{0},"character":{2}}}}},"text":{3}}})", line,
      from, to, to_json(text));
}

Strings codes_of(const std::vector<JsonView>& diagnostics) {
  Strings codes;
  for (const JsonView& each : diagnostics) codes.push_back(each["code"].string());
  return codes;
}

}  // namespace

TEST_CASE("the life cycle", "[server]") {
  Client client("");
  CHECK(code_of(client.request("textDocument/hover", "{}")) == -32002);
  CHECK(client
            .request("initialize",
                     R"({"capabilities":{"general":{"positionEncodings":["x","utf-8"]}}})")["result"]["capabilities"]
                                                                                           ["positionEncoding"]
            .string() == "utf-8");
  CHECK(code_of(client.request("initialize", "{}")) == -32600);
  CHECK(code_of(client.request("$/nothing", "{}")) == -32601);
  CHECK(code_of(client.request("textDocument/hover", R"({"textDocument":{"uri":1}})")) == -32602);
  client.send("{]");
  CHECK(client.messages.back()["id"].dump() + client.messages.back()["error"]["code"].dump() == "null-32700");
  const std::size_t before = client.messages.size();
  client.notify("$/unknown", "{}");
  CHECK(client.messages.size() == before);
  CHECK(client.request("shutdown", "")["result"].exists());
  CHECK(code_of(client.request("textDocument/hover", "{}")) == -32600);
  client.notify("exit", "");
  CHECK(client.exit_status == 0);

  Client hasty;
  hasty.notify("exit", "");
  CHECK(hasty.exit_status == 1);
}

TEST_CASE("accepted requests are answered before the server leaves", "[server]") {
  Client client;
  client.open("S -> a\n");
  const int id =
      client.post("grammar-ls/parse", formatted(R"({{"textDocument":{{"uri":"{}"}},"text":"a"}})", client.uri));
  client.change(R"({"text":"S -> b"})");
  client.session().end_of_input();
  CHECK_FALSE(client.exit_status);
  client.settle();
  CHECK(client.reply_to(id)["result"]["accepted"].is_true());  // From the text as it was when the request came.
  CHECK(client.exit_status == 1);
}

TEST_CASE("changes apply in order, in UTF-16 columns, and are clamped", "[server]") {
  Client client;
  client.open("😀 -> 中\r文 -> x\r\n", "untitled:Untitled-1");
  client.change(replacing(0, 0, 2, "式") + "," + replacing(0, 5, 999, "'😀' 文 | '😀'") + "," +
                replacing(99, 0, 0, "文 -> y"));
  client.settle(false);
  REQUIRE(codes_of(client.diagnostics()) == Strings{"missing-factoring"});
  CHECK(client.diagnostics()[0]["range"].dump() ==
        R"({"end":{"character":9,"line":0},"start":{"character":5,"line":0}})");
  CHECK(client.diagnostics()[0]["relatedInformation"].at(0)["location"]["range"]["start"]["character"].integer() == 14);
  CHECK(
      client
          .request("textDocument/hover",
                   R"({"textDocument":{"uri":"untitled:Untitled-1"},"position":{"line":4000000000,"character":1e300}})")
              ["result"]
          .exists());
  client.notify("textDocument/didClose", R"({"textDocument":{"uri":"untitled:Untitled-1"}})");
  CHECK(client.diagnostics().empty());
}

TEST_CASE("a burst of edits is analysed once, and stale reviews are dropped", "[server]") {
  Client client;
  client.open("// grammar-ls: accept b\nS -> a\n");
  for (const char* text : {"S -> S", "S -> S |", "S -> a"}) client.change(formatted(R"({{"text":"{}"}})", text));
  client.settle();
  REQUIRE(client.sent("textDocument/publishDiagnostics").size() == 1);
  CHECK(client.sent("textDocument/publishDiagnostics")[0]["version"].integer() == 7);
  CHECK(client.diagnostics().empty());
}

TEST_CASE("examples follow the first diagnostics, and a hover does not wait for them", "[server]") {
  Client client;
  client.open("S -> a T | a\nT -> b\n");
  CHECK_FALSE(includes(client.diagnostics().at(0)["message"].string(), "Example"));
  const int id =
      client.post("textDocument/hover",
                  formatted(R"({{"textDocument":{{"uri":"{}"}},"position":{{"line":0,"character":0}}}})", client.uri));
  CHECK(client.reply_to(id)["result"].is_object());
  client.settle();
  CHECK(client.diagnostics().at(0)["message"].string().ends_with(
      "all it sees is “a”.\n2 tokens of lookahead settle this."));
}

TEST_CASE("a cancelled request gets one reply, and an outdated action is not resolved", "[server]") {
  Client client;
  client.open("S -> S a | b\n");
  const std::string action = client.ask("codeAction", R"("context":{"only":["source"]})").at(0).dump();
  const int cancelled = client.post("codeAction/resolve", action);
  client.notify("$/cancelRequest", formatted(R"({{"id":{}}})", cancelled));
  const int overtaken = client.post("codeAction/resolve", action);
  client.change(replacing(0, 0, 0, " "));
  client.settle();
  CHECK(code_of(client.reply_to(cancelled)) == -32800);
  CHECK(code_of(client.reply_to(overtaken)) == -32801);
  CHECK(code_of(client.request("codeAction/resolve", action)) == -32801);
}

TEST_CASE("Make LL(1) reports its progress", "[server]") {
  Client client;
  client.open("S -> S a | T\nT -> T b | c\n");
  const std::string action = client.ask("codeAction", R"("context":{"only":["source.makeLL1"]})").at(0).dump();
  CHECK(client.request("codeAction/resolve", R"({"workDoneToken":"t",)" + action.substr(1))["result"]["edit"]
            .is_object());
  CHECK(client.sent("$/progress").at(0)["value"]["kind"].string() == "begin");
  CHECK(client.sent("$/progress").back()["value"]["kind"].string() == "end");
}

TEST_CASE("settings take effect at once", "[server]") {
  Client client;
  client.open("S -> a | a b | T\nT -> T c | d\nU -> u\n");
  client.notify(
      "workspace/didChangeConfiguration",
      R"({"settings":{"grammar-ls":{"maxFindings":1,"target":"nonsense","inlayHints":false,"codeLens":false}}})");
  client.settle();
  CHECK(codes_of(client.diagnostics()) == Strings{"left-recursion", "limit"});
  CHECK(client.diagnostics()[1]["message"].string().starts_with("2 more findings are left out"));
  CHECK(includes(client.sent("window/showMessage").at(0)["message"].string(), "nonsense"));
  CHECK(client.sent("workspace/inlayHint/refresh").size() == 1);
  CHECK(client.ask("inlayHint").dump() + client.ask("codeLens").dump() == "[][]");

  Client pulling(R"({"workspace":{"configuration":true}})");
  pulling.open("S -> a\nU -> S\n");
  pulling.send(rpc::make_response(pulling.messages.at(1)["id"].dump(), R"([{"start":"U"}])"));
  pulling.settle();
  CHECK(pulling.diagnostics().empty());
}

TEST_CASE("importers follow their imports, in the editor and on the disk", "[server]") {
  const TemporaryFolder folder;
  const std::string main = lsp::uri_of_path(to_utf8(folder.path / "Main.g4"));
  const std::string part = lsp::uri_of_path(to_utf8(folder.path / "Part.g4"));
  Client client;
  client.open("grammar Main; import Part; s : 'a' | t ;", main);
  CHECK(codes_of(client.diagnostics(main)) == Strings{"missing-import"});
  const auto changed_on_disk = [&] {
    client.notify("workspace/didChangeWatchedFiles", formatted(R"({{"changes":[{{"uri":"{}","type":1}}]}})", part));
    client.settle();
  };
  std::filesystem::create_directory(folder.path / "Part.g4");
  changed_on_disk();
  CHECK(codes_of(client.diagnostics(main)) == Strings{"missing-import"});
  std::filesystem::remove(folder.path / "Part.g4");
  folder.write("Part.g4", "grammar Part; import Main; t : 'b' ;");
  changed_on_disk();
  CHECK(client.diagnostics(main).empty());
  client.open("grammar Part; t : 'a' ;", replace_all(part, "Part", "%50art"));
  CHECK(codes_of(client.diagnostics(main)) == Strings{"first-first-conflict"});
  client.notify("textDocument/didClose", formatted(R"({{"textDocument":{{"uri":"{}"}}}})", part));
  client.settle();
  CHECK(client.diagnostics(main).empty());
}

TEST_CASE("imports are looked for on the import path, which may change", "[server]") {
  const TemporaryFolder folder;
  std::filesystem::create_directory(folder.path / "common");
  folder.write("common/Part.g4", "grammar Part; t : 'b' ;");
  const std::string root = lsp::uri_of_path(to_utf8(folder.path));
  Client client(Client::rich, root);
  client.open("grammar Main; import Part; s : 'a' | t ;", root + "/src/Main.g4");
  CHECK(codes_of(client.diagnostics(client.uri)) == Strings{"missing-import"});
  client.notify("workspace/didChangeConfiguration", R"({"settings":{"grammar-ls":{"importPath":["common"]}}})");
  client.settle();
  CHECK(client.diagnostics(client.uri).empty());
}

TEST_CASE("a byte order mark that the editor hides is found on the disk, until the file is saved without it",
          "[server]") {
  const TemporaryFolder folder;
  const std::string text = "%%\ns: 'a';\n";
  Client client;
  client.open(text, lsp::uri_of_path(folder.write("g.y", "\uFEFF" + text)));
  client.settle();
  CHECK(codes_of(client.diagnostics()) == Strings{"tool-error"});
  folder.write("g.y", text);
  client.notify("textDocument/didSave", formatted(R"({{"textDocument":{{"uri":{}}}}})", to_json(client.uri)));
  client.settle();
  CHECK(client.diagnostics().empty());
}

}  // namespace gls::test

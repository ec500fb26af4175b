// What the panel shows and copies.
#include "support/client.h"
#include "support/format.h"

namespace gls::test {
namespace {

std::string copy_of(Client& client, std::string_view what, std::string_view format, std::string_view more = "") {
  return client.ask("grammar-ls/export", formatted(R"("what":"{}","format":"{}"{})", what, format, more))["text"]
      .string();
}

void check_views_and_copies_say(const std::string& text, std::string_view words) {
  Client client;
  client.open(text);
  CHECK(includes(client.ask("grammar-ls/status")["caveats"].at(0)["message"].string(), words));
  for (const std::string_view what : {"sets", "table", "steps", "slr", "lalr"}) {
    for (const std::string_view format : {"markdown", "csv", "latex"})
      CHECK(includes(copy_of(client, what, format), words));
  }
}

const char* const with_spelled_tokens =
    "E -> E + T | T\nT -> ( E ) | number\n«»number -> digit number | digit\ndigit -> 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 "
    "| 9\n";

}  // namespace

TEST_CASE("the views and their copies say what their results leave out", "[server]") {
  check_views_and_copies_say("«»E -> T + E | T\nT  F * T | F\nF -> ( E ) | id\n", "Line 2");
  check_views_and_copies_say("«»S -> a A\nA b c\n", "Line 2");
  check_views_and_copies_say("«»E T X\nX -> + T X | ε\nT -> id\n", "is ignored as a note");
  check_views_and_copies_say(with_spelled_tokens, "are read as definitions of tokens");
  Client client;
  client.open("Homework 3\n\n«»S -> a\n");
  CHECK(client.ask("grammar-ls/status")["caveats"].dump() == "[]");
  client.open(with_spelled_tokens, "file:///test/numbers.grammar");
  CHECK(client.ask("grammar-ls/rule")["token"].string() == "number");
}

TEST_CASE("a copy is whole", "[server]") {
  std::string body = "first";
  for (int i = 0; i < 50; ++i) body += formatted(" word{}", i);
  Client client;
  client.open(formatted("«»S -> {} | other\n", body));
  const std::string input = formatted(R"(,"text":"{}")", body);
  for (const std::string& copy : {copy_of(client, "steps", "markdown"), copy_of(client, "lalr", "markdown"),
                                  copy_of(client, "parse", "markdown", input)}) {
    CHECK(includes(copy, body));
    CHECK_FALSE(includes(copy, "…"));
  }
  CHECK(includes(copy_of(client, "parse", "markdown", R"(,"text":"first other")"), "Rejected: expected “word0”"));
  CHECK(copy_of(client, "slr", "markdown").starts_with("**The class of the grammar**"));
}

TEST_CASE("the sets are shown for the k for which they are copied", "[server]") {
  Client client;
  client.open("// grammar-ls: k=2\n«»S -> a b | a c | ε\n");
  const JsonView rule = client.ask("grammar-ls/overview")["rules"].at(0);
  CHECK(rule["firstK"]["members"].dump() + rule["followK"]["members"].dump() == R"(["a b","a c","ε"]["$"])");
  CHECK(includes(copy_of(client, "sets", "csv"), R"("a b, a c, ε","$")"));
}

TEST_CASE("only a parser that can run is advised", "[server]") {
  const auto advice_for = [](const std::string& text) {
    Client client;
    client.open(text);
    const JsonView method = client.ask("grammar-ls/parse", R"("text":"a","method":"earley")")["stepwiseMethod"];
    return method.is_null() ? "none" : method.string();
  };
  CHECK(advice_for("«»S -> a\n") == "predictive");
  CHECK(advice_for("«»S -> a | a b\n") == "backtracking");
  CHECK(advice_for("«»S -> S b | a\n") == "none");
}

TEST_CASE("a grammar with no rules or no sentence has no LR table, and says so", "[server]") {
  Client client;
  client.open("«»");
  CHECK(client.ask("grammar-ls/classes").at(0)["title"].string() == "The grammar has no rules.");
  CHECK(client.ask("grammar-ls/export", R"("what":"lalr","format":"latex")")["message"].string() ==
        "The grammar has no rules.");
  client.open("«»S -> a S\n", "file:///test/endless.grammar");
  CHECK(includes(copy_of(client, "lalr", "latex"), "There is no LR table"));
}

TEST_CASE("the status suits the kind of file", "[server]") {
  Client client;
  client.open("grammar G;\n«»e : e '+' e | 'n' ;\ns : e EOF ;\n", "file:///test/G.g4");
  CHECK(client.ask("grammar-ls/status")["errors"].integer() == 0);
  client.open("S -> if c then S R | a\n// grammar-ls: allow first-follow-conflict\n«»R -> else S | ε\n");
  CHECK(client.ask("grammar-ls/status")["allowedConflicts"].integer() == 1);
  CHECK(client.ask("grammar-ls/status")["errors"].is_null());
}

TEST_CASE("a GameMaker file, which is JSON, gets no error in an editor", "[server]") {
  Client client;
  client.open("«»{\n  \"$GMObject\":\"\",\n  \"name\":\"obj_player\",\n}\n", "file:///test/obj_player.yy");
  client.settle();
  CHECK(client.diagnostics().size() == 1);
  CHECK(client.diagnostics().at(0)["severity"].integer() == static_cast<int>(Severity::hint));
  CHECK(client.ask("grammar-ls/status")["otherFormat"].string() == "JSON");
}

TEST_CASE("in a virtual workspace, an import is found while its file is open", "[server]") {
  Client client;
  client.open("lexer grammar L;\nA : 'a' ;\n", "vscode-vfs://github/o/r/L.g4");
  client.open("parser grammar P;\noptions { tokenVocab = L; }\ns : A EOF ;\n", "vscode-vfs://github/o/r/P.g4");
  client.settle();
  CHECK(client.diagnostics().empty());
}

TEST_CASE("a client that asks for it gets the summary of an edit as data, and no message", "[server]") {
  Client client(
      replace_all(Client::rich, R"("workspace":{)", R"("experimental":{"summaryInData":true},"workspace":{)"));
  client.open("«»S -> if E then S R | a\nR -> else S | ε\nE -> id\n");
  const JsonView action = client.ask("codeAction", R"("context":{"diagnostics":[],"only":["source.makeLL1"]})").at(0);
  const JsonView resolved = client.request("codeAction/resolve", action.dump())["result"];
  CHECK(resolved["data"]["summary"].string().starts_with("`R` has a dangling `else`"));
  CHECK(client.sent("window/showMessage").empty());
}

}  // namespace gls::test

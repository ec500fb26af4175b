#include "lsp/uri.h"
#include "session/neighbourhood.h"
#include "support/client.h"
#include "support/format.h"

namespace gls::test {
namespace {

std::string hover_of(const std::string& marked, std::string_view capabilities = Client::rich) {
  Client client(capabilities);
  client.open(marked);
  const JsonView hover = client.ask("hover");
  return hover.is_null() ? "" : hover["contents"]["value"].string();
}

Strings each_of(const JsonView& list, const std::function<std::string(const JsonView&)>& show) {
  Strings texts;
  for (const JsonView& element : list.array()) texts.push_back(show(element));
  return texts;
}

Strings members_of(const JsonView& list, std::string_view key) {
  return each_of(list, [&](const JsonView& element) { return element[key].string(); });
}

std::string renamed(const std::string& marked, const std::string& name, const std::string& file = "g") {
  Client client;
  client.open(marked, "file:///test/" + file);
  const JsonView result = client.ask("rename", "\"newName\":" + to_json(name));
  return result["code"].exists() ? result["code"].dump() : client.edited(result["documentChanges"].at(0)["edits"]);
}

/// One grammar in each notation: `top` uses `item` twice, and `item` has two alternatives on two lines.
const std::vector<std::pair<std::string, std::string>> every_notation{
    {"g", "top -> «»item item\nitem -> x\n  | y\n"},
    {"g", "<top> ::= <«»item> <item>\n<item> ::= \"x\"\n  | \"y\"\n"},
    {"g", "top = «»item, item ;\nitem = \"x\"\n  | \"y\" ;\n"},
    {"g.gbnf", "top ::= «»item item\nitem ::= \"x\" |\n  \"y\"\n"},
    {"g.abnf", "top = «»item item\nitem = \"x\"\n  / \"y\"\n"},
    {"g.pgen", "top: «»item item\nitem: 'x' | (\n  'y')\n"},
    {"g.y", "%%\ntop: «»item item;\nitem: 'x'\n  | 'y';\n"},
    {"g.g4", "grammar g;\ntop : «»item item ;\nitem : 'x'\n  | 'y' ;\n"},
    {"g.atg", "COMPILER top PRODUCTIONS\ntop = «»item item .\nitem = 'x'\n  | 'y' .\nEND top.\n"},
};

}  // namespace

TEST_CASE("a Bison file shows LALR(1) conflicts, and no LL hints", "[server]") {
  Client client;
  client.open("%token N\n%%\ne: «»e '+' e | N ;\n", "file:///test/g.y");
  client.settle();
  CHECK(client.diagnostics().at(0)["code"].string() == "shift-reduce-conflict");
  CHECK(client.diagnostics().size() == 1);
  CHECK(client.ask("grammar-ls/status")["lalr"]["verdict"].string() == "1 shift/reduce conflict");
  CHECK(client.ask("codeAction", R"("context":{"diagnostics":[]})")
            .at(0)["title"]
            .string()
            .starts_with("Declare the usual"));
  const JsonView sheets = client.ask("grammar-ls/classes", R"("kind":"slr")");
  CHECK(sheets.at(0)["rows"].dump() == R"([["no","no","no","no","no"]])");
  CHECK(sheets.at(3)["title"].string() == "The SLR(1) table");
}

TEST_CASE("hover on a token with a precedence tells what it settles", "[server]") {
  const auto hover_in = [](std::string_view before, std::string_view marked) {
    Client client;
    client.open(replace_all("%token N PLUS \"+\"\n%nonassoc '<'\n%left \"+\"\n%left '?'\n%precedence NEG\n%%\ne: e '<' "
                            "e | e PLUS e | '-' e %prec NEG | N '?' ;\n",
                            before, marked),
                "file:///test/g.y");
    return client.ask("hover")["contents"]["value"].string();
  };
  const std::string plus = "| `e: e PLUS e` | reduces before `'<'`, `PLUS` |";
  CHECK(includes(hover_in("e PLUS", "e «»PLUS"), "2 of 4, from the loosest. It groups to the left."));
  CHECK(includes(hover_in("e PLUS", "e «»PLUS"), plus));
  CHECK(includes(hover_in("%left \"+", "%left «»\"+"), plus));
  CHECK(includes(hover_in("c '<'", "c «»'<'"), "shifts `PLUS`; reports an error at `'<'`"));
  CHECK(includes(hover_in("%prec NEG", "%prec N«»EG"), "`e: '-' e` | reduces before"));
  CHECK(includes(hover_in("N '?'", "N «»'?'"), "settles no conflict"));
}

TEST_CASE("hover on a rule gives its sets and its alternatives", "[server]") {
  CHECK(hover_of("S -> «»A b | x A c\nA -> b | ε\n")
            .starts_with(
                "**`A`**: nullable  \n**FIRST**: `b`, ε  \n**FOLLOW**: `b`, `c`  \n**Here it is followed by**: `b`\n\n"
                "| Alternative | PREDICT |\n|:--|:--|\n| `b` | **`b`** ⚠ |\n| `ε` | **`b`** ⚠, `c` |"));
  CHECK(includes(hover_of("S -> a\n«»U -> b\n"), "No start symbol derives this rule"));
  CHECK(includes(hover_of("// grammar-ls: k=2\n«»S -> a S | b\n"), "**FIRST_2**: `a a`, `a b`, `b`"));
  CHECK(includes(hover_of("S -> i S L | x\n«»L -> else S | ε\n"), "After `i i x` the parser must choose"));
  CHECK(hover_of("S -> a // «»note\n").empty());
  CHECK(hover_of("«»S -> a | *\n", "{}") ==
        "S: not nullable, start symbol\nFIRST: *, a\nFOLLOW: $\nPREDICT:\n  a  ⇐  a\n  *  ⇐  *");
}

TEST_CASE("hover on an operator gives that decision", "[server]") {
  const std::string loop = "| `',' x` | `','` |\n| leave the loop | `';'` |";
  CHECK(includes(hover_of("s ::= x (',' x)«»* ';'\n"), loop));
  CHECK(includes(hover_of("s ::= x «»(',' x)* ';'\n"), loop));
  CHECK(includes(hover_of("s ::= x ('a' «»| 'b'?) ';'\n"), "| `'b'?` | `';'`, `'b'` |"));
  CHECK(includes(hover_of("s = «»[ \"a\" ], \"b\" ;\n"), "| skip it | `\"b\"` |"));
}

TEST_CASE("hover keeps symbols as text, and cuts long sets", "[server]") {
  const std::string hover = hover_of("«»s ::= '|' | '`' | '<b>' | '*'\n");
  CHECK(includes(hover, "**FIRST**: `'*'`, `'<b>'`, `` '`' ``, `'|'`"));
  CHECK(includes(hover, "| `'\\|'` | `'\\|'` |"));
  std::string many = "«»S -> t";
  for (int i = 0; i < 99; ++i) many += formatted(" | t{}", i);
  CHECK(includes(hover_of(many), "… and 76 more"));
}

TEST_CASE("code actions come in the form that the client can take", "[server]") {
  const std::string text = "S -> «»a b | a c\n";
  const std::string fixed = "S -> a S'\nS' -> b | c\n";
  Client rich;
  rich.open(text);
  const JsonView lazy = rich.ask("codeAction", R"("context":{"only":["quickfix"]})");
  CHECK(members_of(lazy, "title") == Strings{"Left-factor `S`", "Allow missing-factoring in `S`"});
  CHECK((lazy.at(0)["isPreferred"].is_true() && !lazy.at(0)["edit"].exists()));
  CHECK(rich.edited(rich.request("codeAction/resolve", lazy.at(0).dump())["result"]["edit"]["documentChanges"].at(
            0)["edits"]) == fixed);

  Client plain(R"({"textDocument":{"codeAction":{"codeActionLiteralSupport":{}}}})");
  plain.open(text);
  CHECK(plain.edited(plain.ask("codeAction").at(0)["edit"]["changes"][plain.uri]) == fixed);
  CHECK_FALSE(plain.diagnostics().at(0)["relatedInformation"].exists());

  Client bare(R"({"workspace":{"applyEdit":true}})");
  bare.open(text);
  bare.request("workspace/executeCommand", bare.ask("codeAction").at(0).dump());
  CHECK(bare.edited(bare.sent("workspace/applyEdit").at(0)["edit"]["changes"][bare.uri]) == fixed);

  for (Client* client : {&rich, &plain}) client->open("%%\ne: «»e N { $$ = $2; } | N;");
  CHECK(includes(rich.ask("codeAction").at(0)["disabled"]["reason"].string(), "$2"));
  CHECK(members_of(plain.ask("codeAction"), "title") == Strings{"Allow left-recursion in `e`"});
}

TEST_CASE("an action that would fail is offered disabled, and choosing it is no error", "[server]") {
  Client client;
  client.open("S -> «»A | B\nA -> a A b | 0\nB -> a B b b | 1\n");
  const JsonView actions = client.ask("codeAction");
  CHECK(actions.at(0)["title"].string().starts_with("Factor"));
  CHECK(includes(actions.at(0)["disabled"]["reason"].string(), "No lookahead is enough"));
  CHECK(actions.array().back()["disabled"]["reason"].string().starts_with("No rewrite helps"));
  const JsonView reply = client.request("codeAction/resolve", actions.at(0).dump());
  CHECK((reply["result"].exists() && !reply["result"]["edit"].exists()));
  CHECK(client.sent("window/showMessage").at(0)["message"].string().starts_with("Nothing was changed."));
}

TEST_CASE("inlay hints stand only where a choice does not show its tokens", "[server]") {
  const auto hints_of = [](const std::string& text) {
    Client client;
    client.open("«" + text + "»");
    return members_of(client.ask("inlayHint"), "label");
  };
  CHECK(hints_of("E -> T X\nX -> + T X | ε\nT -> P | id\nP -> ( E )\n") == Strings{"‹on ) $›", "‹on (›"});
  CHECK(hints_of("s ::= ('+' | '-') t | 'x'? 'y'\nt ::= 't'\n").empty());
  CHECK(hints_of("%%\ns : t | 'x' ;\nt : 't' ;\n").empty());
}

TEST_CASE("signs are offered only after a backslash", "[server]") {
  const auto offers_signs = [](const std::string& text) {
    Client client;
    client.open(text);
    return contains(members_of(client.ask("completion"), "label"), "ε");
  };
  CHECK(offers_signs("S -> a | \\e«»\n"));
  CHECK_FALSE(offers_signs("S -> a | e«»\n"));
}

TEST_CASE("navigation works in every notation", "[server]") {
  for (const auto& [name, marked] : every_notation) {
    INFO(marked);
    Client client;
    client.open(marked, "file:///test/" + name);
    const auto texts = [&](const JsonView& list) {
      return each_of(list, [&](const JsonView& each) { return client.text_at(each["range"]); });
    };
    const std::int64_t line = client.ask("definition").at(0)["range"]["start"]["line"].integer();
    CHECK(texts(client.ask("definition")) == Strings{"item"});
    CHECK(texts(client.ask("references")) == Strings(2, "item"));
    CHECK(texts(client.ask("references", R"("context":{"includeDeclaration":true})")) == Strings(3, "item"));
    CHECK(client.ask("documentHighlight").at(2)["kind"].integer() == 3);
    CHECK(members_of(client.ask("documentSymbol"), "name") == Strings{"top", "item"});
    CHECK(client.ask("foldingRange").dump() == formatted(R"([{{"endLine":{},"startLine":{}}}])", line + 1, line));
    CHECK(client.ask("prepareRename")["placeholder"].string() == "item");
    CHECK(renamed(marked, "thing", name) == replace_all(Marked(marked).text, "item", "thing"));
    CHECK(renamed(marked, "top", name) == "-32803");
    CHECK(renamed(marked, "a | b", name) == "-32803");
    CHECK(includes(join(members_of(client.ask("completion"), "label"), " "), "item"));
    CHECK(client.ask("codeLens").array().empty());
    client.notify("workspace/didChangeConfiguration", R"({"settings":{"codeLens":true}})");
    CHECK(each_of(client.ask("codeLens"), [](const JsonView& lens) { return lens["command"]["title"].string(); }) ==
          Strings{"start symbol", "2 uses"});
    CHECK(rules_of(*read(client.edited(client.ask("formatting")), name)) == rules_of(*read(Marked(marked).text, name)));

    const JsonView incoming = client.request(
        "callHierarchy/incomingCalls", "{\"item\":" + client.ask("prepareCallHierarchy").at(0).dump() + "}")["result"];
    CHECK(incoming.at(0)["from"]["name"].string() == "top");
    const JsonView outgoing =
        client.request("callHierarchy/outgoingCalls", "{\"item\":" + incoming.at(0)["from"].dump() + "}")["result"];
    CHECK(outgoing.at(0)["to"]["name"].string() + std::to_string(outgoing.at(0)["fromRanges"].array().size()) ==
          "item2");

    client.open(Marked(marked).text, "file:///test/" + name);
    const std::vector<JsonView> tokens = client.ask("semanticTokens/full")["data"].array();
    int rules = 0;
    for (std::size_t i = 3; i < tokens.size(); i += 5) rules += tokens[i].integer() == 0 ? 1 : 0;
    CHECK(rules == (name == "g.atg" ? 6 : 4));
  }
}

TEST_CASE("rename stays right in compact writing, actions and directives", "[server]") {
  CHECK(renamed("«»S -> aSb | ab\n", "T") == "T -> aTb | ab\n");
  CHECK(renamed("«»S -> aSb | ab\n", "Pair") == "// grammar-ls: compact=yes\nPair -> aPairb | ab\n");
  CHECK(renamed("// grammar-ls: start=B\nA -> a\n«»B -> A b\n", "C") == "// grammar-ls: start=C\nA -> a\nC -> A b\n");
  CHECK(renamed("%type <n> exp\n%%\ns: «»exp { f($exp, @exp.first, $[exp], $exps); } | exp[e] { f($e); };\nexp: N { "
                "$<n>exp = 1; };",
                "sum-of") ==
        "%type <n> sum-of\n%%\ns: sum-of { f($[sum-of], @[sum-of].first, $[sum-of], $exps); } | sum-of[e] { f($e); "
        "};\nsum-of: N { $<n>[sum-of] = 1; };");
  CHECK(renamed("%%\ns: «»exp N[e] { f($e); };\nexp: N;", "e") == "-32803");
  CHECK(renamed("grammar G; s : «»t ; t : A ;", "Token") == "-32803");
  CHECK(renamed("S -> «»a b\n", "epsilon") == "-32803");
  CHECK(renamed("s = «»ALPHA\n", "letter", "g.abnf") == "-32803");
}

TEST_CASE("rename finds every place where a tool reads the name", "[server]") {
  CHECK(renamed("lexer grammar G; «»A : 'a'; B : 'b' -> type(A);", "C") ==
        "lexer grammar G; C : 'a'; B : 'b' -> type(C);");
  CHECK(renamed("grammar G; «»s locals [int n] : a {$s::n++;} ; a @init {$s::n--;} : 'x' {$s::n++;};", "top") ==
        "grammar G; top locals [int n] : a {$top::n++;} ; a @init {$top::n--;} : 'x' {$top::n++;};");
  CHECK(renamed("grammar G; s @after {f($a.text);} : «»a ; finally {f($a.text);} a : 'x';", "b") ==
        "grammar G; s @after {f($b.text);} : b ; finally {f($b.text);} b : 'x';");
  CHECK(renamed("COMPILER S CHARACTERS «»e = '\\n'. COMMENTS FROM \"#\" TO e PRODUCTIONS S = 'a'. END S.", "eol") ==
        "COMPILER S CHARACTERS eol = '\\n'. COMMENTS FROM \"#\" TO eol PRODUCTIONS S = 'a'. END S.");
}

TEST_CASE("rename takes no name that the tool forbids", "[server]") {
  for (const auto* name : {"grammar", "returns"}) CHECK(renamed("grammar G; s : «»a ; a : 'x' ;", name) == "-32803");
  CHECK(renamed("grammar G; s : «»A ; A : 'x' ;", "SKIP") == "-32803");
  CHECK(renamed("grammar G; s : «»IMPLIED ;", "lower") == "-32803");
  CHECK(renamed("root ::= «»a\na ::= \"x\"\n", "my_rule", "g.gbnf") == "-32803");
  CHECK(renamed("s = «»a\na = \"x\"\n", "my_rule", "g.abnf") == "-32803");
  CHECK(renamed("%%\ns: «»a; a: 'x';", "error") == "-32803");
  CHECK(renamed("COMPILER S PRODUCTIONS S = «»A. A = 'a'. END S.", "TO") == "-32803");
}

TEST_CASE("navigation and rename cross imports", "[server]") {
  const TemporaryFolder folder;
  const std::string lexer = lsp::uri_of_path(folder.write("L.g4", "lexer grammar L;\nID : [a-z]+ ;"));
  const std::string other =
      lsp::uri_of_path(folder.write("Q.g4", "parser grammar Q; options { tokenVocab=L; } query : ID ;"));
  folder.write("Apart.g4", "grammar Apart; s : ID ; ID : 'x' ;");
  Client client(Client::rich, lexer.substr(0, lexer.rfind('/')));
  client.open("parser grammar P; options { tokenVocab=L; } s : «»ID ;", replace_all(lexer, "L.g4", "P.g4"));
  CHECK(members_of(client.ask("definition"), "uri") == Strings{lexer});
  CHECK(members_of(client.ask("references"), "uri") == Strings{client.uri, other});
  CHECK(each_of(client.ask("rename", R"("newName":"NAME")")["documentChanges"], [](const JsonView& each) {
          return each["textDocument"]["uri"].string();
        }) == Strings{client.uri, lexer, other});
  CHECK(members_of(client.request("workspace/symbol", R"({"query":"qry"})")["result"], "name") == Strings{"query"});
}

TEST_CASE("rename reaches every importer of a large workspace", "[server]") {
  const TemporaryFolder folder;
  for (int i = 0; i < 2500; ++i) folder.write("lexers/" + std::to_string(i) + ".java", "");
  for (int i = 0; i < 10; ++i) {
    const std::string name = "P" + std::to_string(i);
    folder.write((i < 9 ? "lexers/" : "far/") + name + ".g4",
                 "parser grammar " + name + "; options { tokenVocab=L; } s : ID ;");
  }
  const std::string lexer = lsp::uri_of_path(folder.write("lexers/L.g4", ""));
  Client client(Client::rich, lsp::uri_of_path(to_utf8(folder.path)));
  client.open("lexer grammar L;\n«»ID : [a-z]+ ;", lexer);
  CHECK(client.ask("rename", R"("newName":"NAME")")["documentChanges"].elements().size() == 10);
  client.notify("workspace/didChangeConfiguration", R"({"settings":{"grammar-ls":{"importPath":["lexers"]}}})");
  CHECK(client.ask("rename", R"("newName":"NAME")")["documentChanges"].elements().size() == 11);
}

TEST_CASE("an imported rule is renamed, unless an importer changes meanwhile", "[server]") {
  Client client;
  client.open("grammar B;\nb : 'x' ;\n", "file:///test/B.g4");
  client.open("grammar A;\nimport B;\ns : «»b b ;\n", "file:///test/A.g4");
  CHECK(client.ask("rename", R"("newName":"c")")["documentChanges"].elements().size() == 2);
  const int id =
      client.post("textDocument/rename",
                  R"({"textDocument":{"uri":"file:///test/B.g4"},"position":{"line":1,"character":0},"newName":"c"})");
  client.change(R"({"text":"grammar A;\nimport B;\n\ns : b b ;\n"})");
  client.settle();
  CHECK(client.reply_to(id)["error"]["code"].integer() == -32801);
}

TEST_CASE("reading the neighbours can be cancelled", "[server]") {
  const TemporaryFolder folder;
  for (const char* name : {"a.grammar", "b.grammar"}) folder.write(name, "S -> a\n// " + std::string(300'000, 'x'));
  const std::string file = lsp::uri_of_path(folder.write("c.grammar", "S -> a\n"));
  Texts texts;
  texts.client = std::make_shared<lsp::ClientCapabilities>();
  texts.folders = {file.substr(0, file.rfind('/'))};
  std::atomic<bool> cancelled = false;
  const Neighbours neighbours = make_neighbours(texts, {}, std::make_shared<ClosedFiles>(), {}, cancelled);
  cancelled = true;
  CHECK_THROWS_AS(neighbours.all_symbols(), Cancelled);
  cancelled = false;
  CHECK(neighbours.all_symbols().size() == 3);
}

TEST_CASE("completion offers signs and directives", "[server]") {
  const auto offered = [](const std::string& marked) {
    Client client;
    client.open(marked);
    return each_of(client.ask("completion"), [&](const JsonView& item) {
      return client.text_at(item["textEdit"]["range"]) + ">" + item["label"].string();
    });
  };
  CHECK(offered("S -> a | \\e«»") == Strings{"\\e>ε", "\\e>→"});
  CHECK(contains(offered("<long name> ::= x <long n«»"), "<long n><long name>"));
  CHECK(contains(offered("// grammar-ls: ta«»\nS -> a"), "ta>target="));
  CHECK(contains(offered("// grammar-ls: target=«»\nS -> a"), ">lr"));
  CHECK(contains(offered("// grammar-ls: allow left-«»\nS -> a"), "left->left-recursion"));
  CHECK(offered("// some «»\nS -> a").empty());
}

TEST_CASE("semantic tokens tell terminals from rules", "[server]") {
  Client client;
  client.open("S->aS|ε /* 😀\n*/");
  CHECK(client.ask("semanticTokens/full")["data"].dump() ==
        "[0,0,1,0,1,0,1,2,5,0,0,2,1,1,0,0,1,1,0,0,0,1,1,5,0,0,1,1,4,0,0,2,5,6,0,1,0,2,6,0]");
}

TEST_CASE("the reading of a file is told", "[server]") {
  Client client;
  client.open("Exercise 3\n==========\n\n«»S -> a T | vide\nT -> b T | vide\n");
  const JsonView reading = client.ask("grammar-ls/reading");
  CHECK(reading["start"].dump() + reading["terminals"].dump() + reading["empty"].dump() == R"(["S"]["a","b"]["vide"])");
  CHECK(reading["passedOver"].at(0)["end"].dump() == R"({"character":10,"line":0})");
  CHECK(client.ask("grammar-ls/status")["passedOver"].dump() == reading["passedOver"].dump());
}

TEST_CASE("the requests of the status bar and the panel", "[server]") {
  Client client;
  client.open("S -> a T | a\n«»T -> b | ε\n");
  CHECK(client.ask("grammar-ls/status")["start"].dump() == R"(["S"])");
  CHECK(
      client
          .edited(client.ask("grammar-ls/setOption", R"("name":"start","value":"T")")["documentChanges"].at(0)["edits"])
          .starts_with("// grammar-ls: start=T\nS"));
  const JsonView overview = client.ask("grammar-ls/overview");
  CHECK(overview["tokens"].dump() + overview["rows"].at(0)["conflicts"].dump() +
            overview["rules"].at(1)["follow"].dump() ==
        R"(["a","b","$"][0][2])");
  CHECK(client.ask("grammar-ls/rule")["rule"].string() == "T");
  CHECK(client.ask("grammar-ls/rule", R"("rule":"S")")["conflicts"].at(0)["ambiguous"].dump() == R"(["a"])");
  CHECK(client.ask("grammar-ls/why", R"("rule":"T","token":"$end")")["follow"].array().size() == 2);
  CHECK(client.ask("grammar-ls/parse", R"("tokens":["a"])")["trees"].array().size() == 2);
  CHECK(client.ask("grammar-ls/parse", R"("text":"a a")")["error"]["expected"].dump() == R"(["b","$end"])");
  CHECK(includes(client.ask("grammar-ls/export", R"("what":"sets","format":"csv")")["text"].string(),
                 R"("T","yes","b ε","$")"));
  CHECK(client.ask("grammar-ls/export", R"("what":"generate","format":"js")")["code"].integer() == -32803);
}

TEST_CASE("completion writes JavaCC's calls and tokens", "[server]") {
  const auto offered = [](const std::string& body) {
    Client client;
    client.open(
        "PARSER_BEGIN(P) class P {} PARSER_END(P)\nSKIP : { \" \" }\nTOKEN : { <NUM: <D>> | <#D: [\"0\"-\"9\"]> "
        "}\nvoid s() : {} { " +
        body + " }");
    return each_of(client.ask("completion"), [&](const JsonView& item) {
      return client.text_at(item["textEdit"]["range"]) + " " + item["label"].string();
    });
  };
  CHECK(offered("<NU«»") == Strings{"<NU <EOF>", "<NU <NUM>"});
  CHECK(offered("<NU«»>") == Strings{"<NU <EOF", "<NU <NUM"});
  CHECK(offered("n«»") == Strings{"n s()", "n <EOF>", "n <NUM>"});
}

}  // namespace gls::test

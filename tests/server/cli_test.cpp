#include "cli/arguments.h"
#include "files/text_file.h"
#include "json/view.h"
#include "support/testing.h"

namespace gls::test {
namespace {

struct Run {
  explicit Run(Strings words, const std::string& input = {}, bool colour = false) {
    const Console console{[&](std::string_view text) { out += text; }, [&](std::string_view text) { errors += text; },
                          [&] { return input; }, colour};
    Status result = Status::fine;
    if (const auto arguments = parse_arguments(std::move(words), console, result))
      result = run_subcommand(*arguments, console);
    status = static_cast<int>(result);
  }
  JsonView json() const { return JsonView::parse(out); }

  int status;
  std::string out;
  std::string errors;
};

}  // namespace

TEST_CASE("check as text", "[cli]") {
  const Run run({"check", "-"}, "S -> x\n式 -> 式 | \x1b\nS -> 式\n");
  CHECK(run.status == 1);
  CHECK(run.out.starts_with("<stdin>:2:6: error: `式` is left-recursive"));
  CHECK(includes(run.out, " [left-recursion]\n    2 | 式 -> 式 | \uFFFD\n      |       ^^\n"));
  CHECK(includes(Run({"check", "-"}, "S -> S", true).out, "\x1b[1;31merror"));

  const std::string yacc = "%%\nl: l X | X;";
  CHECK(Run({"check", "-"}, yacc).out == "<stdin>: yacc notation, 1 rule, start l, LALR(1); no findings\n");
  CHECK(Run({"check", "-", "--hints"}, yacc).status == 0);
  CHECK(includes(Run({"check", "-", "--hints"}, yacc).out, ": hint: "));
  CHECK(Run({"check", "-", "--target", "ll"}, yacc).status == 1);
}

TEST_CASE("a Bison file gets its LALR(1) counts, table and class", "[cli]") {
  const std::string sums = "%token N\n%%\ne: e '+' e | N ;\n";
  const Run json({"check", "-", "--format", "json"}, sums);
  CHECK(json.status == 0);
  CHECK(json.json()["files"].at(0)["lalr"].dump() == R"({"reduce_reduce":0,"shift_reduce":1,"states":6})");
  CHECK_FALSE(Run({"check", "-", "--format", "json"}, "S -> a").json()["files"].at(0)["lalr"].exists());
  CHECK(Run({"check", "-"}, "%expect 0\n" + sums).status == 1);
  CHECK(includes(Run({"check", "-"}, "%expect 1\n" + sums).out, "1 shift/reduce conflict as expected; 1 hint"));
  CHECK(includes(Run({"table", "-", "--kind", "lalr"}, sums).out, "s3/r1"));
  CHECK(Run({"table", "-", "--kind", "slr", "--format", "json"}, sums).json()["states"].at(1)["moves"].dump() ==
        R"([["'+'","s3"],["$end","acc"]])");
  CHECK(Run({"table", "-", "--kind", "slr"}, "S -> a S").status == 2);
  const JsonView explained = Run({"explain", "-", "--format", "json"}, "E -> E + n | n").json();
  CHECK((explained["classes"]["lr0"].dump() == "true" && explained["unambiguous"].dump() == "true"));
}

TEST_CASE("wrong usage and unreadable files give status 2, with the cause", "[cli]") {
  for (const auto& [words, cause] :
       std::vector<std::pair<Strings, std::string>>{{{"chek"}, "no subcommand `chek`"},
                                                    {{"check"}, "FILE"},
                                                    {{"check", "no-such-file"}, "cannot read no-such-file"},
                                                    {{"sets", "-", "-k", "99"}, "limit of 16"},
                                                    {{"sets", "-", "--start", "Q"}, "no rule `Q`"},
                                                    {{"sets", "-", "--encoding", "klingon"}, "klingon"},
                                                    {{"fix", "-", "--write"}, "needs a file"},
                                                    {{"parse", "-"}, "INPUT"},
                                                    {{"diagram", "-", "Q"}, "no rule `Q`"}}) {
    const Run run(words, "S -> a\n");
    INFO(run.errors);
    CHECK((run.status == 2 && includes(run.errors, cause) && run.out.empty()));
  }
  CHECK(Run({"check", "--notation", "ebnf", "-"}, "s ::= " + std::string(999, '(')).status == 2);
  CHECK(includes(Run({"--help"}).out, "generate"));
  CHECK(Run({"--version"}).out.starts_with("grammar-ls 0."));
}

TEST_CASE("the JSON of each subcommand", "[cli]") {
  const std::string text = "<s> ::= \"a\" <t> | \"a\"\n<t> ::= \"b\" | \"\"\n";
  const JsonView file = Run({"check", "-", "--format", "json"}, text).json()["files"].at(0);
  CHECK(file["notation"].dump() + file["start"].dump() + file["ll1"].dump() == R"("bnf"["s"]false)");
  const JsonView finding = file["diagnostics"].at(0);
  CHECK(finding.keys() == Strings{"code", "message", "range", "related", "rule", "severity", "tokens"});
  CHECK(finding["rule"].dump() + finding["severity"].dump() + finding["tokens"].dump() == R"("s""warning"["\"a\""])");
  CHECK(Run({"sets", "-", "--format", "json"}, text).json()["rules"].at(1).dump() ==
        R"({"first":[["\"b\""],[]],"follow":[["$end"]],"name":"t","nullable":true})");
  CHECK(Run({"table", "-", "--format", "json"}, text).json()["rules"].at(1)["alternatives"].at(1).dump() ==
        R"({"lookahead":[["$end"]],"predict":["$end"],"text":"\"\""})");
  const JsonView explained = Run({"explain", "-", "--format", "json"}, text).json();
  CHECK(explained["ll"].dump() + explained["ambiguous"].dump() + explained["conflicts"].at(0)["prefix"].dump() ==
        R"(null["\"a\""][])");
  const Run rejected({"parse", "-", "--text", "a é", "--format", "json"}, text);
  CHECK(rejected.status == 1);
  CHECK(rejected.json()["error"]["offset"].dump() + rejected.json()["error"]["found"].dump() == "2\"é\"");
  CHECK(Run({"parse", "-", "--text", "ab", "--format", "json"}, text).json()["derivation"].dump() ==
        R"([["s"],["\"a\"","t"],["\"a\"","\"b\""]])");
  const JsonView result = Run({"check", "-", "--format", "sarif"}, text).json()["runs"].at(0)["results"].at(0);
  CHECK(result["ruleId"].dump() + result["locations"].at(0)["physicalLocation"]["region"]["startColumn"].dump() ==
        "\"missing-factoring\"9");
}

TEST_CASE("sets show their rounds, and explain tells why", "[cli]") {
  const std::string text = "S -> A b\nA -> a | ε\n";
  CHECK(includes(Run({"sets", "-", "--steps"}, text).out, "| FIRST(A) | { a } | A → a      | rule 1: it begins with"));
  const JsonView gain = Run({"sets", "-", "--steps", "--format", "json"}, text).json()["steps"]["first"].at(1).at(0);
  CHECK(gain["rule"].string() + gain["tokens"].dump() + gain["because"].at(1)["reason"].string() ==
        R"(S["a","b"]it begins with the terminal b, as A can be empty)");
  CHECK(includes(Run({"explain", "-"}, text).out, "{ a } ∩ { b } | ∅"));
  CHECK(Run({"explain", "-", "--why", "A", "b"}, text).out ==
        "`b` is not in FIRST(A).\n`b` is in FOLLOW(A):\n    <stdin>:1:8: In `S`, `b` can follow `A`.\n");
}

TEST_CASE("worked steps say nothing false or unclear", "[cli]") {
  const auto printed = [](Strings words, const std::string& grammar) {
    words.insert(words.begin() + 1, "-");
    return Run(words, grammar).out;
  };
  const std::string plus = "s ::= (x 'b')+\nx ::= 'a'\n";
  CHECK(includes(printed({"sets", "--steps"}, "s ::= x+\nx ::= 'a'\n"), "as x* can be empty"));
  CHECK(includes(printed({"parse", "--text", "a b"}, plus), "leave (x 'b')*"));
  CHECK(includes(printed({"table"}, plus), "s: (x 'b')+"));
  CHECK(includes(printed({"sets", "-k", "2"}, "L -> x T\nT -> , x T | ε\n"), "{ x, x ',' }"));
  CHECK(includes(printed({"parse", "--text", "id + x * id $"}, "E -> id T\nT -> + id T | * id T | ε\n"),
                 "| id + x * id $ |"));
  CHECK(includes(printed({"parse", "--text", "a a a", "--format", "markdown"}, "S -> S S | a\n"), "first tree"));
  CHECK(includes(printed({"explain"}, "S -> if c then S L | x\nL -> else S | ε\n"), "dangling `else`"));
  CHECK(includes(printed({"explain"}, "S -> a | b\nU -> U x | y\n"), "`U` is left-recursive, but no sentence uses it"));
  CHECK(includes(printed({"check"}, "S -> S S | ( S ) | ε\n"), "grouped in two ways"));
}

TEST_CASE("no subcommand prints a grammar's control characters, but for the grammar itself", "[cli]") {
  const std::string text = "S -> \"\x1b[0m\" // \x1b[0m\n";
  std::vector<Strings> commands{
      {"convert", "-", "--to", "ebnf"}, {"diagram", "-"}, {"generate", "-", "--language", "js"}};
  for (const std::string format : {"text", "json", "markdown", "csv", "latex"}) {
    for (const std::string command : {"sets", "table"}) commands.push_back({command, "-", "--format", format});
  }
  for (const Strings& words : commands) {
    const Run run(words, text);
    INFO(run.out);
    CHECK((run.status == 0 && !includes(run.out, "\x1b")));
  }
}

TEST_CASE("no control character passes in a name or a literal", "[cli]") {
  std::vector<Strings> commands{{"diagram", "-"}, {"sets", "-", "--format", "json"}};
  for (const std::string to : {"arrow", "bnf", "ebnf", "yacc", "antlr"})
    commands.push_back({"convert", "-", "--to", to});
  for (const Strings& words : commands) {
    const Run run(words, "<s\x1b[2J> ::= \"a\u009B\" <t\u009B>\n<t\u009B> ::= \"b\"\n");
    INFO(run.out + run.errors);
    CHECK((run.status == 0 && !includes(run.out, "\x1b") && !includes(run.out, "\u009B")));
  }
}

TEST_CASE("convert stops at the limit on the size of files", "[cli]") {
  const Run run({"convert", "-", "--to", "ebnf", "--notation", "gbnf"}, "root ::= ((\"a\"{1000}){1000}){1000}\n");
  CHECK((run.status == 2 && includes(run.errors, "over the limit")));
}

TEST_CASE("columns are right far along a line", "[cli]") {
  std::string line;
  for (int i = 0; i < 300; ++i) line += "é😀a ";
  const JsonView finding = Run({"check", "-", "--format", "json"}, "S -> " + line + "T\nT -> " + line + "| T\n")
                               .json()["files"]
                               .at(0)["diagnostics"]
                               .at(0);
  CHECK(finding["range"]["start"]["character"].integer() == 5 + 300 * 5 + 2);
}

TEST_CASE("reading tells how a file was read", "[cli]") {
  const std::string text = "Week 3\ntop -> go NAME rest\nrest -> , top | nil\nNAME -> [a-z]+\n";
  const std::string out = Run({"reading", "-"}, text).out;
  for (const char* line :
       {"Start        top\n", "Tokens       NAME\n", "Terminals    ,  go\n", "Empty        nil\n", "  1  Week 3\n"})
    CHECK(includes(out, line));
  const JsonView json = Run({"reading", "-", "--format", "json"}, text).json();
  CHECK(json["passedOver"].dump() == R"([{"end":{"character":6,"line":0},"start":{"character":0,"line":0}}])");
  CHECK(json["assumptions"].array().size() == 2);
  CHECK(includes(Run({"check", "-"}, text).out, "LL(1) on 2 assumptions;"));
}

TEST_CASE("a file with no rules never passes check", "[cli]") {
  for (const char* text : {"", "\n", "// nothing yet\n", "S\n", "Some words.\n", "%token A\n%%\n"}) {
    INFO(text);
    CHECK(Run({"check", "-"}, text).status == 1);
  }
}

TEST_CASE("check takes folders, and reads other encodings", "[cli]") {
  const TemporaryFolder folder;
  folder.write("sub/a.ebnf", "a ::= 'a'");
  folder.write("notes.txt", "Nothing: of interest.\n");
  folder.write(".hidden/b.ebnf", "(");
  const std::string legacy = folder.write("rules.txt", "S -> \xCA\xBD b\n");
  const JsonView files = Run({"check", to_utf8(folder.path), "--format", "json"}).json()["files"];
  REQUIRE(files.array().size() == 2);
  folder.write("rules.txt", "S -> caf\xE9\n");
  CHECK(includes(Run({"check", legacy}).out, "Windows-1252"));
  CHECK(includes(Run({"sets", legacy}).out, "café"));
  folder.write("rules.txt", "S -> \xCA\xBD\n");
  CHECK(includes(Run({"sets", legacy, "--encoding", "gbk"}).out, "{ 式 }"));
}

TEST_CASE("the encoding of a file that is not Unicode is found, and kept", "[cli]") {
  const TemporaryFolder folder;
  for (const auto& [bytes, text] : std::vector<std::pair<std::string, std::string>>{
           {"\xD3\xEF\xBE\xE4 \xA1\xFA \xC3\xFB \xD3\xEF\xBE\xE4 | \xA6\xC5\n", "语句 → 名 语句 | ε\n"},
           {"S -> a S | \xA6\xC5\n", "S -> a S | ε\n"},
           {"\x95\xB6 \x81\xA8 \x96\xBC\x91O \x95\xB6 | \x83\xC3\n", "文 → 名前 文 | ε\n"},
           {"\xD1\xEF\xE8\xF1\xEE\xEA -> \xE8\xEC\xFF \xD1\xEF\xE8\xF1\xEE\xEA | \xEF\xF3\xF1\xF2\xEE\n",
            "Список -> имя Список | пусто\n"},
           {"S -> a S | \xE5\n", "S -> a S | ε\n"},
           {"\xCB\xDF\xF3\xF4\xE1 -> \xFC\xED\xEF\xEC\xE1 \xCB\xDF\xF3\xF4\xE1 | \xE5\n", "Λίστα -> όνομα Λίστα | ε\n"},
           {"Express\xE3o -> n\xFAmero Express\xE3o | \xE9\n", "Expressão -> número Expressão | é\n"},
           {"\xB9\xAE\xC0\xE5 \xA1\xE6 \xC0\xCC\xB8\xA7 \xB9\xAE\xC0\xE5 | \xA5\xE5\n", "문장 → 이름 문장 | ε\n"},
           {"\xB1\xD4\xADz \xA1\xF7 \xA6W\xBA\xD9 \xB1\xD4\xADz | \xA3`\n", "敘述 → 名稱 敘述 | ε\n"},
       }) {
    INFO(text);
    const std::string path = folder.write("old.txt", bytes);
    CHECK(Run({"sets", path}).out == Run({"sets", folder.write("new.txt", text)}).out);
    CHECK(Run({"format", path}).out == bytes);
  }
}

TEST_CASE("fix --write keeps how the file is stored, and a second run changes nothing", "[cli]") {
  namespace fs = std::filesystem;
  const TemporaryFolder folder;
  for (const Storage storage :
       {Storage{Encoding::utf8, true}, Storage{Encoding::utf16_big, true}, Storage{Encoding::windows1252, false}}) {
    const std::string path = folder.write("g.txt", encode("L -> L é | x\r\n", storage).value());
    fs::permissions(path, fs::perms::owner_all | fs::perms::group_read);
    const fs::perms mode = fs::status(path).permissions();
    const std::string empty = storage.encoding == Encoding::windows1252 ? "epsilon" : "ε";
    for (int run = 0; run < 2; ++run) {
      CHECK(Run({"fix", path, "--write"}).status == 0);
      CHECK(read_file(path) == encode("L -> x L'\r\nL' -> é L' | " + empty + "\r\n", storage));
    }
    CHECK(fs::status(path).permissions() == mode);
    CHECK(std::distance(fs::directory_iterator(folder.path), {}) == 1);
  }
  const std::string broken = folder.write("g.txt", "L -> L a | x\nM\n");
  CHECK(Run({"fix", broken, "--write"}).status == 1);
  CHECK(read_file(broken) == "L -> L a | x\nM\n");
}

TEST_CASE("--encoding outweighs the guess that zero bytes are UTF-16", "[cli]") {
  const TemporaryFolder folder;
  const std::string grammar = folder.write("g.abnf", "s = %x61 %x00\n");
  const std::string input("a\0", 2);
  const Run guessed({"parse", grammar, "-"}, input);
  CHECK(guessed.status == 1);
  CHECK(includes(guessed.errors, "--input-encoding utf-8"));
  CHECK(Run({"parse", grammar, "-", "--encoding", "utf-8"}, input).status == 0);
  const std::string legacy = folder.write("legacy.abnf", "s = %x61 %x00 ; caf\xE9\n");
  CHECK(Run({"parse", legacy, "-", "--input-encoding", "utf-8"}, input).status == 0);
  CHECK(Run({"parse", grammar, "--text", "a", "--input-encoding", "gbk"}).status == 2);
}

TEST_CASE("sample --cover tells what is too long, even if all is", "[cli]") {
  const TemporaryFolder folder;
  const Run run({"sample", folder.write("g.ebnf", "s = 2001 * 'a' ;\n"), "--cover", "--format", "json"});
  CHECK(run.status == 1);
  CHECK(includes(run.out, R"("too_long":1)"));
  CHECK(includes(run.errors, "--max-tokens"));
}

TEST_CASE("format --check, and generate's refusal", "[cli]") {
  CHECK(Run({"format", "-", "--check"}, "S -> a | b\n").status == 0);
  CHECK(Run({"format", "-", "--check"}, "S -> a|b\n").status == 1);
  const std::string dangling = "S -> if S L | x\nL -> else S | ε";
  const Run refused({"generate", "-", "--language", "js"}, dangling);
  CHECK((refused.status == 1 && refused.out.empty() && includes(refused.errors, "[first-follow-conflict]")));
  CHECK(Run({"generate", "-", "--language", "js"}, dangling + " // grammar-ls: allow first-follow-conflict").status ==
        0);
}

TEST_CASE("--import-path names folders to look for imports in", "[cli]") {
  const TemporaryFolder library;
  const TemporaryFolder folder;
  library.write("Part.g4", "grammar Part; t : 'b' ;");
  const std::string main = folder.write("Main.g4", "grammar Main; import Part; s : 'a' | t ;");
  CHECK(includes(Run({"check", main}).out, "[missing-import]"));
  CHECK(Run({"check", "--import-path", to_utf8(folder.path), "--import-path", to_utf8(library.path), main}).status ==
        0);
  CHECK(includes(Run({"sets", "--import-path", main, main}).errors, "is no folder"));
}

TEST_CASE("check names a byte order mark that the tool refuses, and format keeps it", "[cli]") {
  const TemporaryFolder folder;
  const std::string path = folder.write("g.y", "\uFEFF%%\ns:   'a';\n");
  CHECK(Run({"format", path, "--write"}).status == 0);
  CHECK(read_file(path).starts_with("\uFEFF%%"));
  const Run run({"check", path});
  CHECK(run.status == 1);
  CHECK(includes(run.out, "1:1: error: This file begins with a byte order mark (U+FEFF), which Bison does not take."));
}

TEST_CASE("check names each file of a folder that it skips", "[cli]") {
  const TemporaryFolder folder;
  folder.write("ok.txt", "S -> a S | b\n");
  CHECK(Run({"check", to_utf8(folder.path)}).errors.empty());
  const std::string two = folder.write(
      "two.txt", "Original:\nE -> E + T | T\nT -> id\n\nMi solución:\nE -> T X\nX -> + T X | λ\nT -> id\n");
  const std::string notes = folder.write("notes.md", "# Notes\n\n```\nS -> a S | b\n```\n");
  const std::string odd = folder.write("hw1.cfg", "E -> E + T | T\nT -> id\n");
  const std::string scan = folder.write("scan.pdf", "%PDF");
  const Run run({"check", to_utf8(folder.path)});
  CHECK(includes(run.out, two + ": arrow notation"));
  CHECK(includes(run.errors, "skipped " + notes + ", which may hold a grammar"));
  CHECK(includes(run.errors, "skipped " + odd + ", which may hold a grammar"));
  CHECK(includes(run.errors, "skipped 1 file with no sign of a grammar: " + scan));
}

TEST_CASE("fix leaves the conflicts that the file's lookahead settles", "[cli]") {
  const std::string two = "// grammar-ls: k=2\nitem ::= pair | block\npair ::= N '=' N\nblock ::= N '{' '}'\n";
  const Run settled({"fix", "-"}, two);
  CHECK(settled.out == two);
  CHECK(settled.errors == "<stdin>: nothing changed; the grammar is LL(2).\n");
  CHECK(Run({"fix", "-"}, two + "block ::= '!' N N 'a' | '!' N N 'b'\n").out.starts_with(two));
  CHECK(Run({"fix", "-"}, two + "block ::= '!' N N 'a' | '!' N N 'b'\n")
            .errors.ends_with("1 rewrite; the grammar is LL(2).\n"));
}

}  // namespace gls::test

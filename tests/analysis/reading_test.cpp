#include "support/testing.h"
#include "text/decoding.h"

namespace gls::test {
namespace {

struct Reading {
  std::string text;
  std::string rules;
  std::string name = "grammar.txt";
};

void check_readings(std::string_view notation, const std::vector<Reading>& readings) {
  for (const Reading& reading : readings) {
    INFO(reading.text);
    const SharedAnalysis analysis = read(reading.text, reading.name);
    CHECK(analysis->grammar().notation().name == notation);
    CHECK(rules_of(*analysis) == reading.rules);
    CHECK_FALSE(analysis->has_syntax_error());
  }
}

Strings starts_of(const std::string& text) {
  const SharedAnalysis analysis = read(text);
  Strings names;
  for (const SymbolId start : analysis->grammar().starts()) names.push_back(analysis->grammar().name(start));
  return names;
}

}  // namespace

TEST_CASE("arrow notation", "[reading]") {
  check_readings(
      "arrow", {
                   {"A -> b A | \nA => c\n  | eps\n", "A: b [A] | ε | c | ε"},
                   {"1. E ⟶ T E’\n2. E’ ⟶ + T E’\n     ⟶ \\eps\n", "E: T [E’]; E’: + T [E’] | ε"},
                   {"T -> int * T | (T) | x >= y || z\n", "T: int * [T] | ( [T] ) | x >= y || z"},
                   {"S->aSb|ab\n", "S: a [S] b | a b"},
                   {"F->(F)|id|num<=F\n", "F: ( [F] ) | id | num <= [F]"},
                   {"S -> IF E THEN S | ID\nE -> TRUE\n", "S: IF [E] THEN [S] | ID; E: TRUE"},
                   {"S->0S1|01\n", "S: 0 [S] 1 | 0 1"},
                   {"E ::= E + T | ( E )\n", "E: [E] + T | ( [E] )"},
                   {"<a b> -> b <a b> | <empty>\n", "a b: b [a b] | ε"},
                   {"stmt-list -> stmt ; stmt-list #reduce | %empty # the list\n", "stmt-list: stmt ; [stmt-list] | ε"},
                   {"S -> # E #\nE -> '|' // a bar\n", "S: # [E] #; E: '|'"},
                   {"My grammar (v2)\n=====\n3\nS -> a\n", "S: a"},
                   {"S -> ID\nID -> /[a-z]+/\n", "S: ID"},
                   {"表达式 -> 项 + 表达式 | 项\n", "表达式: 项 + [表达式] | 项"},
                   {"digit -> 0 | 1\nsign -> + | - | !\n", "digit: 0 | 1; sign: + | - | !"},
                   {"S -> a S | e\nT -> ε\n", "S: a [S] | e; T: ε"},
                   {"s -> (a | b)? ( c ) x\n", "s: ((a | b))? ( c ) x"},
               });
}

TEST_CASE("BNF", "[reading]") {
  check_readings("bnf",
                 {
                     {"<e> ::= <e>+<t> | n\n<t> :== (<e>)\n", "e: [e] + [t] | n; t: ( [e] )"},
                     {"<l> ::= <x> [ { , <x> }... ]\n\n<x> ::= <vertical bar>\n\n<vertical bar> ::= |\n",
                      "l: [x] ((, [x]) ((, [x]))*)?; x: [vertical bar]; vertical bar: |"},
                     {"<l> ::= \"(\" { <l> } \")\" [ \"!\" ] <l>?\n", "l: \"(\" ([l])* \")\" (\"!\")? ([l])?"},
                     {"<b> ::= { <s> } | { }\n<s> ::= x\n", "b: { [s] } | { }; s: x"},
                     {"＜式＞ ::= ＜式＞＋１｜<｜‘(’\n", "式: [式] ＋ １ | < | ‘(’"},
                     {"<d> ::= 0 | ... | 9\n", "d: 0 | ... | 9"},
                     {"; top\n<a> ::= \"+\" ; note\n  | <a>\n", "a: \"+\" | [a]"},
                     {"Title\n\n--p\n<x> ::= prose\n--/p\n\n<a> ::= !! any letter\n\nSome words.\n\n<amp> ::= &\n",
                      "a: !! any letter; amp: &"},
                 });
}

TEST_CASE("EBNF", "[reading]") {
  check_readings(
      "ebnf", {
                  {"a b = 2 * \"x\", {c d}-, ? any ? ;\nc d = \"\"\" | \"\\\" (* a (* b *) *) ;\n",
                   "a b: \"x\" \"x\" [c d] ([c d])* ? any ?; c d: \"\"\" | \"\\\""},
                  {"a = BEGIN [b] {\";\" b}.\nb = . // defined elsewhere\n", "a: BEGIN (b)? (\";\" b)*"},
                  {"[1] a ::= b+ 'x' | \"x\"  /* one token */\n@terminals\n[2] b ::= [a-z]+\n", "a: b (b)* 'x' | 'x'"},
                  {"a\n  ::= b [ wfc: no ] <?tool x?> EOF\n<?TOKENS?>\nb ::= 'b'\nEOF ::= $\nb << 'c'\n", "a: b $"},
                  {"a: b c* | /* empty */\n", "a: b (c)* | ε"},
                  {"expr → term ( ( \"-\" | \"+\" ) term )* ;\n", "expr: term ((\"-\" | \"+\") term)*"},
                  {"a ::= [ b ',' ] { b }\n", "a: (b ',')? (b)*"},
                  {"a = l - \"b\" ;\nl = \"a\" … \"c\" ;\n", "a: [ac]; l: ([ac] | \"b\")"},
                  {"a ::= “x” ‘y’ | “”\n", "a: “x” ‘y’ | ε"},
              });
}

TEST_CASE("the notations of tools and standards", "[reading]") {
  check_readings("gbnf",
                 {{"root ::= | \"ab\" [^a]{1,2} # c\n", "root: ε | (\"a\" \"b\") ([^ab] | \"b\") (([^ab] | \"b\"))?"}});
  check_readings("abnf", {{"a = 2*3B / \"x\" ; c\nA =/ %x41.42\nb = SP\n",
                           "a: [b] [b] ([b])? | \"x\" | (%s\"A\" %s\"B\"); b: [SP]; SP: %x20"}});
  check_readings("pgen", {{"f: (NEWLINE |\n s)* ENDMARKER\ns: ['a'] NAME+\n",
                           "f: ((NEWLINE | [s]))* ENDMARKER; s: ('a')? NAME (NAME)*"}});
  check_readings("yacc",
                 {
                     {"%token P \"+\" Z 0\n%%\na: a \"+\" 'x' \"x\" Z\nb[r]: %empty { /* } */ '}'; `}`; R\"(})\" } | "
                      "a[l] %prec P ; | error\n%%\nc: d",
                      "a: [a] P 'x' \"x\" $; b: ε | [a] | error"},
                     {"%lex\n%%\n\"{\" return 1\n/lex\n%%\ne : e '!' {{ x = /[{]/; }} | N -> $1\n;", "e: [e] '!' | N"},
                     {"class P\n token A\nrule\n a: A* # c\n  { \"#{x}\" }\nend\n", "a: (A)*"},
                 });
  check_readings("antlr", {{"grammar G; a[int x] returns [int y] : l=P '+' b[1]*? {}? # L | <assoc=right> ~P ; "
                            "b : EOF ; P : '+' -> mode(M) ; mode M; Q : [\\]] ;",
                            "a: P P ([b])* | Q; b: $"}});
  check_readings("coco", {{"using x;\nCOMPILER S\nint f() { return 1; }\nTOKENS p = \"+\".\nPRODUCTIONS S<out "
                           "int x> (. a .) = { IF(f()) \"+\" T<.a>b.> } . T = SYNC p | ANY . END S.",
                           "S: (p [T])*; T: p | ANY"}});
}

TEST_CASE("a half-typed rule gets one precise finding, and the rest is analysed", "[reading]") {
  for (const auto& [name, marked] : std::vector<std::pair<std::string, std::string>>{
           {"g", "S -> a T\n«T»\nU -> u\nS -> U\n"},
           {"g", "S -> a T\n«T -» U\nU -> u\n"},
           {"g", "<s> ::= <t> <u>\n«<t> ::» \"x\"\n<u> ::= \"u\"\n"},
           {"g", "<s> ::= \"a\" «<u»\n<u> ::= \"u\"\n"},
           {"g", "s ::= t u\nt ::= «(»'a' | \nu ::= 'u'\n"},
           {"g", "s ::= t u\nt ::= 'a' «'b»\nu ::= 'u'\n"},
           {"g", "s ::= t u\nt ::= 'a' «)» 'b' )\nu ::= 'u'\n"},
           {"g", "s ::= t u\nt ::= «*» 'a'\nu ::= 'u'\n"},
           {"g", "s = t, u ;\nt = \"a\"«,» ;\nu = \"u\" ;\n"},
           {"g", "s = t, u ;\nt = [ \"a\" «}» ;\nu = \"u\" ;\n"},
           {"g.y", "%%\ns: t u;\nt: 'a' «{» f(;\nu: 'u';\n"},
           {"g.g4", "grammar g;\ns: t u;\nt: «'a'»\nu: 'u';\n"},
           {"g.abnf", "s = t u\nt = «%x5A-41»\nu = \"u\"\n"},
           {"g.atg", "COMPILER s PRODUCTIONS\ns = t u.\nt = «'a'»\nu = 'u'.\nEND s."},
       }) {
    INFO(marked);
    const Marked sample(marked);
    const SharedAnalysis analysis = read(sample.text, name);
    CHECK(marks_of(*analysis) == Strings{"syntax:" + std::string(sample.ranges[0].in(sample.text))});
    CHECK(analysis->locate(analysis->findings().at(0)->place).range == sample.ranges[0]);
    CHECK(analysis->sets().first(analysis->grammar().rules().back()).size() == 1);
  }
}

TEST_CASE("a doubtful reading is reported, and each directive that is offered settles it", "[reading]") {
  for (const char* text : {"S -> a S | e\n", "S->aR\nR->bR|$\n", "<a> ::= x [ <b> ]\n<b> ::= y\n", "<a> ::= x { y }\n",
                           "S -> ab | ac\n", "S -> aS | lp\n", "a ::= [a-z] 'if'\n", "a ::=\n | 'x'\n | 'y'\n",
                           "S -> a | b .\nT -> c .\n", "s -> (a | b)* ( c )\n"}) {
    INFO(text);
    const auto doubts = [](const Analysis& analysis) {
      std::vector<const Finding*> findings = analysis.findings();
      std::erase_if(findings, [](const Finding* finding) { return finding->code != Code::assumption; });
      return findings;
    };
    const SharedAnalysis analysis = read(text);
    REQUIRE(doubts(*analysis).size() == 1);
    const Finding& doubt = *doubts(*analysis)[0];
    std::set<std::string> readings;
    for (const Resolution& resolution : doubt.resolutions) {
      const SharedAnalysis settled = read("// grammar-ls: " + resolution.directive + "\n" + text);
      CHECK_FALSE(any_of(doubts(*settled), [&](const Finding* other) { return other->message == doubt.message; }));
      readings.insert(rules_of(*settled));
    }
    CHECK(readings.size() >= 2);
    CHECK(readings.contains(rules_of(*analysis)));
  }
}

TEST_CASE("a file that is no grammar gets one finding", "[reading]") {
  for (const auto& [name, text] : std::vector<std::pair<std::string, std::string>>{
           {"room.yy", "{\n  \"name\": \"room\",\n  \"layers\": [],\n}\n"},
           {"notes.txt", "These are some notes.\nThey have no rules at all.\n"},
           {"notes.txt",
            "Note: buy milk (and eggs!\nIt's late.\nMore text, here.\n\nAnd more!\n\nStill more.\n\nThe end?\n"},
           {"a.grammar", std::string("\x7F"
                                     "ELF\0\0\0",
                                     7)},
           {"a.grammar", "// S -> a\n"}}) {
    INFO(text);
    const SharedAnalysis analysis = read(text, name);
    REQUIRE(analysis->findings().size() == 1);
    CHECK(name_of(analysis->findings()[0]->code) == "not-a-grammar");
  }
  CHECK(read("")->findings().empty());
}

TEST_CASE("a file reads the same however it was saved", "[reading]") {
  for (const char* sample : {"statements.y", "Values.g4", "Commands.atg", "lines.pgen", "message.abnf",
                             "../../../examples/json.ebnf", "../../../examples/expressions.grammar"}) {
    const std::string clean = read_file(source_path("tests/compare/samples") / sample);
    const std::string rules = rules_of(*read(clean, sample));
    Strings variants{replace_all(clean, "\n", "\r\n"),       replace_all(clean, "\n", "\r"),
                     replace_all(clean, " | ", "\t|\u00A0"), "A grammar for the course's 2nd week\n" + clean,
                     clean.substr(0, clean.size() - 1),      "\uFEFF" + clean};
    for (const Encoding encoding :
         {Encoding::utf8, Encoding::utf16_little, Encoding::utf16_big, Encoding::utf32_little}) {
      const std::string bytes = encode(clean, {encoding, encoding != Encoding::utf16_big}).value();
      variants.push_back(decode(bytes, detect_storage(bytes)));
    }
    for (const std::string& variant : variants) {
      INFO(variant);
      const SharedAnalysis analysis = read(variant, sample);
      CHECK(rules_of(*analysis) == rules);
      CHECK_FALSE(analysis->has_syntax_error());
    }
  }
}

TEST_CASE("start symbols", "[reading]") {
  CHECK(starts_of("A -> a\nB -> A\n") == Strings{"A"});
  CHECK(starts_of("A -> a\nS -> A\n") == Strings{"S"});
  CHECK(starts_of("A -> a\nB -> A\nC -> B\n") == Strings{"C"});
  CHECK(starts_of("S -> a\nB -> S\nC -> B\n") == Strings{"S"});
  CHECK(starts_of("START = S\nA -> a\nS -> A\n") == Strings{"S"});
  CHECK(starts_of("S\nA -> a\nS -> A\n") == Strings{"S"});
  CHECK(starts_of("%start S\nA -> a # grammar-ls: start=A\nS -> A\n") == Strings{"A"});
  CHECK(starts_of("a ::= 'a'\nb ::= a\nc ::= a\n") == Strings{"b", "c"});
  CHECK(starts_of("a ::= 'a' b\nb ::= 'b' a?\n") == Strings{"a"});
  CHECK(starts_of("a ::= b c\nb ::= 'b'\nc ::= 'c'\ntop ::= a\n") == Strings{"a", "top"});

  Setup setup;
  setup.settings.start = {{"B"}};
  const auto start_with = [&](const std::string& comment) {
    const SharedAnalysis analysis = analyse(comment + "A -> B C\nB -> b\nC -> c\nD -> d\n", setup);
    return analysis->grammar().name(analysis->grammar().starts().at(0));
  };
  CHECK(start_with("") == "B");
  CHECK(start_with("/* grammar-ls: start=C */\n") == "C");
  setup.flags.start = {{"D"}};
  CHECK(start_with("/* grammar-ls: start=C */\n") == "D");
}

TEST_CASE("imports resolve, survive cycles, and a missing one is reported once", "[reading]") {
  const std::map<std::string, std::string, std::less<>> files{
      {"A.g4", "parser grammar A; import B; a : b ; over : 'a' ;"},
      {"B.g4", "parser grammar B; import A; b : '+' over ;"},
      {"L.tokens", "PLUS=1\n'+'=1\nID=2\n"}};
  const Setup setup{
      "Main.g4", {}, {}, [&](std::string_view, std::string_view wanted) -> std::optional<LoadedFile> {
        const auto found = files.find(wanted);
        return found == files.end() ? std::nullopt : std::optional(LoadedFile{found->first, found->second});
      }};
  const SharedAnalysis whole =
      analyse("parser grammar Main; options { tokenVocab = 'L'; } import A; s : PLUS a ; over : ID ;", setup);
  CHECK(rules_of(*whole) == "s: PLUS [a]; over: ID; a: [b]; b: PLUS [over]");
  CHECK(marks_of(*whole).empty());
  CHECK(marks_of(*analyse("grammar Main; import Gone; s : x y z ;", setup)) == Strings{"missing-import:Gone"});
}

TEST_CASE("a token of REx can be a lookahead alone", "[reading]") {
  CHECK_FALSE(read("s ::= A 'x'\n<?TOKENS?>\nA ::= &( 'x' | 'y' )\n")->has_syntax_error());
}

TEST_CASE("ANTLR's sets of tokens take in skipped tokens, and no rule that is declared as a token", "[reading]") {
  const SharedAnalysis analysis = read("grammar G;\ntokens { s, T }\ns : ~'a' ;\nSPACE : ' ' -> skip ;\n");
  const SymbolId rule = analysis->grammar().rules()[0];
  CHECK(names_of(analysis->grammar(), analysis->sets().first(rule)) == Strings{"SPACE", "T"});
}

TEST_CASE("ISO's other brackets, and strings without escapes", "[reading]") {
  CHECK(rules_of(*read("a = (/ \"x\" /), (: \"y\" :) ;\n", "g.ebnf")) ==
        rules_of(*read("a = [ \"x\" ], { \"y\" } ;\n", "g.ebnf")));
  CHECK(rules_of(*read("s ::= '\\u' '\\end' '\\u0041'\n", "g.ebnf")) == "s: '\\u' '\\end' '\\u0041'");
  const SharedAnalysis analysis = read("s ::= '\\u' | '\\u0041'\n", "g.ebnf");
  Strings values;
  for (const SymbolId token : analysis->grammar().terminals()) values.push_back(analysis->grammar()[token].value);
  CHECK(values == Strings{"\\u", "A"});
}

}  // namespace gls::test

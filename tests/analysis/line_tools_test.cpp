// The verdicts of llama.cpp, pgen and RFC 5234, in whose notations the end of a line means something.
#include "support/format.h"
#include "support/testing.h"

namespace gls::test {

TEST_CASE("what llama.cpp refuses is an error", "[tools]") {
  const auto check = [](std::string_view marked, std::string_view kinds = "tool-error") {
    check_faults("g.gbnf", marked, kinds);
  };
  check("root ::= \"a\"\n  «|» \"b\"\n");
  check("root ::= \"a\"\n  «\"b\"»\n");
  check("root ::= next «|»\nnext ::= \"b\"\n");
  check("«start ::= \"a\"»\n");
  check("root ::= «my_word»\n«my_word» ::= \"up\"\n", "tool-error tool-error");
  check("root ::= «'a'»\n");
  check("root ::= \"«\\q»\"\n");
  check("root ::= [«\\d»]\n");
  check("root ::= \"a\"«{,3}»\n");
  check("root ::= \"a\" \"\"«{2}»\n");
  check("root ::= \"p\" «(\"\" | \"q\")*»\n", "empty-loop");
  check("root ::= \"a\"? «root» | \"b\"\n", "left-recursion");
}

TEST_CASE("what llama.cpp takes is no error", "[tools]") {
  const auto check = [](std::string_view marked, std::string_view kinds = "") {
    check_faults("g.gbnf", marked, kinds);
  };
  check("root ::= \"a\" |\n\n  \"b\" | (\n  \"c\"\n  | 3rd\n\n3rd\n)\n3rd ::= \"two\nlines\" [a\\-z] #x20\n");
  check("root ::= \"＂\" \"a\"+? <[100]> !<think>\n");
  check("root ::= gap «root» | \"b\"\ngap ::= blank\nblank ::= \" \"?\n", "left-recursion?");
}

TEST_CASE("llama.cpp limits a count times the rules made for what it repeats", "[tools]") {
  const auto check = [](std::string_view marked, std::string_view kinds) { check_faults("g.gbnf", marked, kinds); };
  for (const char* refused :
       {"[a]«{5000}»", "[a]«{2000}»", "[a]«{0,2000}»", "[a]«{2000,}»", "[a]{50}«{40}»", "([a]{1,40} [b])«{0,50}»",
        "([a]{0,1999} [b])«*»", "(([a]«{2000}»){1999})", "(word)«{1000}»\nword ::= [a]"})
    check(formatted("root ::= {}\n", refused), "tool-error");
  for (const char* taken : {"[a]{1999}", "[a]{0,1999}", "([a]{100}){100}", "([a]{1,40} [b]){0,49}",
                            "word (word){1999}\nword ::= [a]", "word{0,1999}\nword ::= [a]{1,1999}"})
    check(formatted("root ::= {}\n", taken), "");
  check("root ::= [a]«{0,2001}»\n", "tool-warning?");
}

TEST_CASE("llama.cpp cannot repeat what a count of zero leaves", "[tools]") {
  check_faults("g.gbnf", "root ::= [a]{0}«{2}» [b]\n", "tool-error");
  check_faults("g.gbnf", "root ::= [a]{0,0}«?» [b]\n", "tool-error");
  check_faults("g.gbnf", "root ::= [a]{0} [b]{0,}{2}\n", "");
}

TEST_CASE("a broken rule of GBNF does not make a later count too large", "[tools]") {
  const SharedAnalysis analysis = read("x ::= w (\nroot ::= x (w){1000}\nw ::= [a]\n", "g.gbnf");
  CHECK(analysis->has_syntax_error());
  CHECK(!any_of(analysis->findings(), [](const Finding* each) { return includes(each->message, "reckons"); }));
}

TEST_CASE("a second definition replaces the first in GBNF and pgen", "[tools]") {
  check_faults("g.gbnf", "root ::= \"a\"\n«root» ::= \"b\"\n", "tool-warning?");
  CHECK(rules_of(*read("root ::= \"a\"\nroot ::= \"b\"\n", "g.gbnf")) == "root: \"b\"");
  CHECK(rules_of(*read("s: NAME\ns: NUMBER\n", "g.pgen")) == "s: NUMBER");
}

TEST_CASE("a file that only looks like a tool's gets remarks, and is read whole", "[tools]") {
  const SharedAnalysis analysis =
      read("root ::= \"a\"\n  | my_word\nmy_word ::= \"b\"\nmy_word ::= \"c\"\n", "notes.txt");
  CHECK(rules_of(*analysis) == R"(root: "a" | [my_word]; my_word: "b" | "c")");
  REQUIRE_FALSE(analysis->findings().empty());
  for (const Finding* finding : analysis->findings()) CHECK(finding->severity == Severity::information);
}

TEST_CASE("what pgen refuses is an error, and what it takes is none", "[tools]") {
  const auto check = [](std::string_view marked, std::string_view kinds = "tool-error") {
    check_faults("g.pgen", marked, kinds);
  };
  check("s: NAME\n  «|» NUMBER\n");
  check("s: t\n\ft \\\n : '''if''' NAME\n", "");
  check("s: NAME «|»\n");
  check("s: NAME«?»\n");
  check("s: [NAME]«*» ';'\n");
  check("s: t\n  «t»: NAME\n");
  check("s: NAM«E»");
  check("s: «Other»\n", "undefined-symbol");
  check("s: t | «NAME '='»\nt: NAME ':'\n", "first-first-conflict");
  check("s: ';' (t | «NAME '='»)\nt: NAME ':'\n", "first-first-conflict?");
  check("s: NAME \\\n  | (NUMBER\n\n| STRING)\n", "");
  check_faults("Grammar.txt", "s: NAME ENDMARKER\n  «|» NUMBER\n", "tool-error");
}

TEST_CASE("what RFC 5234 does not allow is an error, and what it allows is none", "[tools]") {
  const auto check = [](std::string_view marked, std::string_view kinds = "tool-error") {
    check_faults("g.abnf", marked, kinds);
  };
  check("top = Bit \"!\" bit\nBit = \"p\"\n«bit» = \"q\"\n");
  check("s = \"a\" «|» \"b\"\n");
  check("s = «'a'»\n");
  check("s = \"a\"\n; or\n  «/» \"b\"\n");
  check("s = «\"é\"»\n");
  check("s = \"a\"«\"b\"»\n");
  check("s = «*» \"a\"\n");
  check("s = \"a\" «/»\n");
  check("s = \"a\"\n«/» \"b\"\n");
  check("s = \"a\"\n\n  «/» \"b\"\n");
  check("s = t\n  «t» = \"b\"\n");
  check("top «=/» \"p\"\n", "tool-warning?");
  check("   s = \"a\"\n     / t\n   s =/ \"c\"\n   t = \"b\"\n", "");
}

TEST_CASE("`=/` adds to a core rule", "[tools]") {
  const SharedAnalysis analysis = read("s = BIT\nBIT =/ \"_\"\n", "g.abnf");
  CHECK(analysis->findings().empty());
  const Grammar& grammar = analysis->grammar();
  CHECK(names_of(grammar, analysis->sets().first(*grammar.find_rule("s"))) == Strings{"\"_\"", "%x30-31"});
}

}  // namespace gls::test

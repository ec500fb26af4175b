// Files that spell out their tokens in the same notation as their rules.
#include "run/trial.h"
#include "support/testing.h"

namespace gls::test {
namespace {

Strings tokens_in(const std::string& text, const std::string& name = "test") {
  return read(text, name)->file().tree.spelled_tokens().tokens;
}

bool accepts(const std::string& grammar, std::string input) {
  const SharedAnalysis analysis = read(grammar);
  Budget budget(parse_steps);
  return try_input(*analysis, Lexer(analysis->grammar()), std::move(input), Method::automatic, 100, budget).accepted();
}

const std::string alphabets = "letter = \"a\" | ... | \"z\" .\ndigit = \"0\" | \"1\" | \"2\" .\n";
const std::string wirth =
    "step = \"while\" path \"do\" step | \"write\" value .\npath = name { \".\" name } .\nvalue = [ \"-\" ] number | "
    "real | text .\n"
    "name = letter { letter | digit } .\nnumber = digit { digit } .\nreal = number \".\" number .\ntext = '\"' { "
    "letter } '\"' .\n" +
    alphabets;

}  // namespace

TEST_CASE("the rules that make words of characters are tokens, and those that make phrases are not", "[reading]") {
  CHECK(tokens_in(wirth) == Strings{"name", "number", "real", "text"});
  CHECK(read(wirth)->is_ll1());
  CHECK(read(wirth)->count_assumptions() == 1);
  CHECK(tokens_in(
            "<s> ::= put <id>\n<id> ::= <letra> <resto>\n<resto> ::= <letra> <resto> | ε\n<letra> ::= a | b | c\n") ==
        Strings{"id"});
  CHECK(tokens_in("s = \"put\", n;\nn = decimal, {decimal};\ndecimal = \"1\" | \"2\" | \"3\";\n") == Strings{"n"});
  CHECK(tokens_in("<s> ::= <b> ; | x\n<b> ::= Tant que <s> Faire <s> Fin Tant que\n").empty());
  CHECK(tokens_in("step -> show ID ;\nID -> a letter and then any letters\n") == Strings{"ID"});
  CHECK(tokens_in("top: \"go\" WORD\nWORD: \"a\" | \"b\"\n", "g.lark") == Strings{"WORD"});
}

TEST_CASE("a grammar of one layer stays as it is", "[reading]") {
  CHECK(tokens_in("<assign> -> <id> = <id> | ( <assign> )\n<id> -> A | B | C\n").empty());
  for (const std::string& text :
       Strings{"number = [ \"-\" ] digit { digit } .\n" + alphabets, "S -> a S b | c | d | e\n",
               "E -> E + D | D\nD -> 0 | 1 | 2 | 3\n", "// grammar-ls: characters=yes\n" + wirth,
               "// grammar-ls: tokens=none\n" + wirth, "root ::= \"go\" name\nname ::= [a-z]+\n",
               "top = \"go\" name\nname = 1*%x61-7A\n"}) {
    INFO(text);
    CHECK(tokens_in(text).empty());
  }
}

TEST_CASE("the option names the tokens, and settles the assumption", "[reading]") {
  const SharedAnalysis analysis = read("// grammar-ls: tokens=path,value\n" + wirth);
  CHECK(rules_of(*analysis) == "step: \"while\" path \"do\" [step] | \"write\" value");
  CHECK(marks_of(*analysis).empty());
}

TEST_CASE("spelled tokens cut real text", "[run]") {
  CHECK(accepts(wirth, "while a1.whiled do write 12.0"));
  CHECK_FALSE(accepts(wirth, "while a b do write 1"));
  const std::string recursive =
      "S -> put ID NUM\nID -> LETTER REST\nREST -> LETTER REST\nREST -> &\nNUM -> NUM DIGIT | DIGIT\nLETTER -> x | y | "
      "z\nDIGIT -> 7 | 8 | 9\nS -> S ; | &\n";
  CHECK(accepts(recursive, "put xyz 789"));
  CHECK_FALSE(accepts(recursive, "put x y 7"));
}

}  // namespace gls::test

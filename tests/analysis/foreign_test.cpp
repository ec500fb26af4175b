#include "notation/foreign/line_pattern.h"
#include "review/review.h"
#include "support/testing.h"

namespace gls::test {

TEST_CASE("a notation that we do not read is named, and nothing else is said", "[reading]") {
  struct Stranger {
    std::string name;
    std::string suffix;
    std::string text;
  };
  for (const auto& [name, suffix, text] : std::vector<Stranger>{
           {"pest", "pest", "jar = { lid ~ \"glass\" }\nlid = { \"tin\" | \"cork\" }\n"},
           {"Peggy", "pegjs", "jar\n  = a:lid \"glass\" { return a; }\nlid = \"tin\" / \"cork\"\n"},
           {"Peggy", "pegjs", "jar = lid _ \"glass\" _\n  / lid _\n_ = [ ]*\n"},
           {"PEG", "peg", "Jar <- Lid 'glass'\nLid <- 'tin' / 'cork'\n"},
           {"pegen", "gram", "jar[expr_ty]: a=lid 'glass' { a }\nlid: 'tin' | 'cork'\n"},
           {"nearley", "ne", "jar -> lid \"glass\" {% id %}\nlid -> \"tin\"\n"},
           {"Ohm", "ohm", "Jars {\n  Jar = Lid \"glass\" -- shut\n      | \"glass\"\n  Lid = \"tin\"\n}\n"},
           {"Menhir", "mly", "%token TIN\n%start <int> jar\n%%\njar:\n  | TIN { 1 }\n"},
           {"Happy", "y", "%name jar\n%tokentype { Token }\n%token tin { Tin }\n%%\nJar : tin { 1 }\n"},
           {"Lemon", "y", "%token_type {int}\njar(A) ::= TIN(B). { A = B; }\n"},
           {"CUP", "cup", "terminal TIN;\nnon terminal jar;\njar ::= TIN {: RESULT = 1; :} ;\n"},
           {"LALRPOP", "lalrpop", "grammar;\npub Jar: i32 = { \"tin\" => 1 };\n"},
           {"ANTLR 3", "g", "grammar Jar;\noptions { output=AST; }\njar : 'tin' -> ^(JAR) ;\n"},
           {"Langium", "langium", "grammar Jars\nentry Jar: 'tin' name=ID;\n"},
           {"Xtext", "xtext", "grammar org.jars.Jars with org.eclipse.xtext.common.Terminals\nJar: 'tin' name=ID;\n"},
           {"Lezer", "grammar", "@top Jar { lid* }\nlid { Tin | \"glass\" }\n@tokens { Tin { @digit+ } }\n"},
           {"lelwel", "llw", "token Tin='tin';\nstart jar;\njar: 'tin';\n"},
           {"parol", "par", "%start Jar\n%title \"Jars\"\n%%\nJar: 'tin' { Jar };\n"},
           {"LBNF", "cf", "Shut. Jar ::= Lid \"glass\" ;\nTin. Lid ::= \"tin\" ;\n"},
           {"GOLD", "grm", "\"Start Symbol\" = <Jar>\n<Jar> ::= 'tin'\n"},
           {"JFLAP", "jff", "<?xml version=\"1.0\"?><structure>\n<type>grammar</type>\n</structure>\n"},
           {"tree-sitter", "js", "module.exports = grammar({\n  name: 'jar',\n  rules: { jar: $ => 'tin' }\n});\n"},
       }) {
    for (const std::string& file : {"jar." + suffix, std::string("grammar.txt")}) {
      INFO(file << "\n" << text);
      const SharedAnalysis analysis = read(text, file);
      REQUIRE(analysis->findings().size() == 1);
      CHECK(name_of(analysis->findings()[0]->code) == "foreign-notation");
      CHECK(includes(analysis->findings()[0]->message, "of " + name + ","));
    }
  }
}

TEST_CASE("a named notation overrules a foreign one, and a likeness is not enough", "[reading]") {
  CHECK(rules_of(*read("// grammar-ls: notation=ebnf\njar = { lid }\n", "jar.pest")) == "jar: (lid)*");
  for (const char* text : {"jar = { lid \"~\" } .\n", "1. jar ::= lid ;\n2. lid ::= 'tin' ;\n",
                           "Non terminal: jar\njar ::= tin\n", "%token TIN\n%start jar\n%%\njar: TIN ;\n"}) {
    INFO(text);
    CHECK_FALSE(read(text)->is_rejected());
  }
}

TEST_CASE("a Lark file is read, with a note and no LL or pattern findings", "[reading]") {
  const SharedAnalysis analysis =
      read("start: pile\n?pile: pile \"+\" COIN -> more\n  | COIN\nCOIN: /c(?!c)/\n", "g.lark");
  CHECK(rules_of(*analysis) == "start: [pile]; pile: [pile] \"+\" COIN | COIN");
  const Review review(*analysis, {});
  std::vector<const Finding*> findings = review.findings();
  std::erase_if(findings, [](const Finding* finding) { return finding->severity == Severity::hint; });
  REQUIRE(findings.size() == 1);
  CHECK(findings[0]->severity == Severity::information);
  CHECK(includes(findings[0]->message, "Lark"));
}

TEST_CASE("patterns of lines", "[reading]") {
  CHECK(has_line_like("x\n  open Ast \ny", "open @"));
  CHECK(has_line_like("a=b", "@ = @"));
  CHECK(has_line_like("a = @{ b }", "@ = \\@{*"));
  CHECK(has_line_like("a ~ b ~ c }", "* ~ @ }"));
  CHECK_FALSE(has_line_like("opener", "open @"));
  CHECK_FALSE(has_line_like("open 12", "open @"));
  CHECK_FALSE(has_line_like("open\nAst", "open @"));
  CHECK_FALSE(has_line_like("open Ast;", "open @"));
}

}  // namespace gls::test

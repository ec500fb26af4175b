// The verdicts of ANTLR 4.7.2.
#include "support/testing.h"

namespace gls::test {
namespace {

void check_rules(std::string_view rules, std::string_view kinds = "tool-error") {
  check_faults("G.g4", "grammar G;\n" + std::string(rules) + "\nA : 'a' ; B : 'b' ;", kinds);
}

void check_lexer(std::string_view rules, std::string_view kinds = "tool-error") {
  check_faults("G.g4", "lexer grammar G;\n" + std::string(rules), kinds);
}

}  // namespace

TEST_CASE("an empty name in a declaration is a syntax error", "[tools]") {
  CHECK(read("lexer grammar G;\nmode S´´", "G.g4")->has_syntax_error());
}

TEST_CASE("left recursion that ANTLR cannot rewrite is an error", "[tools]") {
  check_rules("e : {p()}? «e» '+' e | 'y' ;", "left-recursion");
  check_rules("e : {a();} «e» '+' e | 'y' ;", "left-recursion");
  check_rules("e[int p] : «e[1]» '+' | 'y' ;", "left-recursion");
  check_rules("e : <assoc=right> l=e '+' e | 'y' ;", "");
  check_lexer("A : «A» 'a' | 'b' ;", "left-recursion");
  check_lexer("A : C «B» ; fragment B : «A» 'b' ; fragment C : 'c'? ;", "left-recursion left-recursion");
  check_lexer("W : '<' «('z' | )+» '>' ;", "empty-loop?");
}

TEST_CASE("what ANTLR refuses in a parser rule is an error", "[tools]") {
  check_rules("s : {p()} «?» 'a' ;");
  check_rules("s : A ; «s» : B ;");
  check_rules("s : A # One | «B» ;");
  check_rules("s : (A «# One» | B) ;");
  check_rules("s : t # Same ; t : A # «Same» ;");
  check_rules("s : t # «T» ; t : A ;");
  check_rules("s : «t»=A t ; t : B ;");
  check_rules("s : x=A «x»+=A ;");
  check_rules("s : «x»=(A B) ;");
  check_rules("s returns [int x] : «x»=A ;");
  check_rules("s : «t» ; t[int n] : A ;");
  check_rules("s : «t»[1] ; t : A ;");
  check_rules("s : «'a'..'z'» ;");
  check_rules("s : «''» ;");
  check_rules("s : «\"a\"» ;");
  check_rules("s : «~t» ; t : A ;");
  check_rules("s : A «-> skip» ;");
  check_rules("s : class ; «class» : A ;");
  check_rules("fragment «s» : A ;");
}

TEST_CASE("ANTLR must be able to resolve each attribute", "[tools]") {
  check_rules("s : A {f(«$B.text»);} | B ;");
  check_rules("s : A {f(«$A.size»);} ;");
  check_rules("s : t {f(«$t»);} ; t : A ;");
  check_rules("s : t[1] {f(«$t.n»);} ; t[int n] : A ;");
  check_rules("s : A {f(«$t::n»);} ; t : A ;");
  check_rules(
      "s locals [Map<A, B> m = null] @after {f($x.text, $ctx);} : x=t {$m = $t.v; /* $no */ f(\\$no);} ;\n"
      "t returns [int v] : A {$s::m.put($A.int);} ;",
      "");
}

TEST_CASE("what ANTLR refuses in a lexer is an error", "[tools]") {
  check_lexer("A : «B» ;", "undefined-symbol");
  check_lexer("A : «[z-a»] ;");
  check_lexer("A : ~«'ab'» ;");
  check_lexer("A : 'a' -> «jump» ;");
  check_lexer("A : 'a' -> «type» ;");
  check_lexer("A : 'a' -> pushMode(«M») ;");
  check_lexer("A : 'a' | 'b' «-> skip» ;");
  check_lexer("A : 'a' {f(«$text»);} ;");
  check_lexer("«SKIP» : 'a' ;");
  check_lexer("A : 'a' ; mode «M»; fragment B : 'b' ;");
  check_lexer("channels { «A» } A : 'a' ;");
  check_lexer("A : 'a' ; «s» : A ;");
  check_lexer("A : '«\\q»' ;", "tool-warning?");
}

TEST_CASE("what ANTLR refuses among the declarations is an error", "[tools]") {
  check_rules("tokens { X } «tokens» { Y } s : A ;");
  check_rules("s : A ; «options» { k = 1; }");
  check_rules("«tokens» { X = 'x' } s : A ;");
  check_rules("@members {} «@parser::members» {} s : A ;");
  check_rules("s : A ; «mode» M;");
  check_faults("G.g4", "«s : 'a' ;»", "tool-error");
}

TEST_CASE("what ANTLR takes is no error", "[tools]") {
  check_rules("s : 'a' # int | 'b' # class ;", "");
  check_rules("s : 'a' {p()}?<fail={\"a > b\"}> 'b' ;", "");
  check_rules("s : '＇' op=(A | B) ~(A | 'b') .*? ;", "");
  check_rules("options { language = Python3; } s : class ; class : A ;", "");
  check_rules("s : Été ; Été : [\\p{Lu}\\u{1F600}] '\\uDC00'..'\\uE000' ;", "");
}

TEST_CASE("a literal stands only for a lexer rule of the forms that ANTLR knows", "[tools]") {
  const auto token_of = [](const std::string& lexer) {
    const SharedAnalysis analysis = read("grammar G; s : '}' ; " + lexer, "G.g4");
    return analysis->grammar()[analysis->grammar().terminals().at(0)].value;
  };
  CHECK(token_of("T : {p()}? '}' -> popMode ; C : '}' {a();} ;") == "C");
  CHECK(token_of("T : '}' -> channel(HIDDEN), type(C) ; C : '}' -> more, popMode ;") == "C");
  CHECK(token_of("T : ('}') ;") == "}");
}

}  // namespace gls::test

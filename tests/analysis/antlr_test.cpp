// The verdicts of ANTLR 4.13.2.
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
}

TEST_CASE("a rule that can be empty may not use itself right after its left recursion", "[tools]") {
  check_rules("s : «s» s 'a' | 'b' | ;", "left-recursion");
  check_rules("s : «s» 'x'? s 'a' | 'b'? ;", "left-recursion");
  check_rules("s : s s 'a' | 'b' ;", "");
  check_rules("s : s 'a' s | 'b' | ;", "");
}

TEST_CASE("the body of a loop may not be empty, or begin with EOF", "[tools]") {
  check_lexer("W : '<' «('z' | )+» '>' ;", "empty-loop");
  check_lexer("W : '<' «('z' | EOF)+» ;");
  check_lexer("W : '<' «(L | 'c')*» ; fragment L : ' '* E ; fragment E : '\\n' | EOF ;");
  check_lexer("W : '<' ('z' EOF)* ('\\n' | EOF) ;", "");
  check_rules("s : «line+» ; line : A* (B | EOF) ;");
  check_rules("s : «s line» | line ; line : A* (B | EOF) ;");
  check_rules("s : line+ (~A)* EOF ; line : A (B | EOF) ;", "");
}

TEST_CASE("what only an older ANTLR refuses is a hint", "[tools]") {
  const auto hints = [](const std::string& rules) {
    const SharedAnalysis analysis = read("grammar G; " + rules, "G.g4");
    Strings names;
    for (const Finding* finding : analysis->findings()) {
      CHECK(finding->severity == Severity::hint);
      if (finding->code == Code::tool_warning)
        names.emplace_back(analysis->locate(finding->place).range.in(analysis->text()));
    }
    return join(names, " ");
  };
  CHECK(hints("s : if | class=rule ; if : 'if' ; rule : 'r' ;") == "class if rule");
  CHECK(hints("options { language = Python3; } s : if ; if : 'if' ;").empty());
}

TEST_CASE("an action ends where ANTLR takes it to end", "[tools]") {
  check_rules("@members {\n\"\"\"\nText\n\"\"\"\n# it«'»s here\nx = 'a'\n}\ns : A ;");
  check_rules("s @init { # it«'»s\n} : A ;");
  check_rules("s : A {x = y.replace(/«\"»/g, z);} ;");
  check_rules("s : A «{»x = `{`;} ;");
  check_rules("@members {\n# it\\'s here\n// it's here\n/* ' */ '}' \"\\\"}\"\n}\ns : A ;", "");
  check_rules("s : A {f(`);} B {g(`);} ;", "");
}

TEST_CASE("a grammar must fit the files that it takes rules and tokens from", "[tools]") {
  const auto check_beside = [](std::string_view marked, const std::string& other) {
    const Marked sample(marked);
    const FileLoader loader = [&](std::string_view, std::string_view name) {
      return std::optional(LoadedFile{std::string(name), other});
    };
    const SharedAnalysis analysis = analyse(sample.text, {"G.g4", {}, {}, loader});
    std::vector<ByteRange> errors;
    for (const Finding* finding : analysis->findings()) {
      if (finding->severity == Severity::error) errors.push_back(analysis->locate(finding->place).range);
    }
    INFO(marked);
    CHECK(errors == sample.ranges);
  };
  check_beside("grammar G; «import» L; s : A ;", "lexer grammar L; A : 'a' -> pushMode(M) ; mode M; B : 'b' ;");
  check_beside("grammar G; «import» L; s : A ;", "lexer grammar L; channels { C } A : 'a' ;");
  check_beside("lexer grammar G; import L; X : 'x' ;", "lexer grammar L; channels { C } A : 'a' ; mode M; B : 'b' ;");
  check_beside("parser grammar G; options { tokenVocab = L; } s : '^' «'!'» ;", "grammar L; e : '^' A ; A : 'a' ;");
  check_beside("grammar G; import «GLexer»; s : A ;", "lexer grammar GLexer; A : 'a' ;");
  check_beside("parser grammar G; options { tokenVocab = L; } s : '×' ;", "lexer grammar L; A : '×' ; B : '\\u00D7' ;");
  check_beside("parser grammar G; options { tokenVocab = L; } s : «'×'» ;", "lexer grammar L; B : '\\u00D7' ;");
}

TEST_CASE("a parser grammar with literals and no lexer is said to be a part of another", "[tools]") {
  const SharedAnalysis analysis = read("parser grammar G; s : 'a' ;", "G.g4");
  REQUIRE(analysis->findings().size() == 1);
  CHECK(analysis->findings()[0]->code == Code::assumption);
  CHECK(read("parser grammar G; s : A ;", "G.g4")->findings().empty());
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
  check_rules("s : {p()}? «=>» A ;");
  check_rules("s : «'a'» ; C : 'a' ;");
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
  check_lexer("A : '«\\\"»' ;");
  check_lexer("A : [«\\'»] ;");
  check_lexer("A : «x=»'a' ;");
  check_lexer("A : «'😀'..'😎'» ;");
  check_lexer("A : ~«'😀'» ;");
  check_lexer("«mode» M; A : 'a' ;");
}

TEST_CASE("a lexer command can name only a token that the lexer has", "[tools]") {
  check_rules("tokens { T } s : T ; C : 'c' -> type(«T») ;");
  check_lexer("tokens { T } C : 'c' -> type(T) ;", "");
  check_lexer("A : 'a'+ -> type(«B») ; B : 'b'+ -> type(C) ; C : 'c' ;");
  check_lexer("A : 'a'+ -> type(B) ; B : 'b' -> type(C) ; C : 'c' ;", "");
  check_lexer("M : 'a'+ -> more, mode(M) ; mode M; C : 'c' ;", "");
}

TEST_CASE("what ANTLR refuses among the declarations is an error", "[tools]") {
  check_rules("tokens { X } «tokens» { Y } s : A ;");
  check_rules("s : A ; «options» { k = 1; }");
  check_rules("«tokens» { X = 'x' } s : A ;");
  check_rules("«tokens» { X; Y; } s : A ;");
  check_rules("options { language = «python3»; } s : A ;");
  check_rules("@members {} «@parser::members» {} s : A ;");
  check_rules("s : A ; «mode» M;");
  check_faults("G.g4", "«s : 'a' ;»", "tool-error");
}

TEST_CASE("what ANTLR takes is no error", "[tools]") {
  check_rules("s : 'a' # int | 'b' # class ;", "");
  check_rules("s : 'a' {p()}?<fail={\"a > b\"}> 'b' ;", "");
  check_rules("s : '＇' op=(A | B) ~(A | 'b') .*? ;", "");
  check_rules("s : .<x=1> A<y> ;", "");
  check_rules("s : Été ; Été : [\\p{Lu}\\u{1F600}] '\\uDC00'..'\\uE000' ;", "");
}

TEST_CASE("the wildcard matches no rule that only makes other tokens", "[tools]") {
  const SharedAnalysis analysis =
      read("grammar G; s : . ; t : D ; A : 'a' ; B : 'b'+ -> type(A) ; C : 'c'+ -> more ; D : 'd'+ -> more ;", "G.g4");
  const Grammar& grammar = analysis->grammar();
  CHECK(names_of(grammar, analysis->sets().first(grammar.rules()[0])) == Strings{"A", "D"});
}

TEST_CASE("a literal stands only for a lexer rule of the forms that ANTLR knows", "[tools]") {
  const auto token_of = [](const std::string& lexer) {
    const SharedAnalysis analysis = read("grammar G; s : '}' ; " + lexer, "G.g4");
    return analysis->grammar()[analysis->grammar().terminals().at(0)].value;
  };
  CHECK(token_of("T : {p()}? '}' -> popMode ; C : '}' {a();} ;") == "C");
  CHECK(token_of("T : '}' -> channel(HIDDEN), type(C) ; C : '}' -> more, popMode ;") == "C");
  CHECK(token_of("T : ('}') ;") == "}");
  CHECK(token_of("T options { caseInsensitive = true; } : '}' ;") == "}");
}

}  // namespace gls::test

// Inputs are cut as the lexer of the grammar's own tool cuts them.
#include "run/trial.h"
#include "sets/spelling.h"
#include "support/testing.h"
#include "text/unicode_properties.h"

namespace gls::test {
namespace {

/// Each token as its name and text; "?" for text that is none.
std::string cut(const std::string& grammar, std::string_view text) {
  const SharedAnalysis analysis = read(grammar);
  Budget budget(1'000'000);
  Strings tokens;
  for (const InputToken& token : tokenize(Lexer(analysis->grammar()), text, budget)) {
    const std::string name = token.symbol == no_symbol ? "?" : analysis->grammar()[token.symbol].value;
    if (token.symbol != end_of_input) tokens.push_back(name + ":" + std::string(token.range.in(text)));
  }
  return join(tokens, " ");
}

std::string cut_by_antlr(const std::string& rules, std::string_view text) {
  return cut("grammar G; s : .* ; " + rules, text);
}

}  // namespace

TEST_CASE("Unicode properties are exact", "[run]") {
  CHECK(cut_by_antlr(R"(X : [\P{L}]+ ;)", "12a") == "X:12 ?:a");
  CHECK(cut_by_antlr(R"(X : [\p{XID_Start}] [\p{XID_Continue}]* ;)", "aé1") == "X:aé1");
  CHECK(cut_by_antlr(R"(G : [\p{Script=Greek}]+ ; C : [\p{InCyrillic}]+ ; U : [\p{Lu}] ;)", "αβЖÉ") == "G:αβ C:Ж U:É");
  CHECK(cut_by_antlr(R"(X : '\uD83D\uDE00'+ ;)", "😀") == "X:😀");
  CHECK(unicode_property("general_category=Space-Separator") == unicode_property("Zs"));
  CHECK(unicode_property("ASCII_Hex_Digit")->ranges() ==
        std::vector<CharacterRange>{{'0', '9'}, {'A', 'F'}, {'a', 'f'}});
  CHECK_FALSE(unicode_property("Missing"));
}

TEST_CASE("a non-greedy loop stops early, and other ways still match longest", "[run]") {
  const std::string rule = R"(S : '"' .*? '"' | 'a' | 'ab' ;)";
  CHECK(cut_by_antlr(rule, R"(ab"x""y")") == R"(S:ab S:"x" S:"y")");
  CHECK(cut_by_antlr("C : '(' (C | .)*? ')' ;", "(a(b)c)()") == "C:(a(b)c) C:()");
}

TEST_CASE("modes, channels and types are followed", "[run]") {
  CHECK(cut_by_antlr("A : 'a'+ -> channel(DEFAULT_TOKEN_CHANNEL) ; B : 'b' -> channel(HIDDEN) ; C : 'c' -> type(A) ;",
                     "abc") == "A:a A:c");
  CHECK(cut_by_antlr("O : '<' -> more, pushMode(M) ; X : [a-z] ; mode M; T : '>' -> popMode ; I : . -> more ;",
                     "a<b c>d") == "X:a T:<b c> X:d");
  CHECK(cut_by_antlr("C : '>' -> popMode ;", ">") == "?:>");
  CHECK(cut_by_antlr("L : '#' ~'\\n'* ('\\n' | EOF) ;", "#a\n#b") == "L:#a\n L:#b");
  CHECK(cut_by_antlr("X : [a-z] ;", "a b") == "X:a ?: ");
}

TEST_CASE("a rule can overrule the grammar's caseInsensitive", "[run]") {
  const std::string head =
      "grammar G; options { caseInsensitive = true; } s : .* ; K options { caseInsensitive = false; } : 'k' ;";
  CHECK(cut(head, "kK") == "K:k ?:K");
  CHECK(cut(head + " W : 'если' ; N : ~[a-z] ;", "kЕсли1K") == "K:k W:Если N:1 ?:K");
}

TEST_CASE("a rule's caseInsensitive does not reach the rules that it uses", "[run]") {
  const std::string fragments = " : 'a' B C ; fragment B : [b] ; fragment C : 'cd' ;";
  CHECK(cut_by_antlr("A options { caseInsensitive = true; }" + fragments, "Abcd") == "A:Abcd");
  CHECK(cut_by_antlr("A options { caseInsensitive = true; }" + fragments, "ABcd") == "?:ABcd");
  CHECK(cut_by_antlr("A options { caseInsensitive = true; }" + fragments, "AbCD") == "?:AbCD");
  CHECK(cut("grammar G; options { caseInsensitive = true; } s : A ; A options { caseInsensitive = false; }" + fragments,
            "aBCD") == "A:aBCD");
  CHECK(cut_by_antlr("A : B+ ; fragment B : C ; fragment C options { caseInsensitive = true; } : 'c' ;", "cC") ==
        "A:cC");
}

TEST_CASE("caseInsensitive gives the other case only to ranges between letters of one case", "[run]") {
  const auto matches = [](const std::string& set, std::string_view text) {
    return cut("grammar G; options { caseInsensitive = true; } s : A ; A : " + set + " ;", text).starts_with("A:");
  };
  CHECK(matches("[@A-Z]", "q"));
  CHECK(matches("'а'..'я'", "Ж"));
  CHECK(matches(R"([\p{Nd}x])", "X"));
  CHECK_FALSE(matches("~('a' | [b-c])", "B"));
  CHECK_FALSE(matches(R"([\p{Lu}])", "a"));
  CHECK_FALSE(matches("[0-Z]", "a"));
  CHECK_FALSE(matches("'0'..'Z'", "a"));
}

TEST_CASE("of two literals that differ only in case, the first wins under caseInsensitive", "[run]") {
  CHECK(cut("grammar G; options { caseInsensitive = true; } s : 'if' | 'IF' ; W : ' ' -> skip ;", "If") == "if:If");
  CHECK(cut("grammar G; options { caseInsensitive = true; } s : 'IF' | 'if' ; W : ' ' -> skip ;", "If") == "IF:If");
}

TEST_CASE("only the lexer's own file can set caseInsensitive", "[run]") {
  const auto takes_capital = [](const std::string& grammar, const std::string& lexer_options) {
    const FileLoader loader = [&](std::string_view, std::string_view name) {
      return std::optional(LoadedFile{std::string(name), "lexer grammar L; " + lexer_options + " A : 'a' ;"});
    };
    const SharedAnalysis analysis = analyse(grammar + " s : A ;", {"G.g4", {}, {}, loader});
    Budget budget(parse_steps);
    return try_input(*analysis, Lexer(analysis->grammar()), "A", Method::automatic, 0, budget).accepted();
  };
  const std::string option = "options { caseInsensitive = true; }";
  CHECK_FALSE(takes_capital("grammar G; import L;", option));
  CHECK(takes_capital("grammar G; " + option + " import L;", ""));
  CHECK(takes_capital("parser grammar G; options { tokenVocab = L; }", option));
  CHECK_FALSE(takes_capital("parser grammar G; options { tokenVocab = L; caseInsensitive = true; }", ""));
}

TEST_CASE("Coco/R's comments, context and ANY are followed", "[run]") {
  const auto coco = [](const std::string& head, const std::string& body) {
    return "COMPILER S\n" + head + "\nPRODUCTIONS S = " + body + ". END S.";
  };
  CHECK(cut(coco(R"(COMMENTS FROM "/*" TO "*/" NESTED)", "'a' 'b'"), "a /* /* c */ */ b") == "a:a b:b");
  CHECK(cut(coco(R"(CHARACTERS d = '0'..'9'. TOKENS n = d | d CONTEXT(".."). r = d '.'.)", R"(n ".." r)"), "1..2.") ==
        "n:1 ..:.. r:2.");
  CHECK(cut(coco(R"(CHARACTERS l = 'a'..'z'. TOKENS w = l {l}. k = "if".)", "k w {ANY}"), "if ifs ?") ==
        "k:if w:ifs ANY:?");
  CHECK(cut(coco(R"(IGNORECASE CHARACTERS h = "abc" + '0'..'9'. TOKENS n = h {h}.)", "{n}"), "aB1 C") == "n:aB1 n:C");

  const SharedAnalysis analysis = read(coco("", R"("{" {ANY} "}" | "a")"));
  Budget budget(parse_steps);
  CHECK(try_input(*analysis, Lexer(analysis->grammar()), "{ a }", Method::automatic, 0, budget).accepted());
}

TEST_CASE("tokens that could never be matched are refused, with the cause", "[run]") {
  CHECK_THROWS_WITH(cut("grammar G; s : A ; A : A 'a' | 'b' ;", "ba"), Catch::Contains("`A` is left-recursive"));
  CHECK_THROWS_WITH(
      cut(R"jj(PARSER_BEGIN(P) class P {} PARSER_END(P) TOKEN : { <A: "a" (((""){9999}){9999}){9999}> })jj", "a"),
      Catch::Contains("over the limit"));
}

}  // namespace gls::test

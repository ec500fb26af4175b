#include "explain/lr_class.h"
#include "present/lr_table.h"
#include "review/review.h"
#include "support/format.h"
#include "support/testing.h"

namespace gls::test {
namespace {

const std::string tokens = "%token IF THEN ELSE N\n";
const std::string dangling = "%%\ns: IF N THEN s { f(); } | IF N THEN s ELSE s | N ;\n";

/// Each as "severity code:text under it".
Strings lr_marks(const std::string& text, const std::string& name = "g.y") {
  const SharedAnalysis analysis = read(text, name);
  const Review review(*analysis, {});
  Strings marks;
  for (const Finding* finding : review.findings()) {
    if (finding->code == Code::shift_reduce_conflict || finding->code == Code::reduce_reduce_conflict)
      marks.push_back(formatted("{} {}", name_of(finding->severity), marks_of(*analysis, {finding})[0]));
  }
  return marks;
}

std::string first_message(const std::string& text) {
  const SharedAnalysis analysis = read(text, "g.y");
  return LrReport(*analysis, nullptr).findings().at(0).full_message();
}

std::string class_of(const std::string& text, const std::string& name = "g.grammar") {
  const SharedAnalysis analysis = read(text, name);
  return describe_lr_classes(*analysis, find_lr_classes(*analysis, nullptr));
}

const std::string merged = "%%\ns: 'a' e 'c' | 'a' f 'd' | 'b' e 'd' | 'b' f 'c' ;\ne: 'x' ;\nf: 'x' ;\n";

}  // namespace

TEST_CASE("a conflict has its example, both ways, and what the parser does", "[lalr]") {
  CHECK(first_message(tokens + dangling) ==
        "Before `ELSE`, the parser cannot choose whether to reduce `s: IF N THEN s` or to shift, as for "
        "`s: IF N THEN s • ELSE s`. This is the dangling else.\n"
        "Example: `IF N THEN IF N THEN N • ELSE …`\n"
        "Shifting reads `IF N THEN ⟨ IF N THEN N ELSE N ⟩`.\n"
        "Reducing reads `IF N THEN ⟨ IF N THEN N ⟩ ELSE N`.\n"
        "Bison shifts. This input is ambiguous.");
  CHECK(includes(first_message("%%\ns: { f(); } 'a' 'b' | 'a' 'c' ;"), "and so rejects the second input"));
  CHECK(includes(first_message("%%\ns: { f(); } 'n' | { g(); } 'n' 'x' ;"), "action in `s: • {…} 'n' 'x'` or to run"));
  CHECK(includes(first_message("%precedence '+'\n%%\ne: e '+' e | 'n' ;"), "Give their level an associativity."));
  CHECK(includes(first_message(merged), "IELR(1) and canonical LR(1) keep them apart"));
  CHECK(includes(first_message("%glr-parser\n" + merged), "A GLR parser goes both ways"));
  CHECK_FALSE(includes(first_message("%%\ne: e '+' e | error | '(' ')' ;"), "error"));
}

TEST_CASE("an example avoids a phrase that the parser never reads", "[lalr]") {
  CHECK(includes(first_message("%%\ne: e '+' e | { f(); } 'q' | 'q' 's' ;"), "Example: `'q' 's' '+' 'q' 's' • '+' …`"));
}

TEST_CASE("each cause is reported once, at its alternative", "[lalr]") {
  CHECK(lr_marks("%%\ns: e | '(' e ')' | 'x' e ;\ne: e '+' e | e '*' e | 'n' ;") ==
        Strings{"information shift-reduce-conflict:e '+' e", "information shift-reduce-conflict:e '*' e"});
  CHECK(lr_marks(merged) == Strings{"information reduce-reduce-conflict:'x'"});
  CHECK(lr_marks("%%\ns: { f(); } 'a' 'b' | 'a' 'c' ;") == Strings{"information shift-reduce-conflict:{ f(); }"});
  CHECK(lr_marks("%left '+'\n%%\ne: e '+' e | 'n' ;").empty());
  CHECK(lr_marks("%%\ne: e '+' e | 'n' ;\nbroken: ) ;").empty());
  CHECK(lr_marks("%%\n// grammar-ls: allow shift-reduce-conflict\ne: e '+' e | 'n' ;").empty());
  CHECK(lr_marks("E -> E + E | n", "g.grammar").empty());
  CHECK(lr_marks("// grammar-ls: target=lr\nE -> E + E | n", "g.grammar").size() == 1);
  CHECK(lr_marks("// grammar-ls: target=lr\ns ::= ('x' ',')* 'x'?", "g.ebnf").empty());
}

TEST_CASE("severities follow Bison's exit status", "[lalr]") {
  const std::string mark = " shift-reduce-conflict:IF N THEN s";
  CHECK(lr_marks(tokens + "%expect 1\n" + dangling) == Strings{"hint" + mark});
  CHECK(lr_marks(tokens + "%expect 0\n" + dangling) == Strings{"error" + mark});
  CHECK(lr_marks(tokens + "%expect-rr 0\n" + dangling) == Strings{"information" + mark});
  CHECK(lr_marks(tokens + "%glr-parser\n%expect-rr 0\n" + dangling) == Strings{"error" + mark});
  CHECK(lr_marks(tokens + "%define lr.type ielr\n%expect 0\n" + dangling) == Strings{"error" + mark});
  CHECK(lr_marks("%expect 0\n" + merged) == Strings{"error reduce-reduce-conflict:'x'"});
  CHECK(lr_marks("%expect 2\n%%\ns: 'a' ;") == Strings{"error shift-reduce-conflict:%expect 2"});
  CHECK(lr_marks("%%\ne: e '+' e %expect 1 | 'n' %expect 1 ;") ==
        Strings{"hint shift-reduce-conflict:e '+' e", "error shift-reduce-conflict:%expect 1"});
  CHECK(lr_marks("%define lr.type {ielr}\n%expect 0\n" + merged) == Strings{"hint reduce-reduce-conflict:'x'"});
  CHECK(lr_marks("%token END 0\n%left END\n%left 'a'\n%expect 0\n%%\ns: 'a' | 'a' END ;").empty());
  CHECK(lr_marks("%expect 1\n%%\ns: a error | YYerror 'x' ;\na: %empty ;") ==
        Strings{"hint shift-reduce-conflict:%empty"});
  CHECK(includes(first_message(tokens + "%expect 0\n" + dangling),
                 "The file expects 0 shift/reduce conflicts, and has 1."));
  CHECK(includes(first_message("%define lr.type canonical-lr\n" + merged), "The file asks for canonical LR(1)"));
}

TEST_CASE("no directive hides a number of conflicts that Bison finds wrong", "[lalr]") {
  const std::string rules = "e: e '+' e | n ;\nn: 'n' ;\n";
  for (const std::string_view directive : {"allow shift-reduce-conflict", "target=ll", "start=n", "k=2"}) {
    INFO(directive);
    CHECK(lr_marks(formatted("%expect 0\n%%\n// grammar-ls: {}\n{}", directive, rules)) ==
          Strings{"error shift-reduce-conflict:e '+' e"});
  }
  CHECK(lr_marks("// grammar-ls: start=n\n%expect 1\n%%\n" + rules) ==
        Strings{"information shift-reduce-conflict:%expect 1"});
  CHECK(after("Allow shift", "%expect 0\n%%\n" + rules, "g.y") == "not offered");
  CHECK(includes(after("Allow shift", "%%\n" + rules, "g.y"), "grammar-ls: allow shift-reduce-conflict"));
}

TEST_CASE("under IELR and canonical LR, a number of conflicts is checked, or said not to be", "[lalr]") {
  const auto marks = [](std::string_view method, int expected, const std::string& rest) {
    const SharedAnalysis analysis =
        read(formatted("%define lr.type {}\n%expect {}\n{}", method, expected, rest), "g.y");
    const LrReport report(*analysis, nullptr);
    Strings shown;
    for (const Finding& finding : report.findings()) {
      if (finding.severity != Severity::hint)
        shown.push_back(formatted("{} {}", name_of(finding.severity), marks_of(*analysis, {&finding})[0]));
    }
    return shown;
  };
  const std::string sum = "%%\ne: e '+' e | 'n' ;";
  CHECK(marks("ielr", 0, sum) == Strings{"error shift-reduce-conflict:e '+' e"});
  CHECK(marks("ielr", 1, sum).empty());
  CHECK(marks("ielr", 3, "%left '+'\n%%\ne: e '+' e | e '*' e | 'n' ;").empty());
  CHECK(marks("ielr", 0, merged) == Strings{"information limit:%expect 0"});
  CHECK(marks("ielr", 3, "%token X Y\n%precedence Y\n%%\ns: Y Y | X | X s { f(); } s | Y ;") ==
        Strings{"information limit:%expect 3"});
  CHECK(marks("canonical-lr", 0, sum) == Strings{"error shift-reduce-conflict:%expect 0"});
  CHECK(marks("canonical-lr", 1, sum) == Strings{"information limit:%expect 1"});
  CHECK(marks("canonical-lr", 0, "%%\ns: 'a' ;").empty());
  CHECK(marks("canonical-lr", 1, "%%\ns: 'a' ;") == Strings{"error shift-reduce-conflict:%expect 1"});
}

TEST_CASE("a precedence belongs to one token, in all its spellings", "[lalr]") {
  CHECK(lr_marks("%token '+' \"plus\"\n%left '+'\n%%\ne: e \"plus\" e | 'n';").empty());
  CHECK(lr_marks("%token '+' \"plus\"\n%left \"plus\"\n%%\ne: e '+' e | 'n';").empty());
  CHECK(lr_marks("%token '+' \"p\"\n%left '+'\n%%\ne: e \"p\" e | 'n';").empty());
  CHECK(lr_marks("%left PLUS\n%%\ne: e \"PLUS\" e | 'n' PLUS;").size() == 1);
  CHECK(lr_marks("%left a\n%%\ne: e 'a' e | 'n' a;").size() == 1);
  CHECK(lr_marks("%left '+' a\n%%\ne: e '+' e %prec 'a' | 'n' a;").size() == 1);
  CHECK(lr_marks("%left PLUS\n%%\ne: e 'PLUS' e | 'n';", "g.jison").empty());
}

TEST_CASE("operators get their usual precedence, among the levels that are there", "[lalr]") {
  const auto declared = [](const std::string& text) { return after("Declare the usual", text, "g.y"); };
  CHECK(declared("%%\ne: e '*' e | e '+' e | e '^' e | '-' e { f(); } | e '-' e | 'n' ;\n") ==
        "%left '+' '-'\n%left '*'\n%precedence UNARY\n%right '^'\n"
        "%%\ne: e '*' e | e '+' e | e '^' e | '-' e %prec UNARY { f(); } | e '-' e | 'n' ;\n");
  const std::string rules = "%%\ne: e '<' e | e '+' e | e '*' e | e '/' e | 'n' ;\n";
  CHECK(declared("%nonassoc '<' // loose\n/* 100% */ %left '*'\n" + rules) ==
        "%nonassoc '<' // loose\n/* 100% */ \n%left '+'\n%left '*' '/'\n" + rules);
  CHECK(declared("%expect 1\n%%\ne: e '+' e | 'n' ;") == "%expect 0\n%left '+'\n%%\ne: e '+' e | 'n' ;");
  CHECK(declared("%%\ns: e | t '+' '+' | 'x' '+' '+' 'y' ;\nt: 'x' '+' ;\ne: e '+' e | 'n' ;")
            .starts_with("refused: It would also settle `t: 'x' '+'` before `'+'`"));
  CHECK(declared("%left '-'\n%%\ne: e '-' e | e '*' e | '-' e | 'n' ;") ==
        "%left '-'\n%left '*'\n%precedence UNARY\n%%\ne: e '-' e | e '*' e | '-' e %prec UNARY | 'n' ;");
  const auto levels = [&](const std::string& names, const std::string& ways) {
    const std::string text = declared(formatted("%token {}\n%%\ne: {} | 'n' ;", names, ways));
    return text.starts_with('%') ? text.substr(text.find('\n') + 1, text.find("%%") - text.find('\n') - 1) : text;
  };
  CHECK(levels("EQ", "e EQ e | e '=' e") == "%right '='\n%left EQ\n");
  CHECK(levels("tSTAR PLUSOP", "e tSTAR e | e PLUSOP e") == "%left PLUSOP\n%left tSTAR\n");
  CHECK(levels("RETURN", "e '+' e | RETURN e") == "%precedence RETURN\n%left '+'\n");
  CHECK(levels("JOIN", "e JOIN e") == "%left JOIN\n");
  CHECK(levels("JOIN", "e JOIN e | e '+' e").starts_with("refused: No precedence is usual for `e: e JOIN e`"));
  CHECK(declared("%%\ne: e '+' e %expect 1 | 'n' ;").starts_with("refused: It would change a number"));
  CHECK(declared("%%\ne: e op e | 'n' ;\nop: '+' ;") == "not offered");
  CHECK(declared(merged) == "not offered");
}

TEST_CASE("the dangling else is settled as the parser had it", "[lalr]") {
  CHECK(after("Give `ELSE`", tokens + dangling, "g.y") ==
        tokens + "%precedence NO_ELSE\n%precedence ELSE\n" + replace_all(dangling, "s {", "s %prec NO_ELSE {"));
  CHECK(after("Give `ELSE`", tokens + "%%\ns: IF N s o | N ;\no:| ELSE s ;", "g.y")
            .ends_with("o: %prec NO_ELSE | ELSE s ;"));
}

TEST_CASE("%expect is set only where Bison then passes", "[lalr]") {
  CHECK(after("Expect the 1", tokens + dangling, "g.y") == tokens + "%expect 1\n" + dangling);
  CHECK(after("Expect the 0", "%expect 12 // old\n%%\ns: 'a' ;", "g.y") == "%expect 0 // old\n%%\ns: 'a' ;");
  CHECK(after("Expect", merged, "g.y") == "not offered");
  CHECK(after("Expect", "%glr-parser\n" + merged, "g.y") == "%glr-parser\n%expect-rr 2\n" + merged);
}

TEST_CASE("the class of a grammar", "[lalr]") {
  CHECK(class_of("E -> E + T | T\nT -> id | ( E )") == "It is LR(0), and so it is unambiguous.");
  CHECK(class_of("E -> T + E | T\nT -> id").starts_with("It is SLR(1) but not LR(0)"));
  CHECK(class_of("S -> L = R | R\nL -> * R | id\nR -> L").starts_with("It is LALR(1) but not SLR(1)"));
  CHECK(class_of(merged, "g.y").starts_with("It is LR(1) but not LALR(1)"));
  CHECK(class_of("E -> E + E | id") == "It is not LALR(1), nor LR(1).");
  CHECK(
      class_of("%left '+'\n%%\ne: e '+' e | 'n' ;", "g.y").ends_with("Its precedence settles every LALR(1) conflict."));
  CHECK(class_of("s ::= name | kw\nname ::= [a-z]+\nkw ::= 'if'\n", "g.ebnf").ends_with("rules are read as tokens."));
  CHECK(class_of("s = a / ALPHA\na = <any letter>\n", "g.abnf").ends_with("as a part of it is prose."));
  CHECK(class_of("s = token / \"a\"\n", "g.abnf").ends_with("as a rule is missing."));
  CHECK(class_of("grammar J; import X; s: a | b;", "J.g4").ends_with("as an import is missing."));
  CHECK(class_of("S -> a S").ends_with("a start symbol has no sentence."));
}

TEST_CASE("the SLR(1) table is the textbook's", "[lalr]") {
  const SharedAnalysis analysis = read("E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n");
  const Sheet table = LrTable(*analysis, true, nullptr).sheets().at(2);
  REQUIRE(table.rows.size() == 12);
  // The columns are ( ) * + id $ E T F.
  CHECK(table.rows[0] == Strings{"0", "s4", "", "", "", "s5", "", "1", "2", "3"});
  CHECK(table.rows[1] == Strings{"1", "", "", "", "s6", "", "acc", "", "", ""});
  CHECK(table.rows[9] == Strings{"9", "", "r1", "s7", "r1", "", "r1", "", "", ""});
  const SharedAnalysis assigns = read("S -> L = R | R\nL -> * R | id\nR -> L\n");
  CHECK(contains(LrTable(*assigns, true, nullptr).sheets().at(2).rows.at(2), "s6/r5"));
  CHECK(contains(LrTable(*assigns, false, nullptr).sheets().at(2).rows.at(2), "s6"));
}

}  // namespace gls::test

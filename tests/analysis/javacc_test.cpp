// The verdicts and the conflicts of JavaCC 7, and what we write for it.
#include "rewrite/search/actions.h"
#include "rewrite/search/make_ll1.h"
#include "rewrite/writing/formatting.h"
#include "rewrite/writing/rename.h"
#include "run/trial.h"
#include "support/format.h"
#include "support/testing.h"

namespace gls::test {
namespace {

const std::string head = "PARSER_BEGIN(P) class P {} PARSER_END(P)\nTOKEN : { <A: \"a\"> | <B: \"b\"> }\n";

void check_file(const std::string& rest, std::string_view kinds = "tool-error") {
  check_faults("P.jj", head + rest, kinds);
}
void check_body(const std::string& body, std::string_view kinds, const std::string& more = "") {
  check_file("void s() : {} { " + body + " }\n" + more, kinds);
}

/// The rules after the action whose title begins so, at the marked place.
std::string after_action(std::string_view title, const std::string& marked, const std::string& name = "P.jj") {
  const std::string text = after(title, head + marked, name);
  if (text.starts_with("refused")) return "refused";
  return text == "not offered" ? text : text.substr(head.size());
}

std::string fixed(const std::string& rules) {
  return make_ll1(*read(head + rules, "P.jj"), {}).analysis->text().substr(head.size());
}

}  // namespace

TEST_CASE("JavaCC's productions are read past their Java", "[reading]") {
  const std::string text = head + R"(
    java.util.List<int[]> s(int n) throws E #Node : { Token t = f("}"); } {
      LOOKAHEAD(2, <A> u()) t=<A> this.x[0]=u(n) { g('{'); } ( "," <B>.image )* #List(>1)
    | try { [ skip() ] <C: "c"> } catch (E e) { } <EOF> | {}
    }
    private void u(int n) : {} { ( "b" )+ }
    JAVACODE void skip() { while (true) { } })";
  const SharedAnalysis analysis = read(text);
  CHECK(analysis->grammar().notation().name == "javacc");
  CHECK_FALSE(analysis->has_syntax_error());
  CHECK(rules_of(*analysis) == R"(s: <A> [u] ("," B)* | (skip())? C $ | ε; u: B (B)*)");
}

TEST_CASE("a token and a production may have one name", "[reading]") {
  CHECK(rules_of(*read(head + "void A() : {} { <A> A() | \"a\" }", "P.jj")) == "A: <A> [A] | <A>");
}

TEST_CASE("the choice conflicts are those that JavaCC warns of", "[tools]") {
  check_body("«<A>» <B> | \"a\"", "missing-factoring?");
  check_body("«( <A> )*» <A>", "first-follow-conflict?");
  check_body("( <A> | {} ) <A>", "");
  check_body("( «{}» | <A> ) <B>", "tool-warning?");
  check_body("LOOKAHEAD(2) <A> <B> | <A>", "");
  check_body("LOOKAHEAD(try { <A> <B> } finally { }) <A> <B> | <A>", "");
  check_body("«<A>» | LOOKAHEAD(2) <A> <B>", "missing-factoring?");
  check_body("( LOOKAHEAD(2) <A> <B> )* <A>", "");
  check_body("t() | «<A>»", "first-first-conflict?", "void t() : {} { ( LOOKAHEAD(2) <A> <B> | <B> ) }");
  check_body("t() | <A>", "", "void t() : {} { ( LOOKAHEAD({ f() }) <A> <B> ) }");
  check_faults("P.jj", "options { LOOKAHEAD = 2; }\n" + head + "void s() : {} { <A> <B> | <A> }");
  check_faults("P.jj", "options { FORCE_LA_CHECK = true; }\n" + head + "void s() : {} { LOOKAHEAD(2) «<A>» <B> | <A> }",
               "missing-factoring?");
}

TEST_CASE("a predicate in another production changes a conflict at once", "[incremental]") {
  Analyzer analyzer({"P.jj", {}, {}, {}});
  const auto warns_with = [&](const std::string& lookahead) {
    const auto findings =
        analyzer.update(head + "void s() : {} { t() | <A> }\n\nvoid t() : {} { " + lookahead + " <A> <B> | <B> }\n");
    return findings->findings().at(0)->severity == Severity::warning;
  };
  CHECK(warns_with("LOOKAHEAD(2)"));
  CHECK_FALSE(warns_with("LOOKAHEAD({ f() })"));
  CHECK(warns_with("LOOKAHEAD(2)"));
}

TEST_CASE("what JavaCC refuses is an error", "[tools]") {
  check_body("LOOKAHEAD(2) «s()» <A> | <B>", "left-recursion");
  check_body("«( [ <A> ] )*» <B>", "empty-loop");
  check_body("«[ [ <A> ] ]» <B>", "first-first-conflict");
  check_body("<A>«*»", "tool-error");
  check_file("void s() : {} { <A> | «}»");
  check_body("<«C»>", "undefined-symbol");
  check_body("LOOKAHEAD(«s» \"+\") <A> | <B>", "syntax");
  check_body("LOOKAHEAD(<A> «+» <B>) <A> | <B>", "tool-error");
  check_body("LOOKAHEAD(<A> | «|» <B>) <A> | <B>", "tool-error");
  for (const std::string parts : {"2 <A>", "{ f() }, { f() }", "{ f() } <A>", "<A>, <B>", "<A>, { f() }, { f() }"})
    check_body("«LOOKAHEAD»(" + parts + ") <A> | <B>", "tool-error");
  check_body("LOOKAHEAD(2,«)» <A> | <B>", "tool-error");
  check_body("LOOKAHEAD(«,» { f() }) <A> | <B>", "tool-error");
  check_body("LOOKAHEAD(<A> |«)» <A> | <B>", "tool-error");
  check_faults("P.jj", "PARSER_BEGIN(«P») class Q {} PARSER_END(P) void s() : {} { \"a\" }", "tool-error");
  check_body("«A»()", "undefined-symbol");
  check_body("LOOKAHEAD(«t»()) <A> | <B>", "undefined-symbol");
  check_body("<«C»>", "tool-error", "SKIP : { <C: \"c\"> }");
  check_body("\"c\"", "tool-error", "TOKEN : { <C: «\"c\"»> }");
  check_body("<C>", "tool-error", "TOKEN : { <C: \"c\" <«C»>> }");
  check_body("<C>", "tool-error", "TOKEN : { <C: \"c\"> : «INSIDE» }");
  check_body("<A>", "tool-error", "void «s»() : {} { <B> }");
  check_file("void «class»() : {} { <A> }");
  check_file("void s() «#Node» : {} { <A> }");
}

TEST_CASE("a half-typed production costs only itself", "[reading]") {
  for (const std::string broken :
       {"void t() : {} { <A>", "void t() : {} { <A> ( }", "void t(", "void t() throws : {} { <A> }",
        "TOKEN t() : {} { <A> }", "TOKEN : { <C: \"c\"", "void t() : {} { <A> { f( }"}) {
    INFO(broken);
    const SharedAnalysis analysis =
        read(join({head, "void s() : {} { u() }", broken, "void u() : {} { <B> }\n"}, "\n"), "P.jj");
    CHECK(analysis->file_findings().size() == 1);
    CHECK(rules_of(*analysis).ends_with("u: <B>"));
  }
}

TEST_CASE("fixes and formatting write JavaCC", "[rewrite]") {
  CHECK(fixed("void s() : {} { s() <A> | <B> }\n") == "void s() : {} { <B> ( <A> )* }\n");
  CHECK(fixed("void s() : {} { <A> <B> | <A> }\n") == "void s() : {} { <A> [ <B> ] }\n");
  const std::string labelled = "void s() : { Token t; } { t=<A> <B> { f(t); } | <A> }\n";
  CHECK(fixed(labelled) == labelled);
  CHECK(format_grammar(*read(head + "void s() :\n{}\n{\n      <A>   <B>\n     |<B>\n   }\n", "P.jj")) ==
        head + "void s() :\n{}\n{\n  <A> <B>\n| <B>\n}\n");
}

TEST_CASE("a rename follows a name into JavaCC's Java", "[rewrite]") {
  const auto renamed = [](const std::string& text, std::string_view from) {
    return apply_edits(text, rename_symbol(*read(text, "P.jj"), from, "Z"));
  };
  const std::string text =
      "PARSER_BEGIN(P) class P { void m() { new P(in).s(); list.s(); new s(); } } PARSER_END(P)\n"
      "void s() : {} { LOOKAHEAD(s(), { k == K }) <K: \"k\"> { s(); \"s()\"; } | <K> }";
  CHECK(renamed(text, "s") ==
        "PARSER_BEGIN(P) class P { void m() { new P(in).Z(); list.s(); new s(); } } PARSER_END(P)\n"
        "void Z() : {} { LOOKAHEAD(Z(), { k == K }) <K: \"k\"> { Z(); \"s()\"; } | <K> }");
  CHECK(renamed(text, "K") == replace_all(replace_all(text, "<K", "<Z"), "== K", "== Z"));
}

TEST_CASE("inputs are cut by JavaCC's lexical states", "[run]") {
  const std::string rest = R"jj(
    <*> SKIP : { " " }
    MORE : { "(" : INSIDE }
    <INSIDE> TOKEN [IGNORE_CASE] : { <NOTE: "x)"> : DEFAULT }
    <INSIDE> MORE : { <~[]> }
    TOKEN : { <WORD: (["c"-"z"]){2,3}> }
    void s() : {} { <A> <NOTE> ( <WORD> | "if" "!" ) })jj";
  const SharedAnalysis analysis = read(head + rest, "P.jj");
  const auto accepts = [&](std::string text) {
    Budget budget(parse_steps);
    return try_input(*analysis, Lexer(analysis->grammar()), std::move(text), Method::automatic, 0, budget).accepted();
  };
  CHECK(accepts("a (bX) if"));
  CHECK_FALSE(accepts("a (bX) if!"));  // As in JavaCC, the earlier <WORD> takes the text.
  CHECK_FALSE(accepts("A (x) cd"));
}

TEST_CASE("a keyword below the token for names is never matched", "[tools]") {
  check_file("TOKEN : { <ID: ([\"c\"-\"z\"])+> }\nvoid s() : {} { «\"if\"» <ID> \"=\" }", "tool-warning?");
  check_file("void t() : {} { <IF: \"if\"> }\nTOKEN : { <ID: ([\"c\"-\"z\"])+> }\nvoid s() : {} { \"if\" <ID> t() }",
             "");
  check_faults("P.jj", "options { USER_TOKEN_MANAGER = true; }\n" + head + "void s() : {} { <OWN> }");
}

TEST_CASE("a production that Java or a LOOKAHEAD names is not deleted", "[rewrite]") {
  const std::string used = "\nvoid c() : {} { <A> }\n";
  CHECK(after_action("Inline", "void s() : {} { LOOKAHEAD(c()) «»c() | <B> }" + used) ==
        "void s() : {} { LOOKAHEAD(c()) <A> | <B> }" + used);
  CHECK(fixed("void s() : {} { t() { c(); } }\nvoid t() : {} { c() | <A> <B> }" + used).ends_with(used));
  CHECK(after_action("Create", "void s() : {} { LOOKAHEAD(«»missing()) <A> | <B> }") == "not offered");
}

TEST_CASE("rewrites keep JJTree's nodes, the exceptions, and every way within reach", "[rewrite]") {
  CHECK(after_action("Inline", "void s() : {} { <A> «»u() }\nvoid u() : {} { <B> }\n", "P.jjt") == "refused");
  CHECK(after_action("Inline", "void s() : {} { <A> «»u() }\nvoid u() #void : {} { <B> }\n", "P.jjt") ==
        "void s() : {} { <A> <B> }\n");
  CHECK(after_action("Extract", "void s() throws a.E, F : {} { <A> «<B> <B>» }\n", "P.jjt")
            .ends_with("\nvoid s_part() throws a.E, F #void : {} { <B> <B> }\n"));
  CHECK(fixed("void s() : {} { <A> x() | <A> <A> }\nvoid x() : {} { [ <B> ] }\n")
            .starts_with("void s() : {} { <A> ( <A> | x() ) }"));
}

TEST_CASE("a rename knows the parser's variables, and the names that Java has taken", "[rewrite]") {
  const auto file = [](const std::string& rule, const std::string& token) {
    return formatted(
        "PARSER_BEGIN(P) class P {{ void m() {{ P calc = new P(in); calc.{0}(); P.{0}(); f(P.{1}); other.s(); }} }} "
        "PARSER_END(P)\n"
        "TOKEN : {{ <{1}: \"a\"> }}\nvoid {0}() : {{ int depth; }} {{ <{1}> {{ if (token.kind == {1}) f((Id) x); }} }}",
        rule, token);
  };
  const SharedAnalysis analysis = read(file("s", "Id"), "P.jj");
  CHECK(apply_edits(analysis->text(), rename_symbol(*analysis, "s", "top")) == file("top", "Id"));
  CHECK(apply_edits(analysis->text(), rename_symbol(*analysis, "Id", "Name")) == file("s", "Name"));
  CHECK_THROWS_WITH(rename_symbol(*analysis, "Id", "depth"), Catch::Contains("variable"));
  CHECK_THROWS_WITH(rename_symbol(*analysis, "s", "getNextToken"), Catch::Contains("generated parser"));
}

TEST_CASE("an option has a value of the kinds that JavaCC takes", "[tools]") {
  const std::string rest = head + "void s() : {} { <A> <B> }";
  check_faults("P.jj", "options { STATIC = «FALSE»; }" + rest, "tool-error");
  check_faults("P.jj", "options { OUTPUT_DIRECTORY = «out»; }" + rest, "tool-error");
  check_faults("P.jj", R"(options { OUTPUT_DIRECTORY = "out"; TOKEN_INCLUDES = ("a.h", "b.h"); })" + rest);
  check_faults("P.jjt", "options { TOKEN_INCLUDES = «(»\"a.h\"); }" + rest, "tool-error");
  check_faults("P.jj", "options { LOOKAHEAD /* now */ = /* two */ 2; }\n" + head + "void s() : {} { <A> <B> | <A> }");
}

TEST_CASE("the parser's class must be declared by its whole name", "[tools]") {
  const std::string rest = " PARSER_END(P)\nvoid s() : {} { \"a\" }";
  check_faults("P.jj", "PARSER_BEGIN(«P») class Parser {}" + rest, "tool-error");
  check_faults("P.jj", "PARSER_BEGIN(«P») /* class P */ class Q { class P {} }" + rest, "tool-error");
  check_faults("P.jj", "PARSER_BEGIN(P) class /* the parser */ P<T> {}" + rest);
  check_faults("P.jj", "options { OUTPUT_LANGUAGE = \"java\"; }\nPARSER_BEGIN(«P») class Q {}" + rest, "tool-error");
  check_faults("P.jj", "options { OUTPUT_LANGUAGE = \"c++\"; }\nPARSER_BEGIN(P) int depth;" + rest);
}

TEST_CASE("JavaCC reserves words of C++ too", "[tools]") {
  for (const std::string_view word : {"template", "typename", "throws"})
    check_file(formatted("void s() : {{}} {{ {0}() }}\nvoid «{0}»() : {{}} {{ <A> <B> }}", word));
}

TEST_CASE("a call may have type arguments, and an assignment may begin with a cast", "[reading]") {
  check_body("<A> u<String>()", "", "void u() : {} { <B> }");
  check_faults("P.jjt", head + "void s() : {} { <A> u«<String>»() } void u() : {} { <B> }", "tool-error");
  CHECK(rules_of(*read(head + "void s() : {} { ((Call) node).name = <A> ((<B>)) }", "P.jj")) == "s: <A> <B>");
}

}  // namespace gls::test

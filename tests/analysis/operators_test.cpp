#include "convert/conversion.h"
#include "notation/notations.h"
#include "rewrite/search/make_ll1.h"
#include "run/trial.h"
#include "support/testing.h"

namespace gls::test {
namespace {

std::string levelled(const std::string& text) { return make_ll1(*read(text), {}).analysis->text(); }

/// Each tree with its operations in brackets, or where the input is rejected.
std::string grouping(const std::string& grammar, const std::string& input) {
  const SharedAnalysis analysis = read(grammar);
  Budget budget(parse_steps);
  const Trial trial = try_input(*analysis, Lexer(analysis->grammar()), input, Method::automatic, 0, budget);
  if (!trial.accepted()) return describe_rejection(analysis->grammar(), trial);
  Strings trees;
  for (const Tree& tree : trial.result.trees) {
    const std::string text = replace_all(replace_all(tree_as_text(analysis->grammar(), tree), "'", ""), " ", "");
    trees.push_back(replace_all(replace_all(text, "e[n]", "n"), "e[", "["));
  }
  return join(trees, " or ");
}

Conversion converted_to(std::string_view notation, const std::string& text) {
  const auto notations = output_notations();
  return convert_grammar(*read(text), **std::ranges::find(notations, notation, &Notation::name));
}

}  // namespace

TEST_CASE("an operator rule is called ambiguous", "[rewrite]") {
  CHECK(includes(read("E -> E + E | id\n")->findings()[0]->message,
                 "ambiguous too, as its operators have no precedence"));
  CHECK(includes(read("E -> E Op E | id\nOp -> + | *\n")->findings()[0]->message, "ambiguous"));
  CHECK(includes(read("E -> Sum | id\nSum -> E + E\n")->findings()[0]->message, "ambiguous"));
  CHECK_FALSE(includes(read("E -> E + id | id\n")->findings()[0]->message, "ambiguous"));
}

TEST_CASE("levels follow the usual conventions, and fix says which", "[rewrite]") {
  const FixResult result = make_ll1(*read("E -> E * E | E + E | - E | ( E ) | id\n"), {});
  CHECK(result.analysis->text() == "E -> T E'\nE' -> + T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> - F | ( E ) | id\n");
  CHECK(result.remark.ends_with("by the usual conventions. From the loosest: `+`; `*`; prefix `-`."));
  CHECK(levelled("L -> L , L | x\n") == "L -> x L'\nL' -> , x L' | ε\n");
  CHECK(levelled("e ::= e op e | 'n'\nop ::= '*' | '+' | '-'\n") ==
        "e ::= term (('+' | '-') term)*\nterm ::= 'n' ('*' 'n')*\n");
  CHECK(levelled("e ::= e '?' e ':' e | e '!' | 'n'\n") == "e ::= postfix ('?' e ':' e)?\npostfix ::= 'n' '!'*\n");
  CHECK(levelled("S -> S S | ( S ) | ε\n") == "S -> ( S ) S | ε\n");
  CHECK(levelled("e ::= e e | e '-' e | '-' e | ID\n") ==
        "e ::= unary ('-' unary)*\nunary ::= '-' unary | application\napplication ::= ID ID*\n");
  CHECK(includes(make_ll1(*read("e ::= e T_STAR e | e T_PLUS e | 'not' e | ID\n"), {}).remark,
                 "prefix `'not'`; `T_PLUS`; `T_STAR`"));
  CHECK(includes(levelled("e ::= ID '=' e | e '<' e | e '+' e | e '*' e | ID | NUM\n"),
                 "e ::= ID ('=' e | e_tail) | NUM e_tail\n"));
  CHECK(make_ll1(*read("E -> E + E | E * E | P\nP -> id | ( E ) | L\nL -> let id in E\n"), {}).analysis->is_ll1());
  CHECK(make_ll1(*read("R -> R + R | R R | R * | ( R ) | a\n"), {}).analysis->is_ll1());
}

TEST_CASE("levels follow the file's precedence", "[rewrite]") {
  CHECK(levelled("grammar G;\ne : e '+' e | <assoc=right> e '*' e | N ;\n") ==
        "grammar G;\ne : sum ('*' e)? ;\nsum : N ('+' N)* ;\n");
  CHECK(includes(levelled("%token N\n%left '*'\n%left '+'\n%%\ne : e '+' e | e '*' e | N ;\n"),
                 "e : sum e_tail ;\ne_tail : '*' sum e_tail"));
  const std::string loose = "grammar G;\ne : e '*' e | e '+' e | '~' e | N ;\n";
  CHECK(levelled(loose) == loose);
  CHECK(includes(make_ll1(*read(loose), {}).remaining.at(0), "a prefix binds looser than several others"));
  CHECK(make_ll1(*read(loose), {.may_regroup = true}).analysis->is_ll1());
  CHECK(read(after("Write one rule for each level of precedence in `e` (a loose prefix", loose))->is_ll1());
  const std::string rivals = "grammar G;\ne : e e | '-' e | e '-' e | N ;\n";
  CHECK(levelled(rivals) == rivals);
  CHECK(make_ll1(*read("%token ID\n%left '-'\n%%\ns : e ';' | ID '=' e ';' ;\ne : e '-' e | '-' e | ID ;\n"), {})
            .analysis->is_ll1());
}

TEST_CASE("a dangling else that precedence settles is factored, and stays settled", "[rewrite]") {
  const std::string ranks = "%token IF X\n%precedence THEN\n%precedence ELSE\n%%\n";
  CHECK(after("Left-factor", ranks + "s : IF s %prec THEN | IF s ELSE s | X ;\n") ==
        ranks + "s : IF s s_rest | X ;\ns_rest : /* empty */ %prec THEN | ELSE s ;\n");
  CHECK(after("Left-factor", ranks + "s : IF X THEN s ELSE s | IF X THEN s | %empty ;\n") ==
        ranks + "s : IF X THEN s s_rest | %empty ;\ns_rest : ELSE s | %empty %prec THEN ;\n");
  // Here no `else` is ever taken, which a factored rule is not known to keep.
  const std::string reversed =
      "%token IF X\n%precedence ELSE\n%precedence THEN\n%%\ns : IF s %prec THEN | IF s ELSE s | X ;\n";
  CHECK(make_ll1(*read(reversed), {}).done.empty());
}

TEST_CASE("ANTLR's mutual recursion is first made direct", "[rewrite]") {
  const std::string text = "grammar G;\ns : v EOF ;\nv : v '*' v | v '+' v | c | D ;\nc : v '!' ;\n";
  const std::string direct = "grammar G;\ns : v EOF ;\nv : v '*' v | v '+' v | v '!' | D ;\n";
  CHECK(after("Inline the rules until", text) == direct);
  CHECK(make_ll1(*read(text), {.factoring = false}).analysis->text() == direct);
  CHECK(after("Inline the rules until",
              "grammar G;\ne : neg # N | mul # M | ID # I ;\nneg : '-' e ;\nmul : e '*' e ;\n") ==
        "grammar G;\ne : '-' e # N | e '*' e # M | ID # I ;\n");
}

TEST_CASE("parse follows declared precedence", "[run]") {
  const std::string sums =
      "%nonassoc '<'\n%left '+' '-'\n%left '*'\n%precedence NEG\n%right '^'\n%%\n"
      "e : e '<' e | e '+' e | e '-' e | e '*' e | e '^' e | '-' e %prec NEG | e '&' e | 'n' ;\n";
  CHECK(grouping(sums, "n*n+n") == "[[n*n]+n]");
  CHECK(grouping(sums, "n-n+n") == "[[n-n]+n]");
  CHECK(grouping(sums, "-n^n^n*n") == "[[-[n^[n^n]]]*n]");
  CHECK(grouping(sums, "n<n<n").ends_with("found `<`"));
  CHECK(includes(grouping(sums, "n&n&n"), " or "));
  CHECK(grouping("%precedence 'i'\n%precedence 'l'\n%%\ne : 'i' e | 'i' e 'l' e | 'n' ;\n", "iinln") == "[i[inln]]");
}

TEST_CASE("parse follows the order of ANTLR's alternatives", "[run]") {
  const std::string sums = "grammar G;\ne : <assoc=right> e '^' e | e ('*' | '/') e | '-' e | e '+' e | 'n' ;\n";
  CHECK(grouping(sums, "n+n*n/n") == "[n+[[n*n]/n]]");
  CHECK(grouping(sums, "n^n^n") == "[n^[n^n]]");
  CHECK(grouping(sums, "n^-n*n+n") == "[[n^[-[n*n]]]+n]");
}

TEST_CASE("convert carries precedence between Yacc and ANTLR", "[present]") {
  const std::string yacc =
      "%left '+' '-'\n%right NEG\n%right '^'\n%%\ne : e '+' e | e '-' e | e '^' e | '-' e %prec NEG | 'n' ;\n";
  const Conversion antlr = converted_to("antlr", yacc);
  CHECK(includes(antlr.text, ": <assoc=right> e '^' e\n    | '-' e\n    | e ('+' | '-') e\n    | 'n'\n"));
  CHECK(antlr.left_out.empty());
  const std::string back = converted_to("yacc", antlr.text).text;
  CHECK(includes(back, "%left '-' '+'\n%precedence PREFIX\n%right '^'\n"));
  CHECK(includes(back, "| '-' e %prec PREFIX\n    | e '+' e\n    | e '-' e\n"));
  CHECK(includes(converted_to("yacc", yacc).text, "'-' e %prec NEG\n"));
  const Conversion lopsided = converted_to("antlr", "%right '?'\n%left '+'\n%%\ne : e '?' e ':' e | e '+' e | 'n' ;\n");
  CHECK((includes(lopsided.text, ": e '+' e\n") && includes(lopsided.left_out.at(0), "may group otherwise")));
  CHECK(includes(converted_to("antlr", "%left '+'\n%%\ne : m | 'n' ;\nm : e '+' e ;\n").left_out.at(0), "precedence"));
  CHECK(converted_to("yacc", "grammar G;\ne : e '!'? 'i' e | '!' e | 'n' ;\n").left_out.empty());
  CHECK(
      includes(converted_to("yacc", "grammar G;\ne : e '+' e | 'i' e ('e' e)? | 'n' ;\n").left_out.at(0), "conflict"));
  CHECK(converted_to("bnf", yacc).left_out.at(0).starts_with("Left out the precedence"));
  CHECK(includes(converted_to("antlr", "%nonassoc '<'\n%%\ne : e '<' e | 'n' ;\n").left_out.at(0), "chained"));
  CHECK(includes(converted_to("yacc", "grammar G;\ne : e '+' e | 'n' f ';' ;\nf : f '+' f | 'm' ;\n").left_out.at(0),
                 "several precedences"));
}

TEST_CASE("operators behind a rule have the precedence that the file declares", "[rewrite]") {
  const std::string ranks = "%token N\n%left '*' '|'\n%right '+'\n%%\n";
  for (const std::string rules :
       {"e: e op e | N ;\nop: '*' | '|' | '+' ;\n", "e: e loose e | e '+' e | N ;\nloose: '*' | '|' ;\n"}) {
    INFO(rules);
    const FixResult result = make_ll1(*read(ranks + rules), {});
    CHECK(includes(result.remark, "by the file's precedence"));
    CHECK(result.remark.ends_with("; `'+'` (to the right)."));
    CHECK(grouping(replace_all(converted_to("antlr", ranks + rules).text, "N", "'n'"), "n+n+n") == "[n+[n+n]]");
  }
  CHECK(make_ll1(*read(ranks + "e: e op e | N ;\nop: '*' | '/' ;\n"), {}).done.empty());
}

TEST_CASE("operators without a precedence get the usual one in ANTLR", "[rewrite]") {
  for (const std::string text :
       {"e ::= e '+' e | e '*' e | e '-' e | '-' e | 'n'\n", "e ::= 'n' | e ('+' | '*' | '-') e | '-' e\n",
        "e ::= sum | e '*' e | '-' e | 'n'\nsum ::= e '+' e | e '-' e\n"}) {
    INFO(text);
    const Conversion conversion = converted_to("antlr", text);
    CHECK(grouping(conversion.text, "n+n*n-n") == "[[n+[n*n]]-n]");
    CHECK(grouping(conversion.text, "-n*n") == "[[-n]*n]");
    CHECK(includes(join(conversion.left_out, "\n"), "the usual one"));
  }
  CHECK(includes(join(converted_to("antlr", "e ::= e op e | 'n'\nop ::= '+' | '*'\n").left_out, "\n"), "Delete `op`"));
  CHECK(includes(join(converted_to("ebnf", "%%\ns: 'a' | error ;\n").left_out, "\n"), "error recovery"));
  const Conversion brackets = converted_to("antlr", "S -> ( S ) | S S | ε\n");
  CHECK(read(brackets.text)->is_ll1());
}

TEST_CASE("a huge bound on growth is as good as a large one", "[rewrite]") {
  const SharedAnalysis analysis = read("S -> A x | B y | C z\nA -> a\nB -> a\nC -> a\n");
  CHECK(make_ll1(*analysis, {.most_growth = PTRDIFF_MAX}).analysis->text() ==
        make_ll1(*analysis, {.most_growth = 1000}).analysis->text());
}

TEST_CASE("a rule that a token rule uses is not deleted", "[rewrite]") {
  const std::string fixed = levelled(
      "value ::= number | CHAR\nnumber ::= real | integer\nreal ::= DIGITS '.' DIGITS\n"
      "integer ::= DIGITS | '$' DIGITS\n<?TOKENS?>\nCHAR ::= '#' integer\nDIGITS ::= [0-9]+\n");
  CHECK(read(fixed)->is_ll1());
  CHECK(includes(grouping(fixed, "#13"), "[CHAR]"));
}

}  // namespace gls::test

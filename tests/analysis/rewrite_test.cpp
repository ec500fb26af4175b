#include "json/view.h"
#include "rewrite/draft.h"
#include "rewrite/search/actions.h"
#include "rewrite/writing/formatting.h"
#include "support/testing.h"

namespace gls::test {
TEST_CASE("left factoring writes in the file's own notation and style", "[rewrite]") {
  const auto factored = [](const std::string& text, const std::string& name = "test") {
    return after("Left-factor", text, name);
  };
  CHECK(factored("A -> a b C | a b D | a Y\n") == "A -> a A'\nA' -> b A'' | Y\nA'' -> C | D\n");
  CHECK(factored("A → x y | z | x\r\nA' → λ\r\n") == "A → x A'' | z\r\nA'' → y | λ\r\nA' → λ\r\n");
  CHECK(factored("S --> a b\nT --> t\nS --> a T") == "S --> a S'\nT --> t\nS' --> b\nS' --> T");
  CHECK(factored("S->aSb|ab") == "S->aS'\nS'->Sb|b");
  CHECK(factored("<if stmt> ::= \"if\" <if stmt>\n          | \"if\"\n") ==
        "<if stmt> ::= \"if\" <if stmt rest>\n<if stmt rest> ::= <if stmt>\n               | ε\n");
  CHECK(factored("a ::= 'a' 'b' c | 'a' 'b' d | 'a'\n") == "a ::= 'a' ('b' (c | d))?\n");
  CHECK(factored("a = \"x\", ( \"y\", b | \"y\" ) ;\n") == "a = \"x\", \"y\", [ b ] ;\n");
  CHECK(factored("a = \"x\" b / \"x\"\nb = \"y\"\n", "test.abnf") == "a = \"x\" [ b ]\nb = \"y\"\n");
  CHECK(factored("%%\nlist\n  : X\n  | X ',' list\n  ;\n") ==
        "%%\nlist\n  : X list_rest\n  ;\n\nlist_rest\n  : ',' list\n  | /* empty */\n  ;\n");
  CHECK(factored("S -> a b #one | a c #two\n") == "S -> a S'\nS' -> b #one | c #two\n");
}

TEST_CASE("comments go with their alternatives", "[rewrite]") {
  CHECK(after("Remove left", "// sums\nE -> E + T // plus\n   | E - T // minus\n   | T // one\nT -> t\n") ==
        "// sums\nE -> T E' // one\nE' -> + T E' // plus\n    | - T E' // minus\n    | ε\nT -> t\n");
  CHECK(after("Left-factor", "a ::= 'x' /* 1 */ b | 'x' c /* 2 */\n") == "a ::= 'x' (b | c) /* 1 */ /* 2 */\n");
}

TEST_CASE("a directive holds a reading that the new text would change", "[rewrite]") {
  CHECK(after("Left-factor", "S -> a e | a x y\n") == "// grammar-ls: epsilon=none\nS -> a S'\nS' -> e | x y\n");
}

TEST_CASE("removing left recursion", "[rewrite]") {
  const auto removed = [](const std::string& text) { return after("Remove left recursion", text); };
  CHECK(removed("e ::= e '+' t | t\n") == "e ::= t ('+' t)*\n");
  CHECK(removed("e = e \"+\" t | t | u .\n") == "e = ( t | u ) { \"+\" t } .\n");
  CHECK(removed("L -> L x | ε\n") == "L -> x L | ε\n");
  CHECK(removed("S -> A | s\nA -> S | a\n") == "S -> a | s\n");
  CHECK(removed("P -> W P x | y\nW -> s | ε\n") == "P -> s P x P' | y P'\nP' -> x P' | ε\n");
  CHECK(removed("P -> P x | P y\n").starts_with("refused: `P` has no way out"));
}

TEST_CASE("a tail that is needed without its empty way is kept", "[rewrite]") {
  const std::string text = "s = a / \"\"\na = c / s / a %s\"c\"\nb = [ %s\"a\" s b ] c\nc = s\n";
  const SharedAnalysis before = read("; grammar-ls: start=s\n" + text, "test.abnf");
  CHECK(make_ll1(*before, {.factoring = false}).remaining.empty());
}

TEST_CASE("a cycle on which substitution explodes stays small", "[rewrite]") {
  std::string text;
  for (int i = 0; i < 16; ++i) {
    const std::string next = "rule" + std::to_string((i + 1) % 16);
    text.append("rule")
        .append(std::to_string(i))
        .append(" -> ")
        .append(next)
        .append(" a | ")
        .append(next)
        .append(" b | c\n");
  }
  const SharedAnalysis fixed = make_ll1(*read(text), {.factoring = false}).analysis;
  CHECK_FALSE(any_of(fixed->findings(), [](const Finding* finding) { return finding->code == Code::left_recursion; }));
  CHECK(fixed->text().size() < 3 * text.size());
}

TEST_CASE("factoring through rules, and the common EBNF shapes", "[rewrite]") {
  CHECK(after("Factor", "P -> x | Q | z\nQ -> x y\n") == "P -> x P' | z\nP' -> y | ε\n");
  CHECK(after("Factor", "l ::= (e ',')* e\n") == "l ::= e (',' e)*\n");
  CHECK(after("Factor", "l ::= '(' (e ',')* e? ')'\n") == "l ::= '(' l_rest ')'\nl_rest ::= (e (',' l_rest)?)?\n");
  CHECK(after("Make the loop", "l ::= ('a'? 'b'?)*\n") == "l ::= ('a' | 'b')*\n");
}

TEST_CASE("the smaller actions", "[rewrite]") {
  CHECK(after("Inline", "S -> a «»B c | B\nB -> x | y\n") == "S -> a x c | a y c | B\nB -> x | y\n");
  CHECK(after("Inline", "s ::= 'a' b b\n«»b ::= 'x' | 'y' // either\n") ==
        "// either\ns ::= 'a' ('x' | 'y') ('x' | 'y')\n");
  CHECK(after("Extract", "S -> if «c then» S | x\n") == "S -> if S' S | x\nS' -> c then\n");
  CHECK(after("Extract", "S -> if «c th»en S | x\n").starts_with("refused: Select whole"));
  CHECK(after("Expand", "l ::= x (',' x)«»*\n") == "l ::= x l_tail\nl_tail ::= ',' x l_tail | \"\"\n");
  CHECK(after("Delete the unreachable", "S -> a\n\nU -> b\n") == "S -> a\n");
  CHECK(after("Delete the duplicate", "S -> a | b | a\n") == "S -> a | b\n");
  CHECK(after("Change to", "<s> ::= <itme> <itme>\n<item> ::= x\n") == "<s> ::= <item> <item>\n<item> ::= x\n");
  CHECK(after("Create", "grammar G;\ns : t ;") == "grammar G;\ns : t ;\nt : 'TODO' ;\n");
  CHECK(after("Allow left", "s = \"x\" ;\n  t = t | \"y\" ;\n") ==
        "s = \"x\" ;\n  (* grammar-ls: allow left-recursion *)\n  t = t | \"y\" ;\n");
  CHECK(after("`e` is a terminal", "S -> a S | e\n") == "// grammar-ls: epsilon=none\nS -> a S | e\n");
}

TEST_CASE("a rewrite that would change what actions or precedences mean is refused", "[rewrite]") {
  const auto refusal = [](std::string_view title, const std::string& text, std::string_view reason) {
    const std::string result = after(title, text);
    INFO(result);
    CHECK((result.starts_with("refused: ") && includes(result, reason)));
  };
  refusal("Remove left", "%%\ne: e '+' N { $$ = $1 + $3; } | N;", "`$1`");
  refusal("Left-factor", "%%\ne: A B { f($2); } | A C;", "`$2`");
  refusal("Left-factor", "%%\ne: { f(); } A B | { g(); } A C;", "different actions");
  refusal("Remove left", "%left '+'\n%%\ne: e '+' e | N;", "precedence");
  refusal("Left-factor", "%%\ne: A B %prec X | A C;", "%prec X");
  refusal("Left-factor", "grammar G; e : A B # One | A C # Two ;", "# One");
  refusal("Remove left", "grammar G; e : l=e A | B ;", "label");
  refusal("Factor", "grammar G; e : A | f ; f : {ok()}? A B ;", "predicate");
  refusal("Delete the duplicate", "%%\ne: A { f(); } | A { g(); };", "different actions");
}

TEST_CASE("no rewrite changes how operators group", "[rewrite]") {
  const auto is_refused = [](std::string_view title, const std::string& rules) {
    return after(title, "grammar G;\n" + rules).starts_with("refused: It would change how the operators of `e` group");
  };
  CHECK(is_refused("Remove left", "s : e EOF ;\ne : e '*' e | e '+' e | N ;"));
  CHECK(is_refused("Remove left", "e : '-' e | e '!' | N ;"));
  CHECK(is_refused("Left-factor", "e : '-' e | '-' '-' e | e '+' e | N ;"));
  CHECK(is_refused("Extract", "e : e «'*' e» | e '+' e | N ;"));
  CHECK(is_refused("Inline", "s : «»e EOF ;\ne : e '*' e | e '+' e | N ;"));
  CHECK(is_refused("Inline", "e : «»minus | e '+' e | N ;\nminus : '-' e ;"));
  CHECK(after("Remove left", "grammar G;\ne : e '[' e ']' | N ;") == "grammar G;\ne : N ('[' e ']')* ;");
  CHECK(after("Left-factor", "grammar G;\ne : e '+' e | N | N '!' ;") == "grammar G;\ne : e '+' e | N '!'? ;");
  CHECK(includes(after("Extract", "%left '+'\n%%\ne: e '+' e | m | 'n';\nm: «e» mul e;\nmul: '*';", "g.y"),
                 "operators of `e`"));
  CHECK_FALSE(after("Extract", "%%\ne: «e» '+' 'n' | 'n';").starts_with("refused"));
  CHECK(includes(after("Extract", "%left '+'\n%%\ne: e '+' «e» | 'n';"), "the precedence declared for `'+'`"));
}

TEST_CASE("no rewrite changes what ANY stands for", "[rewrite]") {
  const auto result = [](std::string_view title, const std::string& rules) {
    return after(title, "COMPILER S\nPRODUCTIONS\n" + rules + "\nEND S.\n");
  };
  const std::string_view refusal = "refused: It could change which tokens `ANY`";
  CHECK(result("Left-factor", "S = 'x' ANY | 'x' 'y' 'z'.").starts_with(refusal));
  CHECK(result("Inline", "S = «»T | 'y'.\nT = ANY.").starts_with(refusal));
  CHECK(includes(result("Left-factor", "S = T | ANY.\nT = 'x' | 'x' 'y'."), "T = 'x' [ 'y' ]."));
}

TEST_CASE("fix makes the cases LL(1)", "[rewrite]") {
  const std::set<std::string> wanted{"expressions-unfactored",
                                     "expressions-left-recursive",
                                     "expressions-bracketed",
                                     "compact-left-recursive",
                                     "compact-unfactored",
                                     "compact-balanced",
                                     "nullable-left-recursion",
                                     "prefix-behind-a-rule",
                                     "ll2-but-not-strong",
                                     "calls-with-trailing-comma",
                                     "loop-exit"};
  std::size_t fixed = 0;
  for (const JsonView& each : JsonView::parse(read_file(source_path("tests/data/cases.json")))["core"].array()) {
    fixed +=
        wanted.contains(each["name"].string()) && make_ll1(*read(each["text"].string()), {}).analysis->is_ll1() ? 1 : 0;
  }
  CHECK(fixed == wanted.size());
  CHECK(make_ll1(*read("E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n"), {}).analysis->text() ==
        "E -> T E'\nE' -> + T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> ( E ) | id\n");
}

TEST_CASE("where it cannot succeed, fix does the part that helps and says what remains", "[rewrite]") {
  const FixResult result = make_ll1(*read("S -> x P | x y\nP -> a P a | b P b | ε\n"), {});
  CHECK(result.analysis->text() == "S -> x S'\nS' -> P | y\nP -> a P a | b P b | ε\n");
  REQUIRE(result.remaining.size() == 1);
  CHECK(result.remaining[0].starts_with("`P` cannot choose"));
  const std::atomic<bool> cancelled = true;
  CHECK_THROWS_AS(make_ll1(*read("S -> S a | b\n"), {.cancelled = &cancelled}), Cancelled);
}

TEST_CASE("formatting aligns, and keeps comments and actions", "[rewrite]") {
  CHECK(format_grammar(*read("S->aSb|ab|T\nT'->t\n")) == "S  -> aSb | ab | T\nT' -> t\n");
  CHECK(format_grammar(
            *read("expr   ::=  term   '+' expr   /* sum */\n | term |\n   '(' ( a\n         b )  \nt ::= 'x  y'\n")) ==
        "expr ::= term '+' expr   /* sum */\n       | term\n       | '(' ( a\n               b )\nt    ::= 'x  y'\n");
  CHECK(format_grammar(*read("%%\na:\n\tB  C   { x;\n  y; }\n  // other\n| /* empty */\n;\n")) ==
        "%%\na:\n      B C   { x;\n  y; }\n    // other\n    | /* empty */\n;\n");
}

TEST_CASE("formatting leaves a rule alone if its layout decides how it is read", "[rewrite]") {
  CHECK(format_grammar(*read("S-aT|e\nT-bS\n")) == "S-aT|e\nT-bS\n");
  const std::string odd = "<letter> ::=\n--hr\n\t|\t<period> <digit>\n";
  CHECK(format_grammar(*read(odd + "\n<digit>   ::= 0|1\n")) == odd + "\n<digit> ::= 0 | 1\n");
}

TEST_CASE("formatting breaks no line where that would end the rule", "[rewrite]") {
  CHECK(format_grammar(*read("root ::= \"a\" | # one\n  # two\n  \"b\"\n", "g.gbnf")) ==
        "root ::= \"a\" | # one\n         # two\n         \"b\"\n");
  const std::string a = '"' + std::string(50, 'a') + '"';
  CHECK(format_grammar(*read("root ::= " + a + " | " + a + "\n", "g.gbnf")) ==
        "root ::= " + a + " |\n         " + a + "\n");
  CHECK(format_grammar(*read("s:  " + a + "|" + a + "\n", "g.pgen")) == "s: " + a + " | " + a + "\n");
}

TEST_CASE("no rewrite writes what the tool would refuse", "[rewrite]") {
  CHECK_THAT(after("Extract", "grammar G; e : «e '+'» N | N ; N : 'n' ;", "G.g4"),
             Catch::StartsWith("refused: ANTLR would refuse the result."));
  CHECK_THAT(after("Extract", "s: «NAME '='» NUMBER | NAME ':'\n", "g.pgen"),
             Catch::StartsWith("refused: pgen would refuse the result."));
  CHECK(after("Extract", "s: ';' «NAME '='» | NAME\n", "g.pgen") == "s: ';' s_part | NAME\ns_part: NAME '='\n");
  CHECK(after("Make the loop", "grammar G; s : A ; A : «('a'?)*» ;", "G.g4") == "not offered");
  CHECK(after("Inline", "%%\ne: '-' «»e | e '!' | 'n';", "g.y")
            .starts_with("refused: It would change how the operators"));
}

TEST_CASE("a deleted rule leaves Bison's declarations too", "[rewrite]") {
  const std::string rules = "%%\ns: 'x';\n«gone»: 'y';\n";
  const auto left_of = [&](const std::string& declarations) {
    const std::string text = after("Delete the unreachable", declarations + rules, "g.y");
    return text.substr(0, text.find("%%"));
  };
  CHECK(left_of("%type <i> gone\n%token X\n") == "%token X\n");
  CHECK(left_of("%type <i> s /* kept */ <j> gone\n") == "%type <i> s /* kept */\n");
  CHECK(left_of("%type <i> gone s\n%destructor { f(); } gone\n%printer { f(); } <*> gone\n") ==
        "%type <i> s\n%printer { f(); } <*>\n");
}

TEST_CASE("a fix for an undefined name is read back too", "[rewrite]") {
  CHECK_THAT(after("Create the rule `foo`", "grammar G; s : foo[1] ;", "G.g4"), Catch::Contains("no parameters"));
  CHECK_THAT(after("Change to", "grammar G; expr : term '+' | 'n'; term : exprr 'x' | 'y';", "G.g4"),
             Catch::Contains("left-recursive"));
}

}  // namespace gls::test

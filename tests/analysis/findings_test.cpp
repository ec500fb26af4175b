#include "checks/similar_names.h"
#include "support/format.h"
#include "support/testing.h"

namespace gls::test {
namespace {

/// Checks that the marked ranges are the findings, with these codes.
void check_findings(const std::string& marked, const Strings& codes, const std::string& name = "test") {
  INFO(marked);
  const Marked sample(marked);
  const SharedAnalysis analysis = read(sample.text, name);
  Strings expected;
  for (std::size_t i = 0; i < codes.size(); ++i)
    expected.push_back(codes[i] + ":" + std::string(sample.ranges.at(i).in(sample.text)));
  REQUIRE(marks_of(*analysis) == expected);
  for (std::size_t i = 0; i < codes.size(); ++i)
    CHECK(analysis->locate(analysis->findings()[i]->place).range == sample.ranges[i]);
}

std::string severities_of(const std::string& text, const std::string& name = "test") {
  const SharedAnalysis analysis = read(text, name);
  Strings severities;
  for (const Finding* finding : analysis->findings()) severities.emplace_back(name_of(finding->severity));
  return join(severities, " ");
}

}  // namespace

TEST_CASE("one cause gets one finding, at its exact text", "[sets]") {
  check_findings("E -> «E» + t | E - t | t\n", {"left-recursion"});
  check_findings("P -> «Q» w | x\nQ -> «P» z\n", {"left-recursion", "left-recursion"});
  check_findings("P -> W «P» x | y\nW -> ε\n", {"left-recursion"});
  check_findings("A -> «A» x | «b» c | b d\n", {"left-recursion", "missing-factoring"});
  check_findings("T -> «int *» T | ( T ) | int * x\n", {"missing-factoring"});
  check_findings("P -> x | «Q» | x2\nQ -> x y\n", {"first-first-conflict"});
  check_findings("P -> Q x\nQ -> «x» | ε\n", {"first-follow-conflict"});
  check_findings("s ::= «'a'?» 'a' «('b' 'c')*» 'b' ('d' | «t»)\nt ::= 'd'\n",
                 {"first-follow-conflict", "first-follow-conflict", "first-first-conflict"});
  check_findings("s ::= «('a'? 'b'?)*» 'c'\n", {"empty-loop"});
  check_findings("s ::= ('a'?\n       'b'?)«*» 'c'\n", {"empty-loop"});
  check_findings("s ::= «('a'? 'b'?)*» 'c' «'d'?» 'd' «('e'? 'f'?)*» 'g'\n",
                 {"empty-loop", "first-follow-conflict", "empty-loop"});
  check_findings("S -> a b | c | «a b»\n", {"duplicate-alternative"});
  check_findings("S -> a\n«U» -> b\n", {"unreachable-rule"});
  check_findings("S -> a | B\n«B» -> b B\n", {"unproductive-rule"});
}

TEST_CASE("a message names the parties in the user's own symbols, and links the other", "[sets]") {
  const SharedAnalysis analysis = read("T -> int * T | int\n");
  const Finding& finding = *analysis->findings().at(0);
  CHECK(finding.message == "`T` cannot choose between `int * T` and `int`: both begin with `int`. Factor it out.");
  CHECK(analysis->locate(finding.related.at(0).place).range == ByteRange{15, 18});
  CHECK(includes(read("P -> Q w | x\nQ -> P z\n")->findings().at(0)->message, "(`P` → `Q` → `P`)"));
}

TEST_CASE("a message shows a long alternative alike, wherever its comments end", "[sets]") {
  const auto message = [](std::size_t length) {
    std::string way = "'é' /*" + std::string(length, 'x') + "*/";
    for (int i = 0; i < 400; ++i) way += " 'é'";
    return read("s ::= " + way + " | " + way + "\n")->findings().at(0)->message;
  };
  const std::string wanted = message(1);
  CHECK(wanted.starts_with("`s` has the alternative `'é' 'é' 'é'"));
  for (std::size_t length = 920; length < 1030; ++length) CHECK(message(length) == wanted);
}

TEST_CASE("characters overlap", "[sets]") {
  check_findings("s = %x41-5A / «t»\nt = \"a\"\n", {"first-first-conflict"}, "g.abnf");
  check_findings("s = %x41-5A / %s\"a\"\n", {}, "g.abnf");
  check_findings("root ::= [^a] | \"ab\" | «\"ba\"»\n", {"first-first-conflict"});
  check_findings("s ::= ID | 'if'\n@terminals\nID ::= [a-z]+ | [a-z] 'x'\n", {});
}

TEST_CASE("an undefined name is reported only where it is meant as a rule", "[sets]") {
  check_findings("<s> ::= «<t>» <ID> x\n", {"undefined-symbol"});
  check_findings("grammar G; s : «t» ID ;", {"undefined-symbol"});
  check_findings("block -> «statment» statement ident idents type\nstatement -> x\nidents -> Type\nType -> y\n",
                 {"undefined-symbol"});
  check_findings("E -> t «E'»\n", {"undefined-symbol"});
  check_findings("Sum ::= «term» Term | Number\nTerm ::= 't'\nNumber ::= number\n", {"undefined-symbol"});
  check_findings("%token A\n%%\ns: A «b» error;", {"undefined-symbol"});
}

TEST_CASE("the target sets severities", "[sets]") {
  const std::string yacc = "%%\ne: e '+' t | t; t: 'a' | 'a' 'b';";
  CHECK(severities_of(yacc) == "hint hint");
  CHECK(severities_of("/* grammar-ls: target=ll */\n" + yacc) == "error warning");
  CHECK(severities_of("grammar G; e : e '+' e | 'a' ;") == "hint");
  CHECK(severities_of("grammar G; e : f '+' | 'a' ; f : e ;") == "error error");
  CHECK(severities_of("grammar G; e : 'b'? e '+' | 'a' ;") == "hint error");
  CHECK(severities_of("s = s \"a\" / \"b\" / \"b\" \"c\"\n") == "warning hint");
  CHECK(severities_of("s: 'a' 'b' | 'a' 'c' (',' 'c')* [',']\n", "g.pgen") == "hint hint");
  CHECK(severities_of("s: 'a' t | 'a' 'c'\nt: 'c' 'd'\n", "g.pgen") == "warning");
  CHECK(severities_of("COMPILER S PRODUCTIONS S = (IF(x) 'a' | T) ('a' | T). T = 'a'. END S.") == "hint warning");
}

TEST_CASE("allow silences one code for one rule", "[sets]") {
  check_findings("// grammar-ls: allow missing-factoring\nS -> a T | a\nT -> «b» c | b\n", {"missing-factoring"});
  check_findings(
      "S -> a T\nS -> a  // grammar-ls: allow left-recursion, missing-factoring -- on purpose\nT -> «T» | b\n",
      {"left-recursion"});
  check_findings("// grammar-ls: «target=lalr» «k=0» «colour» allow «nothing»\n// grammar-ls: «start=Q»\nS -> a\n",
                 Strings(5, "bad-directive"));
}

TEST_CASE("what nothing uses gets a hint", "[sets]") {
  const auto check = [](const std::string& marked, const std::string& name) {
    check_findings(marked, Strings(Marked(marked).ranges.size(), "unused-symbol"), name);
  };
  check("grammar K; top : A EOF ; «spare» : B ; A : 'a' ; B : 'b' ; «C» : 'c' ;", "K.g4");
  check(
      "grammar K; a : '+' EOF ; b : X EOF ; P : '+' ; X : D ; fragment D : '0' ; fragment «E» : '1' ; S : ' ' -> skip "
      ";",
      "K.g4");
  check("lexer grammar K; A : 'a' ; fragment «B» : 'b' ;", "K.g4");
  check("%token A «B» HIGH\n%type <t> B\n%%\ns: A %prec HIGH;", "g.y");
  check(
      "COMPILER S CHARACTERS e = '\\n'. «u» = 'u'. TOKENS «t» = 't'. COMMENTS FROM '#' TO e PRODUCTIONS S = 'a'. END "
      "S.",
      "S.atg");
  check("s ::= 'a' t\nt ::= 'b'\n«spare» ::= 'c'\n", "g.ebnf");
  check("digit ::= '0'\n«spare» ::= 'c'\nnumber ::= sign digit\nsign ::= '-'\n", "g.ebnf");
  check("/* grammar-ls: start=s,spare */\ns ::= 'a'\nspare ::= 'c'\n", "g.ebnf");
}

TEST_CASE("the index of names finds a rule after any one slip", "[sets]") {
  check_property(500, [](reference::Tape& tape) {
    const auto letter = [&] { return tape.pick(std::string("abcB_1")); };
    std::string rule = "r";
    for (std::size_t count = 1 + tape.below(6); count > 0; --count) rule += letter();
    const SharedAnalysis analysis = read(formatted("top ::= {0} 'x'\n{0} ::= 'y'\n", rule), "g.ebnf");
    const std::size_t at = tape.below(rule.size() - 1);
    Strings slips(5, rule);
    slips[0].erase(at + tape.below(2), 1);
    slips[1].insert(at + tape.below(3), 1, letter());
    slips[2][at + tape.below(2)] = letter();
    std::swap(slips[3][at], slips[3][at + 1]);
    slips[4] = "-" + upper_case(replace_all(rule, "_", ""));
    const SimilarNames names(analysis->grammar());
    for (const std::string& slip : slips)
      reference::expect(names.candidates(slip) == std::vector{1U}, "not just the rule for " + slip, rule);
  });
}

}  // namespace gls::test

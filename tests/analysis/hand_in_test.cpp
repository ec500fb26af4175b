// What fix writes must read as a person would have written it.
#include "json/view.h"
#include "review/review.h"
#include "rewrite/search/faults.h"
#include "rewrite/search/make_ll1.h"
#include "rewrite/search/rule_changes.h"
#include "rewrite/writing/formatting.h"
#include "support/format.h"
#include "support/testing.h"

namespace gls::test {
namespace {

std::string made_ll1(const std::string& text) { return make_ll1(*read(text), {}).analysis->text(); }

std::size_t longest_line(std::string_view text) {
  return std::ranges::max(split(text, "\n"), {}, &std::string_view::size).size();
}

}  // namespace

TEST_CASE("fix solves the exercises", "[rewrite]") {
  std::size_t count = 0;
  for (const JsonView& each : JsonView::parse(read_file(source_path("tests/data/exercises.json"))).array()) {
    const FixResult result = make_ll1(*read(each["text"].string(), "test" + each["suffix"].string()), {});
    INFO(result.analysis->text());
    CHECK(faults_of(*result.analysis, is_fault).empty());
    ++count;
  }
  CHECK(count > 20);
}

TEST_CASE("only the conflicting token is split off a rule", "[rewrite]") {
  CHECK(made_ll1("a ::= ID '=' a | s\ns ::= t ('+' t)*\nt ::= p ('*' p)*\np ::= ID | NUM | '(' a ')'\n") ==
        "a ::= ID ('=' a | a_tail) | p_other a_tail\n"
        "a_tail ::= ('*' p)* ('+' t)*\n"
        "t ::= p ('*' p)*\n"
        "p ::= ID | p_other\n"
        "p_other ::= NUM | '(' a ')'\n");
}

TEST_CASE("a loop is written as the SQL standard writes it", "[rewrite]") {
  CHECK(includes(made_ll1("<s> ::= <t> [ <c>... ] { d | x } [ { y <t> }... ]\n<t> ::= a | <t> AND a\n<c> ::= c\n"),
                 "<t> ::= a [ { AND a }... ]\n"));
}

TEST_CASE("many faults at once are mended as each alone would be", "[rewrite]") {
  for (const std::string_view pattern :
       {"E# -> E# + t# | E# - t# | F#\nF# -> a b c# | a b d | a e | f N# g\n", "E# -> F# a | z N#\nF# -> E# c# | d\n",
        "E# ::= E# '+' F# | F#\nF# ::= 'a' 'b#' | 'a' 'c' | 'f' N# 'g'\n"}) {
    std::string text;
    std::string expected;
    const std::string fixed = made_ll1(replace_all(replace_all(pattern, "N#", "next"), "#", "qq"));
    for (int i = 0; i < 40; ++i) {
      const auto name = [](int number) {
        return std::string{static_cast<char>('g' + number / 8), static_cast<char>('g' + number % 8)};
      };
      const std::string next = i < 39 ? "E" + name(i + 1) : "next";
      text += replace_all(replace_all(pattern, "N#", next), "#", name(i));
      expected += replace_all(replace_all(fixed, "next", next), "qq", name(i));
    }
    CHECK(made_ll1(text) == expected);
  }
}

TEST_CASE("helpers are numbered in the order of the text, and their lines stay aligned", "[rewrite]") {
  CHECK(includes(made_ll1("%token A B C D\n%%\ns : e ';'\n  | A '=' e\n  | C D\n  | C B ;\ne : A\n  | B ;\n"),
                 "s_rest : ';'\n       | '=' e ;\ns_rest2 : D\n        | B ;\n"));
}

TEST_CASE("Prolog's cut is not taken for the empty string", "[rewrite]") {
  CHECK(made_ll1("body -> body , goal | goal\ngoal -> p | ! | not p | x = x | v is x\n") ==
        "body -> goal body'\nbody' -> , goal body' | ε\ngoal -> p | ! | not p | x = x | v is x\n");
}

TEST_CASE("the groups of one rule are factored in one batch", "[rewrite]") {
  std::string text = "s ::=";
  for (int i = 0; i < 30; ++i) text += replace_all(" ('a#' 'x' | 'a#' 'y')", "#", std::to_string(i));
  int steps = 0;
  CHECK(make_ll1(*read(text), {.progress = [&](std::string_view, int) { ++steps; }}).analysis->is_ll1());
  CHECK(steps == 1);
}

TEST_CASE("a batch factors groups at any depth, and leaves those that an action refers to", "[rewrite]") {
  const auto fixed = [](const std::string& body) {
    return make_ll1(*read("grammar g;\ns : " + body + " ;\n", "g.g4"), {.smallest_batch = 2}).analysis->text();
  };
  CHECK(fixed("(A B | A C) (D (E F | E G)+ H)? X | Y (A B | A C) {f($A);}") ==
        "grammar g;\ns : A (B | C) (D (E (F | G))+ H)? X | Y (A B | A C) {f($A);} ;\n");
  CHECK(fixed("(A (B C | B D) | A E) (F (G H | G I) | F J)") ==
        "grammar g;\ns : A (B (C | D) | E) F (G (H | I) | J) ;\n");
}

TEST_CASE("the duplicates of one rule are deleted in one batch", "[rewrite]") {
  std::string text = "s ::= 'z'";
  std::string wanted = text;
  for (int i = 0; i < 30; ++i) {
    text += replace_all(" ('a#' | 'b' | 'a#' | 'b')", "#", std::to_string(i));
    wanted += replace_all(" ('a#' | 'b')", "#", std::to_string(i));
  }
  int steps = 0;
  const FixResult result = make_ll1(*read(text), {.progress = [&](std::string_view, int) { ++steps; }});
  CHECK(on_one_line(result.analysis->text()) == wanted);
  CHECK(steps == 1);
}

TEST_CASE("a group that is refused does not hold up its like", "[rewrite]") {
  const SharedAnalysis analysis =
      read("grammar g;\ns : X (A B | A C) {f($A);} | Y (A B | A C) | Z (A B | A C);\n", "g.g4");
  for (const std::size_t smallest : {2U, 24U}) {
    const FixResult result = make_ll1(*analysis, {.smallest_batch = smallest});
    CHECK(result.analysis->text() == "grammar g;\ns : X (A B | A C) {f($A);} | Y A (B | C) | Z A (B | C);\n");
    CHECK(result.reasons == std::vector<std::string>{"It would change what `$A` means in the action `{f($A);}`."});
  }
}

TEST_CASE("the cure at one of two like conflicts is for that one", "[rewrite]") {
  for (const std::string between : {" | ", "\ns ::= "}) {
    const std::string first = "s ::= 'x' (p | 'a' 'c')" + between;
    const SharedAnalysis analysis = read(first + "'y' (p | 'a' 'c')\np ::= 'a' 'b'\n");
    CHECK(make_ll1(*analysis, {.only = analysis->findings().at(1)}).analysis->text() ==
          first + "'y' 'a' ('b' | 'c')\np ::= 'a' 'b'\n");
  }
}

TEST_CASE("like groups without a cure are not all searched", "[rewrite]") {
  std::string text = "s ::= 'z'";
  for (int i = 0; i < 15; ++i) text += " | 'k" + std::to_string(i) + "' (p | q)";
  int searches = 0;
  const FixResult result = make_ll1(*read(text + "\np ::= 'c' p 'd' | 'e'\nq ::= 'c' q 'f' | 'g'\n"),
                                    {.progress = [&](std::string_view, int) { ++searches; }});
  CHECK(result.remaining.size() == 15);
  CHECK(searches == 8);
  CHECK(includes(result.reasons.back(), "It was not searched"));
}

TEST_CASE("progress rises over conflicts without a cure", "[rewrite]") {
  std::string text = "s -> r0 r1 r2 r3\n";
  for (int i = 0; i < 4; ++i) text += formatted("r{0} -> p{0} | q{0}\np{0} -> c p{0} d | e\nq{0} -> c q{0} f | g\n", i);
  std::vector<int> percentages;
  make_ll1(*read(text), {.progress = [&](std::string_view, int percent) { percentages.push_back(percent); }});
  CHECK(percentages == std::vector{0, 25, 50, 75});
}

TEST_CASE("groups that an action blocks do not keep their like from its cure", "[rewrite]") {
  std::string text = "grammar g;\ns : Z";
  for (int i = 0; i < 9; ++i) text += " | K" + std::to_string(i) + " (p | {f();} A C)";
  const FixResult result = make_ll1(*read(text + " | Y (p | A C);\np : A B;\n", "g.g4"), {});
  CHECK(includes(result.analysis->text(), "Y A (B | C)"));
  REQUIRE(result.reasons.size() == 9);
  CHECK(includes(result.reasons.back(), "An action"));
}

TEST_CASE("an alternative that is written again with another action is not factored", "[rewrite]") {
  const std::map<std::string, std::string> heads{{"g.g4", "grammar g;\n"}, {"g.y", "%token A B C D E\n%%\n"}};
  for (const auto& [name, head] : heads) {
    for (const std::string twins : {"A B | A B {g();}", "A B {f();} | A B {g();}", "A B {f();} | A B"}) {
      const std::string rule = "s : " + twins + " | A C";
      CAPTURE(name, rule);
      const FixResult result = make_ll1(*read(head + rule + " | D B | D C ;\n", name), {});
      CHECK(includes(result.analysis->text(), rule + " | D "));
      CHECK(!includes(result.analysis->text(), "D C"));
      CHECK(any_of(result.reasons, [](const std::string& reason) { return includes(reason, "which is taken"); }));
    }
  }
}

TEST_CASE("factoring through a rule keeps which of two like alternatives is taken", "[rewrite]") {
  for (const std::string rules : {"s : A B | A B {f();} | p ;\np : A C ;\n", "s : p | A {f();} ;\np : A ;\n",
                                  "s : A | A q ;\nq : {f();} | B ;\n"}) {
    CAPTURE(rules);
    const FixResult result = make_ll1(*read("grammar g;\n" + rules, "g.g4"), {});
    CHECK(result.analysis->text() == "grammar g;\n" + rules);
    CHECK(any_of(result.reasons, [](const std::string& reason) { return includes(reason, "which is taken"); }));
  }
}

TEST_CASE("in ANTLR, no alternative overtakes a like one where an action is at stake", "[rewrite]") {
  const auto fixed = [](const std::string& rules) {
    return make_ll1(*read("grammar g;\n" + rules, "g.g4"), {}).analysis->text();
  };
  CHECK(includes(fixed("s : A C | p | A B ;\np : q ;\nq : A B {f();} ;\n"), "s : A C | p | A B ;"));
  for (const std::string rule : {"p @after {f();} : A B ;", "p @init {f();} : A B ;", "p : A B ; finally {f();}"})
    CHECK(includes(fixed("s : A C | p | A B ;\n" + rule + "\n"), "s : A C | p | A B ;"));
  CHECK(includes(fixed("s : A C | p | A B | G B | G C ;\np : A B {f();} ;\n"), "s : A C | p | A B | G (B | C) ;"));
  CHECK(!includes(fixed("s : A C | (A | D) B | A B {f();} ;\n"), "C | B {f();}"));
  CHECK(includes(fixed("s : A C | p | A B {g();} ;\np : D B {f();} ;\n"), "s : A (C | B {g();}) | p ;"));
  CHECK(includes(fixed("s : p | A C | A B {g();} ;\np : A B {f();} ;\n"), "s : p | A (C | B {g();}) ;"));
}

TEST_CASE("the nearest if takes the else though the short alternative has an action", "[rewrite]") {
  const FixResult result =
      make_ll1(*read("grammar g;\ns : 'if' s {a();} | 'if' s 'else' s {b();} | X ;\n", "g.g4"), {});
  CHECK(includes(result.analysis->text(), "'if' s ('else' s {b();} | {a();})"));
}

TEST_CASE("the size of a large cure is told", "[rewrite]") {
  const SharedAnalysis analysis = read("a ::= ID '=' a | s\ns ::= p ('+' p)*\np ::= ID | NUM | '(' a ')'\n");
  const FixResult result = make_ll1(*analysis, {.most_growth = 0});
  CHECK(result.analysis->text() == analysis->text());
  CHECK(includes(result.remaining.at(0), "A cure adds "));
}

TEST_CASE("what remains is called ambiguous only with a proof", "[rewrite]") {
  CHECK(includes(make_ll1(*read("S -> a S b S | b S a S | ε\n"), {}).remaining.at(0), "The grammar is ambiguous: `"));
  CHECK_FALSE(includes(make_ll1(*read("S -> a S a | b S b | ε\n"), {}).remaining.at(0), "ambiguous"));
}

TEST_CASE("the dangling else is named, and the nearest is taken", "[rewrite]") {
  const std::string factored = "S -> if c then S S' | x\nS' -> else S | ε\n";
  const std::string recorded =
      "S -> if c then S S' | x\n// grammar-ls: allow first-follow-conflict\nS' -> else S | ε\n";
  const auto message_of = [](const std::string& text) {
    const SharedAnalysis analysis = read(text);
    return Review(*analysis, {.depth = Depth::examples}).findings().at(0)->full_message();
  };
  CHECK(message_of(factored).starts_with("`S'` has a dangling `else`"));
  CHECK(includes(message_of("S -> if c then S | if c then S else S | x\n"), "This is the dangling else."));
  CHECK(includes(made_ll1("s ::= 'if' s ('elsif' s)* ('else' s)? | 'x'\n"), "allow first-follow-conflict"));
  CHECK(after("Take the nearest `else`", factored) == recorded);
  CHECK(made_ll1("S -> if c then S | if c then S else S | x\n") == recorded);
  CHECK_FALSE(includes(message_of("E -> id E'\nE' -> + E E' | ε\n"), "dangling"));
}

TEST_CASE("an else that follows for another reason does not dangle", "[rewrite]") {
  CHECK(make_ll1(*read("S -> A else c\nA -> else B | ε\nB -> b\n"), {}).analysis->is_ll1());
  CHECK_FALSE(includes(made_ll1("s ::= 'if' s ('else' s)? | 'case' s 'else' 'end' | 'x'\n"), "allow"));
}

TEST_CASE("no helper is a twin, or stands for nothing", "[rewrite]") {
  CHECK(made_ll1("grammar K;\ngo : X | dot ;\np : X | Y | Z | dot | bang ;\ndot : p '.' ;\nbang : p '!' ;\n") ==
        "grammar K;\ngo : X go_rest? | Y go_rest | Z go_rest ;\ngo_rest : '!'* '.' go_rest? ;\n");
  CHECK(made_ll1("grammar K;\nr : (A* B*)* C ;\n") == "grammar K;\nr : (A | B)* C ;\n");
  CHECK(made_ll1("E -> id = E | E + E | E * E | id\n").starts_with("E -> id E'\nE' -> = E | E''\nE'' -> "));
  CHECK(made_ll1("Z -> d | X Y Z\nY -> ε | c\nX -> Y | a\n") == "Z -> d | c Z | a Z\n");
}

TEST_CASE("the comments of a dissolved rule go where its text goes", "[rewrite]") {
  CHECK(made_ll1("P -> x | Q\n\n// section\n\n// a query\nQ -> x y\nR -> r\n") ==
        "P -> x P'\n\n// a query\nP' -> y | ε\n\n// section\n\nR -> r\n");
}

TEST_CASE("lines stay within the file's width", "[rewrite]") {
  std::string text = "postfix ::= primary\n";
  for (int i = 0; i < 12; ++i) text += formatted("          | postfix 'open{0}' argument_list 'close{0}'\n", i);
  CHECK(longest_line(made_ll1(text)) <= 80);
  CHECK(made_ll1("e ::= e '[' e ']'\n    | e '.' ID\n    | e '!'\n    | ID\n") ==
        "e ::= ID ('[' e ']'\n         | '.' ID\n         | '!')*\n");
}

TEST_CASE("format fills a list of tokens", "[rewrite]") {
  Strings words;
  for (int i = 0; i < 40; ++i) words.push_back(formatted("'word{}'", i));
  const std::string filled = format_grammar(*read("keyword ::= " + join(words, " | ") + "\n"));
  CHECK(split(filled, "\n").size() == 5);
  CHECK(longest_line(filled) <= 100);
  const std::string listed = "keyword ::= " + join(words, "\n          | ") + "\n";
  CHECK(format_grammar(*read(listed)) == listed);
}

TEST_CASE("the rules that were rewritten, added and deleted are told", "[rewrite]") {
  const SharedAnalysis before = read("S -> P s\nP -> x | Q\nQ -> x y\n");
  CHECK(compare_rules(*before, *make_ll1(*before, {}).analysis).in_words() == "Rewrote `P`. Added `P'`. Deleted `Q`.");
}

}  // namespace gls::test

#include "present/worked_steps.h"

#include <set>
#include "present/escaping.h"
#include "present/railroad.h"
#include "present/recognition.h"
#include "present/table_formats.h"
#include "support/format.h"
#include "support/testing.h"

namespace gls::test {
namespace {

const char* const sums = "E -> T E'\nE' -> + T E' | ε\nT -> ( E ) | id\n";

Trial tried_on(const Analysis& analysis, std::string input) {
  Budget budget(parse_steps);
  return try_input(analysis, Lexer(analysis.grammar()), std::move(input), Method::automatic, 100, budget);
}

}  // namespace

TEST_CASE("each gain names its production and the rule of the algorithm", "[present]") {
  const SharedAnalysis analysis = read(sums);
  const auto sheets_for = [&](std::uint32_t k) {
    return sheets_of_rounds(analysis->grammar(), work_out_rounds(analysis->grammar(), analysis->sets(), k), k);
  };
  CHECK(contains(sheets_for(1)[0].rows, Strings{"2", "FIRST(E)", "{ (, id }", "E → T E'", "rule 2: add FIRST(T)"}));
  CHECK(contains(sheets_for(1)[1].rows,
                 Strings{"1", "FOLLOW(T)", "{ $ }", "E → T E'", "rule 3: add FOLLOW(E), as E' can be empty"}));
  CHECK(contains(sheets_for(2)[0].rows,
                 Strings{"2", "FIRST_2(E')", "{ + id }", "E' → + T E'", "rule 1: join the sets of its symbols"}));
}

TEST_CASE("the LL(1) test shows each intersection", "[present]") {
  const SharedAnalysis analysis = read(sums);
  CHECK(sheet_of_ll1_test(analysis->grammar(), analysis->sets()).rows ==
        TextRows{{"E'", "FIRST(+ T E') ∩ FOLLOW(E')", "{ + } ∩ { ), $ }", "∅"},
                 {"T", "FIRST(( E )) ∩ FIRST(id)", "{ ( } ∩ { id }", "∅"}});
}

TEST_CASE("rows past the bound are counted and not worked out", "[present]") {
  const SharedAnalysis analysis = read(sums);
  const Rounds rounds = work_out_rounds(analysis->grammar(), analysis->sets(), 1);
  const Sheet whole = sheets_of_rounds(analysis->grammar(), rounds, 1)[0];
  const Sheet cut = sheets_of_rounds(analysis->grammar(), rounds, 1, {.most_rows = 2})[0];
  CHECK(cut.rows == TextRows(whole.rows.begin(), whole.rows.begin() + 2));
  CHECK(cut.omitted == whole.rows.size() - 2);
  CHECK(sheet_of_ll1_test(analysis->grammar(), analysis->sets(), {.most_rows = 1}).omitted == 1);
}

TEST_CASE("the work on sets of k tokens tells how far it is", "[present]") {
  const SharedAnalysis analysis = read("S -> A b\nA -> a | a a\n");
  Strings told;
  make_table(analysis->grammar(), analysis->sets(), 2,
             [&](std::string_view rule, int percent) { told.push_back(formatted("{} {}", rule, percent)); });
  CHECK(told == Strings{"S 0", "A 50"});
}

TEST_CASE("a parse is told as a table and a derivation", "[present]") {
  const SharedAnalysis analysis = read(sums);
  const std::vector<Sheet> sheets = sheets_of_trial(analysis->grammar(), tried_on(*analysis, "id $"), 100);
  CHECK(sheets.at(0).rows.at(1) == Strings{"T E' $", "id $", "expand T -> id"});
  CHECK(sheets.at(0).rows.back() == Strings{"$", "$", "accept"});
  CHECK(sheets.at(1).rows.back() == Strings{"3", "⇒ id"});
  CHECK_FALSE(tried_on(*analysis, "id $ id").accepted());
}

TEST_CASE("a rejection says when a token has no definition", "[present]") {
  const auto rejection = [](const std::string& grammar, std::string input) {
    const SharedAnalysis analysis = read(grammar);
    return describe_rejection(analysis->grammar(), tried_on(*analysis, std::move(input)));
  };
  CHECK(includes(rejection(sums, "a + b"), "`id` has no definition"));
  CHECK(includes(rejection("S -> id | num\n", "12"), "`num` has no definition"));
  CHECK_FALSE(includes(rejection("S -> if x | while x\n", "a"), "definition"));
  CHECK_FALSE(includes(rejection("s ::= id\nid ::= /[a-z]+/\n", "A"), "definition"));
}

TEST_CASE("the two trees of an ambiguity are labelled by where they differ", "[present]") {
  const SharedAnalysis analysis = read("E -> E + E | id\n");
  const std::vector<Tree> trees = tried_on(*analysis, "id + id + id").result.trees;
  const auto labels = label_trees(analysis->grammar(), trees.at(0), trees.at(1));
  CHECK(std::set(labels.begin(), labels.end()) ==
        std::set<std::string>{"the second `E` is `E + E`", "the second `E` is `id`"});
}

TEST_CASE("the table has a column for each lookahead, and stays a grid", "[present]") {
  const auto table_of = [](const std::string& text, std::uint32_t k) {
    const SharedAnalysis analysis = read(text);
    return format_table(analysis->grammar(), make_table(analysis->grammar(), analysis->sets(), k), TableFormat::text);
  };
  CHECK(table_of("S -> a b | a\n", 2) == "  | a b | a $\n--+-----+----\nS | a b | a\n");
  std::string text;
  for (int i = 0; i < 12; ++i)
    text += formatted("rule{0} -> keyword{0} rule{1} closing{0} | other{0}\n", i, (i + 1) % 12);
  const std::string table = table_of(text, 1);
  CHECK(includes(table, "\nrule11 | "));
  CHECK(includes(table, " 24  rule11 → other11\n"));
  CHECK(all_of(split(table, "\n"), [](std::string_view line) { return line.size() <= 160; }));
}

TEST_CASE("a diagram wraps, folds a separated list, and has a legend", "[present]") {
  const auto drawn = [](const std::string& text) {
    const SharedAnalysis analysis = read(text);
    return draw_railroads(*analysis, Symbols(analysis->grammar().rules()).first(1));
  };
  const std::string list = drawn("list ::= item (',' item)*\nitem ::= 'x'\n");
  CHECK(list.find("data-rule=\"item\"") == list.rfind("data-rule=\"item\""));
  CHECK(includes(list, "class=\"legend\""));
  const std::string other = drawn("list ::= item (',' ';' item)*\nitem ::= 'x'\n");
  CHECK(other.find("data-rule=\"item\"") != other.rfind("data-rule=\"item\""));
  const std::string row = drawn("row ::= " + join(Strings(40, "'keyword'"), " ") + "\n");
  CHECK(std::stoi(row.substr(row.find("width=\"") + 7)) < 800);
}

TEST_CASE("a message without Markdown has quotation marks", "[present]") {
  CHECK(plain_message("`E'` begins with `'`'`, or `a b`.") == "“E'” begins with “'`'”, or “a b”.");
  CHECK(plain_message("a lone ` stays") == "a lone ` stays");
  CHECK(markdown_message("`*` and *") == "`*` and \\*");
}

TEST_CASE("a grammar is told from notes by its content", "[present]") {
  const auto is_claimed = [](const std::string& text, bool named_so = false) {
    return is_plainly_a_grammar(*read(text), named_so);
  };
  CHECK(is_claimed("E -> E + T | T"));
  CHECK(is_claimed("Homework 3\n\nRemove the left recursion:\n\nS → S a\nS → b\n"));
  CHECK(is_claimed("sum: term ('+' term)*\nterm: NUMBER\n", true));
  CHECK_FALSE(is_claimed("Paris -> London\nLondon -> Rome\n"));
  CHECK_FALSE(is_claimed("Irregular verbs\n\ngo -> went | gone\nsee -> saw | seen\nA noun names a thing.\n", true));
  CHECK_FALSE(is_claimed("Word order\nsubject -> verb -> object\nverb -> past | present\n"));
  CHECK_FALSE(is_claimed("Trip\nhome -> airport | station\nairport -> hotel\nstation -> hotel\n"));
  CHECK_FALSE(is_claimed("Due on Monday.\n"));
}

TEST_CASE("comments are written as the file writes them", "[present]") {
  using Marks = std::pair<std::string, std::string>;
  CHECK(comment_marks_of(*read("# sums\nE -> a\n")) == Marks{"#", ""});
  CHECK(comment_marks_of(*read("(* sums *)\ne = \"a\" ;\n")) == Marks{"(*", "*)"});
  CHECK(comment_marks_of(*read("E -> a\n")) == Marks{"//", ""});
  CHECK(comment_marks_of(*read("e = \"a\"\n", "test.abnf")) == Marks{";", ""});
}

}  // namespace gls::test

#include "generate/generator.h"
#include "reference/random_grammar.h"
#include "run/token_table.h"
#include "run/trial.h"
#include "sample/samples.h"
#include "support/limits.h"
#include "support/testing.h"
#include "text/unicode.h"

namespace gls::test {
namespace {

Generated generated_from(const std::string& text, const std::string& name = "g.ebnf") {
  return generate_parser(*read(text, name), js_language(), false);
}

std::string notes_of(const std::string& text, const std::string& name = "g.ebnf") {
  std::string notes;
  for (const Related& note : generated_from(text, name).notes) notes += note.message;
  return notes;
}

bool takes_text(const std::string& grammar, std::string input) {
  const SharedAnalysis analysis = read(grammar, "g.ebnf");
  Budget budget(parse_steps);
  return try_input(*analysis, Lexer(analysis->grammar()), std::move(input), Method::automatic, 0, budget).accepted();
}

}  // namespace

TEST_CASE("what no loop or lookahead settles is refused", "[generate]") {
  CHECK(generated_from("s ::= 'a'? s 'b' | 'c'\n").obstacles.at(0).code == Code::left_recursion);
  CHECK(generated_from("s ::= 'a' 'b' | 'a' 'c'\n").obstacles.at(0).code == Code::missing_factoring);
  CHECK(generated_from("/* grammar-ls: k=2 */\ns ::= 'a' 'b' | 'a' 'c'\n").obstacles.empty());
  CHECK(
      includes(generated_from("s ::= s 'a' 'b' | s 'a' 'c' | 'd'\n").obstacles.at(0).message, "cannot choose between"));
  CHECK(generated_from("s ::= T\nT ::= /(?=a)/\n").obstacles.at(0).code == Code::bad_pattern);
}

TEST_CASE("a parser does not differ from its grammar in silence", "[generate]") {
  const std::string lost = notes_of("// grammar-ls: allow first-follow-conflict\napply ::= '(' (X ',')* X? ')'\n");
  CHECK(includes(lost, "The parser rejects `'(' X ')'`"));
  CHECK((includes(lost, "`grammar-ls fix`") && includes(lost, "`-k 2`")));
  CHECK(notes_of("S -> if S L | x\nL -> else S | ε // grammar-ls: allow first-follow-conflict\n", "g.grammar").empty());
  CHECK(includes(notes_of("%%\ns : 'a' { one(); } 'b' { two(); } ;\n", "g.y"), "2 actions or predicates are left out"));
  CHECK(includes(notes_of("grammar G;\ns : C ;\nC : '{' C* '}' ;\n", "G.g4"), "`C` holds itself"));
}

TEST_CASE("patterns that overlap are cut as the parser expects", "[run]") {
  const std::string tokens = "\nName ::= /[a-z]+/\nText ::= /[^<]+/\n";
  CHECK(takes_text("e ::= '<' Name '>' Text? '</' Name '>'" + tokens, "<a>hi</a>"));
  CHECK_FALSE(takes_text("e ::= 'let' Name Text" + tokens, "letx y"));
  CHECK_FALSE(takes_text("e ::= 'let' Name Hex\nName ::= /[a-z]+/\nHex ::= /[0-9a-f]+/\n", "let let 1"));
  CHECK(takes_text("e ::= 'let' Name Hex\nName ::= /[a-z]+/\nHex ::= /[0-9a-f]+/\n", "let a b"));
}

TEST_CASE("patterns are read as RE2 reads them", "[run]") {
  const auto matches = [](const std::string& pattern, const std::string& text) {
    return takes_text("s ::= W\nW ::= /" + pattern + "/\n", text);
  };
  CHECK(matches(R"(\p{L}\_\p{^Greek}\PL)", "α_a1"));
  CHECK(matches(R"([😀-😎][[:alpha:][:^ascii:]]+)", "😁aé"));
  CHECK(matches(R"(\Q(+\E{2}\101(?i:k))", "(++AK"));
  CHECK_FALSE(matches(R"(a\b.\Bb)", "a-b"));
  CHECK(matches(R"(a\b-\bb{,}c?)", "a-b{,}"));
  CHECK(takes_text("s ::= K '('\nK ::= /\\bif\\b/\n", "if("));
  CHECK_FALSE(takes_text("s ::= K 'x'\nK ::= /\\bif\\b/\n", "ifx"));
}

TEST_CASE("patterns that are defined with another sign do not outvote the rules", "[reading]") {
  const SharedAnalysis analysis = read(
      "list: item\n    | item ',' list\n\nitem: A\n    | B\n    | C\n    | '(' D ')'\n\nA = /a+/\nB = /b+/\nC = "
      "/c+/\nD = /d+/\n",
      "g.txt");
  CHECK((analysis->grammar().rules().size() == 2 && !analysis->has_syntax_error()));
}

TEST_CASE("a token with no definition wins against a pattern that matches its name", "[run]") {
  const std::string text = "s ::= BEGIN NAME END\nNAME ::= /[A-Z]+/\n";
  CHECK(takes_text(text, "BEGIN BEGINNER END"));
  CHECK_FALSE(takes_text(text, "BEGIN END END"));
}

TEST_CASE("tokens that have too many states together are still spelled", "[sample]") {
  std::string text = "s ::= 'go' WORD\nWORD ::= /[x-z]+/\nMANY ::= /[ab]*a[ab]{12}/\nWIDE ::= /";
  for (char32_t c = U'一'; c < U'一' + 500; ++c) append_character(text, c);
  text += "/\n";
  REQUIRE_THROWS_AS(TokenTable(Lexer(read(text, "g.ebnf")->grammar())), LimitExceeded);
  CHECK(make_samples(*read(text, "g.ebnf"), {.count = 3}).texts.size() == 3);
}

TEST_CASE("a blank in a class does not take a pattern apart", "[reading]") {
  CHECK(takes_text("s -> go word\nword -> /[^ ]+/\n", "go zz"));
}

TEST_CASE("no sign within a pattern opens a comment", "[reading]") {
  const std::map<std::string, std::string> comments{{"#.*", "#b"}, {"[#;].*", ";b"}, {"(x)* ;", "xx ;"}, {"'#", "'#"}};
  for (const auto& [inside, comment] : comments) {
    CAPTURE(inside);
    const std::string text = "// grammar-ls: skip=SPACE\ns: A t\n | B\n\nt: A\n | '(' s ')'\n\nSPACE = /(\\s|" +
                             inside + ")+/\nA = /a/\nB = /b/\n";
    CHECK(takes_text(text, "a " + comment + "\na"));
  }
}

TEST_CASE("a token for comments that nothing uses is offered for skipping", "[run]") {
  const std::string text = "s ::= 'a'\nCOMMENT ::= /#.*/\n";
  const Finding finding = *read(text, "g.ebnf")->findings().at(0);
  CHECK(finding.resolutions.at(0).directive == "skip=COMMENT");
}

TEST_CASE("samples are sentences, within their bound, and a cover has every terminal", "[sample]") {
  check_property(100, [](reference::Tape& tape) {
    const reference::Sample sample = reference::random_sample(tape, {.useful = true});
    const SharedAnalysis analysis = read(sample.text, sample.name);
    const Lexer lexer(analysis->grammar());
    const Samples cover = make_samples(*analysis, {.cover = true});
    TokenSet seen;
    for (const std::string& text : cover.texts) {
      Budget budget(parse_steps);
      for (const InputToken& token : tokenize(lexer, text, budget)) seen.insert(token.symbol);
    }
    const auto is_seen = [&](SymbolId token) {
      return seen.contains(token) || analysis->grammar()[token].reach != Reach::derived;
    };
    reference::expect(cover.unspelled > 0 || all_of(analysis->grammar().terminals(), is_seen),
                      "a terminal is not covered", sample.text);
  });
  const SharedAnalysis lists = read("l ::= '(' l* ')' | 'x'\n", "g.ebnf");
  const Samples samples = make_samples(*lists, {.seed = 3, .count = 8, .most_tokens = 9});
  CHECK(samples.texts.size() == 8);
  CHECK(all_of(samples.texts, [](const std::string& text) {
    return split(text).size() <= 9 && takes_text("l ::= '(' l* ')' | 'x'\n", text);
  }));
  CHECK(make_samples(*lists, {.seed = 4, .count = 8, .most_tokens = 9}).texts != samples.texts);
}

TEST_CASE("a sample writes literals without their quotes", "[sample]") {
  CHECK(make_samples(*read("s ::= 'a' 'if' \"'\" 'a' 'a' '+' 'a' 'a'\n"), {.count = 5}).texts ==
        Strings{"a if ' a a + a a"});
}

TEST_CASE("a sample is given though it has too many trees for a short parse", "[sample]") {
  const Samples samples =
      make_samples(*read("s = 300 * e ;\ne = e, e | 'a' ;\n", "g.ebnf"), {.count = 1, .most_tokens = 1000});
  REQUIRE(samples.texts.size() == 1);
  CHECK(split(samples.texts[0]).size() >= 300);
}

TEST_CASE("a cover passes over what is too long, and tells how far it is", "[sample]") {
  std::vector<int> told;
  const Samples cover =
      make_samples(*read("s = 'a' | 1999 * 'b', t | 'e' ;\nt = 'c' | 'c', 'd' ;\n", "g.ebnf"), {.cover = true}, nullptr,
                   [&](std::string_view, int percent) { told.push_back(percent); });
  REQUIRE(cover.texts.size() == 3);
  CHECK(cover.texts[1].ends_with("b c"));
  CHECK(cover.too_long == 1);
  CHECK(told == std::vector{0, 33, 66});
}

}  // namespace gls::test

#include "reference/random_grammar.h"
#include "review/review.h"
#include "run/trial.h"
#include "sample/samples.h"
#include "sets/spelling.h"
#include "support/testing.h"

namespace gls::test {
namespace {

using reference::expect;

Trial try_text(const Analysis& analysis, std::string text, Method method = Method::automatic,
               std::size_t steps = parse_steps) {
  Budget budget(steps);
  return try_input(analysis, Lexer(analysis.grammar()), std::move(text), method, 100, budget);
}

std::string tokens_of(const std::string& grammar, std::string text, const std::string& name = "test") {
  const SharedAnalysis analysis = read(grammar, name);
  Strings names;
  for (const InputToken& token : try_text(*analysis, std::move(text)).tokens)
    names.push_back(token.symbol == no_symbol ? "?" : show_token(analysis->grammar(), token.symbol));
  return join(names, " ");
}

void check_trial(const reference::Sample& sample, const Analysis& analysis, const std::string& input,
                 const Trial& trial) {
  const Grammar& grammar = analysis.grammar();
  const std::string what = std::string(name_of(trial.method)) + " on \"" + input + "\": ";
  const int trees = reference::count_trees(sample.plain, input);
  expect(trial.accepted() == (trees > 0), what + "acceptance", sample.text);
  if (trial.accepted()) {
    expect(trial.method != Method::earley || trial.result.trees.size() == static_cast<std::size_t>(trees),
           what + "the number of trees", sample.text);
    for (const Tree& tree : trial.result.trees) {
      expect(
          reference::letters_of(
              grammar, leftmost_derivation(grammar, without_helpers(grammar, tree), SIZE_MAX).value().back()) == input,
          what + "the leaves", sample.text);
    }
    return;
  }
  const std::size_t position = trial.result.error_token;
  reference::Strings expected;
  for (const SymbolId token : trial.result.expected) expected.insert(reference::letter_of(grammar, token));
  expect(expected == reference::continuations(sample.plain, input.substr(0, position)), what + "the expected tokens",
         sample.text);
  expect(!expected.contains((input + "$").substr(position, 1)) && (position == 0 || !expected.empty()),
         what + "the position", sample.text);
}

}  // namespace

TEST_CASE("the three parsers agree with the reference", "[run]") {
  check_property(400, [](reference::Tape& tape) {
    const reference::Sample sample = reference::random_sample(tape, {.useful = tape.one_in(2)});
    const SharedAnalysis analysis = read(sample.text, sample.name);
    const reference::Strings language = reference::language(sample.plain, 4);
    for (int round = 0; round < 4; ++round) {
      std::string input = round < 2 && !language.empty() ? tape.pick(Strings(language.begin(), language.end())) : "";
      for (std::size_t count = round < 2 ? 0 : tape.below(4); count > 0; --count)
        input += tape.pick(std::string_view("abc"));
      for (const Method method : {Method::earley, Method::predictive, Method::backtracking}) {
        try {
          const Trial trial = try_text(*analysis, input, method, 2'000'000);
          if (method == Method::backtracking && trial.result.outcome == ParseResult::Outcome::out_of_steps) continue;
          check_trial(sample, *analysis, input, trial);
        } catch (const UnfitMethod&) {
          const bool unfit =
              !reference::left_recursive_rules(sample.plain).empty() ||
              (method == Method::predictive &&
               (!analysis->is_ll1() || reference::productive_rules(sample.plain).size() < sample.plain.rules.size()));
          expect(unfit, "a method was refused", sample.text);
        }
      }
    }
  });
}

TEST_CASE("the leftmost derivation of the textbook", "[run]") {
  const SharedAnalysis analysis = read("E -> T X\nX -> + E | ε\nT -> i Y | ( E )\nY -> * T | ε\n");
  for (const char* text : {"i * ( i + i )", "i*(i+i)"}) {
    const Trial trial = try_text(*analysis, text);
    REQUIRE(trial.method == Method::predictive);
    const auto forms = leftmost_derivation(analysis->grammar(), trial.result.trees.at(0), SIZE_MAX).value();
    Strings shown;
    for (const auto& form : forms) shown.push_back(replace_all(show_sentence(analysis->grammar(), form), " ", ""));
    CHECK(join(shown, " ") ==
          "E TX iYX i*TX i*(E)X i*(TX)X i*(iYX)X i*(iX)X i*(i+E)X i*(i+TX)X i*(i+iYX)X i*(i+iX)X i*(i+i)X i*(i+i)");
  }
  CHECK(describe_rejection(analysis->grammar(), try_text(*analysis, "( i i")) == "expected `)`, `*` or `+`, found `i`");
  CHECK(try_text(*analysis, "i * ( i + i )", Method::backtracking).result.steps >
        try_text(*analysis, "i * ( i + i )").result.steps);
}

TEST_CASE("the longest match wins, and then a literal", "[run]") {
  CHECK(tokens_of("s ::= ('if' | ID | '<' | '<=')*\nID ::= /[a-z]+/\n", "if iffy <= <") == "'if' ID '<=' '<' $");
  CHECK(tokens_of("s ::= N*\nN ::= /1|12/\n", "12 1 x y") == "N N ? $");
  CHECK(tokens_of("S -> int * ( int )\n", "int*( int)") == "int * ( int ) $");
  CHECK(tokens_of("s ::= N+\n@terminals\nN ::= D+ ('.' D+)?\nD ::= [0-9]\n@pass ',' | #x20\n", "1.5, 22") == "N N $");
  CHECK(tokens_of("grammar G; s: (IF | ID)* EOF; IF: 'if'; ID: L+; fragment L: [a-z]; C: '/*' .*? '*/' -> skip; WS: [ "
                  "]+ -> channel(HIDDEN);",
                  "if /* a */ x /* b */", "G.g4") == "IF ID $");
  CHECK(tokens_of("grammar G; options { caseInsensitive = true; } s: 'select' ID; ID: [a-z]+; S: ' ' -> skip;",
                  "SeLect X", "G.g4") == "'select' ID $");
  CHECK(tokens_of("COMPILER S CHARACTERS d = \"0123\" - '3'. TOKENS n = d {d}. PRODUCTIONS S = {n}. END S.", "12 3",
                  "s.atg") == "n ? $");
  CHECK(tokens_of("%token NUM\n%token LE \"<=\"\n%%\ns: NUM LE NUM;", "NUM <= NUM", "g.y") == "NUM LE NUM $");
}

TEST_CASE("character-level grammars parse text as it is", "[run]") {
  const SharedAnalysis analysis = read("date = 4DIGIT \"-\" month\nmonth = \"jan\" / \"jun\"\n", "d.abnf");
  CHECK(try_text(*analysis, "2024-JuN").accepted());
  CHECK(describe_rejection(analysis->grammar(), try_text(*analysis, "2024 -jan")) == "expected `\"-\"`, found ` `");
}

TEST_CASE("the examples parse real text, however long or deep", "[run]") {
  const SharedAnalysis json = read(read_file(source_path("examples/json.ebnf")));
  CHECK(try_text(*json, read_file(source_path("tests/data/cases.json"))).accepted());
  CHECK(try_text(*json, std::string(50'000, '[') + std::string(50'000, ']')).accepted());
  CHECK(try_text(*json, std::string(5'000, '[') + std::string(5'000, ']'), Method::earley).accepted());
  CHECK(try_text(*read(read_file(source_path("examples/calculator.ebnf"))), "let x = f(1, 2) ^ -3; # done\nprint x;")
            .accepted());
}

TEST_CASE("backtracking is bounded, and refuses left recursion", "[run]") {
  CHECK_THROWS_AS(try_text(*read("E -> E + i | i\n"), "i", Method::backtracking), UnfitMethod);
  CHECK(try_text(*read("S -> a S | a S b | a S c | ε\n"), std::string(60, 'a') + "?", Method::backtracking, 100'000)
            .result.outcome == ParseResult::Outcome::out_of_steps);
}

TEST_CASE("examples in comments are checked, and so are patterns", "[run]") {
  const auto marks = [](const std::string& text) {
    const SharedAnalysis analysis = read(text);
    return marks_of(*analysis, Review(*analysis, {}).findings());
  };
  CHECK(marks("// grammar-ls: accept a b\n// grammar-ls: accept a a\n// grammar-ls: reject a\n/* grammar-ls: reject b "
              "*/\nS -> a b | b\n") == Strings{"failed-example:a a", "failed-example:b"});
  CHECK(marks("s ::= ID\nID ::= /(?=a)b/\n") == Strings{"bad-pattern:/(?=a)b/"});
  CHECK(marks("// grammar-ls: accept x\ns ::= 'a' (\n") == Strings{"syntax:("});
}

TEST_CASE("each start symbol must take all of an input whose tokens overlap", "[run]") {
  const SharedAnalysis analysis =
      read("stmt ::= 'let' NAME '=' HEX ';'\nspare ::= NAME\nNAME ::= /[a-z]+/\nHEX ::= /[0-9a-f]+/\n", "g.ebnf");
  for (const Method method : {Method::predictive, Method::earley, Method::backtracking}) {
    const Trial garbage = try_text(*analysis, "x = ) garbage", method);
    CHECK_FALSE(garbage.accepted());
    CHECK(garbage.error_range().begin == 2);
    CHECK(describe_rejection(analysis->grammar(), try_text(*analysis, "let x = = 1;", method)) ==
          "expected `HEX`, found `=`");
    CHECK(try_text(*analysis, "let x = ab;", method).accepted());
  }
}

TEST_CASE("an unused token rule is skipped only if it is white space", "[run]") {
  const SharedAnalysis analysis = read("file ::= (NAME '=' NAME)*\nNAME ::= /[a-z]+/\nTEXT ::= /[^\"]+/\n", "g.ebnf");
  CHECK(try_text(*analysis, "a = b").accepted());
  CHECK(describe_rejection(analysis->grammar(), try_text(*analysis, "@@@ garbage ))")) ==
        "expected `NAME` or the end of input, found `@`. The token `TEXT` matches here, but no rule uses it. Use it in "
        "a rule, or name it in the `skip` option if its text is to be ignored");
  CHECK(tokens_of("s ::= ('a' | NL)*\nGAP ::= /[ \\n]+/\nNL ::= /\\n/\n", "a \na") == "'a' 'a' $");
  const std::string gaps = "s ::= 'a'*\nGAP ::= /(\\s|#.*)+/\n";
  CHECK(tokens_of(gaps, "a # b\na") == "'a' 'a' $");
  CHECK(tokens_of("s ::= 'a'*\nGAP ::= /\\s*([#;].*)?/\n", "a # b\na") == "'a' 'a' $");
  CHECK(Lexer(read(gaps)->grammar()).doubts.size() == 1);
  CHECK(tokens_of("s ::= 'a'*\nWORDS ::= /([a-z]| )+/\n", "a b") == "'a' ? $");
  CHECK(tokens_of("s ::= NUM\n<?TOKENS?>\nDIGIT ::= /[0-9]/\nNUM ::= DIGIT+\n", "1") == "NUM $");
  CHECK(tokens_of("s ::= NAME\nRESERVED ::= /goto/\nNAME ::= /[a-z]+/\n", "goto") == "? $");
}

TEST_CASE("Bison's error token stands in no input", "[run]") {
  const SharedAnalysis analysis = read("%%\ninput: %empty | input line;\nline: '1' ';' | error ';' ;\n");
  CHECK(describe_rejection(analysis->grammar(), try_text(*analysis, "error ;")) ==
        "expected `'1'` or the end of input, found `error`");
  for (const bool cover : {false, true}) {
    SampleOptions options;
    options.cover = cover;
    const Samples samples = make_samples(*analysis, options, nullptr, {});
    CHECK(includes(join(samples.texts, "\n"), "1 ;"));
    CHECK_FALSE(includes(join(samples.texts, "\n"), "error"));
    CHECK(samples.unspelled + samples.too_long == 0);
  }
}

TEST_CASE("the elements of HTTP's lists have commas between them", "[run]") {
  const auto accepted = [](const std::string& list) {
    const SharedAnalysis analysis = read("list = \"[\" " + list + " \"]\"\nitem = \"x\" / \"y\"\n", "g.abnf");
    Strings inputs{"[]", "[x]", "[xy]", "[x,y]", "[x ,\ty]", "[x,y,x]", "[x,]"};
    std::erase_if(inputs, [&](const std::string& input) { return !try_text(*analysis, input).accepted(); });
    return join(inputs, " ");
  };
  CHECK(accepted("1#item") == "[x] [x,y] [x ,\ty] [x,y,x]");
  CHECK(accepted("#item") == "[] [x] [x,y] [x ,\ty] [x,y,x]");
  CHECK(accepted("#2( item )") == "[] [x] [x,y] [x ,\ty]");
  CHECK(accepted("3#item") == "[x,y,x]");
  const SharedAnalysis list = read("list = 1#x\nx = %x78\n", "g.abnf");
  const Grammar& grammar = list->grammar();
  const SymbolId whole = grammar.definition(grammar.rules()[0]).symbols.at(0);
  CHECK(show_symbol(grammar, whole) == R"(x ([%x09%x20]* "," [%x09%x20]* x)*)");
}

}  // namespace gls::test

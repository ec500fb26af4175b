#include "convert/conversion.h"
#include "notation/notations.h"
#include "present/escaping.h"
#include "present/railroad.h"
#include "present/table_formats.h"
#include "reference/random_grammar.h"
#include "rewrite/writing/verdict.h"
#include "run/tokenizer.h"
#include "support/testing.h"
#include "text/diff.h"
#include "text/unicode.h"

namespace gls::test {

using reference::expect;

TEST_CASE("a converted grammar has the same language", "[present]") {
  check_property(600, [](reference::Tape& tape) {
    const reference::Sample sample = reference::random_sample(tape);
    const Notation& to = *tape.pick(output_notations());
    const std::string text = convert_grammar(*read(sample.text, sample.name), to).text;
    const SharedAnalysis converted = read(text);
    const std::string both = sample.text + "\n=====\n" + text;
    expect(converted->grammar().dialect().notation == &to && !converted->has_syntax_error(),
           "it does not read as " + std::string(to.name), both);
    // ANTLR's tokens are named in capitals.
    reference::Strings sentences;
    for (const std::string& sentence : reference::language(reference::plain_of(*converted), 4))
      sentences.insert(lower_case(sentence));
    expect(sentences == reference::language(sample.plain, 4), "the language changed", both);
  });
}

TEST_CASE("rules of characters stay rules in a converted grammar", "[present]") {
  const SharedAnalysis abnf = read("pair = name \"=\" name \";\"\nname = letter *letter\nletter = %x61-7A\n", "g.abnf");
  CHECK(read(convert_grammar(*abnf, *notation_named("ebnf")).text)->grammar().rules().size() == 3);
}

TEST_CASE("conversion makes names legal, and says what it leaves out", "[present]") {
  const Conversion antlr =
      convert_grammar(*read("E -> t E' #mark\nE' -> + E | class | ε\nclass -> \\\n"), *notation_named("antlr"));
  CHECK(rules_of(*read(antlr.text)) == "e: T [e_prime]; e_prime: '+' [e] | [class_2] | ε; class_2: '\\\\'");
  CHECK(includes(join(antlr.left_out, "\n"), "actions, labels, predicates and arguments at 1 place"));
  CHECK(includes(join(antlr.left_out, "\n"), "`E'` as `e_prime`"));
}

TEST_CASE("the table marks conflicts, and symbols stay text in every format", "[present]") {
  const SharedAnalysis analysis = read("S -> = '|' | = | - $x_1 | '<b>'\n");
  const auto table = [&](TableFormat format) {
    return format_table(analysis->grammar(), make_table(analysis->grammar(), analysis->sets()), format);
  };
  CHECK(table(TableFormat::csv) ==
        ",\"'<b>'\",\"'-\",\"'=\"\r\n\"S\",\"'<b>'\",\"'- $x_1\",\"conflict: = '|' vs =\"\r\n");
  CHECK(includes(table(TableFormat::markdown), "| `S` | `'<b>'` | `- $x_1` | **conflict:** `= '\\|'` vs `=` |"));
  CHECK(includes(table(TableFormat::latex), "\\texttt{-{} \\$x\\_1}"));
  CHECK(markdown_code("`a``") == "``` `a`` ```");
}

TEST_CASE("a diagram marks the branches that clash, and holds no markup of the user's", "[present]") {
  const SharedAnalysis analysis = read("s ::= '<script>&' t | '<script>&'\nt ::= ('a' | 'b')* 'c'{2,3}\n");
  const std::string clashing = draw_railroads(*analysis, {analysis->grammar().rules().data(), 1});
  CHECK(includes(clashing, "rail conflict"));
  CHECK(includes(clashing, "&lt;script&gt;&amp;"));
  CHECK_FALSE(includes(clashing, "<script"));
  const std::string calm = draw_railroads(*analysis, {&analysis->grammar().rules()[1], 1});
  CHECK_FALSE(includes(calm, "conflict"));
  CHECK(includes(calm, "2 to 3 times"));
}

TEST_CASE("minimal edits and the line index follow any change", "[present]") {
  check_property(1000, [](reference::Tape& tape) {
    std::array<std::string, 2> texts;
    for (std::string& text : texts) {
      for (std::size_t count = tape.below(16); count > 0; --count)
        text += tape.pick(Strings{"a", "b\n", "\n", "\r\n", "\r", "é", "è", "c\n"});
    }
    const std::vector<TextEdit> edits = minimal_edits(texts[0], texts[1]);
    expect(apply_edits(texts[0], edits) == texts[1], "the edits give another text", texts[0] + "=====" + texts[1]);
    expect(all_of(edits, [](const TextEdit& edit) { return is_valid_utf8(edit.text); }), "an edit splits a character",
           texts[0]);

    LineIndex index(texts[0]);
    index.update(texts[1], find_change(texts[0], texts[1]));
    std::uint32_t line = 0;
    for (std::uint32_t offset = 0; offset <= texts[1].size(); ++offset) {
      expect(index.line_of(offset) == line, "a wrong line", texts[0] + "=====" + texts[1]);
      line += texts[1][offset] == '\n' || (texts[1][offset] == '\r' && texts[1][offset + 1] != '\n') ? 1 : 0;
    }
  });
}

TEST_CASE("conversion carries token patterns and ranges over", "[present]") {
  const auto to = [](std::string_view notation, const std::string& text, const std::string& name = "test") {
    return convert_grammar(*read(text, name), *notation_named(notation)).text;
  };
  CHECK(includes(to("antlr", "num = 1*%x30-39\n", "g.abnf"), " : [0-9] ;"));
  CHECK(includes(to("yacc", "bit = %x30-31\n", "g.abnf"), ": '0'\n    | '1'\n    ;"));
  const std::string tokens = "s ::= N K\nN ::= /-?\\d{2,3}(\\.[^\\]\\s]+)?/\nK ::= /if/i\nGAP ::= /(\\s|#.*)*/\n";
  const std::string antlr = to("antlr", tokens);
  CHECK(includes(antlr, R"(N : '-'? [0-9] [0-9] [0-9]? ('.' ~[\t\n\u000C\r \]]+)? ;)"));
  CHECK(includes(antlr, "K : [Ii] [Ff] ;"));
  CHECK(includes(antlr, R"(GAP : (([\t\n\u000C\r ] | '#' ~[\n]*)+) -> skip ;)"));
  CHECK(includes(to("antlr", "s ::= T\nT ::= /a{99999999999}/\n"), "T : 'a{99999999999}' ;"));
  CHECK(includes(to("antlr", "s ::= T\nT ::= /x(a*b?|cd|)+/\n"), "T : 'x' ('a' | 'b' | 'cd')* ;"));
  CHECK(includes(to("yacc", tokens), "// K = /if/i\n"));
  CHECK(includes(to("yacc", "S -> if S | int\n"), "%token IF\n%token INT\n"));
}

TEST_CASE("a pattern and its lexer rule match the same texts", "[present]") {
  check_property(300, [](reference::Tape& tape) {
    const std::function<std::string(int)> piece = [&](int depth) {
      std::string text = tape.pick(Strings{"a", "b", "A", ".", "[ab]", "[^a]", "\\w", "\\.", "[\\-a-b]", "\\x61"});
      if (depth < 2 && tape.one_in(3))
        text = "(" + piece(depth + 1) + (tape.one_in(2) ? "|" : "") + piece(depth + 1) + ")";
      return text + tape.pick(Strings{"", "", "*", "+", "?", "{2}", "{1,2}", "{2,}"});
    };
    const std::string source = "s ::= T*\nT ::= /" + piece(0) + piece(0) + (tape.one_in(4) ? "/i\n" : "/\n");
    const SharedAnalysis before = read(source, "g.ebnf");
    const SharedAnalysis after = read(convert_grammar(*before, *notation_named("antlr")).text, "G.g4");
    for (const Finding* finding : after->findings()) expect(!finding->refused, finding->message, source);
    std::string input;
    for (std::size_t count = 1 + tape.below(6); count > 0; --count) input += tape.pick(std::string_view("aabAB.-"));
    const auto ends_of = [&](const Analysis& analysis) {
      Budget budget(1'000'000);
      std::vector<std::uint32_t> ends;
      for (const InputToken& token : tokenize(Lexer(analysis.grammar()), input, budget))
        ends.push_back(token.symbol == no_symbol ? 0 : token.range.end);
      return ends;
    };
    expect(ends_of(*before) == ends_of(*after), "they cut " + input + " differently", source + after->text());
  });
}

TEST_CASE("conversion tells how far its rewrites are", "[present]") {
  Strings told;
  convert_grammar(
      *read("s ::= ('a'?)* t\nt ::= ('b'?)* 'c'\n"), *notation_named("antlr"),
      [&](std::string_view rule, int percent) { told.push_back(std::string(rule) + std::to_string(percent)); });
  CHECK(told == Strings{"s0", "t50"});
}

TEST_CASE("conversion rewrites what the tool does not take, or says that it will not", "[present]") {
  const Notation& antlr = *notation_named("antlr");
  const Conversion mutual =
      convert_grammar(*read("head ::= place | '(' head ')'\nplace ::= NAME | head '.' NAME\n"), antlr);
  CHECK(includes(join(mutual.left_out, "\n"), "Rewrote `head`"));
  CHECK(refusals_of(*read(mutual.text, "G.g4")).empty());
  CHECK(read(mutual.text, "G.g4")->grammar().find_rule("place"));
  CHECK(includes(join(convert_grammar(*read("S -> S a\n"), antlr).left_out, "\n"), "ANTLR will not accept the result"));
}

}  // namespace gls::test

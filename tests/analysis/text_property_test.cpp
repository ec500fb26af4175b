// Properties of real text, on grammars with token rules, unused rules and several start symbols.
#include <regex>

#include "convert/conversion.h"
#include "notation/notations.h"
#include "rewrite/search/make_ll1.h"
#include "run/trial.h"
#include "sample/samples.h"
#include "support/format.h"
#include "support/testing.h"

namespace gls::test {
namespace {

using reference::expect;
using reference::Tape;

/// They overlap with each other and with the literals, and the last ones can match a blank.
const Strings token_patterns{"[a-c]+", "[0-9a]+", "[0-9]+", "a+b?", "[^=;]+", "[ a]+"};

struct TextGrammar {
  std::string text;
  /// By the name of a token, a regular expression for it.
  std::map<std::string, std::string> patterns;
};

std::string random_body(Tape& tape) {
  const Strings symbols{"A", "B", "'='", "';'", "'ab'", "r1", "r2", "number", "CODE", "A?", "(B ';')*", "r0"};
  Strings alternatives(1 + tape.below(3));
  for (std::string& alternative : alternatives) {
    for (std::size_t count = 1 + tape.below(3); count > 0; --count) alternative += tape.pick(symbols) + " ";
  }
  return join(alternatives, "| ");
}

TextGrammar random_text_grammar(Tape& tape) {
  TextGrammar grammar;
  grammar.text = tape.pick(Strings{"", "// grammar-ls: start=r0,spare\n", "// grammar-ls: start=r0\n"});
  for (const char* rule : {"r0", "r1", "r2", "spare"})
    grammar.text += formatted("{} ::= {}\n", rule, random_body(tape));
  // Both the parser and the token rule CODE use `whole`, and each of its forms asks for a rewrite.
  const std::string whole =
      tape.pick(Strings{"DIGITS | DIGITS '$'", "whole '$' | DIGITS", "DIGITS | DIGITS '$' whole"});
  grammar.text += "number ::= DIGITS '.' DIGITS | whole\nwhole ::= " + whole + "\n";
  grammar.text += "<?TOKENS?>\nCODE ::= '#' whole\nDIGITS ::= [7-9]+\n";
  grammar.patterns = {{"CODE", "#[7-9][7-9$]*"}, {"DIGITS", "[7-9]+"}};
  for (const char* token : {"A", "B", "UNUSED"}) {
    grammar.patterns[token] = tape.pick(token_patterns);
    grammar.text += formatted("{} ::= /{}/\n", token, grammar.patterns[token]);
  }
  return grammar;
}

/// Sentences, and each with a slip.
Strings random_texts(Tape& tape, const Analysis& analysis) {
  const Strings slips{"", " ", "a", "7", "=", ";", " ) ", "#7$8", " ab"};
  Strings texts = make_samples(analysis, {.count = 4, .most_tokens = 6}, nullptr, {}).texts;
  texts.emplace_back();
  for (std::string text : Strings(texts)) {
    const std::size_t place = tape.below(text.size() + 1);
    texts.push_back(text + tape.pick(slips) + tape.pick(slips));
    texts.push_back(text.replace(place, tape.below(2), tape.pick(slips)));
  }
  return texts;
}

Trial parse_text(const Analysis& analysis, const Lexer& lexer, const std::string& text,
                 Method method = Method::automatic) {
  Budget budget(2'000'000);
  return try_input(analysis, lexer, text, method, 0, budget);
}

/// Each token matches its definition and is a leaf of the tree, and only blanks stand between the tokens.
void expect_covered(const TextGrammar& source, const Grammar& grammar, const Trial& trial) {
  const std::string about = source.text + "on \"" + trial.text + "\"";
  std::vector<SymbolId> symbols;
  std::uint32_t end = 0;
  for (const InputToken& token : trial.tokens) {
    expect(trim(ByteRange{end, token.range.begin}.in(trial.text)).empty(), "text was dropped", about);
    end = token.range.end;
    if (token.symbol == end_of_input) continue;
    const std::string text(token.range.in(trial.text));
    const Symbol& symbol = grammar[symbols.emplace_back(token.symbol)];
    expect(symbol.form == NodeKind::literal ? text == symbol.value
                                            : std::regex_match(text, std::regex(source.patterns.at(symbol.value))),
           "a token does not match its definition", about);
  }
  expect(end == trial.text.size(), "the tokens end early", about);
  const Tree tree = without_helpers(grammar, trial.result.trees[0]);
  expect(leftmost_derivation(grammar, tree, SIZE_MAX).value().back() == symbols, "the tree lacks tokens", about);
}

void expect_same_texts(const Analysis& before, const Analysis& after, const Strings& texts) {
  const Lexer old_lexer(before.grammar());
  const Lexer new_lexer(after.grammar());
  for (const std::string& text : texts) {
    expect(parse_text(before, old_lexer, text).accepted() == parse_text(after, new_lexer, text).accepted(),
           "the verdict changed on \"" + text + "\"", before.text() + "=====\n" + after.text());
  }
}

}  // namespace

TEST_CASE("the methods agree on real text, and an accepted text is all tokens", "[run]") {
  check_property(150, [](Tape& tape) {
    const TextGrammar source = random_text_grammar(tape);
    SharedAnalysis analysis = read(source.text, "g.ebnf");
    // Few random grammars suit the predictive parser as they are.
    if (tape.one_in(3)) analysis = make_ll1(*analysis, {}).analysis;
    const Lexer lexer(analysis->grammar());
    for (const std::string& text : random_texts(tape, *analysis)) {
      const bool accepted = parse_text(*analysis, lexer, text, Method::earley).accepted();
      for (const Method method : {Method::earley, Method::predictive, Method::backtracking}) {
        try {
          const Trial trial = parse_text(*analysis, lexer, text, method);
          if (trial.result.outcome == ParseResult::Outcome::out_of_steps) continue;
          expect(trial.accepted() == accepted, "the methods differ on \"" + text + "\"", analysis->text());
          if (accepted) expect_covered(source, analysis->grammar(), trial);
        } catch (const UnfitMethod&) {
          expect(method != Method::earley, "the Earley parser was refused", analysis->text());
        }
      }
    }
  });
}

TEST_CASE("Make LL(1) and convert keep the set of accepted texts", "[rewrite]") {
  check_property(100, [](Tape& tape) {
    const SharedAnalysis before = read(random_text_grammar(tape).text, "g.ebnf");
    const SharedAnalysis after = tape.one_in(4) ? read(convert_grammar(*before, *notation_named("ebnf")).text, "g.ebnf")
                                                : make_ll1(*before, {}).analysis;
    expect_same_texts(*before, *after, random_texts(tape, *before));
    expect_same_texts(*before, *after, random_texts(tape, *after));
  });
}

}  // namespace gls::test

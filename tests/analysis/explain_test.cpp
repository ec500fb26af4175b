#include "explain/dangling_else.h"
#include "explain/reasons.h"
#include "reference/random_grammar.h"
#include "review/review.h"
#include "sets/k_closure.h"
#include "sets/prefix_parser.h"
#include "sets/rounds.h"
#include "sets/spelling.h"
#include "sets/table.h"
#include "support/testing.h"

namespace gls::test {
namespace {

using reference::expect;
using reference::letters_of;

reference::Strings k_set(const Analysis& analysis, SymbolId rule, std::uint32_t k, bool first) {
  const Uses uses(analysis.grammar());
  Budget budget(100'000'000);
  reference::Strings strings;
  for (const Lookahead& each :
       (first ? first_k : follow_k)(analysis.grammar(), analysis.sets(), uses, rule, k, SIZE_MAX, budget).strings) {
    strings.insert(letters_of(analysis.grammar(), each));
  }
  return strings;
}

Strings messages_of(const std::vector<Related>& steps) {
  Strings messages;
  for (const Related& step : steps) messages.push_back(step.message);
  return messages;
}

}  // namespace

TEST_CASE("the k-sets of the bracketed expressions", "[explain]") {
  const SharedAnalysis analysis = read("E -> ( E + E ) | ( E * E ) | n\n");
  const SymbolId rule = analysis->grammar().rules()[0];
  CHECK(k_set(*analysis, rule, 2, true) == reference::Strings{"n", "(n", "(("});
  CHECK(k_set(*analysis, rule, 3, true) == reference::Strings{"n", "(n+", "(n*", "((n", "((("});
  CHECK(k_set(*analysis, rule, 2, false) == reference::Strings{"$", ")$", "))", ")+", ")*", "+(", "*(", "+n", "*n"});
}

TEST_CASE("k-sets and rounds equal the naive reference", "[explain]") {
  check_property(400, [](reference::Tape& tape) {
    const reference::Sample sample = reference::random_sample(tape);
    const SharedAnalysis analysis = read(sample.text, sample.name);
    const auto k = static_cast<std::uint32_t>(1 + tape.below(3));
    auto first = reference::first_k(sample.plain, k);
    auto follow = reference::follow_k(sample.plain, k);
    const Rounds rounds = work_out_rounds(analysis->grammar(), analysis->sets(), 1);
    for (const SymbolId rule : analysis->grammar().rules()) {
      const std::string& name = analysis->grammar().name(rule);
      expect(k_set(*analysis, rule, k, true) == first[name], "FIRST_" + std::to_string(k) + " of " + name, sample.text);
      expect(k_set(*analysis, rule, k, false) == follow[name], "FOLLOW_" + std::to_string(k) + " of " + name,
             sample.text);
      const auto gathered = [&](const std::vector<Round>& all) {
        TokenSet tokens;
        for (const Round& round : all) {
          for (const Gain& gain : round) tokens |= gain.rule == rule ? gain.tokens : TokenSet();
        }
        return tokens;
      };
      expect(gathered(rounds.first) == analysis->sets().first(rule) &&
                 gathered(rounds.follow) == analysis->sets().follow(rule),
             "the rounds of " + name, sample.text);
    }
  });
}

TEST_CASE("the closure of k-sets equals the prefix parser, in order too", "[explain]") {
  int closed = 0;
  check_property(400, [&](reference::Tape& tape) {
    const reference::Sample sample = reference::random_sample(tape);
    const SharedAnalysis analysis = read(sample.text, sample.name);
    const Grammar& grammar = analysis->grammar();
    const Uses uses(grammar);
    const auto k = static_cast<std::uint32_t>(2 + tape.below(2));
    const auto closure = KClosure::make(grammar, analysis->sets(), uses, k);
    if (!closure) return;
    ++closed;
    Budget budget(100'000'000);
    for (const SymbolId rule : grammar.rules()) {
      expect(closure->first(rule) == first_k(grammar, analysis->sets(), uses, rule, k, SIZE_MAX, budget).strings,
             "FIRST", sample.text);
      expect(closure->follow(rule) == follow_k(grammar, analysis->sets(), uses, rule, k, SIZE_MAX, budget).strings,
             "FOLLOW", sample.text);
      PrefixParser parser(grammar, analysis->sets(), uses, budget);
      parser.begin_production(rule, 0);
      expect(closure->predicting(rule, 0) == enumerate(grammar, parser, k, SIZE_MAX, budget).strings, "PREDICT",
             sample.text);
    }
  });
  CHECK(closed > 0);
}

TEST_CASE("the rounds and the table for k above 1 equal the naive reference", "[explain]") {
  check_property(300, [](reference::Tape& tape) {
    const reference::Sample sample = reference::random_sample(tape, {.useful = true});
    const SharedAnalysis analysis = read(sample.text, sample.name);
    const Grammar& grammar = analysis->grammar();
    const auto k = static_cast<std::uint32_t>(2 + tape.below(2));
    const Rounds rounds = work_out_rounds(grammar, analysis->sets(), k);
    for (const bool first : {true, false}) {
      auto expected = (first ? reference::first_k : reference::follow_k)(sample.plain, k);
      reference::SetsByRule gained;
      for (const Round& round : first ? rounds.first : rounds.follow) {
        for (const Gain& gain : round) {
          for (const Lookahead& string : gain.strings)
            gained[grammar.name(gain.rule)].insert(reference::letters_of(grammar, string));
        }
      }
      for (const SymbolId rule : grammar.rules())
        expect(gained[grammar.name(rule)] == expected[grammar.name(rule)], "the rounds of " + grammar.name(rule),
               sample.text);
    }
    const auto clashes = [](const Table::Row& row) { return !row.clashing_columns.empty(); };
    expect(
        !reference::left_recursive_rules(sample.plain).empty() ||
            any_of(make_table(grammar, analysis->sets(), k).rows, clashes) != reference::is_strong_ll(sample.plain, k),
        "the table's conflicts", sample.text);
  });
}

TEST_CASE("where it is proved that no k will do, none does", "[explain]") {
  check_property(600, [](reference::Tape& tape) {
    const reference::Sample sample = reference::random_sample(tape, {.useful = true});
    const SharedAnalysis analysis = read(sample.text, sample.name);
    // Asked for one token only, it makes the proof for conflicts that a few more would settle too, if it is wrong.
    const GrammarExplanation hasty = explain_grammar(*analysis, 1);
    const GrammarExplanation thorough = explain_grammar(*analysis, 6);
    for (std::size_t i = 0; i < hasty.conflicts.size(); ++i) {
      if (!hasty.conflicts[i].endless_prefix) continue;
      expect(thorough.conflicts[i].lookahead->full.verdict != Needed::Verdict::settled, "it is settled", sample.text);
      expect(!reference::left_recursive_rules(sample.plain).empty() || !reference::is_ll(sample.plain, 3),
             "it is LL(3)", sample.text);
    }
  });
}

TEST_CASE("a shared prefix of any length is found", "[explain]") {
  const auto is_endless = [](const std::string& text) { return explain_grammar(*read(text), 4).no_k; };
  CHECK(is_endless("E -> T | T + E\nT -> int | ( E )\n"));
  CHECK(is_endless("S -> A | B\nA -> a A b | 0\nB -> a B b b | 1\n"));
  CHECK(is_endless("s ::= 'a'* 'b' | 'a'* 'c'\n"));
  CHECK(is_endless("s ::= (t 'x')? t 'y'\nt ::= 'a' t | 'b'\n"));
  CHECK(is_endless("S -> a S a | b S b | ε\n"));
  CHECK(is_endless("S -> a S a | a\n"));
  CHECK_FALSE(is_endless("S -> a | b\nU -> U x | y\n"));
  CHECK_FALSE(is_endless("S -> T x | T y\nT -> a b c d e f | b\n"));
}

TEST_CASE("an example is two shortest sentences, told in words", "[explain]") {
  const SharedAnalysis analysis = read("S -> go T\nT -> F * T | F\nF -> ( T ) | id\n");
  CHECK(describe_example(analysis->grammar(), explain_grammar(*analysis, 4).conflicts.at(0)) ==
        Strings{"Example: the input `go id * id` takes the alternative `F * T`, but `go id` takes `F`.",
                "After `go` the parser must choose, and all it sees is `id`."});
}

TEST_CASE("an example takes the token with the shortest sentences, and claims no more than is known", "[explain]") {
  const auto example_of = [](const std::string& text) {
    const SharedAnalysis analysis = read(text);
    return describe_example(analysis->grammar(), explain_grammar(*analysis, 4).conflicts.at(0)).at(0);
  };
  const std::string ways = "a L | b L | c L | d L | e L | f L | g L | z\n";
  CHECK(example_of("S -> P x | Q y\nP -> p | " + ways + "Q -> q | " + ways + "L -> l l l\n") ==
        "Example: the input `z x` takes the alternative `P x`, but `z y` takes `Q y`.");
  CHECK(includes(example_of("S -> a S b S | b S a S | ε\n"), "can take"));
}

TEST_CASE("LL(k) verdicts equal the naive reference", "[explain]") {
  check_property(600, [](reference::Tape& tape) {
    const reference::Sample sample = reference::random_sample(tape, {.useful = true});
    const GrammarExplanation explanation = explain_grammar(*read(sample.text, sample.name), 3);
    const bool recursive = !reference::left_recursive_rules(sample.plain).empty();
    for (const bool strong : {false, true}) {
      std::uint32_t least = 0;
      for (std::uint32_t k = 1; k <= 3 && least == 0 && !recursive; ++k)
        least = (strong ? reference::is_strong_ll : reference::is_ll)(sample.plain, k) ? k : 0;
      const Needed ours = strong ? explanation.strong_ll : explanation.ll;
      expect(least == 0 ? ours.verdict == Needed::Verdict::too_much
                        : ours.verdict == Needed::Verdict::settled && ours.k == least,
             (strong ? "strong: " : "full: ") + std::to_string(least) + " but " + std::to_string(ours.k), sample.text);
    }
  });
}

TEST_CASE("examples are sentences, and a claimed ambiguity has two trees", "[explain]") {
  check_property(150, [](reference::Tape& tape) {
    const bool useful = !tape.one_in(3);
    const reference::Sample sample = reference::random_sample(tape, {.useful = useful});
    const SharedAnalysis analysis = read(sample.text, sample.name);
    const Grammar& grammar = analysis->grammar();
    for (const Explanation& conflict : explain_grammar(*analysis, 2).conflicts) {
      expect(conflict.example || !useful, "no example for " + conflict.finding->message, sample.text);
      for (std::size_t i = 0; conflict.example && i < 2; ++i) {
        const std::string sentence = letters_of(grammar, conflict.example->sentences[i]);
        expect(reference::count_trees(sample.plain, sentence) > 0, sentence + " is no sentence", sample.text);
        expect((sentence + "$")
                   .starts_with(letters_of(grammar, conflict.example->prefix) +
                                reference::letter_of(grammar, conflict.token)),
               sentence + " lacks the prefix", sample.text);
        expect(conflict.example->ways[0] != conflict.example->ways[1], "one way twice", sample.text);
      }
      if (!conflict.ambiguity) continue;
      const std::string sentence = letters_of(grammar, conflict.ambiguity->sentence);
      expect(reference::count_trees(sample.plain, sentence) == 2, sentence + " is not ambiguous", sample.text);
    }
  });
}

TEST_CASE("every token of a set has a chain of reasons, and no other has", "[explain]") {
  check_property(300, [](reference::Tape& tape) {
    const reference::Sample sample = reference::random_sample(tape);
    const SharedAnalysis analysis = read(sample.text, sample.name);
    const Grammar& grammar = analysis->grammar();
    const Uses uses(grammar);
    Budget budget(10'000'000);
    const Reasoner reasoner{grammar, analysis->sets(), uses, budget};
    std::vector<SymbolId> tokens = grammar.terminals();
    tokens.push_back(end_of_input);
    for (const SymbolId rule : grammar.rules()) {
      for (const SymbolId token : tokens) {
        expect(reasoner.why_first(rule, token).empty() != analysis->sets().first(rule).contains(token), "FIRST",
               sample.text);
        expect(reasoner.why_follow(rule, token).empty() != analysis->sets().follow(rule).contains(token), "FOLLOW",
               sample.text);
      }
    }
  });
}

TEST_CASE("a chain is the shortest, in the user's own rules", "[explain]") {
  const SharedAnalysis analysis = read(
      "s ::= long | a (b 'z')?\nlong ::= longer 'q'\nlonger ::= 'k' a b\na ::= 'x' (c | 'w')\nb ::= 'y'\nc ::= 'v'\n");
  const Grammar& grammar = analysis->grammar();
  const Uses uses(grammar);
  Budget budget(100'000);
  const Reasoner reasoner{grammar, analysis->sets(), uses, budget};
  const auto rule = [&](const char* name) { return grammar.find_rule(name).value(); };
  CHECK(messages_of(reasoner.why_first(rule("s"), find_token(grammar, "x").value())) ==
        Strings{"`s` can begin with `a`.", "`a` can begin with `'x'`."});
  CHECK(messages_of(reasoner.why_follow(rule("c"), find_token(grammar, "y").value())) ==
        Strings{"In `s`, `b` can follow `a`.", "`b` can begin with `'y'`.",
                "`a` can end with `c`, so that is followed by `'y'` too."});
}

TEST_CASE("the dangling else gets a real context and two trees", "[explain]") {
  const SharedAnalysis analysis = read("S -> if c then S L | other\nL -> else S | ε\n");
  const Review review(*analysis, {.depth = Depth::searches});
  REQUIRE(review.findings().size() == 1);
  CHECK(review.findings()[0]->notes ==
        Strings{"Example: `if c then if c then other else other` can be read with `else S`, and with `ε`.",
                "After `if c then if c then other` the parser must choose, and all it sees is `else`.",
                "The grammar is ambiguous: `if c then if c then other else other` has "
                "two parse trees, so no lookahead can help."});
  CHECK(contains(messages_of(review.findings()[0]->related), "In `S`, `L` can follow `S`."));
}

TEST_CASE("with k set, the findings are those of LL(k)", "[explain]") {
  const auto marks = [](const std::string& text) {
    const SharedAnalysis analysis = read(text);
    return marks_of(*analysis, Review(*analysis, {}).findings());
  };
  const std::string rules = "S -> P | Q\nP -> x y z\nQ -> x y w\n";
  CHECK(marks("// grammar-ls: k=2\n" + rules) == Strings{"first-first-conflict:Q"});
  CHECK(marks("// grammar-ls: k=3\n" + rules).empty());
  CHECK(marks("// grammar-ls: k=2\nS -> x A x x | y A y x\nA -> y | ε\n").empty());
}

TEST_CASE("a search that runs out says unknown, and can be cancelled", "[explain]") {
  std::string tokens = "t0";
  for (int i = 1; i < 60; ++i) tokens += " | t" + std::to_string(i);
  const SharedAnalysis analysis = read("S -> P | Q\nP -> T T T a\nQ -> T T T b\nT -> " + tokens + "\n");
  Explainer explainer(*analysis, 100'000, nullptr);
  Explanation explanation = explainer.illustrate(*analysis->findings().at(0)).value();
  explainer.search(explanation, 4, true);
  CHECK(explanation.lookahead.value().full.verdict == Needed::Verdict::unknown);
  const std::atomic<bool> cancelled = true;
  CHECK_THROWS_AS(explain_grammar(*analysis, 4, &cancelled), Cancelled);
}

TEST_CASE("a dangling else is known by its shape, whatever the words", "[explain]") {
  const auto dangles = [](const std::string& text) {
    const SharedAnalysis analysis = read(text);
    REQUIRE_FALSE(analysis->is_ll1());
    return any_of(analysis->findings(), [&](const Finding* each) {
      return is_dangling_else(*analysis, *each) || hides_dangling_else(*analysis, *each);
    });
  };
  CHECK(dangles("S -> daca C atunci S R | x\nR -> altfel S | ε\nC -> y\n"));
  CHECK(dangles("S -> daca C atunci S | daca C atunci S altfel S | x\nC -> y\n"));
  CHECK(dangles("S -> si c Rest | x\nRest -> S R\nR -> sinon S | ε\n"));
  CHECK(dangles("s ::= 'if' C s ('elif' C s)* ('else' s)? | X\n"));
  CHECK(dangles("S -> I | I altfel S | x\nI -> daca c S\n"));
  CHECK(dangles("s ::= head [tail] | X\nhead ::= 'daca' C s\ntail ::= 'altfel' s\n"));
  for (const char* text :
       {"p ::= s+\ns ::= 'while' C s+ | 'print' X\n", "l ::= '[' i (',' i)*\ni ::= X | l\n",
        "S -> a S B | c\nB -> b B | ε\n", "e ::= '-' e '!'* | N\n",
        "a ::= s [':=' a]\ns ::= p ('+' p)*\np ::= N | '!' a\n", "E -> lambda x . E A | x\nA -> E A | ε\n"}) {
    INFO(text);
    CHECK_FALSE(dangles(text));
  }
  CHECK_FALSE(dangles("E -> T R\nR -> + E | ε\nT -> - E | x\n"));
  CHECK_FALSE(dangles("E -> - E R | x R\nR -> + E R | ε\n"));
  CHECK_FALSE(dangles("S -> A else\nA -> if x R\nR -> else | ε\n"));
}

}  // namespace gls::test

// Hand-written files: what is grammar in them, and which reading wins.
#include "json/view.h"
#include "present/reading.h"
#include "reference/invariants.h"
#include "support/format.h"
#include "support/testing.h"
#include "text/unicode.h"

namespace gls::test {
namespace {

std::vector<JsonView> reading_cases() {
  static const JsonView cases = JsonView::parse(read_file(source_path("tests/data/reading.json")));
  return cases.array();
}

/// Quotes and `<>` aside, and with a token that has a context named by that.
Strings sets_of(const Analysis& analysis) {
  const Grammar& grammar = analysis.grammar();
  const auto spell = [&](const TokenSet& set) {
    Strings tokens;
    for (const std::string& name : names_of(grammar, set)) {
      const bool quoted = name.size() > 2 && is_in(widen(name[0]), U"\"'<");
      tokens.push_back(quoted ? name.substr(1, name.size() - 2) : name.substr(name.find('^') + 1));
    }
    sort_unique(tokens);
    return join(tokens, " ");
  };
  Strings sets;
  for (const SymbolId rule : grammar.rules()) {
    sets.push_back(formatted("{} {} {} / {}", grammar.name(rule), analysis.sets().nullable(rule),
                             spell(analysis.sets().first(rule)), spell(analysis.sets().follow(rule))));
  }
  sort_unique(sets);
  return sets;
}

void check_sure_readings(const std::vector<std::pair<std::string, std::string>>& readings) {
  for (const auto& [text, rules] : readings) {
    INFO(text);
    const SharedAnalysis analysis = read(text, "grammar.txt");
    CHECK(rules_of(*analysis) == rules);
    CHECK_FALSE(analysis->has_syntax_error());
  }
}

Strings passed_over(const std::string& text) {
  const SharedAnalysis analysis = read(text);
  Strings lines;
  for (const ByteRange range : find_passed_over(analysis->file())) lines.emplace_back(range.in(text));
  return lines;
}

/// How the lines that are finished are read: their items, and the kind and place of each node.
Strings shape_of_finished_lines(const Analysis& analysis) {
  const SyntaxTree& tree = analysis.file().tree;
  Strings shapes;
  for (std::size_t i = 0; i + 2 < tree.order().size(); ++i) {
    std::string& shape = shapes.emplace_back();
    for (const Node& node : tree[tree.order()[i]].nodes)
      shape += formatted("{}@{} ", static_cast<int>(node.kind), node.range.begin);
  }
  return shapes;
}

/// How often a finished rule goes back to a reading that it has left, while the text is typed key by key.
int count_flickers(const std::string& text, const std::string& name) {
  Analyzer analyzer({name, {}, {}, {}});
  std::vector<Strings> histories;
  int flickers = 0;
  for (std::size_t size = 1; size <= text.size(); ++size) {
    if (character_start(text, size) != size) continue;
    const Strings shapes = shape_of_finished_lines(*analyzer.update(text.substr(0, size)));
    histories.resize(std::max(histories.size(), shapes.size()));
    bool flickered = false;
    for (std::size_t i = 0; i < shapes.size(); ++i) {
      if (!histories[i].empty() && histories[i].back() == shapes[i]) continue;
      flickered = flickered || contains(histories[i], shapes[i]);
      histories[i].push_back(shapes[i]);
    }
    if (flickered && flickers == 0)
      UNSCOPED_INFO(
          "first after " << text.substr(0, size).substr(line_start(text, static_cast<std::uint32_t>(size - 1))));
    flickers += flickered ? 1 : 0;
  }
  return flickers;
}

}  // namespace

TEST_CASE("each kind of fault reads as its clean twin, or says why not", "[reading]") {
  for (const JsonView& each : reading_cases()) {
    INFO(each["name"].string());
    const SharedAnalysis analysis = read(each["text"].string(), "case" + each["suffix"].string());
    const auto names_tool = [&](const Finding* finding) {
      return finding->code == Code::foreign_notation && includes(finding->message, each["or_named"].string());
    };
    if (each["or_named"].exists()) {
      CHECK(any_of(analysis->findings(), names_tool));
      continue;
    }
    CHECK_FALSE(analysis->has_syntax_error());
    if (!each["or_doubt"].exists() || analysis->count_assumptions() == 0)
      CHECK(sets_of(*analysis) == sets_of(*read(each["same_as"].string())));
  }
}

TEST_CASE("a clean textbook grammar raises no assumption", "[reading]") {
  const JsonView cases = JsonView::parse(read_file(source_path("tests/data/cases.json")));
  std::vector<std::string> texts{"S -> id = E ; | { L }\nL -> S L | ε\nE -> id [ E ] | ( E ) | num\n",
                                 "R -> R + R | R R | R* | (R) | a\n", "X -> abC | abD | aY\n", "S -> a S | lambda\n",
                                 "stmt -> if expr then stmt | other\nexpr -> true | false\n"};
  for (const JsonView& each : cases["core"].array()) texts.push_back(each["text"].string());
  for (const std::string& text : texts) {
    INFO(text);
    CHECK(read(text)->count_assumptions() == 0);
  }
}

TEST_CASE("the arrow and the heads are found by their shape", "[reading]") {
  check_sure_readings({
      {"S <- a S | T\nT <- b\n", "S: a [S] | [T]; T: b"},
      {"S is a T\nT is b U\nU is c S\nU is d\n", "S: a [T]; T: b [U]; U: c [S] | d"},
      {"\u3008a b\u3009 \uF0E0 x \u3008a b\u3009 | y\n", "a b: x [a b] | y"},
      {"S -> a T\nT -> b U\nU -> c V\nV -> d\n1 -> S.type = int\n", "S: a [T]; T: b [U]; U: c [V]; V: d"},
      {"S-aA|b\nA-cS|d\n", "S: a [A] | b; A: c [S] | d"},
      {"Rule 1   top -> go rest\nRule 2   rest -> stop\n", "top: go [rest]; rest: stop"},
      {"- top -> go rest\n- rest ----> stop\n", "top: go [rest]; rest: stop"},
      {"a list -> an item , a list | an item\nan item -> x\n", "a list: [an item] , [a list] | [an item]; an item: x"},
      {"\"top\" = 'GO' \"rest\"\n\"rest\" = 'STOP'\n", "top: 'GO' [rest]; rest: 'STOP'"},
      {"N = {S, A}\nT = {a, b}\nP = { S -> a A, A -> b }\n", "S: a [A]; A: b"},
      {"S\na b\nS X Y\nS XY\nX a\nY b\n", "S: [X] [Y]; X: a; Y: b"},
      {"top : mid\nmid : low\nlow : 'x' end\nend ::= 'y' one\none ::= 'z' two\ntwo ::= top?\n",
       "top: [mid]; mid: [low]; low: 'x' [end]; end: 'y' [one]; one: 'z' [two]; two: ([top])?"},
  });
}

TEST_CASE("what signs mean is judged by the grammar that results", "[reading]") {
  check_sure_readings({
      {"S -> aS / bT\nT -> cT / ε\n", "S: a [S] | b [T]; T: c [T] | ε"},
      {"E -> E | T\nE -> T\nT -> T & x\nT -> x\n", "E: [E] | [T] | [T]; T: [T] & x | x"},
      {"e ::= e + t | t\nt ::= 'n' | ( e )\n", "e: [e] + [t] | [t]; t: 'n' | ( [e] )"},
      {"<s> ::= if ( <c> ) { <s> } | <c> { , <c> }\n<c> ::= x\n", "s: if ( [c] ) { [s] } | [c] (, [c])*; c: x"},
      {"top -> 'a'.mid.'b'\nmid -> 'c'.top | 'd'\n", "top: 'a' [mid] 'b'; mid: 'c' [top] | 'd'"},
      {"call -> id '('args')'\nargs -> id\n", "call: id '(' [args] ')'; args: id"},
      {"top : KEYWORD:IF x .EQ. y\n", "top: KEYWORD:IF x .EQ. y"},
      {"op -> / | // | & | | | ^\n", "op: / | // | & | | | ^"},
      {"list:\n  item list_opt\nitem: one of\n  a b (\n", "list: [item] ([list])?; item: a | b | ("},
      {"Rest -> // Atom Rest | ε\nAtom -> n // a number\n", "Rest: // [Atom] [Rest] | ε; Atom: n"},
      {"call: id ( args )\nargs: id args | ε\n", "call: id ( [args] ); args: id [args] | ε"},
      {"M -> x | λ x . M | ( M M )\n", "M: x | λ x . [M] | ( [M] [M] )"},
      {"S = N T .\nN = { \"a\" } .\nT = { \"b\" } .\n", "S: [N] [T]; N: (\"a\")*; T: (\"b\")*"},
      {"// grammar-ls: notation=ebnf\nS = N T\nN = { a }\nT = { b }\n", "S: [N] [T]; N: (a)*; T: (b)*"},
      {"S -> a | a\nA -> a\nA -> b\nA -> c\n", "S: a | a; A: a | b | c"},
      {"d = \"0\", ..., \"9\"\n", "d: \"0\", ..., \"9\""},
      {"E -> F [(+|-) E]\nF -> n\nF -> x\nF -> y\n", "E: [F] ((+ | -) [E])?; F: n | x | y"},
      {"top:\npath\n-- top\ndefault : top\n\npath:\nname\npath -> name\n\nname:\nx\ny\n",
       "top: [path] | -- [top] | default : [top]; path: [name] | [path] -> [name]; name: x | y"},
      {"a ::= 'x' a |\n  | 'y'\n", "a: 'x' [a] | 'y'"},
  });
}

TEST_CASE("the empty string is known by its place, in any language", "[reading]") {
  check_sure_readings({
      {"Seq -> Bit More\nMore -> , Bit More | nichts\nBit -> x Mark\nMark -> y | nichts\n",
       "Seq: [Bit] [More]; More: , [Bit] [More] | ε; Bit: x [Mark]; Mark: y | ε"},
      {"S -> a B\nB -> b B | c C | d\nC -> c C | d\n", "S: a [B]; B: b [B] | c [C] | d; C: c [C] | d"},
      {"s = 'a' s | '\\L'\n", "s: 'a' [s] | ε"},
      {"<s> ::= a <s> | (EMPTY)\n", "s: a [s] | ε"},
      {"S -> M a S N | @\nM -> @\nN -> @\n", "S: [M] a [S] [N] | ε; M: ε; N: ε"},
      {"X -> + n X | cadena vacía\n", "X: + n [X] | ε"},
      {"v -> true | false | null\n", "v: true | false | null"},
  });
}

TEST_CASE("other text is passed over, and is listed", "[reading]") {
  CHECK(
      passed_over("Week 3\n======\nS -> a T   (the start rule)\n\nSmall parts:\nT -> b\n  FIRST(T) = { b }\n\na b\n") ==
      Strings{"Week 3", "======", "(the start rule)", "Small parts:", "FIRST(T) = { b }", "a b"});
  CHECK(passed_over("S -> a A     -- first case\nA -> b       -- second case\nA -> c   (tail)\n") ==
        Strings{"-- first case", "-- second case", "(tail)"});
  CHECK(passed_over("S -> a A\nA -> b A | c\n\nS => a A\n  => a b A\n") == Strings{"S => a A", "=> a b A"});
  CHECK(passed_over("Author: N. N.\nhttps://example.org/x\nsum: atom '+' sum\natom: 'n'\n").size() == 2);
  CHECK(passed_over("S -> a T\n  b T\nT -> t // a comment\n").empty());
}

TEST_CASE("a slip does not vanish as a note", "[reading]") {
  for (const char* text :
       {"Sum -> Atom + Rest\nAtom -> n\n\nRes\n", "Sum -> Atom + Rest\nAtom -> n\n\nRest Atom + Sum\n",
        "S -> a B\nB -> b\na B -> c\n", "<sum> ::= <atom> + <sum>\n\n<ato\n", "<sum> ::= x atom> y\n<atom> ::= <sum>\n",
        "| a\nS -> a\n", "S -> a B | c\nB b\n", "sum -> term + sum\nterm : id\n"}) {
    INFO(text);
    CHECK(read(text)->has_syntax_error());
  }
  for (const char* text : {"S -> a A\nA -> b A\nA = c\nA -> d\n",
                           "top -> stmt call\nstmt -> go id ;\n\nstmt go id id ;\n", "top -> go call\ncall id\n"}) {
    INFO(text);
    CHECK(read(text)->count_assumptions() == 1);
  }
}

TEST_CASE("what is still odd in the winner is pointed out", "[reading]") {
  const auto marks = [](const std::string& text) { return marks_of(*read(text)); };
  CHECK(marks("top -> go rest\n# rest -> , item\n# item -> x\n") == Strings{"assumption:# rest -> , item"});
  CHECK(marks("top -> go rest\n# rest -> , item\n").empty());
  CHECK(marks("top -> 11 go 12 rest 13\nrest -> 14 x | 15 y 16\n") == Strings{"assumption:11"});
  CHECK(marks("base -> 10 | 12 | 16 | 20 | 32 | 64\n").empty());
}

TEST_CASE("a second grammar in the file is pointed out", "[reading]") {
  const auto assumptions = [](const std::string& text) { return read(text)->count_assumptions(); };
  CHECK(assumptions("E -> E + T | T\nT -> n\n\nWithout recursion:\nE -> T R\nR -> + T R | ε\n") == 1);
  const std::string twice = "E -> E + T | T\nT -> n\n\n// Without recursion\nE -> T R\nR -> + T R | ε\nT -> n\n";
  CHECK(assumptions(twice) == 1);
  CHECK(rules_of(*read(twice)) == "E: [E] + [T] | [T]; T: n");
  CHECK(rules_of(*read("// grammar-ls: grammar=2\n" + twice)) == "E: [T] [R]; R: + [T] [R] | ε; T: n");
  CHECK(read("// grammar-ls: grammar=all\n" + twice)->grammar().rules().size() == 3);
  CHECK(assumptions("// grammar-ls: grammar=all\n" + twice) == 0);
  CHECK(passed_over("P -> S P | x\nS -> go E\nE -> n\n\n// More\nS -> put E\nE -> ( E )\n").empty());
  CHECK(assumptions("top -> step\nstep -> go more\nmore -> x\n\n# Loops\nstep -> loop more\n") == 0);
}

TEST_CASE("the reading does not flicker while a grammar is typed", "[reading]") {
  for (const char* text :
       {"E -> T E'\nE' -> + T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> ( E ) | id [ E ] | { E }\n",
        "E->TE'\nE'->+TE'|ε\nT->FT'\nT'->*FT'|ε\nF->(E)|id\n",
        "P -> a ;\nQ -> b P ;\nR -> c Q ;\nT -> d R | e ;\nU -> T T ;\n",
        "<a> ::= <b> { , <b> }\n<b> ::= x [ = <c> ]\n<c> ::= ( <a> ) | y { + y }\n<d> ::= [ - ] <a>\n",
        "a = b { \",\" b } .\nb = \"x\" [ c ] .\nc = ( \"y\" | \"z\" ) a .\nd = c { c } .\n"})
    CHECK(count_flickers(text, "test") == 0);
  for (const auto& entry : std::filesystem::directory_iterator(source_path("examples")))
    CHECK(count_flickers(read_file(entry.path()), entry.path().filename().string()) == 0);
}

TEST_CASE("edits to untidy files keep the analysis right", "[incremental]") {
  const std::vector<JsonView> cases = reading_cases();
  check_property(300, [&](reference::Tape& tape) {
    const JsonView& each = tape.pick(cases);
    reference::check_edits(tape, each["text"].string(), {"case" + each["suffix"].string(), {}, {}, {}}, 40);
  });
}

TEST_CASE("a page that is only moved along equals one that is laid anew", "[incremental]") {
  const Strings pieces{"a", "T", " ",  "  ", "|",  ";", ".", "{", "}", ",",  "(",
                       ")", "'", "\"", "=",  "->", "-", "/", "*", "#", "\n", "some odd words"};
  const Strings texts{"S -> a T | b\n  | c S\nT -> ( S ) x\n\n====\nU -> u T\n  T\n",
                      "<s> ::= a <t> ;\n<t> ::= b c\n | d <s> ;\n"};
  check_property(300, [&](reference::Tape& tape) {
    std::string text = tape.pick(texts);
    Analyzer analyzer({"test", {}, {}, {}});
    analyzer.update(text);
    for (int edit = 0; edit < 12; ++edit) {
      text.replace(tape.below(size32(text)), tape.below(3), tape.pick(pieces));
      const auto marks = [](const Analysis& analysis) {
        const Page& page = analysis.file().tree.page();
        std::string all;
        for (const auto* list : {&page.hidden, &page.starts}) {
          for (const auto& [kind, range] : *list)
            all += formatted("{}:{}-{} ", static_cast<int>(kind), range.begin, range.end);
        }
        return all;
      };
      reference::expect(marks(*analyzer.update(text)) == marks(*read(text)), "the pages differ", text);
    }
  });
}

}  // namespace gls::test

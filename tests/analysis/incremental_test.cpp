#include "reference/invariants.h"
#include "reference/random_grammar.h"
#include "support/format.h"
#include "support/limits.h"
#include "support/testing.h"
#include "text/diff.h"

namespace gls::test {

TEST_CASE("after each random edit the analysis equals a fresh one", "[incremental]") {
  check_property(400, [](reference::Tape& tape) {
    const reference::Sample sample = reference::random_sample(tape);
    reference::check_edits(tape, sample.text, {sample.name, {}, {}, {}}, 70);
  });
}

TEST_CASE("edits to realistic files keep the analysis right", "[incremental]") {
  std::vector<std::filesystem::path> files;
  for (const auto* folder : {"tests/compare/samples", "examples"})
    append(files, std::vector<std::filesystem::path>(std::filesystem::directory_iterator(source_path(folder)), {}));
  std::sort(files.begin(), files.end());
  check_property(60, [&](reference::Tape& tape) {
    const std::filesystem::path file = tape.pick(files);
    reference::check_edits(tape, read_file(file), {file.filename().string(), {}, {}, {}}, 60);
  });
}

TEST_CASE("an edit costs only what it affects", "[incremental]") {
  std::string text = "%token X Y\n%%\ntop: r0;\n";
  for (int i = 0; i < 3000; ++i)
    text += formatted("r{0}: X r{1} 'z' /* comment {0} */ {{ act{0}(); }} | Y;\n", i, i + 1);
  text += "r3000: 'e';\n";
  Analyzer analyzer({"g.y", {}, {}, {}});
  analyzer.update(text);
  const auto work_for = [&](std::string_view from, std::string_view to) {
    text = replace_all(text, from, to);
    const SharedAnalysis analysis = analyzer.update(text);
    CHECK(reference::describe(*analysis) == reference::describe(*read(text, "g.y")));
    return analysis->work();
  };
  for (const auto& [from, to] : {std::pair("comment 2000 ", "other words "), std::pair("act2000()", "f(\"}\")")}) {
    const Analysis::Work work = work_for(from, to);
    CHECK(work.items_read == 1);
    CHECK(work.components_solved == 0);
  }
  for (const auto& [from, to] : {std::pair("r2500: X", "r2500: 'q' X"), std::pair("r2500: 'q' X", "r2500: X"),
                                 std::pair("r2600 'z'", "r2600 'w'")}) {
    const Analysis::Work work = work_for(from, to);
    CHECK(work.rules_lowered <= 2);
    CHECK(work.components_solved == 1);
    CHECK(work.rules_checked <= 3);
  }
  const Analysis::Work scattered = work_for("00: X", "00: X X");
  CHECK(scattered.items_read == 29);
  CHECK(scattered.rules_lowered == 29);
}

TEST_CASE("a rule that moves past others takes its new place", "[incremental]") {
  // The items around both places are read again, and here none of them is a rule.
  const auto text_with = [](std::string_view early, std::string_view late) {
    return formatted("%%\ntop: r s;\n'1';\n'2';\n{}'3';\n'4';\nr: 'r';\n'5';\n'6';\n{}'7';\n", early, late);
  };
  const std::string rule = "s: 's';\n";
  Analyzer analyzer({"g.y", {}, {}, {}});
  analyzer.update(text_with(rule, ""));
  CHECK(reference::describe(*analyzer.update(text_with("", rule))) ==
        reference::describe(*read(text_with("", rule), "g.y")));
}

TEST_CASE("rules that move up count once towards the limit", "[incremental]") {
  constexpr std::size_t width = 10'000;
  std::string body;
  for (std::size_t i = 0; i < width; ++i) body += " a";
  const auto rules = [&](char initial, std::size_t count) {
    std::string text;
    for (std::size_t i = 0; i < count; ++i) text += formatted("{}{}:{};\n", initial, i, body);
    return text;
  };
  const std::string most = rules('r', limits::symbols / width * 8 / 10);
  const std::string some = rules('m', limits::symbols / width * 15 / 100);
  const std::string before = "%%\n" + most + some;
  SyntaxTree tree = read_tree(before, "g.y", {});
  const auto change = [&](const std::string& from, const std::string& to) {
    return tree.update(to, split_change(from, to, find_change(from, to)), "g.y", {}, {});
  };
  const std::string after = "%%\n" + some + most;
  CHECK(change(before, after).scattered);
  CHECK_THROWS_AS(change(after, after + some), LimitExceeded);
}

TEST_CASE("the search for changed lines ends where each round finds only one", "[incremental]") {
  const auto ladder = [](char initial) {
    std::string text;
    for (int i = 0; i < 1000; ++i) text += formatted("{}{} -> a\n | t{}\n | t{}\n", initial, i, i + 1, i);
    return text;
  };
  const std::vector<TextEdit> edits = minimal_edits(ladder('r'), ladder('q'));
  CHECK(apply_edits(ladder('r'), edits) == ladder('q'));
  CHECK(edits.size() < 100);
}

TEST_CASE("a token that only a cycle held up goes with its source", "[incremental]") {
  Analyzer analyzer({});
  analyzer.update("S -> A\nA -> B | t\nB -> A x | u\n");
  const SharedAnalysis after = analyzer.update("S -> A\nA -> B\nB -> A x | u\n");
  CHECK(names_of(after->grammar(), after->sets().first(after->grammar().starts()[0])) == Strings{"u"});
}

TEST_CASE("the ids of names that were typed and deleted are given back", "[incremental]") {
  Analyzer analyzer({});
  std::uint32_t most = 0;
  for (int i = 0; i < 4000; ++i)
    most = std::max(most, analyzer.update(formatted("start -> x name{}\n", i))->grammar().size());
  CHECK(most < 1100);
}

TEST_CASE("a severity follows how another rule is written, though its sets stay", "[incremental]") {
  for (const std::string top : {"root ::= b* \"z\" c\n", "root ::= b root \"x\" | \"z\" c\n"}) {
    Analyzer analyzer({"g.gbnf", {}, {}, {}});
    for (const auto* rest :
         {"c ::= \"\"\n\nb ::= \"y\" | c\n", "c ::= \"\"\n\nb ::= \"y\" | \"\"\n", "c ::= \"\"\n\nb ::= \"y\" | c\n"})
      CHECK(analyzer.update(top + rest)->findings().at(0)->severity ==
            read(top + rest, "g.gbnf")->findings().at(0)->severity);
  }
}

}  // namespace gls::test

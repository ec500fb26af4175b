#include "support/limits.h"
#include "explain/explainer.h"
#include "rewrite/search/make_ll1.h"
#include "support/format.h"
#include "support/testing.h"

namespace gls::test {
namespace {

std::string repeated(std::string_view text, std::size_t count) {
  std::string result;
  while (count-- > 0) result += text;
  return result;
}

bool is_over_a_limit(const std::string& text) {
  const SharedAnalysis analysis = read(text);
  return any_of(analysis->findings(), [](const Finding* finding) { return finding->code == Code::limit; });
}

}  // namespace

TEST_CASE("past a limit the answer is a finding", "[limits]") {
  CHECK(is_over_a_limit("s ::= 'b'* " + repeated("(", 50'000) + "'a'"));
  CHECK(is_over_a_limit("s ::= 'a'" + repeated("* ", 50'000)));
  CHECK(is_over_a_limit("s ::= 'a'" + repeated(" - 'b'", 50'000)));
  CHECK(is_over_a_limit("grammar G; s : " + repeated("~", 50'000) + "A ;"));
  CHECK(is_over_a_limit("s = 99999999999*\"a\" / \"b\"\n"));
  CHECK(is_over_a_limit(std::string(limits::file_bytes + 1, 'a')));
  CHECK_FALSE(is_over_a_limit("s ::= " + repeated("(", 150) + "'a'" + repeated(")", 150)));
  CHECK_FALSE(is_over_a_limit("s = 1000(1000(1000\"a\")) / \"b\"\n"));
}

TEST_CASE("an analyzer comes back from a limit", "[limits]") {
  Analyzer analyzer({});
  CHECK(analyzer.update(std::string(limits::file_bytes + 1, 'a'))->is_rejected());
  CHECK(analyzer.update("S -> a\n")->is_ll1());
}

TEST_CASE("long chains and cycles need no deep recursion", "[limits]") {
  constexpr int count = 20'000;
  std::string text;
  for (int i = 0; i < count; ++i) text += formatted("r{} -> r{} x\n", i, i + 1);
  const SharedAnalysis chain = read(text + formatted("r{} -> a | a b\n", count));
  CHECK(names_of(chain->grammar(), chain->sets().first(chain->grammar().starts()[0])) == Strings{"a"});
  CHECK(explain_grammar(*chain, 2).ll.k == 2);
  CHECK(read(text + formatted("r{} -> r0 | a\n", count))->findings().size() == count + 1);
}

TEST_CASE("sentences of exponential length are not written out", "[limits]") {
  std::string text = "top -> r0 pick\npick -> a | a b\n";
  for (int i = 0; i < 80; ++i) text += formatted("r{0} -> r{1} r{1}\n", i, i + 1);
  const SharedAnalysis analysis = read(text + "r80 -> x\n");
  CHECK_FALSE(explain_grammar(*analysis, 4).conflicts.at(0).example);
}

}  // namespace gls::test

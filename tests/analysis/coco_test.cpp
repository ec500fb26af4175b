// The verdicts and the sets of Coco/R.
#include "support/testing.h"

namespace gls::test {
namespace {

std::string grammar_of(std::string_view productions, std::string_view head = "") {
  return "COMPILER S\n" + std::string(head) + "\nPRODUCTIONS\n" + std::string(productions) + "\nEND S.\n";
}

void check_productions(std::string_view productions, std::string_view kinds = "tool-error") {
  check_faults("S.atg", grammar_of(productions), kinds);
}

void check_head(std::string_view head, std::string_view kinds = "tool-error") {
  check_faults("S.atg", grammar_of("S = 'x'.", head), kinds);
}

Strings first_of(std::string_view productions, std::string_view rule) {
  const SharedAnalysis analysis = read(grammar_of(productions), "S.atg");
  const Grammar& grammar = analysis->grammar();
  return names_of(grammar, analysis->sets().first(*grammar.find_rule(rule)));
}

}  // namespace

TEST_CASE("what Coco/R refuses in the productions is an error", "[tools]") {
  check_productions("S = U. U = 'p'. «U» = 'q'.");
  check_productions("S = «\"a b\"».");
  check_productions("S = «'ab'».");
  check_productions("S = 'a' «IF(x)» 'b'.");
  check_productions("S = «WEAK» T. T = 'a'.");
  check_productions("S = «T». T<int n> = 'a'.");
  check_productions("S = 'a'. «T» = 'b'.", "unreachable-rule");
  check_productions("«S» = 'a' S.", "unproductive-rule");
  check_productions("S = «S» | 'a'.", "left-recursion");
  check_productions("S = «S» 'b' | 'a'.", "left-recursion?");
  check_faults("S.atg", "COMPILER S PRODUCTIONS S = 'a'. END «T».", "tool-error");
}

TEST_CASE("what Coco/R refuses in the scanner is an error", "[tools]") {
  check_head("CHARACTERS d = '0'..'9'. TOKENS «n» = {d}.");
  check_head("CHARACTERS d = '0'..'9'. TOKENS n = d {d}. «m» = d d.");
  check_head("/* CHR(9) */ CHARACTERS d = '0'. e = '1'. TOKENS d = d {d}. «d» = e {e}.");
  check_head("TOKENS n = «d».", "undefined-symbol");
  check_head("TOKENS a = \"=>\". b = «\"=>\"».");
  check_head("CHARACTERS «d» = 'a' - 'a'.");
  check_head("COMMENTS FROM «\"<!--\"» TO \">\"");
  check_head("TOKENS a = 'a'. «CHARACTERS» d = '0'.");
  check_head("CHARACTERS d = '0'..'9'. TOKENS d = d {d} CONTEXT(\"..\"). x = 'x' d. IGNORE '\\n'", "");
}

TEST_CASE("ANY is every token that its rivals leave", "[tools]") {
  check_productions("S = A | «\"x\" \"y\"». A = ANY \"z\".", "first-first-conflict?");
  check_productions("S = Head Rest. Head = \"p\" «[\"q\"]». Rest = ANY.", "first-follow-conflict?");
  check_productions("S = \"{\" {ANY} \"}\" | [\"a\"] ANY \"b\".", "");
  CHECK(first_of("S = 'p' 'q' R. R = ANY.", "R") == Strings{"'p'", "'q'", "ANY"});
}

TEST_CASE("IGNORECASE and resolvers count in the conflicts", "[tools]") {
  check_faults("S.atg", grammar_of("S = «\"IF\"» \"a\" | \"if\" \"b\".", "IGNORECASE"), "missing-factoring?");
  check_productions("S = \"IF\" \"a\" | \"if\" \"b\".", "");
  check_productions("S = «\"a\"» | IF(x) \"a\" \"b\".", "missing-factoring?");
  check_productions("S = IF(x) \"a\" \"b\" | \"a\".", "");
}

TEST_CASE("a grammar for the older Coco/R is read, with remarks only", "[tools]") {
  check_head("CHARACTERS lf = CHR(10). IGNORE CHR(9) .. CHR(13)", "");
  check_productions("S = 'a' (. quote = \"\"\"\" .).", "");
}

TEST_CASE("a resolver that is never reached is named", "[tools]") {
  const SharedAnalysis analysis = read(grammar_of("S = 'a' | IF(x) 'a' 'b'."), "S.atg");
  CHECK(analysis->findings().at(0)->message.ends_with("is never reached: it belongs before the first."));
}

}  // namespace gls::test

// What holds for the tools of all notations: invisible characters, encodings, and that no directive hides a refusal.
#include "review/review.h"
#include "support/format.h"
#include "support/testing.h"

namespace gls::test {
namespace {

struct ToolSample {
  std::string name;
  /// With `@` between two tokens, and `~` in a comment and in a literal or an action.
  std::string text;
  /// Of the characters below, as the real tool says.
  std::u32string_view taken;
  bool takes_byte_order_mark = false;
};

const std::vector<ToolSample> tool_samples{
    {"g.y", "%token@A // ~\n%%\ns:@A \"~\" { f(~); };\n@\n%%~\n~", U"\f\v"},
    {"g.g4", "grammar@g; // ~\ns :@'a~' {f(~);};\n@\n", U"\f\uFEFF", true},
    {"g.atg", "~using~X;\n~\nCOMPILER@S~\n~int~x;\n~PRODUCTIONS // ~\nS =@\"a\" (. ~ .).\n@\nEND S.\n", U"", true},
    {"P.jj", "PARSER_BEGIN(P) class P {@} PARSER_END(P) // ~\nvoid s(int n@) : {} {@\"a~\" {@f(\"~\"); } }\n@\n",
     U"\f"},
    {"g.pgen", "s:@'a' @NAME # ~\n@\n", U"\f"},
    {"g.gbnf", "root ::=@\"a~\" @[b~] # ~\n@\n", U""},
    {"g.abnf", "s =@\"a\" @\"b\"\n@\n", U""},
};

Strings errors_of_review(const SharedAnalysis& analysis) {
  const Review review(*analysis, {});
  Strings codes;
  for (const Finding* finding : review.findings()) {
    if (finding->severity == Severity::error) codes.emplace_back(name_of(finding->code));
  }
  return codes;
}

}  // namespace

TEST_CASE("an invisible character that the tool refuses is one error, and one fix removes them all", "[tools]") {
  for (const ToolSample& sample : tool_samples) {
    for (const char32_t character : std::u32string_view(U"\f\v\u00A0\u2003\u3000\u00AD\u200B\u202A\uFEFF")) {
      const std::string kept = replace_all(sample.text, "~", to_utf8(character));
      const std::string text = replace_all(kept, "@", " " + to_utf8(character));
      INFO(text);
      if (is_in(character, sample.taken)) {
        CHECK(errors_of_review(read(text, sample.name)).empty());
        continue;
      }
      CHECK(errors_of_review(read(text, sample.name)) == Strings{"invisible-character"});
      const std::string fixed = after("Replace or delete all invisible", text, sample.name);
      CHECK(fixed == replace_all(kept, "@", is_in(character, U"\u00AD\u200B\u202A\uFEFF") ? " " : "  "));
      CHECK(errors_of_review(read(fixed, sample.name)).empty());
    }
  }
}

TEST_CASE("the finding names the invisible character, and counts the others", "[tools]") {
  const SharedAnalysis analysis = read("%%\ns:\u00A0'a'\u00A0'b';\n", "g.y");
  CHECK(analysis->findings().at(0)->message ==
        "This is a no-break space (U+00A0), which Bison does not take. The file has 1 more. Write an ordinary space.");
  CHECK(after("Replace or", "%%\ns: sum;\nsu\u200Bm: 'a';\n", "g.y") == "%%\ns: sum;\nsum: 'a';\n");
  check_faults("g.y", "«\uFEFF»%%\ns: 'a';\n", "invisible-character");
  check_faults("g.atg", "COMPILER«\u00A0»S\nPRODUCTIONS S = \"a\".\nEND S.\n", "invisible-character");
  check_faults("g.grammar", "S ->\u00A0a\n");
}

TEST_CASE("a byte order mark or an encoding that the tool does not read is an error", "[tools]") {
  for (const ToolSample& sample : tool_samples) {
    INFO(sample.name);
    const auto is_taken = [&](Storage storage) {
      const std::string text = replace_all(replace_all(sample.text, "~", " "), "@", " ");
      return errors_of_review(analyse(text, {sample.name, {}, {}, {}, storage})).empty();
    };
    CHECK(is_taken({Encoding::windows1252, false}));
    CHECK(is_taken({Encoding::utf8, true}) == sample.takes_byte_order_mark);
    CHECK(is_taken({Encoding::utf16_little, true}) == (sample.name == "g.g4"));
  }
}

TEST_CASE("no directive hides what the tool refuses", "[tools]") {
  const std::vector<std::array<std::string, 3>> refused{
      {"g.y", "%%\n// @\ns: 'ab';\n", "tool-error"},
      {"g.y", "%%\n// @\ns: t 'a' ) ;\nt: 'a';\n", "syntax"},
      {"g.y", "%%\n// @\ns: t missing;\nt: 'a';\n", "undefined-symbol"},
      {"g.y", "%%\n// @\ns: t s;\nt: 'a';\n", "unproductive-rule"},
      {"g.g4", "grammar g;\n// @\ns: t 'a' | 'b';\nt: s 'c';\n", "left-recursion"},
      {"g.atg", "COMPILER s PRODUCTIONS\ns = \"a\".\n// @\nt = s \"b\".\nEND s.\n", "unreachable-rule"},
      {"g.pgen", "# @\ns: t 'b' | u\nt: 'a'\nu: 'a' 'c'\n", "first-first-conflict"},
  };
  for (const auto& [name, text, code] : refused) {
    for (const std::string& directive :
         Strings{"allow " + code, "target=lr", "target=backtracking", "start=t", "k=2"}) {
      if (directive == "allow tool-error") continue;  // It names the refusal itself.
      INFO(directive << " in " << text);
      CHECK(contains(errors_of_review(read(replace_all(text, "@", "grammar-ls: " + directive), name)), code));
    }
    CHECK(after("Allow " + code, text, name) == "not offered");
  }
}

TEST_CASE("a text whose spaces are all no-break spaces is read as the same grammar", "[tools]") {
  for (const std::string text :
       {"E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n", "<e> ::= <e> + <t> | <t>\n<t> ::= <t> * x | x\n",
        "grammar g;\ns : A ;\nA : 'a' -> skip;\n"}) {
    INFO(text);
    CHECK(rules_of(*read(replace_all(text, " ", "\u00A0"))) == rules_of(*read(text)));
  }
  check_faults("g.g4", "lexer grammar g;\nWS : «[\u00A0\\t\\n]»+ -> skip ;\n", "tool-warning?");
}

TEST_CASE("the markup around a tool's grammar is no invisible character", "[tools]") {
  const SharedAnalysis analysis =
      read("# Sums\n\n```yacc\n%token N\n%%\nsum: N '+' N ;\n```\n\nThat is all.\n", "notes.md");
  CHECK(analysis->grammar().rules().size() == 1);
  CHECK(marks_of(*analysis).empty());
}

}  // namespace gls::test

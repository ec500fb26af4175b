// The verdicts of Bison 3.8.
#include "grammar/precedence.h"
#include "support/testing.h"

namespace gls::test {
namespace {

void check_bison(std::string_view marked, std::string_view kinds = "tool-error") { check_faults("g.y", marked, kinds); }

}  // namespace

TEST_CASE("what Bison refuses in a rule is an error", "[tools]") {
  check_bison("%%\ns: «%empty» 'a';\n");
  check_bison("%%\ns: 'a' %prec 'a' «%prec 'b'»;\n");
  check_bison("%%\ns: 'a' «%dprec» 0;\n");
  check_bison("%%\ns: «'ab'»;\n");
  check_bison("%%\ns: '«\\q»';\n");
  check_bison("%%\ns: «'\\0'»;\n");
  check_bison("%%\ns: 'a'«[x y]»;\n");
  check_bison("%%\ns: 'a' { f(«$2»); } 'b' { f($3, \"$9\"); };\n");
  check_bison("%token A\n%%\ns: A A { f(«$A»); };\n");
  check_bison("%token A\n%%\ns: A[a] { f(«$A», $a); };\n");
  check_bison("%token A\n%%\ns: { f(«$s»); } A { $s = 1; };\n");
  check_bison("%%\ns: «NUMBER»;\n", "undefined-symbol");
  check_bison("%%\n«s»: 'a' s;\n", "unproductive-rule");
  check_bison("«s»: 'a';\n");
}

TEST_CASE("what Bison refuses between declarations and rules is an error", "[tools]") {
  check_bison("%token A\n%%\ns: A; «A»: 'x';\n");
  check_bison("%%\ns: t %prec t; «t»: 'x';\n");
  check_bison("%token A \"a\"\n%left A\n%right «\"a\"»\n%%\ns: A;\n");
  check_bison("%token A 300 B «300»\n%%\ns: A B;\n");
  check_bison("%token <a> A\n%type <b> «A»\n%%\ns: A;\n");
  check_bison("%token <a> A\n%%\ns: A { «$$» = $1; };\n");
  check_bison("%type <a> s\n%%\ns: { f(); } 'a' { $$ = «$1» + $<a>2; };\n");
  check_bison("«%token»\n%%\ns: 'a';\n");
  check_bison("«%missing»\n%%\ns: 'a';\n");
  check_bison("«%token A»\n%%\n");
  check_bison("%nterm «t»\n%%\ns: t | 'a';\n", "tool-warning?");
}

TEST_CASE("what Bison takes is no error", "[tools]") {
  check_bison("%%\ns: 'a' /* c */ [x] { $x; } | error;\n", "");
  check_bison("%%\ns /* [x] */ : 'a' { $s = 1; };\n", "");
  check_bison("%token A\n%%\ns: A { c = u8'}'; n = 1'000; } A;\n", "");
  check_bison(
      "%token <a> A \"a\"\n%type <a> s\n%%\ns: \"a\" <a>{ $$ = $1; } { $$ = $2; } %prec HIGH | HIGH;\n%token B;\n", "");
}

TEST_CASE("the kin of Bison are not held to it", "[tools]") {
  check_faults("g.jison", "%%\ns: NUMBER 'ab';\n");
  check_faults("g.y", "%{\npackage main\n%}\n%%\ns: '≠';\n");
  check_faults("notes.txt", "%%\nsum: sum '+' id | id;\n");
}

TEST_CASE("Bison's other spellings of a token are that token", "[tools]") {
  CHECK_FALSE(read("%token '+' \"plus\"\n%%\ns: \"plus\" 'a' | '+' 'b';\n", "g.y")->is_ll1());
  const SharedAnalysis analysis = read("%token END 0x0\n%%\ns: t END; t: 'a';\n", "g.y");
  const Grammar& grammar = analysis->grammar();
  CHECK(names_of(grammar, analysis->sets().follow(*grammar.find_rule("t"))) == Strings{"$"});
}

TEST_CASE("comments, strings and the last section do not make a file another tool's", "[tools]") {
  check_bison("/* This file is part of the\n   package sum\n*/\n%%\ns: «'ab'»;\n");
  check_bison("/*\n%options are below */\n%%\ns: «'ab'» { puts(\"$this->\"); };\n");
  check_bison("%{\nvoid f() {\n  package = 1;\n}\n%}\n%%\ns: «'ab'»;\n%%\npackage p;\n");
  check_bison("%{\n// Licence\npackage sum // import \"x\"\n%}\n%%\ns: 'ab';\n", "");
  check_bison("%{package sum%}\n%%\ns: 'ab';\n", "");
  check_bison("%%\ns: 'ab' { $this->f(); };\n", "");
}

TEST_CASE("code and types end where they end for Bison", "[tools]") {
  check_bison("%{\n/* up to %} */\nconst char* s = \"%}\";\n%}\n%%\ns: 'a';\n", "");
  check_bison("%{ «/*» open\n%}\n%%\ns: 'a';\n");
  check_bison("%%\ns: 'a' { puts(«\"»open);\n};\n");
  check_bison("%%\ns: 'a' { puts(\"a\\\nb\"); c = '\"'; /* \" */ };\n", "");
  check_bison("%type <std::map<int,\n  int>> s\n%%\ns: 'a';\n", "");
  check_bison("«%type» <int\n%token <int> A\n%%\ns: A;\n");
  check_bison("%%\ns: 'a' { f($<a->b>1); };\n", "");
  check_bison("%%\ns: 'a' { f(«$<list<int>>1»); };\n");
}

TEST_CASE("only Bison's older directives may have underscores", "[tools]") {
  check_bison("%pure_parser\n%name_prefix \"p\"\n%%\ns: 'a';\n", "");
  check_bison("«%glr_parser»\n%%\ns: 'a';\n");
  check_bison("«%parse_param» {int n}\n%%\ns: 'a';\n");
}

TEST_CASE("a token in single quotes has the number of its character", "[tools]") {
  check_bison("%token A 97\n%%\ns: A «'a'»;\n");
  check_bison("%left '+'\n%token PLUS «43»\n%%\ns: PLUS;\n");
  check_bison("%token 'a' «98»\n%%\ns: 'a';\n");
  check_bison("%token A 97\n%%\ns: A \"a\" 'b' 'b';\n", "");
}

TEST_CASE("Racc's declarations go on until its next keyword", "[tools]") {
  check_faults("g.y",
               "class Kitchen\ntoken kSTIR\n      kMIX tool\nstart recipe\nrule\n  recipe: kSTIR tool kMIX\nend\n");
}

TEST_CASE("Racc's levels of precedence run from `prechigh` to `preclow`, whichever is first", "[tools]") {
  for (const std::string levels :
       {"prechigh\n  left MUL\n  left ADD\npreclow", "preclow\n  left ADD\n  left MUL\nprechigh"}) {
    const SharedAnalysis analysis = read("class Sum\n" + levels + "\nrule\n  e: e ADD e | e MUL e | N\nend\n", "g.y");
    const Precedence precedence(analysis->grammar());
    CHECK(precedence.of_name("ADD").value().level == 1);
    CHECK(precedence.of_name("MUL").value().level == 2);
  }
}

TEST_CASE("allow tool-error silences what the tool refuses", "[tools]") {
  const std::string rules = "s: 'a' { f($2); };\n";
  CHECK(marks_of(*read("%%\n" + rules, "g.y")) == Strings{"tool-error:$2"});
  CHECK(marks_of(*read("%%\n// grammar-ls: allow tool-error\n" + rules, "g.y")).empty());
}

}  // namespace gls::test

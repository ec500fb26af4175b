// A loop whose body can begin with the end of input, which ANTLR refuses: a parser never gets past the end, so it could
// go round for ever.
//
//     file : line+ ;
//     line : WORD* (NEWLINE | EOF) ;
//
// ANTLR makes a loop of a left-recursive rule too, so `file : file line | line` has the same fault.
#include "checks/file_checks.h"
#include "checks/rule_checks.h"
#include "sets/spelling.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {

void check_end_of_input_loops(const Grammar& grammar, const Sets& sets, SymbolId rule, Findings& findings) {
  if (grammar.notation().meaning.target != Target::antlr) return;
  const auto check = [&](Symbols body, Place place, std::string_view what) {
    TokenSet first;
    sets.add_first(grammar, body, first);
    if (!first.contains(end_of_input)) return;
    findings.push_back(make_tool_finding(
        grammar, true, place,
        formatted("{} in {} can begin with `{}`, which {} does not allow. Match the end of input once, after the "
                  "repetition.",
                  what, in_backticks(show_rule(grammar, rule)), grammar.notation().naming.end_of_input,
                  grammar.notation().tool)));
    findings.back().rule = rule;
  };
  for (const SymbolId symbol : grammar.with_helpers(rule)) {
    const Definition& definition = grammar.definition(symbol);
    for (const Production& production : definition.productions) {
      const Symbols body = definition.body(production);
      if (body.empty()) continue;
      if (definition.role == Role::loop) {
        check(body, production.part->place(definition.node), "The body of this loop");
      } else if (symbol == rule && body[0] == rule) {
        check(body.subspan(1), production.part->place(production.node), "What this left-recursive alternative repeats");
      }
    }
  }
}

}  // namespace gls

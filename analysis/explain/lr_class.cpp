#include "explain/lr_class.h"

#include "explain/lr_paths.h"
#include "support/format.h"
#include "support/limits.h"

namespace gls {
namespace {

/// Merging states makes no conflict with a shift, so only those between reductions may be LALR(1)'s own.
std::optional<bool> is_lr1(const Analysis& analysis, const lalr::Parser& parser, Budget& budget) {
  if (parser.counts().shift_reduce > 0) return false;
  LrPaths paths(analysis, parser, budget);
  for (const lalr::Conflict& conflict : parser.conflicts()) {
    const std::vector<lalr::RuleIndex>& rules = conflict.possible.reductions;
    for (std::size_t later = 1; later < rules.size(); ++later) {
      for (std::size_t earlier = 0; earlier < later; ++earlier) {
        bool shared = false;
        if (!paths.find_stacks(conflict, std::array{rules[earlier], rules[later]}, LrPaths::Shifts::all, budget,
                               [&](const LrStack&) { return shared = true; }))
          return std::nullopt;
        if (shared) return false;
      }
    }
  }
  return true;
}

void work_out(const Analysis& analysis, Budget& budget, LrClasses& classes) {
  const Grammar& grammar = analysis.grammar();
  auto& [lr0, slr1, lalr1, lr1] = classes.known;
  lalr::Parser parser(grammar, analysis.sets(), {.with_precedence = false}, budget);
  const lalr::Automaton& automaton = parser.automaton();
  if (!parser.conflicts().empty()) {
    lr0 = slr1 = lalr1 = false;
    lr1 = is_lr1(analysis, parser, budget);
    if (!Precedence(grammar).is_declared()) return;
    parser.apply_precedence(grammar);
    classes.settled_by_precedence = parser.counts().conflicts() == 0;
    return;
  }
  lr0 = lalr1 = lr1 = true;
  for (lalr::StateId state = 0; state < automaton.states.size(); ++state)
    lr0 = *lr0 && !automaton.must_look_ahead(state);
  slr1 = *lr0 || lalr::find_conflicts(automaton, {automaton, lalr::Lookaheads::Kind::slr, budget}, budget).empty();
}

std::string_view find_gap(const Analysis& analysis) {
  const Grammar& grammar = analysis.grammar();
  const auto has = [&](Code code) {
    return any_of(analysis.file_findings(), [&](const Finding& each) { return each.code == code; });
  };
  if (has(Code::missing_import)) return "an import is missing";
  if (has(Code::undefined_symbol)) return "a rule is missing";
  if (any_of(grammar.terminals(), [&](SymbolId each) { return grammar[each].form == NodeKind::prose; }))
    return "a part of it is prose";
  return grammar.sources().main().tree.spelled_tokens().tokens.empty() ? "" : "some of its rules are read as tokens";
}

}  // namespace

LrClasses find_lr_classes(const Analysis& analysis, const std::atomic<bool>* cancelled) {
  LrClasses classes;
  if (analysis.has_syntax_error() || !analysis.has_sentences()) return classes;
  classes.gap = find_gap(analysis);
  Budget budget(lalr::automaton_steps, cancelled);
  try {
    work_out(analysis, budget, classes);
  } catch (const LimitExceeded&) {
    return classes;
  }
  return classes;
}

std::string describe_lr_classes(const Analysis& analysis, const LrClasses& classes) {
  const auto& known = classes.known;
  const auto unknown = [](std::string_view reason) { return formatted("Whether it is LR(1) is unknown: {}.", reason); };
  if (analysis.has_syntax_error()) return unknown("it has a syntax error");
  if (!analysis.has_sentences()) return unknown("a start symbol has no sentence");
  if (!classes.has(LrClass::lalr1)) return unknown("its automaton is too large");
  const auto least = static_cast<std::size_t>(std::find(known.begin(), known.end(), true) - known.begin());
  if (least == known.size()) {
    return formatted("It is not LALR(1){}.{}",
                     classes.has(LrClass::lr1) ? ", nor LR(1)" : "; whether it is LR(1) is unknown",
                     classes.settled_by_precedence ? " Its precedence settles every LALR(1) conflict." : "");
  }
  const bool names_lower = least > 0 && known[least - 1].has_value();
  return formatted("It is {}{}{}.", lr_class_names[least],
                   names_lower ? formatted(" but not {}", lr_class_names[least - 1]) : "",
                   classes.gap.empty() ? ", and so it is unambiguous"
                                       : formatted(". It may still be ambiguous, as {}", classes.gap));
}

}  // namespace gls

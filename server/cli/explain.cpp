// grammar-ls explain FILE [--max-k N] [--why RULE TOKEN]
#include "cli/finding_text.h"
#include "cli/input.h"
#include "cli/progress_line.h"
#include "cli/tree_text.h"
#include "explain/classes.h"
#include "explain/dangling_else.h"
#include "explain/reasons.h"
#include "output/explanation_json.h"
#include "present/worked_steps.h"
#include "sets/spelling.h"

namespace gls {
namespace {

constexpr auto utf16 = lsp::PositionEncoding::utf16;

std::string steps_as_text(const Analysis& analysis, const std::vector<Related>& steps) {
  std::string text;
  for (const Related& step : steps)
    text += formatted("    {}: {}\n", location_as_text(analysis, step.place), step.message);
  return text;
}

std::string conflict_as_text(const Analysis& analysis, const Explanation& conflict) {
  const Grammar& grammar = analysis.grammar();
  std::string text = conflict.example ? "" : "  No sentence comes to this decision, or only a very long one.\n";
  for (const std::string& sentence : describe_example(grammar, conflict)) text += formatted("  {}\n", sentence);
  if (!conflict.reasons.empty())
    text += formatted("  Why {}:\n{}", in_backticks(show_token(grammar, conflict.token)),
                      steps_as_text(analysis, conflict.reasons));
  text += formatted("  {}\n", describe_search(grammar, conflict));
  constexpr std::size_t most_nodes = 300;
  if (conflict.ambiguity) {
    text += conflict.ambiguity->trees[0].nodes.size() > most_nodes
                ? "    The trees are too large to draw here.\n"
                : draw_two_trees(grammar, conflict.ambiguity->trees, "    ");
  }
  return text + "\n";
}

void print_ll_conflicts(const Analysis& analysis, const GrammarExplanation& explanation, const Console& console) {
  for (const Explanation& conflict : explanation.conflicts) {
    console.out(finding_as_text(analysis, with_else_named(analysis, *conflict.finding), console) +
                printable(conflict_as_text(analysis, conflict)));
  }
  if (analysis.is_ll1())
    console.out(printable(format_sheets({sheet_of_ll1_test(analysis.grammar(), analysis.sets())}, TableFormat::text)) +
                "\n");
}

void print_lr_conflicts(const Analysis& analysis, const LrReport& report, const Console& console) {
  for (const Finding& finding : report.findings()) console.out(finding_as_text(analysis, finding, console) + "\n");
  if (!analysis.is_ll1()) console.out("With `--target ll`, the LL(1) conflicts are explained.\n");
}

void explain_token(const Analysis& analysis, const Arguments& arguments, const Console& console) {
  const Grammar& grammar = analysis.grammar();
  const auto rule = grammar.find_rule(arguments.why[0]);
  const auto token = find_token(grammar, arguments.why[1]);
  if (!rule || !token)
    throw Failure(formatted("--why: the grammar has no {} {}", rule ? "token" : "rule",
                            in_backticks(arguments.why[rule ? 1 : 0])));
  const Uses& uses = analysis.uses();
  Budget budget(Explainer::full_steps);
  const Reasoner reasoner{grammar, analysis.sets(), uses, budget};
  JsonWriter json;
  std::string text;
  json.object([&] {
    for (const bool first : {true, false}) {
      const std::vector<Related> steps = first ? reasoner.why_first(*rule, *token) : reasoner.why_follow(*rule, *token);
      write_related(json.key(first ? "first" : "follow"), analysis, steps, utf16);
      text += formatted("{} is {}in {}({}){}\n{}", in_backticks(show_token(grammar, *token)),
                        steps.empty() ? "not " : "", first ? "FIRST" : "FOLLOW", show_rule(grammar, *rule),
                        steps.empty() ? "." : ":", steps_as_text(analysis, steps));
    }
  });
  console.out(arguments.format == "json" ? json.take() + "\n" : printable(text));
}

}  // namespace

Status run_explain(const Arguments& arguments, const Console& console) {
  const Input input = load_rules(arguments, console, Tolerance::best_effort);
  const Analysis& analysis = *input.analysis;
  if (!arguments.why.empty()) {
    explain_token(analysis, arguments, console);
    return Status::fine;
  }
  if (const auto format = table_format_named(arguments.format); format && format != TableFormat::text) {
    const Sheet verdict{analysis.is_ll1() ? "The grammar is LL(1)." : "The grammar is not LL(1).",
                        {describe_lr_classes(analysis, find_lr_classes(analysis, nullptr))},
                        {},
                        {}};
    console.out(
        format_sheets({sheet_of_ll1_test(analysis.grammar(), analysis.sets(), {.whole = true}), verdict}, *format));
    return Status::fine;
  }
  const std::uint32_t max_k = arguments.max_k.value_or(usual_max_k(analysis.grammar()));
  const GrammarExplanation explanation = explain_grammar(analysis, max_k, nullptr, ProgressLine(console).teller());
  const auto lr = LrReport::is_wanted(analysis) ? std::make_unique<LrReport>(analysis, nullptr) : nullptr;
  if (arguments.format == "json") {
    JsonWriter json;
    write_explanation(json, analysis, explanation, lr.get(), utf16);
    console.out(json.take() + "\n");
    return Status::fine;
  }
  lr ? print_lr_conflicts(analysis, *lr, console) : print_ll_conflicts(analysis, explanation, console);
  for (const std::string& line : describe_classes(analysis, explanation, max_k))
    console.out(console.paint(printable(line), Console::Style::bold) + "\n");
  return Status::fine;
}

}  // namespace gls

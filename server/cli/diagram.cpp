// grammar-ls diagram FILE [RULE]
#include "cli/input.h"
#include "present/railroad.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {

Status run_diagram(const Arguments& arguments, const Console& console) {
  const Input input = load_rules(arguments, console, Tolerance::best_effort);
  const Grammar& grammar = input.analysis->grammar();
  const auto rule = grammar.find_rule(without_angle_brackets(arguments.rule));
  if (!arguments.rule.empty() && !rule)
    throw Failure(formatted("{} has no rule {}", input.path, in_backticks(arguments.rule)));
  console.out(draw_railroads(*input.analysis, rule ? std::vector{*rule} : grammar.rules()));
  return Status::fine;
}

}  // namespace gls

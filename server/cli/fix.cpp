// grammar-ls fix FILE [--only left-recursion|factoring] [--write|--diff]
#include "cli/input.h"
#include "cli/progress_line.h"
#include "review/review.h"
#include "rewrite/search/faults.h"
#include "rewrite/search/make_ll1.h"
#include "rewrite/search/rule_changes.h"
#include "rewrite/style.h"
#include "text/diff.h"

namespace gls {
namespace {

/// As Git writes it: relative to the current folder, and in quotes if it has unusual characters.
std::string patch_name(std::string_view prefix, const std::string& path) {
  const std::string name = std::string(prefix) + to_utf8(platform::relative_path(to_path(path)));
  if (name.find_first_of("\"\\\t\n") == std::string::npos) return name + (includes(name, " ") ? "\t" : "");
  return formatted(
      "\"{}\"",
      replace_all(replace_all(replace_all(replace_all(name, "\\", "\\\\"), "\"", "\\\""), "\t", "\\t"), "\n", "\\n"));
}

void print_patch(const Input& input, const std::string& new_text, const Console& console) {
  if (new_text == input.analysis->text()) return;
  try {
    const std::string hunks = unified_hunks(input.file.encode(input.analysis->text()), input.file.encode(new_text));
    console.out(formatted("--- {}\n+++ {}\n{}", patch_name("a/", input.path), patch_name("b/", input.path), hunks));
  } catch (const FileError& error) {
    throw Failure(formatted("cannot make a patch for {}: {}", input.path, error.what()));
  }
}

std::string verdict_of(const Analysis& analysis) {
  if (analysis.is_ll1()) return "LL(1)";
  if (const std::uint32_t k = analysis.grammar().options().k.value_or(1); k > 1)
    return formatted("{}LL({})",
                     Review(analysis, {.steps = Explainer::full_steps / 2}).fits_k() ? "" : "not shown to be ", k);
  const auto only_dangles = [&](SymbolId rule) {
    return all_of(analysis.findings_of(rule),
                  [&](const Finding& each) { return !is_fault(each) || is_dangling_else(analysis, each); });
  };
  return all_of(analysis.grammar().rules(), only_dangles) ? "LL(1) but for the dangling else" : "not LL(1)";
}

}  // namespace

Status run_fix(const Arguments& arguments, const Console& console) {
  Input input = load_rules(arguments, console, Tolerance::strict);
  const bool unicode = input.file.named_encoding.empty() && input.file.storage.encoding != Encoding::windows1252;
  if (const Style style = find_style(input.analysis->grammar());
      !unicode && !style.spells_epsilon && style.epsilon == "ε") {
    input.setup.settings.epsilon = "epsilon";  // A code page may have no ε.
    input.analysis = analyse(input.analysis->text(), input.setup);
  }
  const FixResult result =
      make_ll1(*input.analysis, {.left_recursion = arguments.only != "factoring",
                                 .factoring = arguments.only != "left-recursion",
                                 .k = input.analysis->grammar().options().k.value_or(1),
                                 .may_regroup = arguments.regroup,
                                 .most_growth = arguments.max_growth.value_or(FixOptions().most_growth),
                                 .progress = ProgressLine(console).teller()});
  arguments.diff ? print_patch(input, result.analysis->text(), console)
                 : deliver(input, result.analysis->text(), arguments, console);

  std::string report;
  for (const std::string& done : result.done) report += done + "\n";
  if (const std::string changes = compare_rules(*input.analysis, *result.analysis).in_words(); !changes.empty())
    report += changes + "\n";
  for (const std::string& remaining : result.remaining) report += formatted("Remains: {}\n", remaining);
  report += formatted("{}: {}; the grammar is {}.\n", input.path,
                      result.done.empty() ? "nothing changed" : counted(result.done.size(), "rewrite"),
                      verdict_of(*result.analysis));
  console.error(printable(report));
  return Status::fine;
}

}  // namespace gls

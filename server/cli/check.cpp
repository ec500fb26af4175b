// grammar-ls check FILE...
#include <array>

#include "cli/finding_formats.h"
#include "cli/finding_text.h"
#include "cli/folder_search.h"
#include "cli/input.h"
#include "files/search.h"
#include "output/version.h"
#include "review/review.h"
#include "sets/spelling.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

std::string verdict_of(const Analysis& analysis, const Review& review) {
  if (review.lr()) return review.lr()->verdict();
  if (analysis.is_ll1() || analysis.has_syntax_error()) return analysis.is_ll1() ? "LL(1)" : "incomplete";
  const std::uint32_t k = analysis.grammar().options().k.value_or(1);
  return k == 1 ? "not LL(1)" : formatted("{}LL({})", review.fits_k() ? "" : "not shown to be ", k);
}

std::string summarise(const Analysis& analysis, const Review& review, const std::vector<const Finding*>& findings,
                      bool hints_shown) {
  std::array<std::size_t, 5> counts{};
  for (const Finding* finding : findings) ++counts[static_cast<std::size_t>(finding->severity)];
  std::vector<std::string> parts;
  constexpr std::array<std::string_view, 5> nouns{"", "error", "warning", "note", "hint"};
  for (std::size_t severity = 1; severity < counts.size(); ++severity) {
    if (counts[severity] > 0) parts.push_back(counted(counts[severity], nouns[severity]));
  }
  if (counts.back() > 0 && !hints_shown) parts.back() += " (--hints shows them)";
  const std::string tally = parts.empty() ? "no findings" : join(parts, ", ");
  const Grammar& grammar = analysis.grammar();
  if (analysis.is_rejected()) return formatted("{}: {}\n", analysis.file().name, tally);
  std::vector<std::string> starts;
  for (const SymbolId start : grammar.starts()) starts.push_back(starts.size() < 3 ? show_rule(grammar, start) : "…");
  starts.resize(std::min<std::size_t>(starts.size(), 4));
  const std::size_t assumptions = count_assumptions(findings);
  const std::string verdict = grammar.rules().empty()
                                  ? "no rules"
                                  : formatted("{}, start {}, {}{}", counted(grammar.rules().size(), "rule"),
                                              join(starts, " "), verdict_of(analysis, review),
                                              assumptions == 0 ? "" : " on " + counted(assumptions, "assumption"));
  return formatted("{}: {} notation, {}; {}\n", analysis.file().name, grammar.notation().name, verdict, tally);
}

class Checker {
 public:
  Checker(const Arguments& arguments, const Console& console) : arguments_(arguments), console_(console) {}

  Status run() {
    const auto check_all = [&] {
      for (const std::string& path : arguments_.files) check_path(path);
    };
    if (arguments_.format == "text") check_all();
    if (arguments_.format == "json") json_.object([&] { json_.key("files").array(check_all); });
    if (arguments_.format == "sarif") write_sarif(json_, check_all);
    if (arguments_.format != "text") console_.out(json_.take() += '\n');
    return status_;
  }

 private:
  void fail(std::string_view message) {
    console_.error(formatted("{}: {}\n", program_name, printable(message)));
    status_ = Status::failed;
  }

  void check_path(const std::string& path) {
    if (const auto matches = expand_wildcards(to_path(path)); !matches.empty()) {
      for (const auto& match : matches) check_path(to_utf8(match));
      return;
    }
    if (platform::kind_of(to_path(path)) != platform::FileKind::folder) {
      check_file(path);
      return;
    }
    const FolderContents contents = search_folder(path, arguments_, console_);
    for (const std::string& error : contents.errors) fail(error);
    for (const std::string& grammar : contents.grammars) check_file(grammar);
    console_.error(printable(describe_skipped(contents)));
    if (contents.grammars.empty() && contents.errors.empty()) fail(formatted("there is no grammar file in {}", path));
  }

  void check_file(const std::string& path) {
    try {
      report(load_grammar(path, arguments_, console_));
    } catch (const Failure& failure) {
      fail(failure.what());
    }
  }

  void report(const Input& input) {
    const Analysis& analysis = *input.analysis;
    // Someone with this many conflicts has `explain`; `check` stays instant.
    constexpr std::size_t most_explained = 30;
    const bool with_hints = arguments_.hints || arguments_.format == "json";
    const std::size_t conflicts = Review::count_conflicts(analysis, with_hints);
    const bool has_k = analysis.grammar().options().k.value_or(1) > 1;
    const Review review(analysis, {conflicts > 0 && conflicts <= most_explained ? Depth::searches : Depth::essential,
                                   with_hints, Explainer::full_steps / (has_k ? 2 : 60)});
    std::vector<const Finding*> findings;
    for (const Finding& finding : input.findings) findings.push_back(&finding);
    append(findings, review.findings());
    for (const Finding* finding : findings) {
      const bool refused = finding->code == Code::limit && finding->severity == Severity::error;
      status_ = std::max(status_, refused                                  ? Status::failed
                                  : finding->severity <= Severity::warning ? Status::found
                                                                           : Status::fine);
    }
    if (arguments_.format == "json") write_checked_file(json_, analysis, findings, review.lr().get());
    if (!arguments_.hints)
      std::erase_if(findings, [&](const Finding* finding) { return is_aside_for_lr(analysis.grammar(), *finding); });
    const std::string summary =
        arguments_.format == "text" ? summarise(analysis, review, findings, arguments_.hints) : "";
    if (!arguments_.hints)
      std::erase_if(findings, [](const Finding* finding) { return finding->severity == Severity::hint; });
    if (arguments_.format == "sarif") write_sarif_results(json_, analysis, findings);
    if (arguments_.format != "text") return;
    std::string text;
    for (const Finding* finding : findings) {
      text += finding_as_text(analysis, *finding, console_);
      if (text.size() < 60'000) continue;
      console_.out(text);
      text.clear();
    }
    console_.out(text += console_.paint(printable(summary), Console::Style::bold));
  }

  const Arguments& arguments_;
  const Console& console_;
  JsonWriter json_;
  Status status_ = Status::fine;
};

}  // namespace

Status run_check(const Arguments& arguments, const Console& console) { return Checker(arguments, console).run(); }

}  // namespace gls

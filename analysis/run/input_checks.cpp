#include "run/input_checks.h"

#include "notation/directives.h"
#include "run/trial.h"
#include "support/containers.h"
#include "support/format.h"
#include "support/limits.h"
#include "text/strings.h"

namespace gls {
namespace {

struct ExampleComment {
  ItemId item;
  Directive directive;
};

std::vector<ExampleComment> find_examples(const SyntaxTree& tree) {
  std::vector<ExampleComment> examples;
  for (const ItemId id : tree.notable()) {
    for (const ByteRange comment : tree[id].comments) {
      for (const Directive& directive : read_directives(tree[id].text, comment)) {
        if (directive.kind == Directive::Kind::accept || directive.kind == Directive::Kind::reject)
          examples.push_back({id, directive});
      }
    }
  }
  std::stable_sort(examples.begin(), examples.end(),
                   [&](const auto& a, const auto& b) { return tree.offset_of(a.item) < tree.offset_of(b.item); });
  return examples;
}

std::optional<Finding> check_example(const Analysis& analysis, const Lexer& lexer, const Referee* referee,
                                     const ExampleComment& example, Budget& whole) {
  const Directive& directive = example.directive;
  Budget budget(parse_steps / 20, whole);
  Matchers matchers(lexer, budget);
  const Trial trial = try_input(analysis, matchers, referee, std::string(directive.value), Method::automatic, 0);
  const Place place{{0, example.item}, directive.range};
  if (trial.result.outcome == ParseResult::Outcome::out_of_steps) {
    return make_finding(Code::limit, Severity::information, place,
                        "This example was not checked: parsing it takes too many steps.");
  }
  if (trial.accepted() == (directive.kind == Directive::Kind::accept)) return std::nullopt;
  if (trial.accepted())
    return make_finding(Code::failed_example, Severity::error, place,
                        "This example should be rejected, but the grammar accepts it.");
  Finding finding = make_finding(
      Code::failed_example, Severity::error, place,
      formatted("This example should be accepted, but the parser {}.", describe_rejection(analysis.grammar(), trial)));
  finding.related.push_back({{place.item, trial.error_range().shifted(directive.range.begin)}, "It stops here."});
  return finding;
}

}  // namespace

bool has_inputs_to_check(const Analysis& analysis) {
  const SyntaxTree& tree = analysis.file().tree;
  return !analysis.is_rejected() &&
         (any_of(tree.notable(), [&](ItemId id) { return tree[id].has_pattern; }) || !find_examples(tree).empty());
}

Findings check_inputs(const Analysis& analysis, Budget& budget) try {
  Findings findings;
  if (!has_inputs_to_check(analysis)) return findings;
  const Lexer lexer(analysis.grammar());
  for (const Related& bad : lexer.bad_patterns) {
    if (!analysis.grammar().is_tolerated())
      findings.push_back(make_finding(Code::bad_pattern, Severity::warning, bad.place, bad.message));
  }
  // While a rule is half typed, every example that needs it would fail.
  if (analysis.has_syntax_error() || analysis.grammar().rules().empty()) return findings;
  const std::vector<ExampleComment> examples = find_examples(analysis.file().tree);
  const auto referee = examples.empty() ? nullptr : make_referee(analysis.grammar(), analysis.sets(), budget);
  for (const ExampleComment& example : examples) {
    if (auto finding = check_example(analysis, lexer, referee.get(), example, budget))
      findings.push_back(std::move(*finding));
  }
  return findings;
} catch (const LimitExceeded& limit) {
  return {make_finding(Code::limit, Severity::information, analysis.grammar().sources().place_of({}), limit.what())};
}

}  // namespace gls

#include "review/review.h"

#include <map>

#include "explain/dangling_else.h"
#include "review/hidden_refusals.h"
#include "run/input_checks.h"
#include "run/trial.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

constexpr std::size_t most_reasons = 12;

bool is_explained(const Finding& finding, bool with_hints) {
  return finding.is_conflict() && (with_hints || finding.severity != Severity::hint);
}

}  // namespace

bool Review::is_needed(const Analysis& analysis) {
  return (analysis.grammar().options().k.value_or(1) > 1 && !analysis.is_ll1()) || has_inputs_to_check(analysis) ||
         LrReport::is_wanted(analysis) || may_hide_refusals(analysis);
}

std::size_t Review::count_conflicts(const Analysis& analysis, bool with_hints) {
  std::size_t count = 0;
  for (const SymbolId rule : analysis.grammar().rules()) {
    for (const Finding& finding : analysis.findings_of(rule)) count += is_explained(finding, with_hints) ? 1 : 0;
  }
  return count;
}

Review::Review(const Analysis& analysis, const ReviewOptions& options)
    : findings_(analysis.findings()), k_(analysis.grammar().options().k.value_or(1)), fits_k_(analysis.is_ll1()) {
  if (!analysis.is_ll1() && !analysis.is_rejected() && (k_ > 1 || options.depth > Depth::essential))
    explain(analysis, options);
  Budget budget(parse_steps, options.cancelled);
  const std::size_t before = findings_.size();
  for (Finding& finding : check_inputs(analysis, budget)) {
    if (finding.place.item.file == 0 && !analysis.is_allowed(finding))
      findings_.push_back(&own_.emplace_back(std::move(finding)));
  }
  if (LrReport::is_wanted(analysis)) {
    lr_ = std::make_shared<LrReport>(analysis, options.cancelled);
    for (const Finding& finding : lr_->findings()) {
      if (finding.place.item.file == 0 && !analysis.is_allowed(finding)) findings_.push_back(&finding);
    }
  }
  if (may_hide_refusals(analysis)) add_hidden_refusals(analysis, options);
  if (findings_.size() == before) return;
  std::stable_sort(findings_.begin(), findings_.end(), [&](const Finding* a, const Finding* b) {
    return analysis.locate(a->place) < analysis.locate(b->place);
  });
}

void Review::add_hidden_refusals(const Analysis& analysis, const ReviewOptions& options) {
  std::map<std::pair<Code, Location>, std::size_t> shown;
  for (std::size_t i = 0; i < findings_.size(); ++i)
    shown.try_emplace({findings_[i]->code, analysis.locate(findings_[i]->place)}, i);
  for (Finding& refusal : find_refusals_without_options(analysis, options.cancelled)) {
    const auto same = shown.find({refusal.code, analysis.locate(refusal.place)});
    if (same == shown.end()) {
      findings_.push_back(&own_.emplace_back(std::move(refusal)));
    } else if (findings_[same->second]->severity != Severity::error) {
      findings_[same->second] = &own_.emplace_back(std::move(refusal));
    }
  }
}

void Review::explain(const Analysis& analysis, const ReviewOptions& options) {
  Explainer explainer(analysis, options.steps, options.cancelled);
  fits_k_ = !analysis.has_syntax_error();
  for (const SymbolId rule : analysis.grammar().rules()) {
    for (const Finding& finding : analysis.findings_of(rule)) {
      const bool deep = options.depth == Depth::searches && is_explained(finding, options.explains_hints);
      const bool wanted = is_explained(finding, options.explains_hints || k_ > 1);
      if (auto explanation = wanted ? explainer.illustrate(finding) : std::nullopt) {
        if (deep || k_ > 1) explainer.search(*explanation, deep ? usual_max_k(analysis.grammar()) : k_, deep);
        explanations_.emplace(&finding, std::move(*explanation));
      }
      fits_k_ = fits_k_ && finding.code != Code::left_recursion && finding.code != Code::empty_loop &&
                (!finding.is_conflict() || is_settled(finding));
    }
  }
  for (const Finding*& finding : findings_) {
    if (const Explanation* explanation = explanation_of(*finding)) finding = revise(analysis, *finding, *explanation);
  }
  std::erase(findings_, nullptr);
}

const Finding* Review::revise(const Analysis& analysis, const Finding& finding, const Explanation& explanation) {
  const bool settled = is_settled(finding);
  if (settled && finding.code != Code::missing_factoring) return nullptr;
  Finding& revised = own_.emplace_back(finding);
  if (settled) {
    revised.severity = Severity::hint;
    revised.tokens.clear();
    revised.message =
        formatted("These alternatives begin alike. With k={} that causes no conflict, but it can be factored out.", k_);
    return &revised;
  }
  revised = with_else_named(analysis, finding);
  append(revised.notes, describe_example(analysis.grammar(), explanation));
  if (std::string verdict = describe_search(analysis.grammar(), explanation); !verdict.empty())
    revised.notes.push_back(std::move(verdict));
  // The chain tells in full what the finding's last link only sums up.
  if (!explanation.reasons.empty() && finding.code == Code::first_follow_conflict &&
      explanation.decision != finding.rule)
    revised.related.pop_back();
  append(revised.related, std::span(explanation.reasons).first(std::min(explanation.reasons.size(), most_reasons)));
  return &revised;
}

const Explanation* Review::explanation_of(const Finding& finding) const {
  const auto found = explanations_.find(&finding);
  return found == explanations_.end() ? nullptr : &found->second;
}

bool Review::is_settled(const Finding& finding) const {
  const Explanation* explanation = explanation_of(finding);
  return explanation != nullptr && explanation->is_settled_by(k_);
}

}  // namespace gls

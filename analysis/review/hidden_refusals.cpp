#include "review/hidden_refusals.h"

#include "document/analyzer.h"
#include "notation/directives.h"
#include "review/lr_report.h"
#include "text/strings.h"

namespace gls {

bool may_hide_refusals(const Analysis& analysis) {
  const Options& options = analysis.grammar().options();
  return analysis.grammar().dialect().is_strict() && !analysis.is_rejected() &&
         options != Options{.notation = options.notation};
}

Findings find_refusals_without_options(const Analysis& analysis, const std::atomic<bool>* cancelled) {
  Setup setup = setup_like(analysis);
  setup.flags = {.notation = &analysis.grammar().notation()};
  // Blanks in place of the marker make each directive a plain comment, and keep all offsets.
  const SharedAnalysis plain =
      analyse(replace_all(analysis.text(), directive_marker, std::string(directive_marker.size(), ' ')), setup);
  const auto place_here = [&](Place place) {
    return analysis.grammar().sources().place_of(plain->locate(place).range);
  };
  Findings refusals;
  const auto add = [&](const Finding& finding) {
    if (!finding.refused) return;
    // The two analyses number their symbols differently, so only the words and the places are kept.
    Finding& copy =
        refusals.emplace_back(make_finding(finding.code, Severity::error, place_here(finding.place), finding.message));
    copy.refused = true;
    copy.notes = finding.notes;
    for (const Related& related : finding.related) {
      if (related.place.item.file == 0) copy.related.push_back({place_here(related.place), related.message});
    }
  };
  for (const Finding* finding : plain->findings()) add(*finding);
  if (LrReport::is_wanted(*plain)) {
    const LrReport report(*plain, cancelled);
    for (const Finding& finding : report.findings()) add(finding);
  }
  return refusals;
}

}  // namespace gls

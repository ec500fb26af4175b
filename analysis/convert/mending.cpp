#include "convert/mending.h"

#include "lalr/parser.h"
#include "rewrite/steps/operator_levels.h"
#include "rewrite/steps/rewrites.h"
#include "rewrite/writing/apply.h"
#include "rewrite/writing/verdict.h"
#include "support/format.h"
#include "support/limits.h"
#include "text/strings.h"

namespace gls {
namespace {

/// The grammar after the rewrite for a finding, or null if there is none.
SharedAnalysis mended(const Analysis& analysis, const Finding& finding, bool directly, Analyzer& analyzer) {
  if (finding.rule == no_symbol || (finding.code != Code::left_recursion && finding.code != Code::empty_loop))
    return nullptr;
  try {
    const Style style = find_style(analysis.grammar());
    Draft draft(analysis, style);
    if (finding.code == Code::empty_loop) {
      mend_empty_loop(draft, finding);
    } else if (directly && should_be_made_direct(analysis, finding.rule)) {
      make_recursion_direct(draft, finding.rule);
    } else if (const auto operators = directly ? find_operator_rule(draft, finding.rule) : std::nullopt) {
      write_operator_levels(draft, *operators, false);
    } else {
      remove_left_recursion(draft, finding.rule);
    }
    // A rule that this leaves unused stays, for conversion drops none.
    const SharedAnalysis after = apply(draft, analyzer);
    return after->text() == analysis.text() ? nullptr : after;
  } catch (const Refusal&) {
    return nullptr;
  }
}

/// Of a grammar that declares precedence, and is not too large to tell.
std::size_t count_open_conflicts(const Analysis& analysis) try {
  const Grammar& grammar = analysis.grammar();
  const Precedence precedence(grammar);
  if (!precedence.is_declared()) return 0;
  Budget budget(lalr::automaton_steps);
  return lalr::Parser(grammar, analysis.sets(), {}, budget).counts().conflicts();
} catch (const LimitExceeded&) {
  return 0;
}

}  // namespace

void mend_for_tool(Conversion& conversion, const std::string& file_name, const Progress& progress) {
  constexpr int most_tries = 200;
  Analyzer analyzer({file_name, {}, {}, {}});
  SharedAnalysis analysis = analyzer.update(conversion.text);
  const std::string_view tool = analysis->grammar().notation().tool;
  std::vector<std::string> rewritten;
  StringSet given_up;
  for (int tries = 0; tries < most_tries; ++tries) {
    const std::vector<const Finding*> refusals = refusals_of(*analysis);
    const auto next = std::find_if(refusals.begin(), refusals.end(),
                                   [&](const Finding* each) { return !given_up.contains(each->message); });
    if (next == refusals.end()) break;
    if (progress && (*next)->rule != no_symbol) {
      const int left = static_cast<int>(refusals.end() - next);
      progress(analysis->grammar().name((*next)->rule), 100 * tries / std::min(tries + left, most_tries));
    }
    SharedAnalysis after = mended(*analysis, **next, true, analyzer);
    if (!after || refusals_of(*after).size() >= refusals.size()) after = mended(*analysis, **next, false, analyzer);
    if (!after) {
      given_up.insert((*next)->message);
      continue;
    }
    const std::string name = in_backticks(analysis->grammar().name((*next)->rule));
    if (!contains(rewritten, name)) rewritten.push_back(name);
    analysis = after;
  }
  conversion.text = analysis->text();
  if (!rewritten.empty()) {
    conversion.left_out.push_back(
        formatted("Rewrote {}, whose left recursion or empty loop {} does not take. The language is the same.",
                  join_in_words(rewritten), tool));
  }
  if (const std::size_t count = count_open_conflicts(*analysis); count > 0) {
    conversion.left_out.push_back(
        formatted("{} will find {} that the precedence does not settle, so some inputs may group otherwise.", tool,
                  counted(count, "conflict")));
  }
  const std::vector<const Finding*> refusals = refusals_of(*analysis);
  if (!refusals.empty()) {
    conversion.left_out.push_back(formatted("{} will not accept the result, for {}. The first: {}", tool,
                                            counted(refusals.size(), "reason"), refusals[0]->message));
  }
}

}  // namespace gls

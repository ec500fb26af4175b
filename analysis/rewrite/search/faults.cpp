#include "rewrite/search/faults.h"

#include "support/format.h"

namespace gls {

bool is_fault(const Finding& finding) {
  return is_recursion(finding) || finding.code == Code::empty_loop || finding.is_conflict();
}

bool is_plain_fault(const Finding& finding) {
  return finding.code == Code::missing_factoring || finding.code == Code::duplicate_alternative;
}

bool is_recursion(const Finding& finding) { return finding.code == Code::left_recursion; }

std::vector<const Finding*> faults_of(const Analysis& analysis, const std::function<bool(const Finding&)>& wanted) {
  std::vector<const Finding*> faults;
  for (const SymbolId rule : analysis.grammar().rules()) {
    for (const Finding& finding : analysis.findings_of(rule)) {
      if (wanted(finding) && finding.place.item.file == 0 && !analysis.is_allowed(finding)) faults.push_back(&finding);
    }
  }
  return faults;
}

std::string key_of(const Analysis& analysis, const Finding& finding) {
  return analysis.grammar().name(finding.rule) + '\n' + finding.message;
}

std::string exact_key_of(const Analysis& analysis, const Finding& finding) {
  if (finding.decision == no_symbol || finding.decision == finding.rule) return key_of(analysis, finding);
  const Definition& group = analysis.grammar().definition(finding.decision);
  const auto& parts = analysis.grammar().definition(finding.rule).parts;
  const auto is_before = [&](const auto& a, const auto& b) {
    return analysis.locate(a->head()) < analysis.locate(b->head());
  };
  const auto part = std::lower_bound(parts.begin(), parts.end(), group.parts[0], is_before) - parts.begin();
  return formatted("{}\n{} {}", key_of(analysis, finding), part, group.node);
}

}  // namespace gls

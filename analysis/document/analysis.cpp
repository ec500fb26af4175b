#include "document/analysis.h"

#include "support/containers.h"

namespace gls {

const Uses& Analysis::uses() const {
  std::call_once(uses_found_, [&] { uses_.emplace(grammar_); });
  return *uses_;
}

bool Analysis::has_sentences() const {
  return !grammar_.starts().empty() &&
         all_of(grammar_.starts(), [&](SymbolId start) { return sets_.productive(start); });
}

std::vector<const Finding*> Analysis::findings() const {
  struct Entry {
    ByteRange range;
    const Finding* finding;
  };
  std::vector<Entry> entries;
  const auto add = [&](const Findings& findings) {
    for (const Finding& finding : findings) {
      if (finding.place.item.file == 0 && !is_allowed(finding))
        entries.push_back({locate(finding.place).range, &finding});
    }
  };
  add(file_findings_);
  for (const SymbolId rule : grammar_.rules()) add(findings_of(rule));
  std::sort(entries.begin(), entries.end(), [](const Entry& a, const Entry& b) {
    if (a.range != b.range) return a.range < b.range;
    return std::tie(a.finding->code, a.finding->message) < std::tie(b.finding->code, b.finding->message);
  });
  std::vector<const Finding*> sorted;
  sorted.reserve(entries.size());
  for (const Entry& entry : entries) sorted.push_back(entry.finding);
  return sorted;
}

const Findings& Analysis::findings_of(SymbolId rule) const {
  static const Findings none;
  return rejected_ || !by_rule_[rule] ? none : by_rule_[rule]->findings;
}

bool Analysis::is_allowed(const Finding& finding) const {
  // `allow tool-error` says in so many words that the author knows better than we do what the tool takes.
  if (finding.refused && finding.code != Code::tool_error) return false;
  return std::binary_search(allowed_rules_.begin(), allowed_rules_.end(), std::pair(finding.code, finding.rule)) ||
         (finding.place.item.file == 0 && std::binary_search(allowed_items_.begin(), allowed_items_.end(),
                                                             std::pair(finding.code, finding.place.item.id)));
}

std::size_t Analysis::count_assumptions() const {
  return static_cast<std::size_t>(
      std::count_if(file_findings_.begin(), file_findings_.end(), [&](const Finding& finding) {
        return finding.code == Code::assumption && finding.place.item.file == 0 && !is_allowed(finding);
      }));
}

bool Analysis::has_syntax_error() const {
  return rejected_ || any_of(file_findings_, [](const Finding& finding) {
           return finding.code == Code::syntax || finding.code == Code::limit;
         });
}

}  // namespace gls

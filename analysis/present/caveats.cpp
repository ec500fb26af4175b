#include "present/caveats.h"

#include "present/reading.h"
#include "sets/spelling.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

bool spoils_reading(Code code) {
  return code == Code::syntax || code == Code::limit || code == Code::not_a_grammar || code == Code::foreign_notation ||
         code == Code::missing_import || code == Code::bad_directive;
}

/// Quotes the first of the findings that are `wanted`, and counts the others.
template <typename Wanted>
std::optional<Caveat> caveat_of_findings(const Analysis& analysis, bool warning, std::string_view lead, Wanted wanted) {
  const Finding* first = nullptr;
  std::size_t count = 0;
  for (const Finding& finding : analysis.file_findings()) {
    if (finding.place.item.file != 0 || !wanted(finding)) continue;
    ++count;
    if (first == nullptr || analysis.locate(finding.place) < analysis.locate(first->place)) first = &finding;
  }
  if (first == nullptr) return std::nullopt;
  if (analysis.is_rejected()) return Caveat{warning, first->message, first->place};
  const std::uint32_t line = analysis.file().lines.line_of(analysis.locate(first->place).range.begin) + 1;
  const std::string others = count > 1 ? formatted(" The findings list {} more.", count - 1) : "";
  return Caveat{warning, formatted("{} Line {}: {}{}", lead, line, first->message, others), first->place};
}

/// A first rule that lacks its arrow, such as `E T X`, is taken for a title and gets no finding. It names rules,
/// though.
std::optional<Caveat> caveat_of_ignored_line(const Analysis& analysis) {
  const Grammar& grammar = analysis.grammar();
  const std::vector<ByteRange> ignored = find_passed_over(analysis.file());
  if (ignored.empty() || grammar.dialect().document != Document::none) return std::nullopt;
  StringSet rules;
  for (const SymbolId rule : grammar.rules()) rules.insert(show_rule(grammar, rule));
  for (const ByteRange range : ignored) {
    const std::string_view text = range.in(analysis.text());
    if (!any_of(split(text), [&](std::string_view word) { return rules.contains(std::string(word)); })) continue;
    return Caveat{false,
                  formatted("Line {}, {}, is ignored as a note. If it is meant as a rule, it lacks its arrow.",
                            analysis.file().lines.line_of(range.begin) + 1, in_backticks(text)),
                  grammar.sources().place_of(range)};
  }
  return std::nullopt;
}

/// Such as `number -> digit number | digit`, which looks like any other rule.
std::optional<Caveat> caveat_of_spelled_tokens(const Grammar& grammar) {
  constexpr std::size_t most_named = 12;
  std::vector<std::string> names;
  StringSet seen;
  Place first;
  grammar.sources().for_each_item([&](ItemRef ref, const Item& item) {
    if (!item.spelled_token || !seen.emplace(item.name()).second) return;
    if (names.empty()) first = {ref, item.head.range};
    if (names.size() < most_named) names.push_back(in_backticks(item.name()));
  });
  if (names.empty()) return std::nullopt;
  if (seen.size() > most_named) names.push_back(formatted("{} more", seen.size() - most_named));
  const std::string_view rest =
      seen.size() == 1 ? "is read as the definition of a token, so it has no sets and no row of its own"
                       : "are read as definitions of tokens, so they have no sets and no rows of their own";
  return Caveat{false, formatted("{} {}.", join_in_words(names), rest), first};
}

}  // namespace

std::vector<Caveat> find_caveats(const Analysis& analysis) {
  const auto is_fault = [](const Finding& finding) { return spoils_reading(finding.code); };
  const auto is_guess = [&](const Finding& finding) {
    return finding.code == Code::assumption && !analysis.is_allowed(finding) &&
           !analysis.file().tree[finding.place.item.id].spelled_token;
  };
  std::vector<Caveat> caveats;
  const auto add = [&](std::optional<Caveat> caveat) {
    if (caveat) caveats.push_back(std::move(*caveat));
  };
  add(caveat_of_findings(analysis, true, "These results may be wrong, as not all of the grammar was read.", is_fault));
  add(caveat_of_findings(analysis, false, "These results rest on an assumption.", is_guess));
  if (caveats.empty()) add(caveat_of_ignored_line(analysis));
  add(caveat_of_spelled_tokens(analysis.grammar()));
  return caveats;
}

}  // namespace gls

// Alternatives that are written with the same beginning.
//
//     T -> int * T | int | ( E )
//          ^^^       ^^^
#include <map>

#include "checks/rule_checks.h"
#include "sets/spelling.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

Finding describe_family(const Decision& decision, const std::vector<std::uint32_t>& members) {
  const auto& productions = decision.definition.productions;
  const Production& lead = productions[members[0]];
  std::vector<NodeId> prefix = elements_of(lead);
  TokenSet seen;
  TokenSet tokens;
  for (const std::uint32_t way : members) {
    const std::vector<NodeId> elements = elements_of(productions[way]);
    const auto alike = [&](NodeId ours, NodeId theirs) {
      return shape_of(*lead.part, ours) == shape_of(*productions[way].part, theirs);
    };
    prefix.erase(std::mismatch(prefix.begin(), prefix.end(), elements.begin(), elements.end(), alike).first,
                 prefix.end());
    const TokenSet predicted = decision.predict(way);
    tokens |= seen & predicted;
    seen |= predicted;
  }
  const auto prefix_place = [&](std::uint32_t way) {
    const std::vector<NodeId> elements = elements_of(productions[way]);
    const Item& item = *productions[way].part->item;
    return Place{productions[way].part->ref,
                 {item[elements[0]].range.begin, item[elements[prefix.size() - 1]].range.end}};
  };

  const Grammar& grammar = decision.grammar;
  const SymbolId rule = decision.definition.owner;
  const std::string name = in_backticks(show_rule(grammar, rule));
  const Place place = prefix_place(members[0]);
  const std::string shared = in_backticks(summary_of(*lead.part->item, lead.node, place.range, 60));
  const bool two = members.size() == 2;
  const std::string parties =
      two ? formatted("{} and {}", decision.shown(members[0]), decision.shown(members[1]))
          : formatted("{}, {} and {} more", decision.shown(members[0]), decision.shown(members[1]), members.size() - 2);
  const std::string message =
      tokens.empty() ? formatted("In {}, {} begin with {}. That causes no conflict, but it can be factored out.", name,
                                 parties, shared)
                     : formatted("{} cannot choose between {}: {} begin with {}. Factor it out.", name, parties,
                                 two ? "both" : "all", shared);
  Finding finding =
      make_finding(Code::missing_factoring, conflict_severity(grammar, tokens.empty() || decision.is_settled(members)),
                   place, message, rule);
  for (std::size_t i = 1; i < members.size() && i <= most_related; ++i) {
    finding.related.push_back({prefix_place(members[i]), formatted("This begins with {} too.", shared)});
  }
  finding.tokens = std::move(tokens);
  finding.decision = decision.symbol;
  finding.ways = members;
  return finding;
}

}  // namespace

void check_factoring(const Decision& decision, Findings& findings) {
  std::map<std::uint32_t, std::vector<std::uint32_t>> families;
  for (std::uint32_t i = 0; i < decision.ways.size(); ++i) {
    const Decision::Way& way = decision.ways[i];
    if (way.family == i || way.original != i || way.left_recursive) continue;
    std::vector<std::uint32_t>& members = families[way.family];
    if (members.empty() && !decision.ways[way.family].left_recursive) members.push_back(way.family);
    members.push_back(i);
  }
  for (const auto& [lead, members] : families) {
    if (members.size() > 1) findings.push_back(describe_family(decision, members));
  }
}

}  // namespace gls

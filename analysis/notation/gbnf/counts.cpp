// llama.cpp writes a repetition out as rules, and limits the count times the rules that it has made for the operand.
// Those are one for each group, loop and optional copy, and one for each name that the file has not had before.
#include <unordered_set>

#include "notation/faults.h"
#include "notation/gbnf/gbnf.h"
#include "support/format.h"

namespace gls::gbnf {
namespace {

constexpr std::uint64_t repetition_limit = 2000;

struct Cost {
  std::uint64_t new_rules = 0;
  /// What a count behind the node is multiplied by.
  std::uint64_t weight = 1;
};

std::string describe_excess(std::uint64_t weight, std::uint64_t count) {
  if (weight == 1 || count >= repetition_limit)
    return formatted("llama.cpp repeats nothing more than {} times. Lower the count.", repetition_limit - 1);
  return formatted(
      "llama.cpp reckons {} rules for this repetition, and takes at most {}. In each copy it counts the groups, "
      "repetitions and names first mentioned there. Lower a count, or move what is repeated into a rule of its own.",
      weight * count, repetition_limit - 1);
}

Cost check_repeat(const Located& rule, const Node& repeat, Cost operand, Faults& faults) {
  const bool is_loop = repeat.max > repetition_limit;
  const std::uint64_t count = std::max(is_loop ? repeat.min : repeat.max, 1U);
  if (operand.weight * count >= repetition_limit) {
    faults.refuse(rule.at(repeat.mark), describe_excess(operand.weight, count));
    return {};
  }
  if (is_loop && repeat.max != unbounded) {
    faults.add(
        Fault::Kind::caution, rule.at(repeat.mark),
        formatted("llama.cpp ignores an upper bound over {}, and older builds refuse it. Lower it, or leave it out.",
                  repetition_limit));
  }
  const std::uint32_t optional_copies = repeat.max - std::min(repeat.min, repeat.max);
  return {.new_rules = operand.new_rules + (is_loop ? 1 : optional_copies), .weight = operand.weight * count};
}

}  // namespace

void check_counts(const Outline& outline, Faults& faults) {
  std::unordered_set<std::string_view> names;
  std::vector<Cost> costs;
  // Any name may stand in a broken rule, so none is known to be new after one.
  bool knows_names = true;
  for (const Located& rule : outline.items) {
    knows_names = knows_names && !rule->broken;
    if (rule->broken || rule->body == no_node) continue;
    names.insert(rule->name());
    costs.assign(rule->nodes.size(), {});
    for (NodeId id = 0; id < costs.size(); ++id) {
      const Node& node = rule->nodes[id];
      Cost& cost = costs[id];
      if (node.kind == NodeKind::repeat) {
        cost = check_repeat(rule, node, costs[node.first_child], faults);
      } else if (node.kind == NodeKind::name) {
        cost.new_rules = knows_names && names.insert(rule->value(node)).second ? 1 : 0;
      } else {
        for (const NodeId child : rule->children(id)) cost.new_rules += costs[child].new_rules;
        if (node.bracketed) cost.weight = ++cost.new_rules;
      }
    }
  }
}

}  // namespace gls::gbnf

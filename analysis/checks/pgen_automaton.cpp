// Python's pgen makes a deterministic automaton of each rule, which factors all that is written alike, and takes the
// longest match. It goes wrong only if some state has two different symbols that can begin with the same token.
#include <map>
#include <set>

#include "checks/rule_checks.h"
#include "sets/spelling.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

constexpr std::size_t most_steps = 200'000;

/// Thompson's automaton of a rule.
class Automaton {
 public:
  struct State {
    std::vector<std::uint32_t> free_moves;
    SymbolId symbol = no_symbol;
    std::uint32_t target = 0;
    Place place;
  };

  explicit Automaton(const Definition& rule) : states(1) {
    for (const auto& part : rule.parts) add(*part, part->item->body, 0);
  }

  std::vector<std::uint32_t> closure(const std::vector<std::uint32_t>& from) const {
    std::set<std::uint32_t> seen(from.begin(), from.end());
    for (std::vector<std::uint32_t> pending = from; !pending.empty();) {
      for (const std::uint32_t next : states[pop(pending)].free_moves) {
        if (seen.insert(next).second) pending.push_back(next);
      }
    }
    return {seen.begin(), seen.end()};
  }

  std::vector<State> states;

 private:
  std::uint32_t after(std::uint32_t from) {
    states[from].free_moves.push_back(size32(states));
    states.emplace_back();
    return size32(states) - 1;
  }

  /// Returns the state in which the node ends.
  std::uint32_t add(const Part& part, NodeId id, std::uint32_t from) {
    const Item& item = *part.item;
    const Node& node = item[id];
    const std::uint32_t begin = after(from);
    if (node.kind == NodeKind::sequence) {
      std::uint32_t end = begin;
      for (const NodeId child : item.children(id)) end = add(part, child, end);
      return end;
    }
    const std::uint32_t end = size32(states);
    states.emplace_back();
    if (node.kind == NodeKind::choice || node.kind == NodeKind::repeat) {
      for (const NodeId child : item.children(id)) {
        const std::uint32_t last = add(part, child, begin);
        states[last].free_moves.push_back(end);
        if (node.kind == NodeKind::repeat && node.max > 1) states[last].free_moves.push_back(begin);
      }
      if (node.kind == NodeKind::repeat && node.min == 0) states[from].free_moves.push_back(end);
    } else if (part.symbols[id] == no_symbol) {
      states[begin].free_moves.push_back(end);
    } else {
      states[begin] = {{}, part.symbols[id], end, part.place(id)};
    }
    return end;
  }
};

struct Rejection {
  SymbolId token;
  Place first;
  Place second;
  /// It is at the start of the rule, which is the only place that pgen checks.
  bool refused;
};

std::vector<Rejection> find_rejections(const Grammar& grammar, const Sets& sets, SymbolId rule) {
  const Automaton automaton(grammar.definition(rule));
  std::vector<Rejection> rejections;
  std::vector<std::vector<std::uint32_t>> pending{automaton.closure({0})};
  std::set<std::vector<std::uint32_t>> seen{pending[0]};
  for (std::size_t steps = 0; !pending.empty() && steps < most_steps && rejections.size() < 20;) {
    std::vector<std::pair<const Automaton::State*, TokenSet>> arcs;
    std::vector<std::vector<std::uint32_t>> targets;
    const bool at_start = steps == 0;
    for (const std::uint32_t index : pop(pending)) {
      const Automaton::State& state = automaton.states[index];
      if (steps += 1 + arcs.size(); state.symbol == no_symbol || steps > most_steps) continue;
      const auto same =
          std::find_if(arcs.begin(), arcs.end(), [&](const auto& arc) { return arc.first->symbol == state.symbol; });
      if (same != arcs.end()) {
        targets[static_cast<std::size_t>(same - arcs.begin())].push_back(state.target);
        continue;
      }
      TokenSet first;
      sets.add_first(grammar, {&state.symbol, 1}, first);
      for (const auto& [other, tokens] : arcs) {
        if (tokens.intersects(first))
          rejections.push_back({first_token(grammar, tokens & first), other->place, state.place, at_start});
      }
      arcs.emplace_back(&state, std::move(first));
      targets.push_back({state.target});
    }
    for (const auto& target : targets) {
      auto next = automaton.closure(target);
      steps += next.size();
      if (steps < most_steps && seen.insert(next).second) pending.push_back(std::move(next));
    }
  }
  return rejections;
}

}  // namespace

void raise_pgen_conflicts(const Grammar& grammar, const Sets& sets, SymbolId rule, Findings& findings) {
  if (sets.cycle(rule)) return;
  for (const Rejection& rejection : find_rejections(grammar, sets, rule)) {
    // The finding to raise is the one whose ways hold most of the two places, and that has the token if any has.
    const auto score = [&](const Finding& finding) {
      if (finding.decision == no_symbol) return 0;
      int points = finding.tokens.contains(rejection.token) ? 2 : 1;
      for (const Place place : {rejection.first, rejection.second}) {
        points += 2 * int{any_of(finding.ways, [&](std::uint32_t way) {
                    const Production& production = grammar.definition(finding.decision).productions[way];
                    return production.part->ref == place.item &&
                           (*production.part->item)[production.node].range.contains(place.range);
                  })};
      }
      return points;
    };
    const auto best = std::max_element(findings.begin(), findings.end(),
                                       [&](const Finding& a, const Finding& b) { return score(a) < score(b); });
    if (best == findings.end() || score(*best) == 0 || best->severity != Severity::hint) continue;
    best->severity = Severity::warning;
    raise_if(rejection.refused, grammar, *best);
    const std::string message = formatted("pgen cannot choose here: this can begin with {}.",
                                          in_backticks(show_token(grammar, rejection.token)));
    best->related.push_back({rejection.first, message});
    best->related.push_back({rejection.second, message});
  }
}

}  // namespace gls

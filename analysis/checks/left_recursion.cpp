// A rule that can begin with itself: directly, through other rules, or behind symbols that can be empty.
//
//     E -> E + T | T          A -> B x          P -> W P x | y
//          ^                  B -> A y | z      W -> s | ε
#include <unordered_map>

#include "checks/rule_checks.h"
#include "grammar/precedence.h"
#include "sets/spelling.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

using Recursion = Refusals::Recursion;

constexpr std::size_t largest_searched_cycle = 1000;

/// It can be empty without the help of another rule.
bool is_empty_by_itself(const Grammar& grammar, SymbolId symbol) {
  if (grammar[symbol].kind != SymbolKind::helper) return false;
  const Definition& helper = grammar.definition(symbol);
  return is_plainly_empty(grammar, symbol) || any_of(helper.productions, [&](const Production& production) {
           return all_of(helper.body(production), [&](SymbolId inner) { return is_empty_by_itself(grammar, inner); });
         });
}

/// A use, in the body of `from`, of the next symbol of the cycle.
struct Step {
  SymbolId from;
  std::uint32_t production;
  std::uint32_t position;
};

struct Path {
  std::vector<Step> steps;
  bool complete = false;
};

/// Whether the tool, looking for left recursion, gets as far as the symbol at `index` of a body.
bool is_noticed(const Grammar& grammar, const Sets& sets, Symbols body, std::size_t index, Recursion kind) {
  switch (kind) {
    case Recursion::behind_plainly_empty:
      return all_of(body.first(index), [&](SymbolId hider) { return is_plainly_empty(grammar, hider); });
    case Recursion::behind_own_options:
      return all_of(body.first(index), [&](SymbolId hider) { return is_empty_by_itself(grammar, hider); });
    case Recursion::circular:
      return sets.nullable(body.subspan(index + 1));
    default:
      return kind == Recursion::all;
  }
}

/// A shortest way from the rule back to itself. In a huge cycle, where that would cost too much for every one of its
/// rules, only the first step.
Path find_cycle(const Grammar& grammar, const Sets& sets, SymbolId rule, Recursion kind = Recursion::all) {
  const Cycle& cycle = sets.cycle(rule);
  const std::size_t most_visits = cycle->size() <= largest_searched_cycle ? SIZE_MAX : 12;
  std::vector<std::pair<Step, std::size_t>> reached{{{}, 0}};  // With the index of the step before.
  std::vector<SymbolId> symbols{rule};
  std::unordered_set<SymbolId> seen;
  const auto path_to = [&](std::size_t index, bool complete) {
    Path path{{}, complete};
    for (; index != 0; index = reached[index].second) path.steps.push_back(reached[index].first);
    std::reverse(path.steps.begin(), path.steps.end());
    return path;
  };
  std::size_t other_rule = 0;
  for (std::size_t next = 0; next < symbols.size() && (next < most_visits || other_rule == 0); ++next) {
    const Definition& definition = grammar.definition(symbols[next]);
    if (next > 0 && cycle->size() > largest_searched_cycle && definition.symbols.size() > 1000 && other_rule != 0)
      continue;
    for (std::uint32_t i = 0; i < definition.productions.size(); ++i) {
      std::uint32_t position = definition.productions[i].begin;
      for (const SymbolId symbol : sets.left_edge(definition.body(i))) {
        const std::size_t index = position - definition.productions[i].begin;
        if (sets.cycle(symbol) == cycle && is_noticed(grammar, sets, definition.body(i), index, kind) &&
            (symbol == rule || seen.insert(symbol).second)) {
          reached.push_back({{symbols[next], i, position}, next});
          symbols.push_back(symbol);
          if (symbol == rule) return path_to(reached.size() - 1, true);
          if (other_rule == 0 && grammar.is_rule(symbol)) other_rule = reached.size() - 1;
        }
        ++position;
      }
    }
  }
  return path_to(other_rule, false);
}

/// Whether a name is the first thing in an alternative, labels aside, and has no arguments.
bool opens_plainly(const Production& production, NodeId name) {
  const Item& item = *production.part->item;
  for (const NodeId child : item.children(production.node)) {
    const Node& node = item[child];
    if (node.kind != NodeKind::attachment) return child == name && !includes(item.source(node), "[");
    if (node.is_code()) return false;
  }
  return false;
}

/// As `s : s s 'a' | ;`. The first `s` can be empty, so the rule can begin with the second too.
bool recurs_behind_itself(const Grammar& grammar, const Sets& sets, SymbolId rule) {
  const Definition& definition = grammar.definition(rule);
  return sets.nullable(rule) && any_of(definition.productions, [&](const Production& production) {
           const Symbols body = definition.body(production);
           return !body.empty() && body[0] == rule && contains(sets.left_edge(body.subspan(1)), rule);
         });
}

/// ANTLR 4 rewrites a rule whose own alternatives begin with its name, if one alternative does not, and something
/// that is not empty follows the name.
bool antlr_accepts(const Grammar& grammar, const Sets& sets, SymbolId rule) {
  if (sets.cycle(rule)->size() > 1 || recurs_behind_itself(grammar, sets, rule)) return false;
  const Definition& definition = grammar.definition(rule);
  bool has_way_out = false;
  for (const Production& production : definition.productions) {
    const Symbols body = definition.body(production);
    const bool direct =
        !body.empty() && body[0] == rule && opens_plainly(production, definition.nodes[production.begin]);
    if (direct ? sets.nullable(body.subspan(1)) : contains(sets.left_edge(body), rule)) return false;
    has_way_out = has_way_out || !direct;
  }
  return has_way_out;
}

/// `refused` is the left recursion that a parser of this kind does not get away with.
Severity severity_of(const Grammar& grammar, const Sets& sets, SymbolId rule, Target target, Recursion refused) {
  if (target == Target::lr || (target == Target::antlr && antlr_accepts(grammar, sets, rule))) return Severity::hint;
  if (refused == Recursion::all || sets.cycle(rule)->size() > largest_searched_cycle) return Severity::error;
  return find_cycle(grammar, sets, rule, refused).complete ? Severity::error : Severity::warning;
}

/// As `S -> S S | ( S )`, which has no operator to speak of.
bool is_only_doubled(const Definition& definition, SymbolId rule) {
  const auto is_open = [&](const Production& production) {
    const Symbols body = definition.body(production);
    return !body.empty() && (body.front() == rule || body.back() == rule);
  };
  return any_of(definition.productions, is_open) && all_of(definition.productions, [&](const Production& production) {
           const Symbols body = definition.body(production);
           return !is_open(production) || (body.size() == 2 && body[0] == body[1]);
         });
}

/// Also where the operator has a rule of its own, as in `E -> Sum | id` and `Sum -> E + E`.
bool needs_precedence(const Grammar& grammar, SymbolId rule) {
  const auto has_way = [&](SymbolId head, SymbolId ends, bool alone) {
    const Definition& definition = grammar.definition(head);
    return any_of(definition.productions, [&](const Production& production) {
      const Symbols body = definition.body(production);
      return !body.empty() && (body.size() == 1) == alone && body.front() == ends && body.back() == ends;
    });
  };
  const Definition& own = grammar.definition(rule);
  return has_rival_operators(grammar, rule) || any_of(own.productions, [&](const Production& production) {
           const Symbols body = own.body(production);
           return !body.empty() && body.front() == body.back() && grammar.is_rule(body[0]) && body[0] != rule &&
                  has_way(body[0], rule, body.size() > 1);
         });
}

std::string advice(const Grammar& grammar, const Sets& sets, SymbolId rule, Severity severity) {
  if (!sets.productive(rule)) return "It has no way out either: add an alternative that does not need it.";
  if (severity == Severity::hint)
    return "That suits this kind of parser, but a recursive-descent parser would need it rewritten.";
  if (grammar.notation().meaning.precedence == Meaning::Precedence::none && needs_precedence(grammar, rule))
    return is_only_doubled(grammar.definition(rule), rule)
               ? "It is ambiguous too, as three of it in a row can be grouped in two ways: write it as a list."
               : "It is ambiguous too, as its operators have no precedence: write one rule for each level.";
  if (grammar.target() == Target::antlr && recurs_behind_itself(grammar, sets, rule))
    return "It can be empty, so it can also begin with its second use in an alternative, which ANTLR does not accept: "
           "rewrite it so that it cannot be empty.";
  if (grammar.target() == Target::antlr)
    return "ANTLR accepts only a rule's own name at the very start of its alternatives, with no arguments: rewrite it "
           "so, or as a loop.";
  return formatted("A top-down parser would never get past it: rewrite it with {}.",
                   grammar.dialect().has_groups() ? "a loop" : "a tail rule");
}

/// The other alternatives that begin with the rule's own name.
void link_direct_uses(const Grammar& grammar, SymbolId rule, const Step& reported, Finding& finding) {
  const Definition& definition = grammar.definition(rule);
  for (const Production& production : definition.productions) {
    const bool direct = production.begin < production.end && definition.symbols[production.begin] == rule;
    if (!direct || (reported.from == rule && reported.position == production.begin)) continue;
    if (finding.related.size() >= most_related) return;
    finding.related.push_back(
        {production.part->place(definition.nodes[production.begin]), "This alternative begins with it too."});
  }
}

}  // namespace

void check_left_recursion(const Grammar& grammar, const Sets& sets, SymbolId rule, Findings& findings) {
  if (!sets.cycle(rule)) return;
  const Path path = find_cycle(grammar, sets, rule);
  const std::string name = in_backticks(show_rule(grammar, rule));
  const Notation& notation = grammar.notation();
  const Severity for_tool = severity_of(grammar, sets, rule, notation.meaning.target, notation.refusals.left_recursion);
  const auto target = grammar.is_tolerated() ? grammar.target() : grammar.options().target;
  Finding finding =
      make_finding(Code::left_recursion, target ? severity_of(grammar, sets, rule, *target, Recursion::all) : for_tool,
                   {}, {}, rule);
  finding.refused = grammar.dialect().is_strict() && for_tool == Severity::error;

  std::vector<std::string> names{name};
  std::vector<std::string> hiders;
  bool consumes_nothing = path.complete;
  for (const Step& step : path.steps) {
    const Definition& definition = grammar.definition(step.from);
    const Production& production = definition.productions[step.production];
    for (std::uint32_t before = production.begin; before < step.position && hiders.size() < 3; ++before) {
      hiders.push_back(in_backticks(summary_of(*production.part->item, definition.nodes[before], 60)));
    }
    consumes_nothing =
        consumes_nothing && sets.nullable(definition.body(production).subspan(step.position - production.begin + 1));
    const SymbolId next = definition.symbols[step.position];
    if (!grammar.is_rule(next)) continue;
    const Place place = production.part->place(definition.nodes[step.position]);
    if (names.size() == 1) {
      finding.place = place;
    } else if (finding.related.size() < most_related) {
      finding.related.push_back(
          {place, formatted("{} can begin with {}.", names.back(), in_backticks(show_rule(grammar, next)))});
    }
    names.push_back(in_backticks(show_rule(grammar, next)));
  }
  link_direct_uses(grammar, rule, path.steps[0], finding);
  if (finding.related.empty())
    finding.related.push_back({grammar.definition(rule).parts[0]->head(), formatted("{} begins here.", name)});

  const bool direct = path.complete && names.size() == 2;
  if (names.size() > 8) names.erase(names.begin() + 6, names.end() - 1), names.insert(names.end() - 1, "…");
  if (!path.complete) append(names, std::initializer_list<std::string>{"…", name});
  const std::string behind = hiders.empty() ? "" : formatted(", as {} can be empty", join_in_words(hiders));
  finding.message = formatted(
      "{} is left-recursive: it can {} itself{}{}. {}", name, consumes_nothing ? "derive just" : "begin with",
      direct ? "" : formatted(" ({})", join(names, " → ")), behind, advice(grammar, sets, rule, finding.severity));
  findings.push_back(std::move(finding));
}

}  // namespace gls

// A decision whose ways share a token of PREDICT, for any cause but left recursion or a written prefix.
//
//     P -> x | Q          L -> else S | ε          q ::= 'w' (r 'y')*
//     Q -> x y            (`else` can follow L)    (`r` can follow q)
#include <map>

#include "checks/rule_checks.h"
#include "sets/spelling.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

struct Clash {
  /// All tokens that predict two families, and those among them that can begin two.
  TokenSet tokens;
  TokenSet beginning;
  std::size_t nullable_families = 0;
};

/// Ways that are written with the same beginning count as one, and left-recursive ways as none.
Clash find_clash(const Decision& decision) {
  std::vector<std::uint32_t> order;
  for (std::uint32_t i = 0; i < decision.ways.size(); ++i) {
    if (!decision.ways[i].left_recursive) order.push_back(i);
  }
  std::stable_sort(order.begin(), order.end(),
                   [&](std::uint32_t a, std::uint32_t b) { return decision.ways[a].family < decision.ways[b].family; });
  Clash clash;
  TokenSet seen;
  TokenSet seen_first;
  TokenSet tokens;
  for (std::size_t next = 0; next < order.size();) {
    tokens.clear();
    bool nullable = false;
    for (const std::uint32_t family = decision.ways[order[next]].family;
         next < order.size() && decision.ways[order[next]].family == family; ++next) {
      tokens |= decision.ways[order[next]].first;
      nullable = nullable || decision.ways[order[next]].nullable;
    }
    clash.beginning |= seen_first & tokens;
    seen_first |= tokens;
    if (nullable) tokens |= decision.sets.follow(decision.symbol);
    clash.nullable_families += nullable ? 1 : 0;
    clash.tokens |= seen & tokens;
    seen |= tokens;
  }
  return clash;
}

/// What stands after a helper in its own rule and can begin with `token`; else the rule's name, as the token follows
/// it.
Related find_follower(const Decision& decision, SymbolId token) {
  const Grammar& grammar = decision.grammar;
  const SymbolId rule = decision.definition.owner;
  const std::string shown = token == end_of_input ? "The end of input" : in_backticks(show_token(grammar, token));
  const std::vector<SymbolId>& helpers = grammar.definition(rule).helpers;
  // In a huge rule, searching it for each of its conflicts would cost more than it tells.
  if (helpers.size() > 500) return {decision.place(0), formatted("{} can come after this.", shown)};
  // A helper is made after those inside it, so one pass finds all that can end with the decision.
  std::vector<SymbolId> users(std::find(helpers.begin(), helpers.end(), decision.symbol), helpers.end());
  users.push_back(rule);
  std::vector<SymbolId> enders{decision.symbol};
  for (const SymbolId user : users) {
    const Definition& definition = grammar.definition(user);
    for (const Production& production : definition.productions) {
      bool after = false;
      for (std::uint32_t i = production.begin; i < production.end; ++i) {
        const SymbolId symbol = definition.symbols[i];
        if (after && (symbol == token || decision.sets.first(symbol).contains(token))) {
          return {production.part->place(definition.nodes[i]), formatted("{} can come next, here.", shown)};
        }
        after = (after && decision.sets.nullable(symbol)) || contains(enders, symbol);
      }
      if (after && enders.back() != user) enders.push_back(user);
    }
  }
  return {grammar.definition(rule).parts[0]->head(),
          formatted("{} can follow {}.", shown, in_backticks(show_rule(grammar, rule)))};
}

void describe_repeat(const Decision& decision, const std::string& name, Finding& finding) {
  const bool loop = decision.definition.role == Role::loop;
  finding.place = decision.place(0);
  if (decision.ways[0].nullable) {
    finding.message =
        formatted("{} cannot choose whether to enter this option, as {} can be empty anyway. Drop the option.", name,
                  decision.shown(0));
  } else {
    finding.message = formatted(
        "{} cannot choose whether to {} {}: a next token {} may be its start, or the start of what comes after it. "
        "Merge "
        "the two, or make them begin differently.",
        name, loop ? "repeat" : "take the optional", decision.shown(0),
        tokens_in_words(decision.grammar, finding.tokens, "or"));
  }
  finding.related.push_back(find_follower(decision, first_token(decision.grammar, finding.tokens)));
}

void describe_choice(const Decision& decision, const Clash& clash, const std::string& name, Finding& finding) {
  const Grammar& grammar = decision.grammar;
  // The message names one pair: the first two families that the first token predicts.
  const bool begins = !clash.beginning.empty();
  const bool both_empty = !begins && clash.nullable_families > 1;
  const SymbolId token = first_token(grammar, begins ? clash.beginning : clash.tokens);
  std::vector<std::uint32_t> pair;
  for (const std::uint32_t way : finding.ways) {
    const Decision::Way& each = decision.ways[way];
    const bool party = both_empty ? each.nullable : each.first.contains(token) || (!begins && each.nullable);
    if (party && pair.size() < 2 && (pair.empty() || decision.ways[pair[0]].family != each.family)) pair.push_back(way);
  }
  if (!begins && !both_empty && decision.ways[pair.at(0)].nullable) std::swap(pair[0], pair[1]);
  const std::uint32_t marked = begins || both_empty ? pair.at(1) : pair.at(0);
  const TokenSet shared = begins ? decision.ways[pair[0]].first & decision.ways[pair[1]].first
                                 : decision.predict(pair[0]) & decision.predict(pair[1]);
  const std::string tokens = tokens_in_words(grammar, shared, "or");
  const std::string subject = decision.symbol == finding.rule ? name : "the group";
  const std::string cause =
      begins ? formatted("both can begin with {}. Factor out what they share, or make them begin differently.", tokens)
      : both_empty ? "both can be empty. Let only one of them be."
                   : formatted(
                         "a next token {0} may be the start of {1}, or {2} may be empty and the token come after it. "
                         "Merge {2} with what "
                         "follows it, or make them begin differently.",
                         tokens, decision.shown(pair[0]), subject);
  const std::size_t others = finding.ways.size() - 2;
  finding.place = decision.place(marked);
  finding.message = formatted(
      "{} cannot choose between {} and {}: {}{}", name, decision.shown(pair[0]), decision.shown(pair[1]), cause,
      others == 0 ? ""
                  : formatted(" {} more {} too.", others, others == 1 ? "alternative clashes" : "alternatives clash"));

  const auto link = [&](std::uint32_t way) {
    const TokenSet beginning = decision.ways[way].first & finding.tokens;
    finding.related.push_back(
        {decision.place(way), beginning.empty() || (both_empty && decision.ways[way].nullable)
                                  ? "This can be empty."
                                  : formatted("This can begin with {}.", tokens_in_words(grammar, beginning, "or"))});
  };
  link(marked == pair[0] ? pair[1] : pair[0]);
  for (const std::uint32_t way : finding.ways) {
    if (!contains(pair, way) && finding.related.size() < most_related) link(way);
  }
  if (!begins && !both_empty && decision.symbol != finding.rule)
    finding.related.push_back(find_follower(decision, token));
}

}  // namespace

void check_conflicts(const Decision& decision, Findings& findings) {
  if (decision.clashes.empty()) return;
  Clash clash = find_clash(decision);
  if (clash.tokens.empty()) return;
  Finding finding;
  finding.code =
      clash.beginning.empty() && clash.nullable_families < 2 ? Code::first_follow_conflict : Code::first_first_conflict;
  finding.rule = decision.definition.owner;
  finding.decision = decision.symbol;
  finding.tokens = clash.tokens;
  const bool follow_clashes = decision.sets.follow(decision.symbol).intersects(clash.tokens);
  for (std::uint32_t i = 0; i < decision.ways.size(); ++i) {
    const Decision::Way& way = decision.ways[i];
    if (!way.left_recursive && (way.first.intersects(clash.tokens) || (way.nullable && follow_clashes)))
      finding.ways.push_back(i);
  }
  finding.severity = conflict_severity(decision.grammar, decision.is_settled(finding.ways));
  const std::string name = in_backticks(show_rule(decision.grammar, finding.rule));
  decision.is_choice() ? describe_choice(decision, clash, name, finding) : describe_repeat(decision, name, finding);
  const bool empty_option = decision.definition.role == Role::option && decision.ways[0].nullable;
  raise_if(empty_option && decision.grammar.notation().refusals.empty_options, decision.grammar, finding);
  findings.push_back(std::move(finding));
}

}  // namespace gls

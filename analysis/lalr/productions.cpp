#include "lalr/productions.h"

#include "support/containers.h"

namespace gls::lalr {
namespace {

using Way = std::pair<SymbolId, const Production*>;

/// The order does not depend on ids, which differ after edits.
std::vector<Way> useful_ways(const Grammar& grammar, const Sets& sets) {
  std::vector<Way> ways;
  std::vector<bool> listed(grammar.size());
  const auto can_end = [&](SymbolId symbol) { return !grammar.is_defined(symbol) || sets.productive(symbol); };
  const auto add = [&](SymbolId head) {
    listed[head] = true;
    for (const Production& production : grammar.definition(head).productions) {
      if (all_of(grammar.definition(head).body(production), can_end)) ways.emplace_back(head, &production);
    }
  };
  for (const SymbolId rule : grammar.rules()) add(rule);
  if (any_of(grammar.rules(), [&](SymbolId rule) { return grammar.definition(rule).parts.size() > 1; })) {
    const auto place = [&](const Way& way) { return grammar.sources().locate(way.second->part->head()); };
    std::stable_sort(ways.begin(), ways.end(), [&](const Way& a, const Way& b) { return place(a) < place(b); });
  }
  for (std::size_t i = 0; i < ways.size(); ++i) {
    const auto [head, production] = ways[i];
    for (const SymbolId symbol : grammar.definition(head).body(*production)) {
      if (grammar.is_defined(symbol) && !listed[symbol]) add(symbol);
    }
  }
  return ways;
}

void add_rule(Productions& to, Rule rule, Symbols body) {
  rule.first_item = size32(to.symbols);
  rule.length = size32(body);
  append(to.symbols, body);
  to.symbols.push_back(no_symbol);
  to.rule_of_item.resize(to.symbols.size(), size32(to.rules));
  if (rule.head != no_symbol) to.rules_of[rule.head].push_back(size32(to.rules));
  to.rules.push_back(rule);
}

/// Their rules come before the production's own, which decides a conflict between reductions.
void add_actions(Productions& to, const Definition& definition, const Production& production,
                 std::vector<SymbolId>& body) {
  std::uint32_t position = production.begin;
  std::uint32_t added = 0;
  for (const auto& [action, next] : inner_actions(production)) {
    while (position < production.end && definition.nodes[position] < action) ++position;
    const SymbolId symbol = size32(to.rules_of);
    to.rules_of.emplace_back();
    to.nullable.push_back(true);
    add_rule(to, {.head = symbol, .production = &production, .action = action}, {});
    body.insert(body.begin() + position - production.begin + added++, symbol);
  }
}

}  // namespace

Productions::Productions(const Grammar& grammar, const Sets& sets, Form form)
    : rules_of(grammar.size()), nullable(grammar.size()) {
  for (const SymbolId start : grammar.starts()) add_rule(*this, {}, std::array{start, end_of_input});
  const bool has_actions = form == Form::for_generator && grammar.notation().meaning.target == Target::lr;
  std::vector<SymbolId> own;
  for (const auto& [head, production] : useful_ways(grammar, sets)) {
    const Definition& definition = grammar.definition(head);
    nullable[head] = sets.nullable(head);
    own.assign(definition.body(*production).begin(), definition.body(*production).end());
    if (form == Form::for_generator && definition.role == Role::loop && !own.empty() && own.back() == head)
      std::rotate(own.begin(), own.end() - 1, own.end());
    if (has_actions && definition.role == Role::rule) add_actions(*this, definition, *production, own);
    add_rule(*this, {head, production}, own);
  }
}

bool Productions::is_nullable(Symbols some) const {
  return all_of(some, [&](SymbolId symbol) { return nullable[symbol]; });
}

std::vector<std::pair<NodeId, NodeId>> inner_actions(const Production& production) {
  std::vector<std::pair<NodeId, NodeId>> actions;
  const Item& item = *production.part->item;
  NodeId open = no_node;
  for (const NodeId child : item.children(production.node)) {
    const bool is_action =
        item[child].kind == NodeKind::attachment && item[child].attachment != Attachment::alternative;
    if (!is_action && !production.part->matches_something(child)) continue;
    if (open != no_node) actions.emplace_back(open, child);
    open = is_action ? child : no_node;
  }
  return actions;
}

}  // namespace gls::lalr

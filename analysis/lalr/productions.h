// A grammar's useful productions, as an LR parser's generator sees them.
//
// An item is an index into `symbols`, where all right-hand sides stand in a row, each closed by no_symbol. The first
// productions are `accept -> start $`, one for each start symbol, and the others follow in the order of the text.
#pragma once

#include "sets/sets.h"

namespace gls::lalr {

using ItemIndex = std::uint32_t;
/// An index into `Productions::rules`.
using RuleIndex = std::uint32_t;

enum class Form : std::uint8_t {
  /// Just the grammar's own.
  plain,
  /// A loop is left-recursive. In a file for Yacc, an action in the middle of an alternative is an empty rule, with a
  /// symbol past the grammar's.
  for_generator,
};

struct Rule {
  /// no_symbol in a production of `accept`.
  SymbolId head = no_symbol;
  /// For an action, that in which it stands. Null for `accept`.
  const Production* production = nullptr;
  ItemIndex first_item = 0;
  std::uint32_t length = 0;
  NodeId action = no_node;

  ItemIndex last_item() const { return first_item + length; }
};

struct Productions {
  Productions(const Grammar& grammar, const Sets& sets, Form form);

  bool is_token(SymbolId symbol) const { return rules_of[symbol].empty(); }
  const Rule& rule_at(ItemIndex item) const { return rules[rule_of_item[item]]; }
  Symbols body(const Rule& rule) const { return Symbols(symbols).subspan(rule.first_item, rule.length); }
  /// How many symbols stand before the dot, and those after it.
  std::uint32_t dot(ItemIndex item) const { return item - rule_at(item).first_item; }
  Symbols rest(ItemIndex item) const { return body(rule_at(item)).subspan(dot(item)); }
  bool is_nullable(Symbols some) const;

  std::vector<SymbolId> symbols;
  std::vector<RuleIndex> rule_of_item;
  std::vector<Rule> rules;
  // By symbol:
  std::vector<std::vector<RuleIndex>> rules_of;
  std::vector<bool> nullable;
};

/// The actions of an alternative that a symbol or another action comes after, each with the node that does.
std::vector<std::pair<NodeId, NodeId>> inner_actions(const Production& production);

}  // namespace gls::lalr

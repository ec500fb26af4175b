#include "lalr/spelling.h"

#include "sets/spelling.h"
#include "text/strings.h"

namespace gls::lalr {
namespace {

/// Of a long body, the symbols around the dot.
std::string show_with_dot(const Grammar& grammar, const Productions& productions, const Rule& rule,
                          std::optional<std::uint32_t> dot, std::size_t most_around) {
  const auto around = static_cast<std::uint32_t>(std::min<std::size_t>(most_around, rule.length));
  const std::uint32_t middle = dot.value_or(rule.length);
  const std::uint32_t begin = middle - std::min(middle, around);
  const std::uint32_t end = std::min(rule.length, middle + around);
  const std::string& arrow = grammar.dialect().arrow;
  std::vector<std::string> words{show_lr_symbol(grammar, rule.head) + (arrow == ":"    ? ":"
                                                                       : arrow.empty() ? " →"
                                                                                       : " " + arrow)};
  if (begin > 0) words.emplace_back("…");
  for (std::uint32_t i = begin; i <= end; ++i) {
    if (i == dot) words.emplace_back("•");
    if (i < end) words.push_back(show_lr_symbol(grammar, productions.body(rule)[i]));
  }
  if (end < rule.length) words.emplace_back("…");
  if (words.size() == 1) words.emplace_back("ε");
  return join(words, " ");
}

}  // namespace

std::string show_lr_symbol(const Grammar& grammar, SymbolId symbol) {
  if (symbol == no_symbol) return "$accept";
  return symbol >= grammar.size() ? "{…}" : show_symbol(grammar, symbol);
}

std::string show_lr_rule(const Grammar& grammar, const Productions& productions, RuleIndex rule,
                         std::size_t most_around) {
  return show_with_dot(grammar, productions, productions.rules[rule], std::nullopt, most_around);
}

std::string show_item(const Grammar& grammar, const Productions& productions, ItemIndex item, std::size_t most_around) {
  return show_with_dot(grammar, productions, productions.rule_at(item), productions.dot(item), most_around);
}

std::optional<Place> place_of(const Rule& rule) {
  if (rule.production == nullptr || rule.production->part == nullptr) return std::nullopt;
  const Part& part = *rule.production->part;
  if (rule.action != no_node) return Place{part.ref, (*part.item)[rule.action].range};
  return part.place(rule.production->node);
}

}  // namespace gls::lalr

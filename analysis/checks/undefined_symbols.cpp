#include "checks/undefined_symbols.h"

#include "checks/rule_checks.h"
#include "sets/spelling.h"
#include "support/format.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

/// One letter added, dropped or changed, or two swapped.
bool is_one_slip_apart(std::string_view a, std::string_view b) {
  while (!a.empty() && !b.empty() && a.front() == b.front()) a.remove_prefix(1), b.remove_prefix(1);
  while (!a.empty() && !b.empty() && a.back() == b.back()) a.remove_suffix(1), b.remove_suffix(1);
  // `expr1` and `expr2` are two names of a series.
  const auto has_digit = [](std::string_view text) { return any_of(text, [](char c) { return is_digit(widen(c)); }); };
  if (has_digit(a) || has_digit(b)) return false;
  return (a.size() <= 1 && b.size() <= 1) || (a.size() == 2 && b.size() == 2 && a[0] == b[1] && a[1] == b[0]);
}

/// `simple_expr` and `simple-expr`; with `fold_case`, also `SimpleExpr`.
bool differ_in_style(std::string_view a, std::string_view b, bool fold_case) {
  const auto fold = [&](char c) { return fold_case && is_upper(widen(c)) ? static_cast<char>(c - 'A' + 'a') : c; };
  for (;; a.remove_prefix(1), b.remove_prefix(1)) {
    while (!a.empty() && is_word_separator(a[0])) a.remove_prefix(1);
    while (!b.empty() && is_word_separator(b[0])) b.remove_prefix(1);
    if (a.empty() || b.empty() || fold(a[0]) != fold(b[0])) return a.empty() && b.empty();
  }
}

/// `expected` lowers the bar, for a name that is a fault whatever it is near to.
/// `quoting` says that keywords stand in quotes, so that a bare `type` beside the rule `Type` is a slip.
bool is_near_miss(std::string_view name, std::string_view rule, bool expected, bool quoting) {
  if (differ_in_style(name, rule, expected || (quoting && name.size() > 2 && !is_all_capitals(rule)))) return true;
  if (name.size() + 1 < rule.size() || rule.size() + 1 < name.size()) return false;
  if (expected) return name.size() >= 3 && is_one_slip_apart(name, rule);
  // The keyword `type` is no slip for the rule `Type`, nor the token `ident` for the rule `idents`.
  if (name[0] != rule[0] || !is_one_slip_apart(name, rule)) return false;
  const bool derived = rule.starts_with(name) && is_in(widen(rule.back()), U"s'_p2") && name.size() < rule.size();
  const bool ascii = all_of(name, [](char c) { return widen(c) < 0x80; });
  const bool swapped = name.size() == rule.size() && std::is_permutation(name.begin(), name.end(), rule.begin());
  const bool long_enough = name.size() >= 4 && (swapped || std::max(name.size(), rule.size()) >= 5);
  return ascii && long_enough && !derived;
}

/// `E'`, where there is a rule `E`.
bool is_primed_rule(const GrammarBuilder& builder, std::string_view name) {
  const std::size_t whole = name.size();
  while (!name.empty() && is_prime(first_character(name.substr(character_start(name, name.size() - 1))).value)) {
    name = name.substr(0, character_start(name, name.size() - 1));
  }
  const auto base = name.size() < whole ? builder.find_name(name) : std::nullopt;
  return base && builder.grammar().is_rule(*base);
}

/// Where a part first has each symbol. One wide rule may have thousands of undefined names.
class FirstUses {
 public:
  NodeId find(const Part& part, SymbolId symbol) {
    const auto [entry, added] = by_part_.try_emplace(&part);
    for (NodeId node = 0; added && node < part.symbols.size(); ++node)
      entry->second.try_emplace(part.symbols[node], node);
    const auto found = entry->second.find(symbol);
    return found == entry->second.end() ? no_node : found->second;
  }

 private:
  std::unordered_map<const Part*, std::unordered_map<SymbolId, NodeId>> by_part_;
};

void report_uses(const GrammarBuilder& builder, SymbolId name, Finding finding, FirstUses& uses,
                 std::vector<Finding>& findings) {
  const Grammar& grammar = builder.grammar();
  std::vector<SymbolId> rules;
  for (const SymbolId user : builder.users()[name]) rules.push_back(grammar.definition(user).owner);
  sort_unique(rules);
  std::erase(rules, no_symbol);
  for (const SymbolId rule : rules) {
    finding.rule = rule;
    for (const auto& part : grammar.definition(rule).parts) {
      const NodeId use = uses.find(*part, name);
      if (use == no_node || part->item->broken) continue;
      finding.place = part->place(use);
      findings.push_back(finding);
      break;
    }
  }
}

}  // namespace

bool UndefinedSymbols::is_meant_as_rule(const GrammarBuilder& builder, SymbolId id) const {
  const Grammar& grammar = builder.grammar();
  const Symbol& symbol = grammar[id];
  if (const auto needs_definition = grammar.notation().naming.needs_definition)
    return needs_definition(symbol.value, {!builder.vocabulary().declared.empty(), rules_in_capitals_,
                                           grammar.dialect().is_strict() && grammar.dialect().sections});
  const bool like_a_token = is_all_capitals(symbol.value) && !rules_in_capitals_;
  return symbol.name != symbol.value ? !like_a_token : is_primed_rule(builder, symbol.value);
}

SymbolId UndefinedSymbols::find_near_miss(const Grammar& grammar, std::string_view name, bool expected) {
  if (!similar_) similar_.emplace(grammar);
  for (const std::uint32_t index : similar_->candidates(name)) {
    const SymbolId rule = grammar.rules()[index];
    if (is_near_miss(name, grammar.name(rule), expected, grammar.dialect().quotes_punctuation)) return rule;
  }
  return no_symbol;
}

void UndefinedSymbols::check(const GrammarBuilder& builder, bool rules_changed, std::vector<Finding>& findings) {
  const Grammar& grammar = builder.grammar();
  if (rules_changed) {
    near_misses_.clear();
    similar_.reset();
    const auto capitals = std::count_if(grammar.rules().begin(), grammar.rules().end(),
                                        [&](SymbolId rule) { return is_all_capitals(grammar.name(rule)); });
    rules_in_capitals_ = 2 * static_cast<std::size_t>(capitals) > grammar.rules().size();
  }
  // A name at the head of a broken line is being defined.
  const SyntaxTree& tree = grammar.sources().main().tree;
  StringSet half_defined;
  for (const ItemId id : tree.notable()) {
    if (tree[id].broken) half_defined.insert(lower_case(tree[id].name()));
  }
  FirstUses uses;
  const bool strict = !grammar.notation().is_informal();

  for (const SymbolId name : grammar.terminals()) {
    const Symbol& symbol = grammar[name];
    if (symbol.form != NodeKind::name || symbol.declared) continue;
    if (grammar.notation().naming.tokens_apart && symbol.name.starts_with('<')) continue;  // It is no rule.
    const bool expected = is_meant_as_rule(builder, name);
    if (!expected && (strict || (is_all_capitals(symbol.value) && !rules_in_capitals_))) continue;
    const auto [entry, added] = near_misses_.try_emplace(std::uint64_t{name} * 2 + (expected ? 1 : 0), no_symbol);
    if (added) entry->second = find_near_miss(grammar, symbol.value, expected);
    const SymbolId meant = entry->second;
    // In `Number ::= number` the rule is named after its token.
    const bool wrapped = meant != no_symbol && builder.users()[name] == std::vector{meant} &&
                         !contains(grammar.definition(meant).symbols, meant) &&
                         differ_in_style(symbol.value, grammar.name(meant), true);
    if ((!expected && (meant == no_symbol || wrapped)) || half_defined.contains(lower_case(symbol.value))) continue;

    const std::string_view other_way = grammar.notation().refusals.other_way_to_define;
    std::string advice = other_way.empty() ? "Define it." : formatted("Define it, or {}.", other_way);
    if (meant != no_symbol) advice = formatted("Did you mean {}?", in_backticks(show_rule(grammar, meant)));
    Finding finding = make_finding(
        Code::undefined_symbol, grammar.notation().refusals.undefined_names ? Severity::error : Severity::warning, {},
        formatted("{} has no rule, so it counts as a terminal. {}", in_backticks(symbol.name), advice));
    raise_if(grammar.notation().refusals.undefined_names, grammar, finding);
    finding.suggestion = meant;
    if (meant != no_symbol)
      finding.related.push_back({grammar.definition(meant).parts[0]->head(), "This rule has a similar name."});
    report_uses(builder, name, std::move(finding), uses, findings);
  }
}

}  // namespace gls

#include "grammar/precedence.h"

#include <map>

#include "support/format.h"
#include "support/id_set.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

Fixity fixity_in(SymbolId rule, Symbols body) {
  return body.size() < 2 ? Fixity::none : fixity_of(body.front() == rule, body.back() == rule);
}

/// The text of the marks that belong to a whole alternative.
std::string marks_of(const Production& production) {
  std::string text;
  const Item& item = *production.part->item;
  for (const NodeId child : item.children(production.node)) {
    if (item[child].kind == NodeKind::attachment && item[child].attachment == Attachment::alternative)
      text.append(item.source(item[child])).append(" ");
  }
  return text;
}

/// Where an operator stands among those of other ranks and kinds. Within one rank, an operator that groups to the
/// left lets the one before it go first.
std::optional<std::uint64_t> order_of(const Operator& each) {
  constexpr std::uint64_t steps = 8;
  if (each.fixity == Fixity::prefix && !each.rightward) return 0;
  if (each.fixity == Fixity::postfix && !each.leftward) return UINT64_MAX;
  if (each.fixity == Fixity::infix && (!each.leftward || each.leftward != each.rightward)) return std::nullopt;
  const Rank rank = each.leftward ? *each.leftward : each.rightward.value_or(Rank{});
  const bool tighter = (each.fixity == Fixity::prefix) == (rank.associativity == Associativity::left);
  return steps * rank.level + (each.fixity == Fixity::infix ? 1 : tighter ? 2 : 0);
}

}  // namespace

bool is_rank_mark(std::string_view attachment) {
  return attachment.starts_with("%prec") || replace_all(attachment, " ", "").starts_with("<assoc=");
}

Fixity fixity_of(bool opens_with_rule, bool ends_with_rule) {
  if (opens_with_rule) return ends_with_rule ? Fixity::infix : Fixity::postfix;
  return ends_with_rule ? Fixity::prefix : Fixity::none;
}

bool has_rival_operators(const Grammar& grammar, SymbolId rule) {
  const Definition& definition = grammar.definition(rule);
  const auto has_one_but = [&](Fixity other) {
    return any_of(definition.productions, [&](const Production& production) {
      const Fixity fixity = fixity_in(rule, definition.body(production));
      return fixity != Fixity::none && fixity != other;
    });
  };
  return has_one_but(Fixity::prefix) && has_one_but(Fixity::postfix);
}

SymbolId last_terminal(const Grammar& grammar, Symbols body) {
  const auto last = std::find_if(body.rbegin(), body.rend(), [&](SymbolId each) { return grammar.is_terminal(each); });
  return last == body.rend() ? no_symbol : *last;
}

Precedence::Precedence(const Grammar& grammar) : grammar_(grammar) {
  if (grammar.notation().meaning.precedence != Meaning::Precedence::declared) return;
  const SyntaxTree& tree = grammar.sources().main().tree;
  std::vector<std::pair<std::string, std::string>> aliases;
  std::vector<std::string_view> ends = split(grammar.notation().naming.end_of_input);
  std::string_view first_bound;  // Racc lists its levels between `prechigh` and `preclow`, in either order.
  for (const ItemId id : tree.order()) {
    const auto is_ranking = [](const Declaration& each) { return each.kind == Declaration::Kind::precedence; };
    levels_ += any_of(tree[id].declarations, is_ranking) ? 1 : 0;
    for (const Declaration& each : tree[id].declarations) {
      if (each.kind == Declaration::Kind::parser_option) {
        if (each.literal.ends_with("default-prec")) by_last_terminal_ = each.literal == "default-prec";
        if (first_bound.empty() && is_listed(each.literal, "prechigh preclow")) first_bound = each.literal;
      }
      if (each.kind == Declaration::Kind::end_token) ends.emplace_back(each.name);
      if (is_ranking(each)) declared_[token_key(each)] = {levels_, each.associativity};
      if (!each.name.empty() && !each.literal.empty()) aliases.emplace_back(token_key(each), "'" + each.literal);
    }
  }
  if (first_bound == "prechigh") {
    for (auto& [key, rank] : declared_) rank.level = levels_ + 1 - rank.level;
  }
  if (!declared_.empty()) rank_terminals(aliases, ends);
}

void Precedence::rank_terminals(const std::vector<std::pair<std::string, std::string>>& aliases,
                                const std::vector<std::string_view>& ends) {
  const auto share_rank = [&](const std::string& one, const std::string& other) {
    if (const auto rank = of_name(one)) declared_.emplace(other, *rank);
    if (const auto rank = of_name(other)) declared_.emplace(one, *rank);
  };
  for (const auto& [token, alias] : aliases) share_rank(token, alias);
  if (!grammar_.dialect().is_strict()) {  // For Jison, `PLUS` and `'PLUS'` are one token.
    std::vector<std::string> keys;
    for (const auto& [key, rank] : declared_) keys.push_back(key);
    for (const std::string& key : keys) share_rank(key, key.starts_with('\'') ? key.substr(1) : "'" + key);
  }
  for (const std::string_view name : ends) {
    if (const auto rank = of_name(name)) by_terminal_[terminals_[std::string(name)] = end_of_input] = *rank;
  }
  for (const SymbolId terminal : grammar_.terminals()) {
    const Symbol& symbol = grammar_[terminal];
    // `"+"` is another token than `'+'`, but `'+'` may be shown by its alias `"plus"`.
    const bool apart = symbol.name.starts_with('"') && is_single_character(symbol.value);
    const bool by_alias = apart && symbol.name != formatted("\"{}\"", symbol.value) && !includes(symbol.name, "\\");
    const std::string key =
        symbol.form == NodeKind::name ? symbol.value : "'" + literal_key(symbol.value, apart && !by_alias);
    if (const auto rank = of_name(key)) by_terminal_[terminals_[key] = terminal] = *rank;
  }
  for (const auto& [token, alias] : aliases) {
    if (const SymbolId found = token_named(alias); found != no_symbol) terminals_.emplace(token, found);
    if (const SymbolId found = token_named(token); found != no_symbol) terminals_.emplace(alias, found);
  }
}

std::string Precedence::token_key(const Declaration& declaration) {
  if (declaration.kind == Declaration::Kind::rank_of_way) return declaration.literal;
  if (declaration.kind == Declaration::Kind::synonym) return "'" + declaration.name;
  return declaration.name.empty() ? "'" + declaration.literal : declaration.name;
}

SymbolId Precedence::token_named(std::string_view key) const {
  const auto found = terminals_.find(key);
  return found == terminals_.end() ? no_symbol : found->second;
}

std::optional<Rank> Precedence::of_name(std::string_view key) const {
  const auto found = declared_.find(key);
  return found == declared_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<Rank> Precedence::of_token(SymbolId terminal) const {
  const auto found = by_terminal_.find(terminal);
  return found == by_terminal_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<Rank> Precedence::of_sign(SymbolId symbol) const {
  if (!grammar_.is_defined(symbol)) return of_token(symbol);
  const Definition& definition = grammar_.definition(symbol);
  const auto rank_of = [&](const Production& way) {
    return way.begin == way.end ? Rank{} : of_token(definition.symbols[way.begin]).value_or(Rank{});
  };
  const Rank first = definition.productions.empty() ? Rank{} : rank_of(definition.productions[0]);
  const bool alike = all_of(definition.productions, [&](const Production& way) { return rank_of(way) == first; });
  return alike && first.level > 0 ? std::optional(first) : std::nullopt;
}

bool Precedence::begins_with_ranked_token(SymbolId rule) const {
  IdSet openers;
  openers.insert(rule);
  openers.expand([&](SymbolId symbol) {
    if (!grammar_.is_defined(symbol)) return;
    const Definition& definition = grammar_.definition(symbol);
    for (const Production& production : definition.productions) {
      if (production.begin < production.end) openers.insert(definition.symbols[production.begin]);
    }
  });
  return any_of(openers, [&](SymbolId symbol) { return of_token(symbol).has_value(); });
}

std::string_view Precedence::mark_of(const Production& production) {
  if (production.part == nullptr) return {};
  const Item& item = *production.part->item;
  for (const Declaration& declaration : item.declarations) {
    if (declaration.kind == Declaration::Kind::rank_of_way && item[production.node].range.contains(declaration.range))
      return declaration.literal;
  }
  return {};
}

std::optional<Rank> Precedence::of_production(const Definition& definition, const Production& production) const {
  if (declared_.empty()) return std::nullopt;
  if (const std::string_view mark = mark_of(production); !mark.empty()) return of_name(mark);
  if (!by_last_terminal_) return std::nullopt;
  return of_token(last_terminal(grammar_, definition.body(production)));
}

std::vector<Operator> Precedence::operators_of(SymbolId rule) const {
  const Meaning::Precedence kind = grammar_.notation().meaning.precedence;
  if (kind == Meaning::Precedence::none || !has_rival_operators(grammar_, rule)) return {};
  const Definition& definition = grammar_.definition(rule);
  std::vector<Operator> operators;
  for (const Production& production : definition.productions) {
    const Symbols body = definition.body(production);
    const Rank by_order{size32(definition.productions) - size32(operators),
                        includes(replace_all(marks_of(production), " ", ""), "assoc=right") ? Associativity::right
                                                                                            : Associativity::left};
    Operator& each = operators.emplace_back(Operator{fixity_in(rule, body), {}, {}});
    const bool declared = kind == Meaning::Precedence::declared;
    if (each.fixity == Fixity::infix || each.fixity == Fixity::postfix)
      each.leftward = declared ? of_sign(body[1]) : by_order;
    if (each.fixity == Fixity::infix || each.fixity == Fixity::prefix)
      each.rightward = declared ? of_production(definition, production) : by_order;
    each.ranked_by_token = each.fixity == Fixity::infix && !each.rightward && body.size() == 3 &&
                           grammar_.is_defined(body[1]) && begins_with_ranked_token(body[1]);
  }
  const bool ranked =
      any_of(operators, [](const Operator& each) { return each.leftward || each.rightward || each.ranked_by_token; });
  return ranked ? operators : std::vector<Operator>();
}

std::optional<std::vector<Level>> levels_of(const std::vector<Operator>& operators) {
  std::map<std::uint64_t, Level> by_order;
  for (std::uint32_t way = 0; way < operators.size(); ++way) {
    const Operator& each = operators[way];
    if (each.fixity == Fixity::none) continue;
    const auto order = order_of(each);
    if (!order) return std::nullopt;
    Level& level = by_order[*order];
    level.fixity = each.fixity;
    if (each.fixity == Fixity::infix) level.associativity = each.leftward.value_or(Rank{}).associativity;
    // A parser shifts where nothing is settled.
    if (level.associativity == Associativity::unsettled) level.associativity = Associativity::right;
    level.ways.push_back(way);
  }
  std::vector<Level> levels;
  for (auto& [order, level] : by_order) {
    // Two prefixes never compete for an operand, and neither do two postfixes.
    if (level.fixity != Fixity::infix && !levels.empty() && levels.back().fixity == level.fixity) {
      append(levels.back().ways, level.ways);
      sort_unique(levels.back().ways);
    } else {
      levels.push_back(std::move(level));
    }
  }
  return levels;
}

}  // namespace gls

#include "convert/ranking.h"

#include "sets/spelling.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

RankedWay as_it_is(Symbols body) { return {{{body.begin(), body.end()}}, false, {}}; }

}  // namespace

Ranking::Ranking(const Grammar& grammar, const Sets& sets, const Notation& to, ForeignNames& names)
    : grammar_(grammar), sets_(sets), kind_(to.meaning.precedence), names_(names), precedence_(grammar) {
  if (kind_ == Meaning::Precedence::declared) {
    for (const SymbolId token : grammar.terminals()) {
      if (const auto rank = precedence_.of_token(token)) declare(token, *rank);
    }
    for (const SymbolId rule : precedence_.is_declared() ? std::vector<SymbolId>() : grammar.rules())
      declare_operators(rule);
    return;
  }
  const bool ranks_operators =
      any_of(grammar.rules(), [&](SymbolId rule) { return !precedence_.operators_of(rule).empty(); });
  if (kind_ == Meaning::Precedence::none && ranks_operators) {
    note_loss("Left out the precedence of the operators. Run `fix` first to write it as one rule for each level.");
  } else if (precedence_.is_declared() && !ranks_operators) {
    note_loss("Left out the precedence declarations.");
  }
}

std::vector<RankedWay> Ranking::ways_of(SymbolId rule) {
  const Definition& definition = grammar_.definition(rule);
  std::vector<RankedWay> ways;
  if (kind_ == Meaning::Precedence::by_order) ways = in_order(rule, precedence_.operators_of(rule));
  if (!ways.empty()) return ways;
  for (const Production& production : definition.productions) {
    if (kind_ == Meaning::Precedence::declared) {
      add_declared(definition, production, ways);
    } else {
      ways.push_back(as_it_is(definition.body(production)));
    }
  }
  return ways;
}

/// Order ranks only the alternatives of one rule.
void Ranking::note_operator_apart(SymbolId rule) {
  const Definition& definition = grammar_.definition(rule);
  for (const Production& production : definition.productions) {
    const Symbols body = definition.body(production);
    if (body.size() > 2 && body.front() != rule && body.front() == body.back() && sets_.cycle(rule) &&
        sets_.cycle(rule) == sets_.cycle(body.front()) && precedence_.of_production(definition, production)) {
      note_loss(formatted(
          "Left out the precedence of the operator in {}, so inputs may group otherwise. Inline that rule first.",
          in_backticks(show_rule(grammar_, rule))));
    }
  }
}

/// The operators take each other's places, the tightest first.
std::vector<RankedWay> Ranking::in_order(SymbolId rule, std::vector<Operator> operators) {
  const Definition& definition = grammar_.definition(rule);
  const std::string name = in_backticks(show_rule(grammar_, rule));
  note_operator_apart(rule);
  for (Operator& each : operators) {
    if (each.fixity != Fixity::infix || (each.leftward && each.leftward == each.rightward)) continue;
    note_loss(formatted(
        "In {}, an operator has no precedence on one side, or another on each, so some inputs may group otherwise.",
        name));
    each.leftward = each.rightward = each.leftward.value_or(each.rightward.value_or(Rank{0, Associativity::right}));
  }
  std::vector<RankedWay> loosest_first;
  for (const Level& level : levels_of(operators).value_or(std::vector<Level>())) {
    if (level.associativity == Associativity::none)
      note_loss(formatted("In {}, operators that could not be chained now group to the left.", name));
    if (level.fixity == Fixity::infix) {
      RankedWay& merged = loosest_first.emplace_back(RankedWay{{}, level.associativity == Associativity::right, {}});
      for (const std::uint32_t way : level.ways) append(merged.bodies, as_it_is(definition.body(way)).bodies);
    } else {
      for (auto way = level.ways.rbegin(); way != level.ways.rend(); ++way)
        loosest_first.push_back(as_it_is(definition.body(*way)));
    }
  }
  std::vector<RankedWay> ways;
  for (std::size_t way = 0; way < operators.size(); ++way) {
    if (operators[way].fixity == Fixity::none) {
      ways.push_back(as_it_is(definition.body(way)));
    } else if (!loosest_first.empty()) {
      ways.push_back(pop(loosest_first));
    }
  }
  return ways;
}

/// An operator competes for its left operand by the token that follows that, and for its right one as a whole.
void Ranking::declare_operators(SymbolId rule) {
  const Definition& definition = grammar_.definition(rule);
  const std::vector<Operator> operators = precedence_.operators_of(rule);
  const std::uint32_t base = levels_.empty() ? 0 : levels_.rbegin()->first;
  for (std::size_t way = 0; way < operators.size(); ++way) {
    const Operator& each = operators[way];
    if (each.fixity == Fixity::none) continue;
    Rank rank = each.leftward.value_or(each.rightward.value_or(Rank{}));
    rank = {base + rank.level, each.fixity == Fixity::infix ? rank.associativity : Associativity::unsettled};
    levels_[rank.level].associativity = rank.associativity;
    if (each.rightward) of_production_[&definition.productions[way]] = rank;
    TokenSet signs;
    for (const SymbolId symbol : each.leftward ? sets_.left_edge(definition.body(way).subspan(1)) : Symbols()) {
      if (grammar_.is_terminal(symbol)) signs.insert(symbol);
      signs |= sets_.first(symbol);
    }
    for (const SymbolId token : signs) declare(token, rank);
  }
}

void Ranking::declare(SymbolId token, Rank rank) {
  if (!of_token_.try_emplace(token, rank).second) {
    note_loss(formatted("{} has several precedences, and a declaration can give it only one.",
                        in_backticks(show_symbol(grammar_, token))));
    return;
  }
  levels_[rank.level].associativity = rank.associativity;
  levels_[rank.level].tokens.push_back(token);
}

/// One body for each way through the groups and options, unless those are many. So each has the precedence of its own
/// token, and no empty rule must be reduced before that is seen.
std::vector<std::vector<SymbolId>> Ranking::written_out(Symbols body) const {
  constexpr std::size_t most_bodies = 32;
  std::vector<std::vector<SymbolId>> bodies(1);
  for (const SymbolId symbol : body) {
    const Definition* helper = grammar_[symbol].kind == SymbolKind::helper ? &grammar_.definition(symbol) : nullptr;
    const bool opens = helper != nullptr && (helper->role == Role::group || helper->role == Role::option) &&
                       bodies.size() * helper->productions.size() <= most_bodies;
    std::vector<std::vector<SymbolId>> longer;
    for (const std::vector<SymbolId>& head : bodies) {
      for (std::size_t way = 0; way < (opens ? helper->productions.size() : 1); ++way)
        append(longer.emplace_back(head), opens ? helper->body(way) : Symbols(&symbol, 1));
    }
    bodies = std::move(longer);
  }
  return bodies;
}

void Ranking::add_declared(const Definition& definition, const Production& production, std::vector<RankedWay>& ways) {
  const bool is_operator = of_production_.contains(&production);
  const auto rank = is_operator ? of_production_[&production] : precedence_.of_production(definition, production);
  const Symbols body = definition.body(production);
  for (const std::vector<SymbolId>& each : is_operator ? written_out(body) : as_it_is(body).bodies) {
    const auto last = std::find_if(each.rbegin(), each.rend(), [&](SymbolId id) { return grammar_.is_terminal(id); });
    const Rank own = last != each.rend() && of_token_.contains(*last) ? of_token_[*last] : Rank{};
    ways.push_back({{each}, false, rank && *rank != own ? token_of(*rank, Precedence::mark_of(production)) : ""});
  }
}

std::string Ranking::token_of(Rank rank, std::string_view wanted_name) {
  Declared& level = levels_[rank.level];
  level.associativity = rank.associativity;
  if (!level.tokens.empty()) return names_[level.tokens[0]];
  if (level.stand_in.empty()) level.stand_in = names_.extra(is_identifier(wanted_name, true) ? wanted_name : "PREFIX");
  return level.stand_in;
}

std::vector<Preamble::Level> Ranking::declarations() {
  std::vector<Preamble::Level> declarations;
  for (const auto& [number, level] : levels_) {
    std::vector<std::string> names;
    for (const SymbolId token : level.tokens) names.push_back(names_[token]);
    if (!level.stand_in.empty()) names.push_back(level.stand_in);
    if (!names.empty()) declarations.push_back({level.associativity, std::move(names)});
  }
  return declarations;
}

void Ranking::note_loss(std::string sentence) {
  if (!contains(losses_, sentence)) losses_.push_back(std::move(sentence));
}

}  // namespace gls

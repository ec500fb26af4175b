#include "convert/ranking.h"

#include "rewrite/steps/operator_levels.h"
#include "sets/spelling.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

RankedWay as_it_is(Symbols body) { return {{{body.begin(), body.end()}}, false, {}}; }

/// Throws Refusal for what no single symbol stands for.
std::vector<SymbolId> symbols_of(const Terms& terms) {
  std::vector<SymbolId> symbols;
  for (const Term& term : terms) {
    if (term.kind == Term::Kind::attachment) continue;
    if (term.kind == Term::Kind::opaque) throw Refusal("It has an exception.");
    if (term.kind == Term::Kind::symbol) {
      symbols.push_back(term.symbol);
      continue;
    }
    // `x+` is `x` and then the helper for `x*`. A group of one alternative has no helper.
    const SymbolId helper = term.origin.part->symbols[term.origin.node];
    const bool is_group = term.kind == Term::Kind::group;
    for (std::uint32_t i = 0; i < term.min && !(is_group && helper != no_symbol); ++i) {
      if (term.alternatives.size() > 1) {
        symbols.push_back(term.origin.part->symbols[term.origin.syntax().first_child]);
      } else {
        append(symbols, symbols_of(term.alternatives[0].terms));
      }
    }
    if (helper != no_symbol) symbols.push_back(helper);
  }
  return symbols;
}

}  // namespace

Ranking::Ranking(const Analysis& analysis, const Notation& to, ForeignNames& names)
    : grammar_(analysis.grammar()),
      sets_(analysis.sets()),
      kind_(to.meaning.precedence),
      names_(names),
      draft_(analysis, style_) {
  if (kind_ == Meaning::Precedence::declared) {
    for (const SymbolId token : grammar_.terminals()) {
      if (const auto rank = precedence_.of_token(token)) declare(token, *rank);
    }
    for (const SymbolId rule : precedence_.is_declared() ? std::vector<SymbolId>() : grammar_.rules())
      declare_operators(rule);
    return;
  }
  const bool ranks_operators =
      any_of(grammar_.rules(), [&](SymbolId rule) { return !precedence_.operators_of(rule).empty(); });
  if (kind_ == Meaning::Precedence::none && ranks_operators) {
    note_loss("Left out the precedence of the operators. Run `fix` first to write it as one rule for each level.");
  } else if (precedence_.is_declared() && !ranks_operators) {
    note_loss("Left out the precedence declarations.");
  }
}

std::vector<RankedWay> Ranking::ways_of(SymbolId rule) {
  const Definition& definition = grammar_.definition(rule);
  std::vector<RankedWay> ways;
  if (kind_ == Meaning::Precedence::by_order) {
    const std::vector<Operator> operators = precedence_.operators_of(rule);
    note_operator_apart(rule);
    if (operators.empty() || any_of(operators, [](const Operator& each) { return each.ranked_by_token; }))
      ways = in_order_of_levels(rule);
    if (ways.empty()) ways = in_order(rule, operators);
  }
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
  for (Operator& each : operators) {
    if (each.fixity != Fixity::infix || (each.leftward && each.leftward == each.rightward)) continue;
    note_loss(formatted(
        "In {}, an operator has no precedence on one side, or another on each, so some inputs may group otherwise.",
        name));
    each.leftward = each.rightward = each.leftward.value_or(each.rightward.value_or(Rank{0, Associativity::right}));
  }
  std::vector<RankedWay> loosest_first;
  for (const Level& level : levels_of(operators).value_or(std::vector<Level>())) {
    if (level.associativity == Associativity::none) note_chaining(rule);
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

/// Where the alternatives themselves have no precedence, their order would give them one by accident. So they get the
/// levels that `fix` and `generate` give them. Nothing if the rule has no operators, or they cannot be read.
std::vector<RankedWay> Ranking::in_order_of_levels(SymbolId rule) try {
  if (find_operator_rule(draft_, rule) != rule) return {};
  const OperatorTable table = read_operators(draft_, rule);
  std::vector<RankedWay> ways;
  for (auto level = table.levels.rbegin(); level != table.levels.rend(); ++level) {
    const bool infix = level->fixity == Fixity::infix;
    if (level->associativity == Associativity::none) note_chaining(rule);
    if (infix) ways.push_back({{}, level->associativity == Associativity::right, {}});
    for (const Alternative& sign : level->signs) {
      std::vector<SymbolId> body = symbols_of(sign.terms);
      if (level->fixity != Fixity::prefix) body.insert(body.begin(), rule);
      if (level->fixity != Fixity::postfix) body.push_back(rule);
      (infix ? ways.back() : ways.emplace_back()).bodies.push_back(std::move(body));
    }
  }
  for (const Alternative& atom : table.atoms) ways.push_back(as_it_is(symbols_of(atom.terms)));
  note_inlined_rules(rule, ways);
  const bool is_list = table.levels.size() == 1 && table.has_juxtaposition();
  if (!table.declared && !is_list) {
    note_loss(
        formatted("The operators of {} have no precedence. The order of its alternatives now gives them the usual one.",
                  in_backticks(show_rule(grammar_, rule))));
  }
  return ways;
} catch (const Refusal&) {
  note_loss(
      formatted("The order of the alternatives of {} now sets the precedence of its operators: the first binds "
                "tightest. Check that order.",
                in_backticks(show_rule(grammar_, rule))));
  return {};
}

void Ranking::note_inlined_rules(SymbolId rule, const std::vector<RankedWay>& ways) {
  IdSet used;
  for (const RankedWay& way : ways) {
    for (const Symbols body : way.bodies) used.insert_all(body);
  }
  for (const SymbolId symbol : grammar_.definition(rule).symbols) {
    if (!grammar_.is_rule(symbol) || used.contains(symbol)) continue;
    const std::string name = in_backticks(show_rule(grammar_, symbol));
    note_loss(formatted("The alternatives of {} are now written in {}. Delete {} if nothing else uses it.", name,
                        in_backticks(show_rule(grammar_, rule)), name));
  }
}

void Ranking::note_chaining(SymbolId rule) {
  note_loss(formatted("In {}, operators that could not be chained now group to the left.",
                      in_backticks(show_rule(grammar_, rule))));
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

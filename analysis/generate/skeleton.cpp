#include "generate/skeleton.h"

#include "rewrite/steps/operator_levels.h"
#include "support/limits.h"

namespace gls {
namespace {

class SkeletonMaker {
  using Step = Skeleton::Step;
  using Way = Skeleton::Way;
  using Choice = Skeleton::Choice;
  using Kind = Choice::Kind;

 public:
  explicit SkeletonMaker(const Analysis& analysis) : grammar_(analysis.grammar()), sets_(analysis.sets()) {}

  Skeleton run() {
    for (const SymbolId start : grammar_.starts()) result_.starts.push_back(choice_of(start));
    while (!pending_.empty()) {
      const SymbolId symbol = pop(pending_);
      Choice choice = grammar_.is_rule(symbol) ? make_rule(symbol) : make_helper(symbol);
      choice.never_ends = grammar_.is_rule(symbol) && !sets_.productive(symbol);
      result_.choices[ids_[symbol]] = std::move(choice);
    }
    return std::move(result_);
  }

 private:
  std::uint32_t add(Choice choice) {
    constexpr std::size_t most_choices = 200'000;
    if (result_.choices.size() == most_choices) throw LimitExceeded("The parser would have too many choices.");
    result_.choices.push_back(std::move(choice));
    return size32(result_.choices) - 1;
  }

  std::uint32_t choice_of(SymbolId symbol) {
    if (const auto found = ids_.find(symbol); found != ids_.end()) return found->second;
    pending_.push_back(symbol);
    return ids_[symbol] = add({});
  }

  static Step step_to(std::uint32_t choice) { return {Step::Kind::choice, choice}; }

  Way way_of(SymbolId symbol, std::uint32_t production, Symbols body, std::vector<Step> steps = {}) {
    for (const SymbolId each : body)
      steps.push_back(grammar_.is_terminal(each) ? Step{Step::Kind::token, each} : step_to(choice_of(each)));
    return {std::move(steps), symbol, production, {}};
  }

  Choice as_written(SymbolId symbol, Kind kind) {
    const Definition& definition = grammar_.definition(symbol);
    Choice choice{kind, symbol, {}};
    for (std::uint32_t i = 0; i < definition.productions.size(); ++i)
      choice.ways.push_back(way_of(symbol, i, definition.body(i)));
    return choice;
  }

  Choice make_helper(SymbolId helper) {
    const Definition& definition = grammar_.definition(helper);
    const auto is_token = [&](const Production& way) {
      return way.end == way.begin + 1 && grammar_.is_terminal(definition.symbols[way.begin]);
    };
    if (all_of(definition.productions, is_token)) return as_written(helper, Kind::tokens);

    if (definition.role != Role::option)
      return as_written(helper, definition.role == Role::loop ? Kind::loop : Kind::group);
    // `x{0,9}` is a chain of nine options: one loop with a count.
    std::uint32_t rounds = 1;
    Symbols body = definition.body(0);
    const auto goes_on = [&](SymbolId last) {
      return grammar_[last].kind == SymbolKind::helper && grammar_.definition(last).node == definition.node &&
             grammar_.definition(last).productions.size() == 2 && grammar_.definition(last).role != Role::shared;
    };
    for (; !body.empty() && goes_on(body.back()); ++rounds) body = grammar_.definition(body.back()).body(0);
    if (rounds == 1 || sets_.nullable(body)) return as_written(helper, Kind::group);
    Choice loop{Kind::loop, helper, {way_of(helper, 0, body), way_of(helper, 1, {})}, rounds};
    loop.ways[0].steps.push_back(step_to(ids_[helper]));
    return loop;
  }

  Choice make_rule(SymbolId rule) {
    const Cycle& cycle = sets_.cycle(rule);
    const auto can_climb = [&](SymbolId each) { return grammar_.is_rule(each) && sets_.productive(each); };
    if (!cycle || !all_of(*cycle, can_climb)) return as_written(rule, Kind::rule);
    return cycle->size() == 1 ? make_loop(rule) : make_corner(rule);
  }

  Choice make_loop(SymbolId rule) {
    const Definition& definition = grammar_.definition(rule);
    const bool operators = has_rival_operators(grammar_, rule);
    const auto ranks = operators ? find_ranks(rule) : Ranks();
    Choice bases{Kind::group, rule, {}, 0, operators};
    Choice rounds{Kind::loop, rule, {}, 0, operators};
    const std::uint32_t first = add({});
    const std::uint32_t loop = add({});
    for (std::uint32_t i = 0; i < definition.productions.size(); ++i) {
      const Symbols body = definition.body(i);
      const bool recurs = !body.empty() && body[0] == rule;
      Way way = recurs ? way_of(rule, i, body.subspan(1), {{Step::Kind::wrap, rule}}) : way_of(rule, i, body);
      if (operators && body.size() > 1 && body.back() == rule) way.steps.back() = {Step::Kind::operand, first};
      if (operators) way.ranks = ranks[i];
      if (recurs) way.steps.push_back(step_to(loop));
      (recurs ? rounds : bases).ways.push_back(std::move(way));
    }
    rounds.ways.emplace_back();
    result_.choices[first] = std::move(bases);
    result_.choices[loop] = std::move(rounds);
    return {Kind::rule, rule, {{{step_to(first), step_to(loop)}}}, 0, operators};
  }

  Choice make_corner(SymbolId goal) {
    const std::vector<SymbolId> members = rules_on_cycle(grammar_, sets_, goal);
    std::map<SymbolId, std::uint32_t> climbs;
    for (const SymbolId member : members) climbs[member] = add({Kind::climb, member, {}});
    Choice corner{Kind::corner, goal, {}};
    for (const SymbolId member : members) {
      const Definition& definition = grammar_.definition(member);
      for (std::uint32_t i = 0; i < definition.productions.size(); ++i) {
        const Symbols body = definition.body(i);
        const bool recurs = !body.empty() && climbs.contains(body[0]);
        Way way =
            way_of(member, i, body.subspan(recurs ? 1 : 0), {{recurs ? Step::Kind::wrap : Step::Kind::open, member}});
        way.steps.push_back(step_to(climbs[member]));
        (recurs ? result_.choices[climbs[body[0]]] : corner).ways.push_back(std::move(way));
      }
    }
    result_.choices[climbs[goal]].ways.emplace_back();
    return corner;
  }

  /// By production.
  using Ranks = std::vector<std::vector<std::pair<TokenSet, Operator>>>;

  Ranks find_ranks(SymbolId rule) {
    const Definition& definition = grammar_.definition(rule);
    const Precedence precedence(grammar_);
    Ranks ranks;
    for (const Operator& each : precedence.operators_of(rule)) {
      const Symbols body = definition.body(ranks.size());
      auto& of_production = ranks.emplace_back();
      if (!each.ranked_by_token) {
        of_production.emplace_back(TokenSet(), each);
        continue;
      }
      for (const SymbolId token : first_of(body.subspan(1)))
        add_token(token, each.fixity, precedence.of_token(token), of_production);
    }
    if (!ranks.empty()) return ranks;
    result_.ranked_as_usual.push_back(rule);
    StringSet infixes;
    for (const Production& way : definition.productions) {
      const Symbols body = definition.body(way);
      if (body.size() < 3 || body[0] != rule || body.back() != rule) continue;
      for (const SymbolId token : first_of(body.subspan(1))) infixes.insert(sign_text(grammar_, {symbol_term(token)}));
    }
    for (const Production& way : definition.productions)
      ranks.push_back(rank_as_usual(rule, definition.body(way), infixes));
    return ranks;
  }

  static void add_token(SymbolId token, Fixity fixity, std::optional<Rank> rank, Ranks::value_type& ranks) {
    const auto same =
        std::find_if(ranks.begin(), ranks.end(), [&](const auto& each) { return each.second.leftward == rank; });
    (same != ranks.end() ? *same : ranks.emplace_back(TokenSet(), Operator{fixity, rank, rank})).first.insert(token);
  }

  TokenSet first_of(Symbols symbols) const {
    TokenSet first;
    sets_.add_first(grammar_, symbols, first);
    return first;
  }

  /// The sign of `E Op E` binds as its first token does.
  Ranks::value_type rank_as_usual(SymbolId rule, Symbols body, const StringSet& infixes) const {
    const Fixity fixity = body.size() < 2 ? Fixity::none : fixity_of(body[0] == rule, body.back() == rule);
    if (fixity == Fixity::none) return {};
    const Symbols rest = body.subspan(fixity == Fixity::prefix ? 0 : 1);
    Terms sign(rest.size() - (fixity == Fixity::postfix ? 0 : 1));
    Ranks::value_type ranks;
    for (const SymbolId token : first_of(rest)) {
      if (!sign.empty()) sign[0] = symbol_term(token);
      add_token(token, fixity, usual_rank(grammar_, fixity, sign, infixes), ranks);
    }
    return ranks;
  }

  const Grammar& grammar_;
  const Sets& sets_;
  Skeleton result_;
  std::unordered_map<SymbolId, std::uint32_t> ids_;
  std::vector<SymbolId> pending_;
};

}  // namespace

Skeleton make_skeleton(const Analysis& analysis) { return SkeletonMaker(analysis).run(); }

}  // namespace gls

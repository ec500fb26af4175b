#include "generate/plan.h"

#include "generate/functions.h"

namespace gls {
namespace {

class Planner {
  using Kind = Statement::Kind;
  using Step = Skeleton::Step;
  using Choice = Skeleton::Choice;
  using Continuation = Plan::Continuation;

 public:
  Planner(const Grammar& grammar, const Skeleton& skeleton, const Decisions& decisions, bool contextual)
      : grammar_(grammar), skeleton_(skeleton), decisions_(decisions), contextual_(contextual), functions_(skeleton) {}

  Plan run() {
    plan_.functions.resize(skeleton_.choices.size());
    for (current_ = 0; current_ < skeleton_.choices.size(); ++current_) {
      if (functions_.is_function[current_]) write_function();
    }
    for (const std::uint32_t start : skeleton_.starts) {
      plan_.starts.push_back({{Kind::call, {}, static_cast<int>(start)}});
      plan_.opening |= decisions_.first[start];
      continuation_of({decisions_.first[start], decisions_.nullable[start]}, true);
    }
    std::vector<std::uint32_t> places(grammar_.size());
    for (std::uint32_t place = 0; place < grammar_.rules().size(); ++place) places[grammar_.rules()[place]] = place;
    const auto place_of = [&](std::uint32_t id) {
      return std::pair(places[plan_.functions[id].rule], !plan_.functions[id].purpose.empty());
    };
    std::stable_sort(plan_.order.begin(), plan_.order.end(),
                     [&](std::uint32_t a, std::uint32_t b) { return place_of(a) < place_of(b); });
    return std::move(plan_);
  }

 private:
  /// Where a choice is written: what comes after it in its function, and whether nothing does.
  struct Position {
    Continuation after{{}, true};
    bool last = false;
  };

  SymbolId rule_of(const Choice& choice) const {
    const SymbolId owner = grammar_.definition(choice.source).owner;
    return owner != no_symbol ? owner : grammar_.starts()[0];
  }

  void write_function() {
    const Choice& choice = skeleton_.choices[current_];
    const bool chained = functions_.is_chained[current_];
    Block body;
    if (choice.kind == Choice::Kind::rule) body.push_back({Kind::open, {}, static_cast<int>(choice.source)});
    choice.never_ends ? body.push_back({Kind::fail}) : write_choice(current_, {{{}, true}, chained}, body);
    if (choice.kind == Choice::Kind::rule && !chained) body.push_back({Kind::close});
    const char* purpose = choice.kind <= Choice::Kind::corner  ? ""
                          : choice.kind == Choice::Kind::climb ? "after"
                                                               : "part";
    plan_.functions[current_] = {rule_of(choice), purpose, std::move(body), chained, choice.of_operators};
    plan_.order.push_back(current_);
  }

  /// Those of the start symbols come last, in their order.
  int continuation_of(const Continuation& continuation, bool of_start = false) {
    auto& all = plan_.continuations;
    const auto found = of_start ? all.end() : std::find(all.begin(), all.end(), continuation);
    const auto index = static_cast<int>(found - all.begin());
    if (found == all.end()) all.push_back(continuation);
    return index;
  }

  void write_within(Statement statement, const Continuation& after, Block& into) {
    const bool tells = contextual_ && !(after.first.empty() && after.second);
    if (tells) into.push_back({Kind::push, {}, continuation_of(after)});
    into.push_back(std::move(statement));
    if (tells) into.push_back({Kind::pop});
  }

  void write_step(Step step, const Position& position, int level, Block& into) {
    const auto id = static_cast<int>(step.id);
    if (step.kind == Step::Kind::open || step.kind == Step::Kind::wrap) {
      into.push_back({step.kind == Step::Kind::open ? Kind::open : Kind::wrap, {}, id});
    } else if (step.kind == Step::Kind::token) {
      TokenSet token;
      token.insert(step.id);
      write_within({Kind::expect, token}, position.after, into);
    } else if (step.kind == Step::Kind::operand) {
      write_within({Kind::call, {}, static_cast<int>(current_), {}, level}, position.after, into);
    } else if (!functions_.is_function[step.id]) {
      write_choice(step.id, position, into);
    } else if (position.last && functions_.is_chained[step.id]) {
      into.push_back({Kind::jump, {}, id});
    } else {
      write_within({Kind::call, {}, id}, position.after, into);
    }
  }

  Continuation before(Step step, Continuation after) const {
    if (step.kind == Step::Kind::token || (step.is_choice() && !decisions_.nullable[step.id])) after = {{}, false};
    if (step.kind == Step::Kind::token) after.first.insert(step.id);
    if (step.is_choice()) after.first |= decisions_.first[step.id];
    return after;
  }

  /// Without a loop's last step. A level is twice the rank: an operand takes in the operators at its level or above.
  Block write_steps(const Skeleton::Way& way, bool loops, const Position& position, const Operator& binding) {
    Block block;
    if (loops && binding.leftward) {
      const auto level = static_cast<int>(2 * binding.leftward->level);
      const Associativity associativity = binding.leftward->associativity;
      if (associativity == Associativity::none) block.push_back({Kind::forbid, {}, level + 1});
      block.push_back(
          {Kind::yield,
           {},
           associativity == Associativity::left || associativity == Associativity::none ? level : level + 1});
    }
    std::vector<Position> positions(way.steps.size(), position);
    for (std::size_t i = way.steps.size(); i-- > 1;)
      positions[i - 1] = {contextual_ ? before(way.steps[i], positions[i].after) : Continuation(), false};
    for (std::size_t i = 0; i + (loops ? 1 : 0) < way.steps.size(); ++i)
      write_step(way.steps[i], positions[i], binding.rightward ? static_cast<int>(2 * binding.rightward->level + 1) : 0,
                 block);
    return block;
  }

  /// One branch, or one for each level that its first token can give an operator.
  Block write_branches(const Choice& choice, std::uint32_t index, const TokenSet& tokens, const Position& position) {
    const Skeleton::Way& way = choice.ways[index];
    const bool loops = choice.kind == Choice::Kind::loop && !way.steps.empty();
    Block branches;
    for (std::size_t i = 0; i < std::max<std::size_t>(way.ranks.size(), 1); ++i) {
      Block body = write_steps(way, loops, position, way.ranks.empty() ? Operator() : way.ranks[i].second);
      if (loops) body.push_back({Kind::again});
      branches.push_back(
          {Kind::branch, way.ranks.size() > 1 ? way.ranks[i].first : tokens, static_cast<int>(index), std::move(body)});
    }
    return branches;
  }

  Block write_way(const Choice& choice, std::uint32_t index, const Position& position) {
    Block branches = write_branches(choice, index, {}, position);
    if (branches.size() == 1) return std::move(branches[0].body);
    return {{Kind::select, {}, 0, std::move(branches)}};
  }

  Block write_answers(const Test& test, int depth) {
    Block otherwise{{Kind::answer, {}, test.way ? static_cast<int>(*test.way) : -1}};
    if (test.cases.empty()) return otherwise;
    Statement select{
        Kind::select, {}, depth, {}, contextual_ && depth > 0 ? continuation_of({test.possible, false}) : -1};
    for (const Test& each : test.cases)
      select.body.push_back({Kind::branch, each.tokens, 0, write_answers(each, depth + 1)});
    select.body.push_back({Kind::branch, {}, 0, otherwise});
    return {std::move(select)};
  }

  Statement write_selection(std::uint32_t id, const Position& position) {
    const Choice& choice = skeleton_.choices[id];
    const Test& test = decisions_.tests[id];
    Statement selection{Kind::select};
    if (all_of(test.cases, [](const Test& each) { return each.cases.empty(); })) {
      std::vector<Test> cases = test.cases;
      std::sort(cases.begin(), cases.end(), [](const Test& a, const Test& b) { return a.way < b.way; });
      for (const Test& each : cases) {
        for (Statement& branch : write_branches(choice, each.way.value_or(0), each.tokens, position)) {
          branch.tokens = branch.tokens & each.tokens;
          if (!branch.tokens.empty()) selection.body.push_back(std::move(branch));
        }
      }
    } else {
      selection = {Kind::ask, {}, static_cast<int>(plan_.functions.size())};
      plan_.order.push_back(size32(plan_.functions));
      plan_.functions.push_back({rule_of(choice), "choose", write_answers(test, 0), false, false, true});
      for (std::uint32_t way = 0; way < choice.ways.size(); ++way) {
        if (way != test.way)
          selection.body.push_back({Kind::branch, {}, static_cast<int>(way), write_way(choice, way, position)});
      }
    }
    Block otherwise;
    if (!test.way || !decisions_.first[id].empty())
      otherwise.push_back({test.way ? Kind::could : Kind::fail, decisions_.first[id]});
    if (test.way) append(otherwise, write_way(choice, *test.way, position));
    selection.body.push_back({Kind::branch, {}, 0, std::move(otherwise)});
    return selection;
  }

  void write_choice(std::uint32_t id, const Position& position, Block& into) {
    const Choice& choice = skeleton_.choices[id];
    if (choice.kind == Choice::Kind::tokens)
      return write_within({Kind::expect, decisions_.first[id]}, position.after, into);
    if (choice.ways.size() == 1) return append(into, write_way(choice, 0, position));
    const bool loops = choice.kind == Choice::Kind::loop;
    Statement selection = write_selection(id, position);
    const auto most = static_cast<int>(choice.most_rounds);
    // One branch, and else nothing, is an `if` or a `while`.
    const Block& otherwise = selection.body.back().body;
    if (selection.kind == Kind::select && selection.body.size() == 2 && otherwise.size() == 1 &&
        otherwise[0].kind == Kind::could) {
      Statement& only = selection.body[0];
      if (loops) only.body.pop_back();
      into.push_back({loops ? Kind::repeat : Kind::when, only.tokens, most, std::move(only.body)});
    } else {
      into.push_back(loops ? Statement{Kind::rounds, {}, most, {std::move(selection)}} : std::move(selection));
    }
  }

  const Grammar& grammar_;
  const Skeleton& skeleton_;
  const Decisions& decisions_;
  bool contextual_;
  Functions functions_;
  Plan plan_;
  std::uint32_t current_ = 0;
};

}  // namespace

Plan make_plan(const Grammar& grammar, const Skeleton& skeleton, const Decisions& decisions, bool contextual) {
  return Planner(grammar, skeleton, decisions, contextual).run();
}

}  // namespace gls

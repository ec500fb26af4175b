#include "generate/decisions.h"

#include "generate/skeleton_sets.h"
#include "sets/prefix_parser.h"
#include "support/containers.h"
#include "support/limits.h"

namespace gls {
namespace {

/// Makes the test of one choice. Tokens are those of the skeleton's own grammar until they go into it.
class TestMaker {
  using Ways = std::vector<std::uint32_t>;

 public:
  TestMaker(const SkeletonSets& own, std::uint32_t choice, std::uint32_t k, Budget& budget)
      : own_(own),
        grammar_(own.analysis().grammar()),
        sets_(own.analysis().sets()),
        choice_(choice),
        rule_(own.rule_of(choice)),
        k_(k),
        budget_(budget) {}

  Test run() {
    const Definition& definition = grammar_.definition(rule_);
    Test test;
    // Those that take the token, and then those that are empty before it.
    std::map<SymbolId, Ways> by_token;
    Ways empty;
    for (std::uint32_t way = 0; way < definition.productions.size(); ++way) {
      TokenSet first;
      if (sets_.add_first(grammar_, definition.body(way), first)) empty.push_back(way);
      for (const SymbolId token : first) by_token[token].push_back(way);
    }
    if (!empty.empty()) test.way = empty[0];
    if (empty.size() > 1) clash = Decisions::Clash{choice_, {empty[0], empty[1]}, end_of_input};
    for (auto& [token, ways] : by_token) {
      for (const std::uint32_t way : empty) {
        if (sets_.follow(rule_).contains(token) && !contains(ways, way)) ways.push_back(way);
      }
      add_case(test, token, after(token, ways, 1));
    }
    return test;
  }

  std::optional<Decisions::Clash> clash;

 private:
  void add_case(Test& test, SymbolId token, Test inner) const {
    if (inner.cases.empty() && inner.way == test.way) return;
    const auto same = std::find_if(test.cases.rbegin(), test.cases.rend(), [&](const Test& each) {
      return each.way == inner.way && each.cases == inner.cases && each.possible == inner.possible;
    });
    (same != test.cases.rend() ? *same : test.cases.emplace_back(std::move(inner))).tokens.insert(own_.original(token));
  }

  PrefixParser& parser_of(std::uint32_t way) {
    const auto [entry, added] = parsers_.try_emplace(way, grammar_, sets_, own_.analysis().uses(), budget_);
    if (added) entry->second.begin_production(rule_, way);
    return entry->second;
  }

  /// For the ways that can all read the tokens so far, of which `token` is the last.
  Test after(SymbolId token, const Ways& ways, std::uint32_t length) {
    if (!budget_.spend(ways.size())) throw LimitExceeded("Working out the parser's lookahead takes too many steps.");
    Test test{{}, {}, ways[0]};
    if (length == 1) first_token_ = token;
    if (ways.size() == 1) return test;
    if (length == k_ || token == end_of_input) {
      if (!clash) clash = Decisions::Clash{choice_, {ways[0], ways[1]}, own_.original(first_token_)};
      return test;
    }
    std::map<SymbolId, Ways> by_token;
    for (const std::uint32_t way : ways) {
      parser_of(way).advance(token);
      for (const SymbolId next : parser_of(way).next_tokens()) by_token[next].push_back(way);
    }
    for (const auto& [next, live] : by_token) add_case(test, next, after(next, live, length + 1));
    for (const std::uint32_t way : ways) {
      if (!test.cases.empty()) test.possible |= own_.original(parser_of(way).next_tokens());
      parser_of(way).retreat();
    }
    return test;
  }

  const SkeletonSets& own_;
  const Grammar& grammar_;
  const Sets& sets_;
  std::uint32_t choice_;
  SymbolId rule_;
  std::uint32_t k_;
  Budget& budget_;
  std::map<std::uint32_t, PrefixParser> parsers_;
  SymbolId first_token_ = no_symbol;
};

}  // namespace

Decisions decide(const Skeleton& skeleton, std::uint32_t k, Budget& budget) {
  const SkeletonSets own(skeleton);
  const Sets& sets = own.analysis().sets();
  Decisions decisions;
  for (std::uint32_t choice = 0; choice < skeleton.choices.size(); ++choice) {
    const SymbolId rule = own.rule_of(choice);
    decisions.first.push_back(own.original(sets.first(rule)));
    decisions.nullable.push_back(sets.nullable(rule));
    if (sets.cycle(rule)) decisions.endless.push_back(choice);
    TestMaker maker(own, choice, sets.cycle(rule) ? 1 : k, budget);
    decisions.tests.push_back(maker.run());
    if (maker.clash && !sets.cycle(rule)) decisions.clashes.push_back(*maker.clash);
  }
  return decisions;
}

}  // namespace gls

#include "explain/lr_example.h"

#include "lalr/spelling.h"
#include "sets/spelling.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

constexpr std::size_t longest_example = 600;

class LrExampleFinder {
  using Way = LrExample::Way;

 public:
  LrExampleFinder(const lalr::Parser& parser, LrPaths& paths, const lalr::Conflict& conflict, Budget& budget)
      : parser_(parser), paths_(paths), conflict_(conflict), budget_(budget) {}

  std::optional<LrExample> run(std::optional<lalr::RuleIndex> earlier, lalr::RuleIndex rule) {
    const auto last_item = [&](lalr::RuleIndex each) {
      return std::vector{parser_.automaton().rules[each].last_item()};
    };
    const auto taken =
        earlier ? last_item(*earlier) : items_before(parser_.automaton(), conflict_.state, conflict_.token);
    const auto both = find_ways(earlier ? std::vector{*earlier, rule} : std::vector{rule}, {taken, last_item(rule)});
    if (!both.empty()) return LrExample{{both[0], both[1]}};
    const bool from_merging = complete_ && stacks_ == 0;
    const auto first = earlier ? find_ways({*earlier}, {taken}) : std::vector<Way>();
    const auto second = earlier ? find_ways({rule}, {last_item(rule)}) : std::vector<Way>();
    if (first.empty() || second.empty()) return std::nullopt;
    return LrExample{{first[0], second[0]}, from_merging, false};
  }

 private:
  /// One for each list of items, from the first stack that the parser really comes to; or else from the first.
  std::vector<Way> find_ways(const std::vector<lalr::RuleIndex>& rules,
                             const std::vector<std::vector<lalr::ItemIndex>>& items) {
    constexpr std::size_t most_stacks = 40;
    constexpr std::size_t most_steps = 2'000'000;
    std::vector<Way> best;
    Budget own(most_steps, budget_);
    stacks_ = 0;
    const auto take = [&](const LrStack& stack) {
      std::vector<Way> ways;
      for (const auto& each : items) {
        if (auto way = way_from(stack, each)) ways.push_back(std::move(*way));
      }
      const bool met = ways.size() == items.size() && ways[0].met;
      if (met || (best.empty() && ways.size() == items.size())) best = std::move(ways);
      return ++stacks_ == most_stacks || met;
    };
    // Bison works out the lookaheads before precedence, so some come only from shifts that this takes away.
    for (const LrPaths::Shifts shifts : {LrPaths::Shifts::left, LrPaths::Shifts::all}) {
      if (stacks_ == 0) complete_ = paths_.find_stacks(conflict_, rules, shifts, own, take);
    }
    return best;
  }

  std::optional<Way> way_from(const LrStack& stack, const std::vector<lalr::ItemIndex>& items) {
    auto input = paths_.input_of(stack);
    const auto ending = input ? paths_.ending_of(stack, items, conflict_.token) : std::nullopt;
    if (!ending) return std::nullopt;
    Way way{ending->item, std::move(input->tokens), input->offsets.back(),
            input->offsets[stack.size() - 1 - parser_.automaton().dot(ending->item)],
            input->offsets.back() + ending->taken};
    append(way.sentence, ending->tokens);
    budget_.spend(20 * way.sentence.size());
    const lalr::Parser::Run run = parser_.run(stack[0], way.sentence, conflict_, way.position);
    way.met = run.met;
    way.accepted = run.accepted;
    return way;
  }

  const lalr::Parser& parser_;
  LrPaths& paths_;
  const lalr::Conflict& conflict_;
  Budget& budget_;
  // Of the last search:
  bool complete_ = false;
  std::size_t stacks_ = 0;
};

/// With the phrase in brackets. A long one is cut around the conflict.
std::string show_way(const Grammar& grammar, const LrExample::Way& way) {
  constexpr std::size_t most_around = 16;
  const std::size_t begin = way.position - std::min(way.position, most_around);
  const std::size_t end = std::min(way.sentence.size(), way.position + most_around);
  std::vector<std::string> words;
  if (begin > 0) words.emplace_back(way.begin < begin ? "⟨ …" : "…");
  for (std::size_t i = begin; i <= end; ++i) {
    if (i == way.begin) words.emplace_back("⟨");
    if (i == way.end) words.emplace_back("⟩");
    if (i < end) words.push_back(show_token(grammar, way.sentence[i]));
  }
  if (end < way.sentence.size()) words.emplace_back(way.end > end ? "… ⟩" : "…");
  return in_backticks(join(words, " "), longest_example);
}

std::string show_place(const Grammar& grammar, const LrExample::Way& way) {
  const SymbolId token = way.position < way.sentence.size() ? way.sentence[way.position] : end_of_input;
  return in_backticks(show_example(grammar, token, Symbols(way.sentence).first(way.position)), longest_example);
}

std::string describe_outcome(const Grammar& grammar, const LrExample& example, bool shifts, bool glr) {
  const std::string_view tool = grammar.dialect().is_strict() && grammar.notation().meaning.target == Target::lr
                                    ? grammar.notation().tool
                                    : "The parser";
  const std::string_view ambiguous =
      example.ways[0].sentence == example.ways[1].sentence ? "This input" : "The second input";
  const std::string verdict = example.proves_ambiguity() ? formatted(" {} is ambiguous.", ambiguous) : "";
  if (glr) return formatted("A GLR parser goes both ways.{}", verdict);
  const std::string choice = formatted("{} {}", tool, shifts ? "shifts" : "reduces by the rule that is written first");
  if (!example.is_met())
    return formatted("{}. This input gets so far only if an earlier choice goes the other way.{}", choice, verdict);
  return example.ways[1].accepted
             ? formatted("{}.{}", choice, verdict)
             : formatted("{}, and so rejects the second input, though the grammar has it.", choice);
}

}  // namespace

std::optional<LrExample> find_lr_example(const lalr::Parser& parser, LrPaths& paths, const lalr::Conflict& conflict,
                                         std::optional<lalr::RuleIndex> earlier, lalr::RuleIndex rule, Budget& budget) {
  return LrExampleFinder(parser, paths, conflict, budget).run(earlier, rule);
}

std::vector<lalr::ItemIndex> items_before(const lalr::Automaton& automaton, lalr::StateId state, SymbolId token) {
  std::vector<lalr::ItemIndex> items = automaton.states[automaton.target(state, token)].kernel;
  for (lalr::ItemIndex& item : items) --item;
  return items;
}

std::vector<lalr::ItemIndex> items_leading_to(const Analysis& analysis, const lalr::Automaton& automaton,
                                              lalr::StateId state, SymbolId token) {
  std::vector<lalr::ItemIndex> items = automaton.states[state].kernel;
  std::erase_if(items, [&](lalr::ItemIndex item) {
    // What comes after an empty rule is reached only by reducing that.
    const SymbolId next = automaton.symbols[item];
    const bool is_rule = next < analysis.grammar().size() && !automaton.is_token(next);
    return automaton.dot(item) == 0 || !(is_rule ? analysis.sets().first(next).contains(token) : next == token);
  });
  return items.empty() ? items_before(automaton, state, token) : items;
}

std::vector<std::string> describe_lr_example(const Grammar& grammar, const lalr::Automaton& automaton,
                                             const LrExample& example, bool glr) {
  const auto& [first, second] = example.ways;
  const bool shifts = !automaton.rest(first.item).empty();
  const auto reducing = [&](const LrExample::Way& way) {
    const SymbolId head = automaton.rule_at(way.item).head;
    if (head >= grammar.size() && head != no_symbol) return std::string("Running the action");
    return shifts ? "Reducing" : "Reducing to " + in_backticks(lalr::show_lr_symbol(grammar, head));
  };
  std::vector<std::string> lines{
      example.shares_stack ? formatted("Example: {}", show_place(grammar, first))
                           : formatted("Examples: {} and {}", show_place(grammar, first), show_place(grammar, second)),
      formatted("{} reads {}.", shifts ? "Shifting" : reducing(first), show_way(grammar, first)),
      formatted("{} reads {}.", reducing(second), show_way(grammar, second)),
      describe_outcome(grammar, example, shifts, glr)};
  if (example.from_merging)
    lines.emplace_back(
        "LALR(1) merges the states after these two inputs. IELR(1) and canonical LR(1) keep them apart.");
  return lines;
}

}  // namespace gls

#include "explain/lr_example.h"

#include "lalr/spelling.h"
#include "sets/spelling.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

constexpr std::size_t longest_example = 600;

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

std::optional<LrExample> LrExamples::find(const lalr::Conflict& conflict, std::optional<lalr::RuleIndex> earlier,
                                          lalr::RuleIndex rule) {
  const auto last_item = [&](lalr::RuleIndex each) { return std::vector{parser_.automaton().rules[each].last_item()}; };
  const auto taken = earlier ? last_item(*earlier) : items_before(parser_.automaton(), conflict.state, conflict.token);
  const Found both =
      find_ways(conflict, earlier ? std::vector{*earlier, rule} : std::vector{rule}, {taken, last_item(rule)});
  if (!both.ways.empty()) return LrExample{{both.ways[0], both.ways[1]}};
  if (!earlier) return std::nullopt;
  const Found first = find_ways(conflict, {*earlier}, {taken});
  const Found second = find_ways(conflict, {rule}, {last_item(rule)});
  if (first.ways.empty() || second.ways.empty()) return std::nullopt;
  return LrExample{{first.ways[0], second.ways[0]}, both.impossible, false};
}

/// From the first input on which the parser really comes to the conflict; or else from the first.
LrExamples::Found LrExamples::find_ways(const lalr::Conflict& conflict, const std::vector<lalr::RuleIndex>& rules,
                                        const Choices& choices) {
  constexpr std::size_t most_stacks = 40;
  constexpr std::size_t steps_of_search = 2'000'000;
  constexpr std::size_t steps_of_trying = 300'000;
  Found found;
  const auto is_met = [&] { return !found.ways.empty() && found.ways[0].met; };
  const auto consider = [&](const Arrival& arrival) {
    std::vector<LrExample::Way> ways = ways_from(conflict, arrival, choices);
    if (!ways.empty() && (found.ways.empty() || ways[0].met)) found.ways = std::move(ways);
  };
  std::size_t stacks = 0;
  const auto take = [&](const LrStack& stack) {
    if (auto input = paths_.input_of(stack)) consider({stack, std::move(*input)});
    return ++stacks == most_stacks || is_met();
  };
  Budget searching(steps_of_search, budget_);
  // Bison works out the lookaheads before precedence, so some come only from shifts that this takes away.
  for (const LrPaths::Shifts shifts : {LrPaths::Shifts::left, LrPaths::Shifts::all}) {
    if (stacks == 0) found.impossible = paths_.find_stacks(conflict, rules, shifts, searching, take) && stacks == 0;
  }
  if (is_met() || found.impossible) return found;
  Budget trying(steps_of_trying, budget_);
  if (!arrivals_) arrivals_ = find_arrivals(grammar_, parser_, trying);
  for (const Arrival& arrival : (*arrivals_)[&conflict]) {
    if (!is_met()) consider(arrival);
  }
  return found;
}

std::vector<LrExample::Way> LrExamples::ways_from(const lalr::Conflict& conflict, const Arrival& arrival,
                                                  const Choices& choices) {
  constexpr std::size_t steps_of_token = 20;
  const auto& [tokens, offsets] = arrival.input;
  std::vector<LrExample::Way> ways;
  for (const std::vector<lalr::ItemIndex>& items : choices) {
    const auto ending = paths_.ending_of(arrival.stack, items, conflict.token);
    if (!ending) return {};
    LrExample::Way way{ending->item, tokens, tokens.size(),
                       offsets[offsets.size() - 1 - parser_.automaton().dot(ending->item)],
                       tokens.size() + ending->taken};
    append(way.sentence, ending->tokens);
    budget_.spend(steps_of_token * way.sentence.size());
    const lalr::Parser::Run run = parser_.run(arrival.stack[0], way.sentence, conflict, way.position);
    way.met = run.met;
    way.accepted = run.accepted;
    ways.push_back(std::move(way));
  }
  return ways;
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
    if (head >= grammar.size() && head != no_symbol)
      return std::string(shifts                        ? "Running the action"
                         : &way == example.ways.data() ? "Running the earlier action"
                                                       : "Running the later action");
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

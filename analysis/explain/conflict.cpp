#include "explain/conflict.h"

#include "checks/decision.h"
#include "sets/spelling.h"
#include "support/containers.h"
#include "support/limits.h"

namespace gls {
namespace {

/// Fills in the tokens that predict two parties.
bool find_tokens(const Grammar& grammar, const Sets& sets, Conflict& conflict) {
  std::stable_sort(conflict.ways.begin(), conflict.ways.end(),
                   [](const auto& a, const auto& b) { return a.party < b.party; });
  std::array<TokenSet, 2> seen;  // Of PREDICT, and of FIRST.
  std::array<TokenSet, 2> clashing;
  for (auto way = conflict.ways.begin(); way != conflict.ways.end();) {
    std::array<TokenSet, 2> own;
    for (const std::uint32_t party = way->party; way != conflict.ways.end() && way->party == party; ++way) {
      own[0] |= way->predict;
      sets.add_first(grammar, grammar.definition(conflict.decision).body(way->production), own[1]);
    }
    for (std::size_t i = 0; i < 2; ++i) {
      clashing[i] |= seen[i] & own[i];
      seen[i] |= own[i];
    }
  }
  conflict.tokens = in_order(grammar, clashing[1]);
  append(conflict.tokens, in_order(grammar, clashing[0] - clashing[1]));
  return !conflict.tokens.empty();
}

std::optional<Example> example_for(const Grammar& grammar, Shortest& shortest, const Conflict& conflict,
                                   SymbolId token) {
  const Definition& definition = grammar.definition(conflict.decision);
  // Two ways that begin with the token need no particular context, and so have the shortest.
  std::vector<const Conflict::Way*> pair;
  std::size_t beginning = 0;
  for (const bool begins : {true, false}) {
    for (const Conflict::Way& way : conflict.ways) {
      if (pair.size() == 2 || !way.predict.contains(token) || (!pair.empty() && pair[0]->party == way.party)) continue;
      const Symbols body = definition.body(way.production);
      if (begins ? shortest.can_begin_with(token, body) : shortest.length(body) == 0) pair.push_back(&way);
    }
    if (begins) beginning = pair.size();
  }
  if (pair.size() < 2) return std::nullopt;
  const auto context =
      beginning == 2 ? shortest.context(conflict.decision) : shortest.context_before(conflict.decision, token);
  if (!context) return std::nullopt;

  Example example{token, context->before, {}, {}};
  for (std::size_t i = 0; i < 2; ++i) {
    example.ways[i] = pair[i]->production;
    Sentence& sentence = example.sentences[i] = context->before;
    const bool at_end = token == end_of_input && !shortest.can_begin_with(token, context->after);
    const bool made = i < beginning
                          ? shortest.append_beginning_with(token, definition.body(pair[i]->production), sentence) &&
                                shortest.append(context->after, sentence)
                          : at_end || shortest.append_beginning_with(token, context->after, sentence);
    if (!made) return std::nullopt;
    std::erase(sentence, end_of_input);
  }
  std::erase(example.prefix, end_of_input);
  return example;
}

}  // namespace

std::optional<Conflict> conflict_of(const Grammar& grammar, const Sets& sets, const Finding& finding) {
  const bool recursion = finding.code == Code::left_recursion;
  if (!recursion && !finding.is_conflict()) return std::nullopt;
  if (finding.code == Code::missing_factoring) {
    // Only its own ways are looked at, as one choice may have thousands of such findings.
    Conflict conflict{&finding, finding.decision, {}, {}};
    for (const std::uint32_t way : finding.ways)
      conflict.ways.push_back(
          {way, way, sets.predict(grammar, finding.decision, grammar.definition(finding.decision).productions[way])});
    return find_tokens(grammar, sets, conflict) ? std::optional(std::move(conflict)) : std::nullopt;
  }
  Budget budget(limits::check_steps);
  for (const SymbolId symbol : recursion ? grammar.with_helpers(finding.rule) : std::vector{finding.decision}) {
    if (recursion && !is_left_recursive(grammar, sets, symbol)) continue;
    const Decision decision(grammar, sets, symbol, budget);
    Conflict conflict{&finding, symbol, {}, {}};
    const bool by_family = finding.code == Code::first_first_conflict || finding.code == Code::first_follow_conflict;
    for (const std::uint32_t way : finding.ways)
      conflict.ways.push_back({way, by_family ? decision.ways[way].family : way, decision.predict(way)});
    for (std::uint32_t way = 0; recursion && way < decision.ways.size(); ++way) {
      conflict.ways.push_back({way, decision.ways[way].left_recursive ? way : UINT32_MAX, decision.predict(way)});
    }
    if (find_tokens(grammar, sets, conflict)) return conflict;
  }
  return std::nullopt;
}

std::optional<Example> find_example(const Grammar& grammar, Shortest& shortest, const Conflict& conflict) {
  if (!shortest.is_useful(conflict.decision)) return std::nullopt;
  constexpr std::size_t most_tries = 50;  // A token fails only where rules that never end put it in the sets.
  // Each token costs a pass over the grammar.
  const std::size_t most_compared = grammar.size() < 200 ? most_tries : 6;
  std::vector<SymbolId> tokens = conflict.tokens;
  // The token that a way's shortest sentence begins with is tried early, however many clash.
  for (const Conflict::Way& way : std::span(conflict.ways).first(2)) {
    Sentence sentence;
    if (!shortest.append(grammar.definition(conflict.decision).body(way.production), sentence) || sentence.empty())
      continue;
    const auto found = std::find(tokens.begin() + 1, tokens.end(), sentence[0]);
    if (found != tokens.end()) std::rotate(tokens.begin() + 1, found, found + 1);
  }
  const auto length = [](const Example& each) { return each.sentences[0].size() + each.sentences[1].size(); };
  std::optional<Example> best;
  for (std::size_t i = 0; i < std::min(tokens.size(), best ? most_compared : most_tries); ++i) {
    std::optional<Example> example = example_for(grammar, shortest, conflict, tokens[i]);
    // The ways stay those of the first, which the finding's message names.
    if (example && (!best || (example->ways == best->ways && length(*example) < length(*best))))
      best = std::move(example);
  }
  return best;
}

}  // namespace gls

#include "explain/explainer.h"

#include "explain/reasons.h"
#include "sets/spelling.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

using Verdict = Needed::Verdict;

/// After this many searches in a row have run out of steps, their share is too small for the grammar, and the rest are
/// not begun.
constexpr std::size_t most_fruitless = 200;

std::size_t count_conflicts(const Analysis& analysis) {
  std::size_t count = 0;
  for (const SymbolId rule : analysis.grammar().rules()) {
    for (const Finding& finding : analysis.findings_of(rule))
      count += finding.is_conflict() || finding.code == Code::left_recursion ? 1 : 0;
  }
  return count;
}

/// The least k for a grammar that has both decisions.
Needed worse(Needed a, Needed b) {
  for (const Verdict verdict : {Verdict::too_much, Verdict::unknown}) {
    if (a.verdict == verdict || b.verdict == verdict) return a.verdict == verdict ? a : b;
  }
  return a.k > b.k ? a : b;
}

}  // namespace

Explainer::Explainer(const Analysis& analysis, std::size_t steps, const std::atomic<bool>* cancelled)
    : grammar_(analysis.grammar()),
      sets_(analysis.sets()),
      examples_(steps / 4 + 8 * std::size_t{grammar_.size()}, cancelled),
      searches_(steps, cancelled),
      steps_each_(std::max<std::size_t>(steps / std::max<std::size_t>(count_conflicts(analysis), 20), 1000)),
      uses_(analysis.uses()),
      shortest_(grammar_, uses_, examples_) {}

std::optional<Explanation> Explainer::illustrate(const Finding& finding) {
  const auto conflict = conflict_of(grammar_, sets_, finding);
  if (!conflict) return std::nullopt;
  Explanation explanation{&finding, conflict->decision, conflict->tokens[0]};
  if (!examples_.spend(8 * grammar_.definition(conflict->decision).productions.size())) return explanation;
  explanation.example = find_example(grammar_, shortest_, *conflict);
  std::vector<std::uint32_t> ways;
  if (explanation.example) {
    explanation.token = explanation.example->token;
    append(ways, explanation.example->ways);
  }
  for (const Conflict::Way& way : conflict->ways) {
    if (ways.size() < 2 && way.predict.contains(explanation.token)) ways.push_back(way.production);
  }
  // Where the ways begin with the same text, or the rule with itself, the reason is in plain sight.
  if (finding.code != Code::first_first_conflict && finding.code != Code::first_follow_conflict) return explanation;
  const Reasoner reasoner{grammar_, sets_, uses_, examples_};
  for (const std::uint32_t way : ways) {
    for (Related& step : reasoner.why_predicts(conflict->decision, way, explanation.token)) {
      const auto same = [&](const Related& other) { return other.message == step.message; };
      if (explanation.reasons.size() < 200 && !any_of(explanation.reasons, same))
        explanation.reasons.push_back(std::move(step));
    }
  }
  return explanation;
}

void Explainer::search(Explanation& explanation, std::uint32_t max_k, bool ambiguity) {
  explanation.max_k = max_k;
  const Code code = explanation.finding->code;
  const bool hopeless = code == Code::left_recursion || code == Code::empty_loop || code == Code::duplicate_alternative;
  const Needed assumed{hopeless ? Verdict::too_much : Verdict::unknown, hopeless ? max_k : 1};
  explanation.lookahead = {assumed, assumed};
  explanation.no_k = hopeless && is_useful(explanation.decision);
  if (fruitless_ >= most_fruitless ||
      !searches_.spend(8 * grammar_.definition(explanation.decision).productions.size()))
    return;
  const auto conflict = conflict_of(grammar_, sets_, *explanation.finding);
  if (!conflict) return;
  Budget for_lookahead(steps_each_ - steps_each_ / 8, searches_);
  if (!hopeless) explanation.lookahead = find_needed_lookahead(grammar_, sets_, uses_, *conflict, max_k, for_lookahead);
  fruitless_ = explanation.lookahead->full.verdict == Verdict::unknown ? fruitless_ + 1 : 0;
  if (!ambiguity || explanation.lookahead->full.verdict == Verdict::settled) return;
  Budget for_ambiguity(std::min<std::size_t>(steps_each_ / 8, 1'000'000), searches_);
  explanation.ambiguity = find_ambiguity(grammar_, sets_, uses_, shortest_, *conflict, for_ambiguity);
  if (!explanation.ambiguity && !hopeless) {
    if (endless_.empty()) endless_ = find_endless_symbols(grammar_, sets_, uses_, shortest_);
    Budget for_prefix(std::min<std::size_t>(steps_each_ / 8, 1'000'000), searches_);
    explanation.endless_prefix =
        find_endless_prefix(grammar_, sets_, uses_, shortest_, endless_, *conflict, for_prefix);
  }
  explanation.no_k = explanation.no_k || explanation.ambiguity || explanation.endless_prefix;
  if (explanation.no_k) explanation.lookahead = {{Verdict::too_much, max_k}, {Verdict::too_much, max_k}};
}

std::vector<std::string> describe_example(const Grammar& grammar, const Explanation& explanation) {
  if (!explanation.example) return {};
  const Example& example = *explanation.example;
  const Role role = grammar.definition(explanation.decision).role;
  const auto way = [&](std::size_t i) {
    const std::string text = in_backticks(show_production(grammar, explanation.decision, example.ways[i], 60));
    if (role == Role::loop) return example.ways[i] == 0 ? "another round of " + text : "no further round";
    return role == Role::option && example.ways[i] == 1 ? "the option left out" : text;
  };
  const auto sentence = [&](std::size_t i) {
    return example.sentences[i].empty()
               ? "the empty input"
               : formatted("`{}`", abbreviated(show_sentence(grammar, example.sentences[i]), 160));
  };
  constexpr std::size_t most_shown = 12;
  const Symbols read = Symbols(example.prefix).last(std::min(example.prefix.size(), most_shown));
  const std::string place = read.empty() ? "At the very start"
                                         : formatted("After `{}{}`", read.size() < example.prefix.size() ? "… " : "",
                                                     show_sentence(grammar, read));
  // An ambiguous sentence may be able to take the other way too.
  const auto takes = [&](std::size_t i) {
    const bool leaves_out = role == Role::option && example.ways[i] == 1;
    const bool named = i == 0 && role != Role::loop && !leaves_out;
    return formatted("{}{} {}{}", i == 0 && !example.sentences[i].empty() ? "the input " : "", sentence(i),
                     explanation.ambiguity ? "can take " : "takes ",
                     leaves_out ? "nothing there"
                                : (named ? role == Role::option ? "the option " : "the alternative " : "") + way(i));
  };
  return {example.sentences[0] == example.sentences[1]
              ? formatted("Example: {} can be read with {}, and with {}.", sentence(0), way(0), way(1))
              : formatted("Example: {}, but {}.", takes(0), takes(1)),
          formatted("{} the parser must choose, and all it sees is {}.", place,
                    example.token == end_of_input ? "the end of the input"
                                                  : in_backticks(show_token(grammar, example.token)))};
}

std::string describe_search(const Grammar& grammar, const Explanation& explanation) {
  if (explanation.ambiguity) {
    return formatted("The grammar is ambiguous: `{}` has two parse trees, so no lookahead can help.",
                     abbreviated(show_sentence(grammar, explanation.ambiguity->sentence), 200));
  }
  if (!explanation.lookahead) return "";
  if (explanation.finding->code == Code::left_recursion) return "No lookahead can settle left recursion.";
  if (const auto& prefix = explanation.endless_prefix) {
    const std::string shared = prefix->symbol == no_symbol ? "the same tokens, as many as you like"
                                                           : in_backticks(show_symbol(grammar, prefix->symbol)) +
                                                                 ", which can be of any length";
    return formatted("No lookahead is enough, whatever k: both ways can go through {}.", shared);
  }
  if (explanation.no_k) return "No lookahead is enough, whatever k.";
  const auto [full, strong] = *explanation.lookahead;
  if (full.verdict == Verdict::too_much)
    return formatted("{} of lookahead do{} not settle this; whether more would is unknown.",
                     counted(explanation.max_k, "token"), explanation.max_k == 1 ? "es" : "");
  if (full.verdict == Verdict::unknown)
    return formatted("It needs more than {} of lookahead; how many is unknown, as the search's budget ran out.",
                     counted(full.k, "token"));
  const std::string settled = formatted("{} tokens of lookahead settle this", full.k);
  if (strong.verdict == Verdict::settled && strong.k == full.k) return settled + ".";
  return formatted("{}, for a parser that knows the calling rule: it is LL({}) but not strong LL({}).", settled, full.k,
                   full.k);
}

GrammarExplanation explain_grammar(const Analysis& analysis, std::uint32_t max_k, const std::atomic<bool>* cancelled,
                                   const Progress& progress) {
  const Grammar& grammar = analysis.grammar();
  const Needed start{analysis.has_syntax_error() ? Verdict::unknown : Verdict::settled, 1};
  GrammarExplanation result{{}, start, start, false, {}, find_lr_classes(analysis, cancelled)};
  Explainer explainer(analysis, Explainer::full_steps, cancelled);
  const std::size_t count = count_conflicts(analysis);
  for (const SymbolId rule : grammar.rules()) {
    std::vector<const Finding*> findings;
    for (const Finding& finding : analysis.findings_of(rule)) findings.push_back(&finding);
    std::stable_sort(findings.begin(), findings.end(), [&](const Finding* a, const Finding* b) {
      return analysis.locate(a->place) < analysis.locate(b->place);
    });
    for (const Finding* finding : findings) {
      if (finding->code == Code::left_recursion || finding->code == Code::empty_loop) {
        result.ll = result.strong_ll = {Verdict::too_much, max_k};
        result.no_k = result.no_k || explainer.is_useful(rule);
      }
      auto explanation = explainer.illustrate(*finding);
      if (!explanation) continue;
      if (progress) progress(grammar.name(rule), static_cast<int>(100 * result.conflicts.size() / count));
      explainer.search(*explanation, max_k, true);
      const NeededLookahead needed = explanation->lookahead.value_or(NeededLookahead());
      result.no_k = result.no_k || explanation->no_k;
      result.ll = worse(result.ll, needed.full);
      result.strong_ll = worse(result.strong_ll, needed.strong);
      const auto length = [](const Explanation& each) {
        return each.ambiguity ? each.ambiguity->sentence.size() : SIZE_MAX;
      };
      if (length(*explanation) < (result.ambiguous ? length(result.conflicts[*result.ambiguous]) : SIZE_MAX))
        result.ambiguous = result.conflicts.size();
      result.conflicts.push_back(std::move(*explanation));
    }
  }
  return result;
}

}  // namespace gls

#include "run/trial.h"

#include <array>

#include "sets/spelling.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

constexpr std::array<std::string_view, 4> method_names{"auto", "predictive", "earley", "backtracking"};

Method choose_method(const Analysis& analysis, Method wanted) {
  const Grammar& grammar = analysis.grammar();
  const bool all_end = all_of(grammar.rules(), [&](SymbolId rule) { return analysis.sets().productive(rule); });
  if (wanted == Method::automatic) return analysis.is_ll1() && all_end ? Method::predictive : Method::earley;
  if (wanted == Method::predictive && !(analysis.is_ll1() && all_end)) {
    throw UnfitMethod(
        formatted("The predictive parser needs an LL(1) grammar whose rules can all end, and this one {}. The Earley "
                  "parser takes any.",
                  all_end ? "is not LL(1)" : "has a rule that cannot"));
  }
  for (const SymbolId rule : wanted == Method::backtracking ? grammar.rules() : std::vector<SymbolId>()) {
    for (const SymbolId symbol : grammar.with_helpers(rule)) {
      if (!analysis.sets().cycle(symbol) || grammar[symbol].reach != Reach::derived) continue;
      throw UnfitMethod(
          formatted("{} {}, so recursive descent would call itself for ever without taking a token. Mend that, or use "
                    "the Earley parser.",
                    in_backticks(show_rule(grammar, rule)),
                    symbol == rule ? "is left-recursive" : "has a loop whose body can be empty"));
    }
  }
  return wanted;
}

}  // namespace

std::string_view name_of(Method method) { return method_names[static_cast<std::size_t>(method)]; }

std::optional<Method> method_named(std::string_view name) {
  const auto* found = std::find(method_names.data(), method_names.data() + method_names.size(), name);
  return contains(method_names, name) ? std::optional(static_cast<Method>(found - method_names.data())) : std::nullopt;
}

Trial try_tokens(const Analysis& analysis, std::string text, std::vector<InputToken> tokens, Method method,
                 std::size_t trace_limit, Budget& budget) {
  const bool general = choose_method(analysis, method) == Method::earley;
  const auto referee = general ? make_referee(analysis.grammar(), analysis.sets(), budget) : nullptr;
  return try_tokens(analysis, referee.get(), std::move(text), std::move(tokens), method, trace_limit, budget);
}

Trial try_tokens(const Analysis& analysis, const Referee* referee, std::string text, std::vector<InputToken> tokens,
                 Method method, std::size_t trace_limit, Budget& budget) {
  const Grammar& grammar = analysis.grammar();
  Trial trial{choose_method(analysis, method), std::move(text), std::move(tokens), {}};
  const auto parse = trial.method == Method::predictive ? parse_predictively
                     : trial.method == Method::earley   ? parse_with_earley
                                                        : parse_by_backtracking;
  for (const SymbolId start : grammar.starts()) {
    ParseResult result = parse({grammar, analysis.sets(), start, trial.tokens, budget, trace_limit, referee});
    if (result.outcome == ParseResult::Outcome::rejected && referee != nullptr && !referee->is_final())
      result = parse({grammar, analysis.sets(), start, trial.tokens, budget, trace_limit});
    const bool decided = result.outcome != ParseResult::Outcome::rejected;
    if (decided || start == grammar.starts()[0] || result.error_token > trial.result.error_token) {
      trial.result = std::move(result);
    } else if (result.error_token == trial.result.error_token) {
      trial.result.expected |= result.expected;
    }
    if (decided) break;
  }
  if (budget.exhausted())
    trial.result = {ParseResult::Outcome::out_of_steps, {}, 0, {}, std::move(trial.result.trace), trial.result.steps};
  hide_helpers(grammar, trial.result.trees);
  return trial;
}

Trial try_input(const Analysis& analysis, const Tokenizer& tokenizer, std::string text, Method method,
                std::size_t trace_limit, Budget& budget) {
  std::vector<InputToken> tokens = tokenizer.run(text, budget);
  return try_tokens(analysis, std::move(text), std::move(tokens), method, trace_limit, budget);
}

std::string describe_rejection(const Grammar& grammar, const Trial& trial) {
  const TokenSet& expected = trial.result.expected;
  ShownTokens shown = show_tokens(grammar, expected, 30);
  for (std::string& text : shown.texts) text = in_backticks(text);
  if (shown.omitted == 0 && expected.contains(end_of_input)) shown.texts.back() = "the end of input";
  if (shown.omitted > 0) shown.texts.push_back(formatted("{} more", shown.omitted));
  const std::string_view found = trial.error_range().in(trial.text);
  const std::string visible = replace_all(replace_all(found, "\n", "\\n"), "\r", "\\r");
  return formatted("expected {}, found {}",
                   expected.empty() ? "nothing, as no input can be derived" : join_in_words(shown.texts, "or"),
                   found.empty() ? "the end of input" : in_backticks(visible));
}

}  // namespace gls

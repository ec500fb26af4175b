#include "run/trial.h"

#include <array>

#include "grammar/error_token.h"
#include "sets/spelling.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"
#include "text/unicode.h"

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

/// Lectures write the end of input out. A grammar that has such a terminal has taken it by now.
void drop_closing_dollar(std::string_view text, std::vector<InputToken>& tokens) {
  if (tokens.size() < 2) return;
  const auto last = tokens.end() - 2;
  if (last->symbol == no_symbol && trim(text.substr(last->range.begin)) == "$") tokens.erase(last);
}

bool is_defined_by_rule(const Grammar& grammar, SymbolId token) {
  bool found = false;
  grammar.sources().for_each_item([&](ItemRef, const Item& item) {
    found = found || (item.kind == ItemKind::token_rule && item.name() == grammar[token].value);
  });
  return found;
}

/// Of the tokens that could have come, one that stands for many texts by its name, and has nothing but that name.
std::optional<SymbolId> find_undefined_class(const Grammar& grammar, const TokenSet& expected, std::string_view found) {
  constexpr std::string_view of_numbers = "num number int integer digit const constant literal float real n";
  constexpr std::string_view of_words = "id ident identifier name var variable word letter i";
  const char32_t first = first_character(found).value;
  const std::string_view names = is_digit(first)            ? of_numbers
                                 : is_word_character(first) ? of_words
                                 : is_in(first, U"\"'")     ? "string str literal"
                                                            : "";
  std::vector<SymbolId> undefined = in_order(grammar, expected);
  std::erase_if(undefined, [&](SymbolId token) {
    const std::string& name = grammar.name(token);
    return token == end_of_input || name != grammar[token].value || is_defined_by_rule(grammar, token) ||
           !(is_listed(lower_case(name), of_numbers) || is_listed(lower_case(name), of_words) ||
             is_listed(lower_case(name), names));
  });
  std::stable_partition(undefined.begin(), undefined.end(),
                        [&](SymbolId token) { return is_listed(lower_case(grammar.name(token)), names); });
  return undefined.empty() || names.empty() ? std::nullopt : std::optional(undefined[0]);
}

/// The name of an unused token rule that matches at the start of the text, if there is one.
std::string find_unused_token(const Lexer& lexer, std::string_view text, Budget& budget) {
  for (const Lexer::UnusedRule& rule : lexer.unused_rules) {
    const auto match = LongestMatch(lexer.automaton, {rule.start}, budget).find(text);
    if (match && match->size > 0) return rule.name;
  }
  return {};
}

/// It stays where nothing else can come, as the grammar would then seem to have no sentence.
TokenSet without_error_token(const Grammar& grammar, const TokenSet& tokens) {
  const auto error_token = find_error_token(grammar);
  TokenSet rest;
  for (const SymbolId token : tokens) {
    if (token != error_token) rest.insert(token);
  }
  return rest.empty() ? tokens : rest;
}

std::unique_ptr<Referee> referee_for(const Analysis& analysis, Method method, const Budget& budget) {
  return choose_method(analysis, method) == Method::earley ? make_referee(analysis.grammar(), analysis.sets(), budget)
                                                           : nullptr;
}

Trial run_trial(const Analysis& analysis, Symbols starts, const Referee* referee, std::string text,
                std::vector<InputToken> tokens, Method method, std::size_t trace_limit, Budget& budget) {
  const Grammar& grammar = analysis.grammar();
  drop_closing_dollar(text, tokens);
  Trial trial{choose_method(analysis, method), std::move(text), std::move(tokens), {}};
  const auto parse = trial.method == Method::predictive ? parse_predictively
                     : trial.method == Method::earley   ? parse_with_earley
                                                        : parse_by_backtracking;
  for (const SymbolId start : starts) {
    ParseResult result = parse({grammar, analysis.sets(), start, trial.tokens, budget, trace_limit, referee});
    if (result.outcome == ParseResult::Outcome::rejected && referee != nullptr && !referee->is_final())
      result = parse({grammar, analysis.sets(), start, trial.tokens, budget, trace_limit});
    const bool decided = result.outcome != ParseResult::Outcome::rejected;
    if (decided || start == starts[0] || result.error_token > trial.result.error_token) {
      trial.result = std::move(result);
    } else if (result.error_token == trial.result.error_token) {
      trial.result.expected |= result.expected;
    }
    if (decided) break;
  }
  trial.result.expected = without_error_token(grammar, trial.result.expected);
  if (budget.exhausted())
    trial.result = {ParseResult::Outcome::out_of_steps, {}, 0, {}, std::move(trial.result.trace), trial.result.steps};
  hide_helpers(grammar, trial.result.trees);
  return trial;
}

}  // namespace

std::string_view name_of(Method method) { return method_names[static_cast<std::size_t>(method)]; }

std::optional<Method> method_named(std::string_view name) {
  const auto* found = std::find(method_names.data(), method_names.data() + method_names.size(), name);
  return contains(method_names, name) ? std::optional(static_cast<Method>(found - method_names.data())) : std::nullopt;
}

Trial try_tokens(const Analysis& analysis, std::string text, std::vector<InputToken> tokens, Method method,
                 std::size_t trace_limit, Budget& budget) {
  return run_trial(analysis, analysis.grammar().starts(), referee_for(analysis, method, budget).get(), std::move(text),
                   std::move(tokens), method, trace_limit, budget);
}

Trial try_input(const Analysis& analysis, const Lexer& lexer, std::string text, Method method, std::size_t trace_limit,
                Budget& budget) {
  Matchers matchers(lexer, budget);
  return try_input(analysis, matchers, referee_for(analysis, method, budget).get(), std::move(text), method,
                   trace_limit);
}

Trial try_input(const Analysis& analysis, Matchers& matchers, const Referee* referee, std::string text, Method method,
                std::size_t trace_limit) {
  Budget& budget = matchers.budget();
  const Grammar& grammar = analysis.grammar();
  std::vector<InputToken> plain = tokenize(matchers, text);
  Trial best =
      run_trial(analysis, grammar.starts(), referee, std::move(text), std::move(plain), method, trace_limit, budget);
  const auto is_rejected = [](const Trial& trial) { return trial.result.outcome == ParseResult::Outcome::rejected; };
  // Where tokens overlap, each start symbol expects other ones. So each gets its own list, and parses only that.
  for (const SymbolId& start : grammar.starts()) {
    if (!is_rejected(best) || !matchers.lexer().is_contextual()) break;
    TokenStream stream(matchers, best.text);
    std::vector<InputToken> tokens = cut_as_expected({grammar, analysis.sets(), start, {}, budget}, stream);
    stream.append_rest(tokens);
    Trial trial = run_trial(analysis, {&start, 1}, referee, best.text, std::move(tokens), method, trace_limit, budget);
    if (!is_rejected(trial) || trial.error_range().begin > best.error_range().begin) best = std::move(trial);
  }
  if (is_rejected(best) && best.tokens[best.result.error_token].symbol == no_symbol)
    best.unused_token =
        find_unused_token(matchers.lexer(), std::string_view(best.text).substr(best.error_range().begin), budget);
  return best;
}

std::string describe_rejection(const Grammar& grammar, const Trial& trial) {
  const TokenSet& expected = trial.result.expected;
  ShownTokens shown = show_tokens(grammar, expected, 30);
  for (std::string& text : shown.texts) text = in_backticks(text);
  if (shown.omitted == 0 && expected.contains(end_of_input)) shown.texts.back() = "the end of input";
  if (shown.omitted > 0) shown.texts.push_back(formatted("{} more", shown.omitted));
  const std::string_view found = trial.error_range().in(trial.text);
  const std::string visible = replace_all(replace_all(found, "\n", "\\n"), "\r", "\\r");
  const bool unknown = trial.tokens[trial.result.error_token].symbol == no_symbol;
  const auto undefined = unknown ? find_undefined_class(grammar, expected, found) : std::nullopt;
  std::string advice;
  if (undefined) {
    advice = formatted(". {0} has no definition, so only the text {0} matches it: write that, or give it a pattern",
                       in_backticks(grammar.name(*undefined)));
  } else if (!trial.unused_token.empty()) {
    advice = formatted(
        ". The token {} matches here, but no rule uses it. Use it in a rule, or name it in the `skip` option if its "
        "text is to be ignored",
        in_backticks(trial.unused_token));
  }
  return formatted("expected {}, found {}{}",
                   expected.empty() ? "nothing, as no input can be derived" : join_in_words(shown.texts, "or"),
                   found.empty() ? "the end of input" : in_backticks(visible), advice);
}

}  // namespace gls

// Trying an input: `grammar-ls parse` for the editor.
#include "features/custom.h"
#include "output/trial_json.h"
#include "present/worked_steps.h"
#include "rpc/message.h"
#include "sample/samples.h"
#include "sets/spelling.h"
#include "support/containers.h"

namespace gls {
namespace {

constexpr std::size_t longest_derivation = 100'000;
constexpr std::size_t longest_trace = 1000;
/// A copy has as much as `grammar-ls parse --trace` prints.
constexpr std::size_t longest_copied_derivation = 2'000'000;
constexpr std::size_t longest_copied_trace = 5000;

void require_rules(const Analysis& analysis) {
  if (!analysis.has_syntax_error() && !analysis.grammar().rules().empty()) return;
  throw rpc::Error(rpc::ErrorCode::request_failed,
                   analysis.has_syntax_error() ? "The grammar has a syntax error." : "The grammar has no rules.");
}

Trial try_names(const Analysis& analysis, const std::vector<std::string>& names, Method method, std::size_t trace_limit,
                Budget& budget) {
  const Grammar& grammar = analysis.grammar();
  std::string text;
  std::vector<InputToken> tokens;
  for (const std::string& name : names) {
    text += text.empty() ? "" : " ";
    tokens.push_back(
        {budget.spend(grammar.terminals().size()) ? find_token(grammar, name).value_or(no_symbol) : no_symbol,
         {size32(text), size32(text) + size32(name)}});
    text += name;
  }
  tokens.push_back({end_of_input, {size32(text), size32(text)}});
  return try_tokens(analysis, std::move(text), std::move(tokens), method, trace_limit, budget);
}

Trial try_text(const Analysis& analysis, std::string text, Method method, std::size_t trace_limit, Budget& budget,
               std::vector<std::string>& notes) {
  const Lexer lexer(analysis.grammar());
  for (const Related& bad : lexer.bad_patterns) throw rpc::Error(rpc::ErrorCode::request_failed, bad.message);
  for (const Related& note : lexer.doubts) notes.push_back(note.message);
  return try_input(analysis, lexer, std::move(text), method, trace_limit, budget);
}

Trial try_as_asked(const Context& context, const ParseParams& params, std::size_t trace_limit,
                   std::vector<std::string>& notes) {
  const Analysis& analysis = *context.analysis;
  const auto method = method_named(params.method);
  if (!method)
    throw rpc::Error(rpc::ErrorCode::invalid_params, "`method` must be auto, predictive, earley or backtracking");
  require_rules(analysis);
  Budget budget(parse_steps / 4, context.cancelled);
  Trial trial = params.tokens ? try_names(analysis, *params.tokens, *method, trace_limit, budget)
                              : try_text(analysis, params.text, *method, trace_limit, budget, notes);
  if (trial.result.outcome == ParseResult::Outcome::out_of_steps) {
    throw rpc::Error(rpc::ErrorCode::request_failed,
                     "The parser stopped at its limit of steps, so whether the input is a sentence is unknown.");
  }
  return trial;
}

/// A parser that has a stack to show and can run on the grammar. One that cannot refuses even the empty input.
std::optional<Method> find_stepwise_method(const Analysis& analysis) {
  for (const Method method : {Method::predictive, Method::backtracking}) {
    try {
      Budget budget(1);
      try_names(analysis, {}, method, 0, budget);
      return method;
    } catch (const UnfitMethod&) {
      continue;
    }
  }
  return std::nullopt;
}

}  // namespace

void read(const JsonView& json, ParseParams& params) {
  params.uri = lsp::decode<lsp::DocumentParams>(json).uri;
  if (!json["method"].is_null()) params.method = json["method"].string();
  if (json["tokens"].is_null()) {
    params.text = json["text"].string();
    return;
  }
  params.tokens.emplace();
  for (const JsonView& token : json["tokens"].array()) params.tokens->push_back(token.string());
}

lsp::AnyJson parse_input(const Context& context, const ParseParams& params) {
  std::vector<std::string> notes;
  const Trial trial = try_as_asked(context, params, longest_trace, notes);
  JsonWriter json;
  json.object([&] {
    write_trial_members(json, context.grammar(), trial, longest_derivation);
    json.field("notes", notes);
    if (const auto method = trial.method == Method::earley ? find_stepwise_method(*context.analysis) : std::nullopt)
      json.field("stepwiseMethod", name_of(*method));
    write_sheets(json.key("sheets"), sheets_of_trial(context.grammar(), trial, longest_derivation));
  });
  return {json.take()};
}

void read(const JsonView& json, SampleParams& params) {
  params.uri = lsp::decode<lsp::DocumentParams>(json).uri;
  if (!json["seed"].is_null()) params.seed = static_cast<std::uint32_t>(json["seed"].integer());
}

lsp::AnyJson sample_input(const Context& context, const SampleParams& params) {
  require_rules(*context.analysis);
  const Samples samples =
      make_samples(*context.analysis, {.seed = params.seed, .count = 1, .most_tokens = 15}, context.cancelled);
  if (samples.texts.empty())
    throw rpc::Error(rpc::ErrorCode::request_failed, "No text was found that the grammar accepts.");
  JsonWriter json;
  json.object([&] { json.field("text", samples.texts[0]); });
  return {json.take()};
}

std::vector<Sheet> sheets_of_parse(const Context& context, const ParseParams& params) {
  std::vector<std::string> notes;
  const Trial trial = try_as_asked(context, params, longest_copied_trace, notes);
  return sheets_of_trial(context.grammar(), trial, longest_copied_derivation, {.whole = true});
}

}  // namespace gls

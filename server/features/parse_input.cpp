// Trying an input: `grammar-ls parse` for the editor.
#include "features/custom.h"
#include "output/trial_json.h"
#include "present/worked_steps.h"
#include "rpc/message.h"
#include "sets/spelling.h"
#include "support/containers.h"

namespace gls {
namespace {

constexpr std::size_t longest_derivation = 100'000;

Trial try_as_asked(const Context& context, const ParseParams& params, std::vector<std::string>& notes) {
  const Analysis& analysis = *context.analysis;
  const Grammar& grammar = analysis.grammar();
  const auto method = method_named(params.method);
  if (!method)
    throw rpc::Error(rpc::ErrorCode::invalid_params, "`method` must be auto, predictive, earley or backtracking");
  if (analysis.has_syntax_error() || grammar.rules().empty()) {
    throw rpc::Error(rpc::ErrorCode::request_failed,
                     analysis.has_syntax_error() ? "The grammar has a syntax error." : "The grammar has no rules.");
  }
  Budget budget(parse_steps / 4, context.cancelled);
  std::string text = params.text;
  std::vector<InputToken> tokens;
  if (params.tokens) {
    for (const std::string& name : *params.tokens) {
      text += text.empty() ? "" : " ";
      tokens.push_back(
          {budget.spend(grammar.terminals().size()) ? find_token(grammar, name).value_or(no_symbol) : no_symbol,
           {size32(text), size32(text) + size32(name)}});
      text += name;
    }
    tokens.push_back({end_of_input, {size32(text), size32(text)}});
  } else {
    const Tokenizer tokenizer(grammar);
    for (const Related& bad : tokenizer.bad_patterns()) throw rpc::Error(rpc::ErrorCode::request_failed, bad.message);
    for (const Related& note : tokenizer.doubts()) notes.push_back(note.message);
    tokens = tokenizer.run(text, budget);
  }
  Trial trial = try_tokens(analysis, std::move(text), std::move(tokens), *method, 1000, budget);
  if (trial.result.outcome == ParseResult::Outcome::out_of_steps) {
    throw rpc::Error(rpc::ErrorCode::request_failed,
                     "The parser stopped at its limit of steps, so whether the input is a sentence is unknown.");
  }
  return trial;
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
  const Trial trial = try_as_asked(context, params, notes);
  JsonWriter json;
  json.object([&] {
    write_trial_members(json, context.grammar(), trial, longest_derivation);
    json.field("notes", notes);
    write_sheets(json.key("sheets"), sheets_of_trial(context.grammar(), trial, longest_derivation));
  });
  return {json.take()};
}

std::vector<Sheet> sheets_of_parse(const Context& context, const ParseParams& params) {
  std::vector<std::string> notes;
  return sheets_of_trial(context.grammar(), try_as_asked(context, params, notes), longest_derivation);
}

}  // namespace gls

// One rule in depth: its diagram, its conflicts, and why a token is in its sets.
#include "explain/reasons.h"
#include "features/custom.h"
#include "output/explanation_json.h"
#include "present/railroad.h"
#include "rpc/message.h"
#include "sets/spelling.h"

namespace gls {
namespace {

/// The rule at a position, or else the nearest above it, or else the first.
std::optional<SymbolId> find_rule(const Context& context, const RuleParams& params) {
  const Grammar& grammar = context.grammar();
  if (params.rule) return grammar.find_rule(*params.rule);
  const SyntaxTree& tree = context.file().tree;
  for (std::size_t index = params.position ? tree.index_at(context.offset(*params.position)) + 1 : 0; index-- > 0;) {
    if (const Item& item = tree[tree.order()[index]]; item.kind == ItemKind::rule)
      return grammar.find_rule(item.name());
  }
  return grammar.rules().empty() ? std::nullopt : std::optional(grammar.rules()[0]);
}

/// The definition of a token that is at the position, if one is.
const Item* find_token_definition(const Context& context, const RuleParams& params) {
  if (params.rule || !params.position) return nullptr;
  const SyntaxTree& tree = context.file().tree;
  const Item& item = tree[tree.order()[tree.index_at(context.offset(*params.position))]];
  return item.kind == ItemKind::token_rule ? &item : nullptr;
}

}  // namespace

void read(const JsonView& json, RuleParams& params) {
  params.uri = lsp::decode<lsp::DocumentParams>(json).uri;
  if (!json["rule"].is_null()) params.rule = json["rule"].string();
  if (!json["position"].is_null()) params.position = lsp::decode<lsp::Position>(json["position"]);
}

void read(const JsonView& json, WhyParams& params) {
  params = {lsp::decode<lsp::DocumentParams>(json), json["rule"].string(), json["token"].string()};
}

lsp::AnyJson rule_details(const Context& context, const RuleParams& params) {
  constexpr std::size_t most_conflicts = 10;
  const Analysis& analysis = *context.analysis;
  const auto rule = analysis.is_rejected() ? std::nullopt : find_rule(context, params);
  if (!rule) return {"null"};
  std::vector<Explanation> conflicts;
  std::optional<Explainer> explainer;
  for (const Finding& finding : analysis.findings_of(*rule)) {
    if (!explainer) explainer.emplace(analysis, Explainer::full_steps / 4, context.cancelled);
    if (auto explanation = conflicts.size() < most_conflicts ? explainer->illustrate(finding) : std::nullopt) {
      explainer->search(conflicts.emplace_back(std::move(*explanation)), usual_max_k(context.grammar()), true);
    }
  }
  JsonWriter json;
  json.object([&] {
    json.field("rule", context.grammar().name(*rule));
    if (const Item* token = find_token_definition(context, params)) json.field("token", token->name());
    json.field("svg", draw_railroads(analysis, {&*rule, 1}));
    json.key("conflicts").list(conflicts, [&](const Explanation& conflict) {
      write_conflict(json, analysis, conflict, context.client->encoding);
    });
  });
  return {json.take()};
}

lsp::AnyJson why(const Context& context, const WhyParams& params) {
  const Grammar& grammar = context.grammar();
  const auto rule = grammar.find_rule(params.rule);
  const auto token = find_token(grammar, params.token);
  if (!rule || !token)
    throw rpc::Error(rpc::ErrorCode::invalid_params,
                     rule ? "The grammar has no such token." : "The grammar has no such rule.");
  const Uses& uses = context.analysis->uses();
  Budget budget(Explainer::full_steps / 10, context.cancelled);
  const Reasoner reasoner{grammar, context.analysis->sets(), uses, budget};
  JsonWriter json;
  json.object([&] {
    write_related(json.key("first"), *context.analysis, reasoner.why_first(*rule, *token), context.client->encoding);
    write_related(json.key("follow"), *context.analysis, reasoner.why_follow(*rule, *token), context.client->encoding);
  });
  return {json.take()};
}

}  // namespace gls

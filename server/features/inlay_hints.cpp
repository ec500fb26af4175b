// The tokens on which a rule takes an alternative, where it has a choice and the alternative does not show them.
#include "features/features.h"
#include "sets/spelling.h"
#include "support/format.h"
#include "support/id_set.h"
#include "text/strings.h"

namespace gls {
namespace {

std::string show_set(const Grammar& grammar, const TokenSet& tokens, std::size_t limit) {
  const ShownTokens shown = show_tokens(grammar, tokens, limit);
  return join(shown.texts, " ") + (shown.omitted > 0 ? formatted(" and {} more", shown.omitted) : "");
}

std::string label_of(const Grammar& grammar, const TokenSet& tokens) {
  constexpr std::size_t most_listed = 5;
  const ShownTokens shown = show_tokens(grammar, tokens, most_listed);
  return formatted("‹on {}›",
                   shown.omitted > 0 ? counted(shown.texts.size() + shown.omitted, "token") : join(shown.texts, " "));
}

bool begins_with_rule(const Grammar& grammar, const Sets& sets, Symbols body) {
  IdSet edge;
  edge.insert_all(sets.left_edge(body));
  bool found = false;
  edge.expand([&](SymbolId symbol) {
    found = found || grammar.is_rule(symbol);
    if (grammar[symbol].kind != SymbolKind::helper) return;
    const Definition& helper = grammar.definition(symbol);
    for (const Production& production : helper.productions) edge.insert_all(sets.left_edge(helper.body(production)));
  });
  return found;
}

}  // namespace

std::vector<lsp::InlayHint> inlay_hints(const Context& context, const lsp::RangeParams& params) {
  const Grammar& grammar = context.grammar();
  const ByteRange wanted = context.bytes(params.range);
  std::vector<lsp::InlayHint> hints;
  const bool predicts = grammar.target() != Target::lr && grammar.target() != Target::antlr;
  if (!context.settings->inlay_hints || context.analysis->is_rejected() || !predicts) return hints;
  for (const SymbolId rule : grammar.rules()) {
    const Definition& definition = grammar.definition(rule);
    if (context.analysis->sets().cycle(rule)) continue;  // It takes them all on the same tokens.
    for (const Production& production : definition.productions) {
      const Symbols body = definition.body(production);
      const bool in_sight =
          !context.analysis->sets().nullable(body) && !begins_with_rule(grammar, context.analysis->sets(), body);
      if (definition.productions.size() == 1 || in_sight) continue;
      const Location location = context.analysis->locate(production.part->place(production.node));
      if (location.file != 0 || definition.broken || !wanted.touches({location.range.end, location.range.end}))
        continue;
      const TokenSet predict = context.analysis->sets().predict(grammar, rule, production);
      if (predict.empty()) continue;
      hints.push_back({context.range({location.range.end, location.range.end}).end, label_of(grammar, predict),
                       "This alternative is taken when the next token is one of: " + show_set(grammar, predict, 60)});
    }
  }
  return hints;
}

}  // namespace gls

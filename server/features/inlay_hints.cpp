// The PREDICT set after each alternative of a rule.
#include "features/features.h"
#include "sets/spelling.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

std::string show_set(const Grammar& grammar, const TokenSet& tokens, std::size_t limit) {
  const ShownTokens shown = show_tokens(grammar, tokens, limit);
  return formatted("{{ {}{}}}", join(shown.texts, " "),
                   shown.omitted > 0     ? formatted(" +{} ", shown.omitted)
                   : shown.texts.empty() ? ""
                                         : " ");
}

}  // namespace

std::vector<lsp::InlayHint> inlay_hints(const Context& context, const lsp::RangeParams& params) {
  constexpr std::size_t most_hints = 5000;
  const Grammar& grammar = context.grammar();
  const ByteRange wanted = context.bytes(params.range);
  std::vector<lsp::InlayHint> hints;
  if (!context.settings->inlay_hints || context.analysis->is_rejected()) return hints;
  for (const SymbolId rule : grammar.rules()) {
    const Definition& definition = grammar.definition(rule);
    for (const Production& production : definition.productions) {
      const Location location = context.analysis->locate(production.part->place(production.node));
      if (location.file != 0 || definition.broken || hints.size() == most_hints ||
          !wanted.touches({location.range.end, location.range.end}))
        continue;
      const TokenSet predict = context.analysis->sets().predict(grammar, rule, production);
      hints.push_back({context.range({location.range.end, location.range.end}).end, show_set(grammar, predict, 4),
                       "PREDICT: " + show_set(grammar, predict, 60)});
    }
  }
  return hints;
}

}  // namespace gls

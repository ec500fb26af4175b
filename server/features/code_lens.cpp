// The number of uses above each rule.
#include "features/features.h"
#include "support/containers.h"
#include "text/strings.h"

namespace gls {

std::vector<lsp::CodeLens> code_lenses(const Context& context, const lsp::DocumentParams& /*params*/) {
  const Grammar& grammar = context.grammar();
  std::vector<lsp::CodeLens> lenses;
  if (!context.settings->code_lens || context.analysis->is_rejected()) return lenses;
  std::vector<std::size_t> uses(grammar.size());
  for (const SymbolId rule : grammar.rules()) {
    for (const auto& part : grammar.definition(rule).parts) {
      for (const SymbolId symbol : part->symbols) {
        if (symbol != no_symbol) ++uses[symbol];
      }
    }
  }
  std::vector<bool> starts(grammar.size());
  for (const SymbolId start : grammar.starts()) starts[start] = true;
  // LSP has no command that shows references, so a lens can be clicked only where the client says that it has ours.
  const bool clickable = contains(context.client->experimental, "showReferences");
  for (const SymbolId rule : grammar.rules()) {
    const Part& part = *grammar.definition(rule).parts[0];
    if (part.ref.file != 0) continue;
    lsp::CodeLens lens{context.range(context.analysis->locate({part.ref, part.item->head.mark}).range), {}};
    lens.command.title = starts[rule] && uses[rule] == 0
                             ? "start symbol"
                             : (starts[rule] ? "start symbol, " : "") + counted(uses[rule], "use");
    if (clickable && uses[rule] > 0)
      lens.command = {
          lens.command.title, "grammar-ls.showReferences", {{to_json(context.uri)}, {to_json(lens.range.start)}}};
    lenses.push_back(std::move(lens));
  }
  return lenses;
}

}  // namespace gls

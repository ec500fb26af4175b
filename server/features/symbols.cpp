// Document and workspace symbols.
#include "features/features.h"
#include "support/containers.h"
#include "text/strings.h"

namespace gls {
namespace {

/// The letters of the query stand in the name in their order, in any case.
bool matches(std::string_view name, const std::string& query) {
  std::size_t found = 0;
  for (const char c : lower_case(name)) found += found < query.size() && query[found] == c ? 1 : 0;
  return found == query.size();
}

}  // namespace

std::optional<lsp::Symbol> make_symbol(const Context& context, const SourceFile& file, ItemId id,
                                       lsp::Symbol::Shape shape) {
  const Item& item = file.tree[id];
  const auto whole = context.location(file, item.extent.shifted(file.tree.offset_of(id)));
  const auto name = context.location(file, item.head.mark.shifted(file.tree.offset_of(id)));
  if (!whole || !name) return std::nullopt;
  return lsp::Symbol{shape,
                     std::string(item.name()),
                     shape == lsp::Symbol::Shape::flat ? "" : summary_of(item, item.body, 60),
                     item.kind == ItemKind::rule ? lsp::SymbolKind::function : lsp::SymbolKind::constant,
                     *whole,
                     name->range};
}

/// One symbol for each run of items that define the same name.
std::vector<lsp::Symbol> symbols_of_file(const Context& context, const SourceFile& file, lsp::Symbol::Shape shape) {
  std::vector<lsp::Symbol> symbols;
  std::string_view previous;
  for (const ItemId id : file.tree.order()) {
    const Item& item = file.tree[id];
    const bool named = item.kind != ItemKind::other && !item.arrow.empty();
    auto symbol = named ? make_symbol(context, file, id, shape) : std::nullopt;
    if (symbol && item.name() == previous) {
      symbols.back().location.range.end = symbol->location.range.end;
    } else if (symbol) {
      symbols.push_back(std::move(*symbol));
    }
    previous = symbol ? item.name() : "";
  }
  return symbols;
}

std::vector<lsp::Symbol> document_symbols(const Context& context, const lsp::DocumentParams& /*params*/) {
  return symbols_of_file(context, context.file(),
                         context.client->symbol_tree ? lsp::Symbol::Shape::tree : lsp::Symbol::Shape::flat);
}

std::vector<lsp::Symbol> workspace_symbols(const Neighbours& neighbours, const lsp::WorkspaceSymbolParams& params) {
  std::vector<lsp::Symbol> symbols = neighbours.all_symbols();
  const std::string query = lower_case(params.query);
  std::erase_if(symbols, [&](const lsp::Symbol& symbol) { return !matches(symbol.name, query); });
  return symbols;
}

}  // namespace gls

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

/// One symbol for each run of items that define the same name.
void add_symbols(const Context& context, const SourceFile& file, lsp::Symbol::Shape shape, const std::string& query,
                 std::vector<lsp::Symbol>& symbols) {
  std::string_view previous;
  for (const ItemId id : file.tree.order()) {
    const Item& item = file.tree[id];
    const bool named = item.kind != ItemKind::other && !item.arrow.empty();
    auto symbol = named && matches(item.name(), query) ? make_symbol(context, file, id, shape) : std::nullopt;
    if (symbol && item.name() == previous) {
      symbols.back().location.range.end = symbol->location.range.end;
    } else if (symbol) {
      symbols.push_back(std::move(*symbol));
    }
    previous = symbol ? item.name() : "";
  }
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

std::vector<lsp::Symbol> document_symbols(const Context& context, const lsp::DocumentParams& /*params*/) {
  std::vector<lsp::Symbol> symbols;
  add_symbols(context, context.file(),
              context.client->symbol_tree ? lsp::Symbol::Shape::tree : lsp::Symbol::Shape::flat, "", symbols);
  return symbols;
}

std::vector<lsp::Symbol> workspace_symbols(const Neighbours& neighbours, const lsp::WorkspaceSymbolParams& params) {
  constexpr std::size_t most_symbols = 5000;
  std::vector<lsp::Symbol> symbols;
  const std::vector<Context> contexts = neighbours.all();
  for (const auto& [context, file] : distinct_files(contexts)) {
    if (symbols.size() < most_symbols)
      add_symbols(*context, *file, lsp::Symbol::Shape::flat, lower_case(params.query), symbols);
  }
  return symbols;
}

}  // namespace gls

// Go to definition, references and highlights.
#include "features/features.h"
#include "grammar/cursor.h"
#include "grammar/occurrences.h"
#include "support/containers.h"

namespace gls {
namespace {

/// The name at a position. For a literal that is another spelling of a token, that token's name.
std::optional<std::string_view> name_at(const Context& context, const Cursor& cursor) {
  if (const auto name = cursor.name()) return name->first;
  const SymbolId symbol =
      cursor.part != nullptr && cursor.leaf != no_node ? cursor.part->symbols[cursor.leaf] : no_symbol;
  if (symbol == no_symbol || context.grammar()[symbol].form != NodeKind::name) return std::nullopt;
  return context.grammar()[symbol].value;
}

/// The literals of the main file that are the terminal at the cursor, or spell the token `name`.
std::vector<ByteRange> find_literals(const Context& context, const Cursor& cursor,
                                     std::optional<std::string_view> name) {
  const Grammar& grammar = context.grammar();
  const SymbolId here =
      cursor.part != nullptr && cursor.leaf != no_node ? cursor.part->symbols[cursor.leaf] : no_symbol;
  std::vector<ByteRange> ranges;
  for (const SymbolId rule : grammar.rules()) {
    for (const auto& part : grammar.definition(rule).parts) {
      for (NodeId id = 0; part->ref.file == 0 && id < part->symbols.size(); ++id) {
        const Node& node = (*part->item)[id];
        const SymbolId symbol = part->symbols[id];
        if (symbol == no_symbol || node.kind == NodeKind::name || node.first_child != no_node) continue;
        if (symbol == here || (grammar[symbol].form == NodeKind::name && grammar[symbol].value == name))
          ranges.push_back(context.analysis->locate({part->ref, node.range}).range);
      }
    }
  }
  return ranges;
}

}  // namespace

std::vector<std::pair<const Context*, const SourceFile*>> distinct_files(const std::vector<Context>& contexts) {
  std::vector<std::pair<const Context*, const SourceFile*>> files;
  StringSet seen{""};
  for (const bool main : {true, false}) {
    for (const Context& context : contexts) {
      for (const auto& file : context.grammar().sources().files) {
        if ((file.get() == &context.file()) == main && seen.insert(file->name).second)
          files.emplace_back(&context, file.get());
      }
    }
  }
  return files;
}

std::vector<lsp::Location> definition(const Context& context, const lsp::PositionParams& params) {
  const Cursor cursor = find_cursor(context.grammar(), context.offset(params.position));
  const auto name = name_at(context, cursor);
  const Declaration* request = cursor.declaration != nullptr && !name ? cursor.declaration : nullptr;
  std::vector<lsp::Location> locations;
  for (const auto& file : context.grammar().sources().files) {
    if (request != nullptr && file->name.ends_with("/" + request->name + ".g4"))
      locations.push_back(context.location(*file, {}).value_or(lsp::Location()));
    for (const Occurrence& occurrence :
         name ? find_occurrences(context.grammar(), *file, *name) : std::vector<Occurrence>()) {
      const auto location =
          occurrence.kind == Occurrence::Kind::definition ? context.location(*file, occurrence.range) : std::nullopt;
      if (location) locations.push_back(*location);
    }
    if (!locations.empty()) break;  // The strongest file's definition is the one that counts.
  }
  return locations;
}

std::vector<lsp::Location> references(const Context& context, const Neighbours& neighbours,
                                      const lsp::ReferenceParams& params) {
  const Cursor cursor = find_cursor(context.grammar(), context.offset(params.position));
  const auto name = name_at(context, cursor);
  std::vector<lsp::Location> locations;
  const std::vector<Context> contexts = name ? neighbours.sharing_names(*name) : std::vector{context};
  for (const Context& each : contexts) {
    for (const ByteRange range : find_literals(each, &each == contexts.data() ? cursor : Cursor(), name))
      locations.push_back({each.uri, each.range(range)});
  }
  for (const auto& [owner, file] : distinct_files(contexts)) {
    for (const Occurrence& occurrence :
         name ? find_occurrences(context.grammar(), *file, *name) : std::vector<Occurrence>()) {
      const auto location = owner->location(*file, occurrence.range);
      if (location && (params.include_declaration || occurrence.kind != Occurrence::Kind::definition))
        locations.push_back(*location);
    }
  }
  sort_unique(locations);
  return locations;
}

std::vector<lsp::DocumentHighlight> highlights(const Context& context, const lsp::PositionParams& params) {
  const Cursor cursor = find_cursor(context.grammar(), context.offset(params.position));
  const auto name = name_at(context, cursor);
  std::vector<lsp::DocumentHighlight> found;
  for (const Occurrence& occurrence :
       name ? find_occurrences(context.grammar(), context.file(), *name) : std::vector<Occurrence>()) {
    found.push_back({context.range(occurrence.range), occurrence.kind == Occurrence::Kind::definition});
  }
  for (const ByteRange range : find_literals(context, cursor, name)) found.push_back({context.range(range), false});
  return found;
}

}  // namespace gls

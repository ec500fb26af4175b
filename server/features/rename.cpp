#include "rewrite/writing/rename.h"

#include "features/features.h"
#include "grammar/cursor.h"
#include "grammar/occurrences.h"
#include "rewrite/draft.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

/// Throws Refusal for a name that belongs to the notation and not to the file.
std::optional<std::pair<std::string_view, ByteRange>> find_renamable(const Context& context, const Cursor& cursor) {
  const auto name = cursor.name();
  if (!name) return std::nullopt;
  const Grammar& grammar = context.grammar();
  const auto rule = grammar.find_rule(name->first);
  const SymbolId symbol =
      cursor.part != nullptr && cursor.leaf != no_node ? cursor.part->symbols[cursor.leaf] : end_of_input + 1;
  const bool built_in = is_listed(name->first, grammar.notation().naming.fixed) ||
                        (rule ? grammar.sources().files[grammar.definition(*rule).parts[0]->ref.file]->name.empty()
                              : symbol == no_symbol || symbol == end_of_input);
  if (built_in)
    throw Refusal(
        formatted("{} has a fixed meaning in this notation, so it cannot be renamed.", in_backticks(name->first)));
  return name;
}

}  // namespace

std::optional<lsp::PrepareRenameResult> prepare_rename(const Context& context, const lsp::PositionParams& params) {
  const Cursor cursor = find_cursor(context.grammar(), context.offset(params.position));
  const auto name = find_renamable(context, cursor);
  if (!name) return std::nullopt;
  return lsp::PrepareRenameResult{context.range(name->second.shifted(cursor.item_offset)), std::string(name->first)};
}

lsp::WorkspaceEdit rename_at(const Context& context, const Neighbours& neighbours, const lsp::RenameParams& params) {
  const auto name = find_renamable(context, find_cursor(context.grammar(), context.offset(params.position)));
  if (!name) throw Refusal("There is no name of a rule or token here.");
  const std::string_view new_name = without_angle_brackets(trim(params.new_name));
  lsp::WorkspaceEdit edit{context.client->document_changes, {}};
  if (new_name == name->first) return edit;
  for (const Context& each : neighbours.sharing_names(name->first)) {
    if (find_occurrences(each.grammar(), each.file(), name->first).empty()) continue;
    edit.documents.push_back(each.document_edit(rename_symbol(*each.analysis, name->first, new_name)));
  }
  return edit;
}

}  // namespace gls

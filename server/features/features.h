// The LSP features, one a file. Each is a function of a Context and typed parameters; rpc::Error fails the request.
#pragma once

#include "features/context.h"

namespace gls {

/// The most severe of `findings` up to the setting, and a note of how many were left out.
std::vector<lsp::Diagnostic> make_diagnostics(const Context& context, std::vector<const Finding*> findings);
lsp::Diagnostic make_diagnostic(const Context& context, const Finding& finding);

std::optional<lsp::Hover> hover(const Context& context, const lsp::PositionParams& params);

/// What identifies an action between its listing and its use.
struct ActionKey : lsp::RangeParams {
  std::uint64_t revision = 0;
  std::string title;
};
struct ResolveParams : ActionKey {};
struct ExecuteCommandParams : ActionKey {};
inline constexpr std::string_view apply_action_command = "grammar-ls.applyAction";
void read(const JsonView& json, ResolveParams& params);
void read(const JsonView& json, ExecuteCommandParams& params);
std::vector<lsp::CodeAction> code_actions(const Context& context, const lsp::CodeActionParams& params);
lsp::CodeAction resolve_code_action(const Context& context, const ResolveParams& params);
/// A client that takes no edits from the server gets the edit as the result.
std::optional<lsp::WorkspaceEdit> execute_command(const Context& context, const ExecuteCommandParams& params);

std::vector<lsp::Location> definition(const Context& context, const lsp::PositionParams& params);
std::vector<lsp::Location> references(const Context& context, const Neighbours& neighbours,
                                      const lsp::ReferenceParams& params);
std::vector<lsp::DocumentHighlight> highlights(const Context& context, const lsp::PositionParams& params);
std::optional<lsp::PrepareRenameResult> prepare_rename(const Context& context, const lsp::PositionParams& params);
lsp::WorkspaceEdit rename_at(const Context& context, const Neighbours& neighbours, const lsp::RenameParams& params);

/// Of a rule or token rule in one of the context's files.
std::optional<lsp::Symbol> make_symbol(const Context& context, const SourceFile& file, ItemId id,
                                       lsp::Symbol::Shape shape);
std::vector<lsp::Symbol> symbols_of_file(const Context& context, const SourceFile& file,
                                         lsp::Symbol::Shape shape = lsp::Symbol::Shape::flat);
std::vector<lsp::Symbol> document_symbols(const Context& context, const lsp::DocumentParams& params);
std::vector<lsp::Symbol> workspace_symbols(const Neighbours& neighbours, const lsp::WorkspaceSymbolParams& params);
std::vector<lsp::Symbol> prepare_call_hierarchy(const Context& context, const lsp::PositionParams& params);
std::vector<lsp::Call> incoming_calls(const Context& context, const Neighbours& neighbours,
                                      const lsp::CallHierarchyParams& params);
std::vector<lsp::Call> outgoing_calls(const Context& context, const Neighbours& neighbours,
                                      const lsp::CallHierarchyParams& params);

std::vector<lsp::FoldingRange> folding_ranges(const Context& context, const lsp::DocumentParams& params);
std::vector<lsp::CompletionItem> completion(const Context& context, const lsp::PositionParams& params);
std::vector<std::string_view> semantic_token_types();
std::vector<std::string_view> semantic_token_modifiers();
lsp::SemanticTokens semantic_tokens(const Context& context, const lsp::DocumentParams& params);
lsp::SemanticTokens semantic_tokens_in_range(const Context& context, const lsp::RangeParams& params);
std::vector<lsp::InlayHint> inlay_hints(const Context& context, const lsp::RangeParams& params);
std::vector<lsp::CodeLens> code_lenses(const Context& context, const lsp::DocumentParams& params);
std::vector<lsp::TextEdit> formatting(const Context& context, const lsp::DocumentParams& params);

/// Each file of the contexts once, with a context that has it.
std::vector<std::pair<const Context*, const SourceFile*>> distinct_files(const std::vector<Context>& contexts);

}  // namespace gls

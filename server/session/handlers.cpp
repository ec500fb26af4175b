#include "session/handlers.h"

#include "features/custom.h"
#include "features/features.h"
#include "output/version.h"

namespace gls {
namespace {

using Where = Call::Place;

template <typename Params, typename Run>
Handler typed(Where place, bool needs_neighbours, Run run) {
  return [place, needs_neighbours, run](const JsonView& json) {
    auto params = lsp::decode<Params>(json);
    Call call{place, {}, needs_neighbours, {}};
    if constexpr (std::derived_from<Params, lsp::DocumentParams>) call.uri = params.uri;
    call.run = [run, params = std::move(params)](const Context& context, const Neighbours& neighbours) {
      return to_json(run(context, neighbours, params));
    };
    return call;
  };
}

template <typename Result, typename Params>
Handler handle_with(Result (*feature)(const Context&, const Params&), Where place = Where::loop) {
  return typed<Params>(place, false, [feature](const Context& context, const Neighbours&, const Params& params) {
    return feature(context, params);
  });
}

template <typename Result, typename Params>
Handler handle_with(Result (*feature)(const Context&, const Neighbours&, const Params&), Where place = Where::worker) {
  return typed<Params>(place, true, feature);
}

template <typename Result, typename Params>
Handler handle_with(Result (*feature)(const Neighbours&, const Params&)) {
  return typed<Params>(Where::worker, true,
                       [feature](const Context&, const Neighbours& neighbours, const Params& params) {
                         return feature(neighbours, params);
                       });
}

void write_capabilities(JsonWriter& json, const lsp::ClientCapabilities& client) {
  json.field("positionEncoding", name_of(client.encoding));
  json.key("textDocumentSync").raw(R"({"openClose":true,"change":2,"save":true})");
  for (const std::string_view provider :
       {"hoverProvider", "definitionProvider", "referencesProvider", "documentHighlightProvider",
        "documentSymbolProvider", "workspaceSymbolProvider", "foldingRangeProvider", "callHierarchyProvider",
        "documentFormattingProvider", "inlayHintProvider"}) {
    json.field(provider, true);
  }
  json.key("codeActionProvider")
      .raw(
          client.code_action_literals
              ? R"({"resolveProvider":true,"codeActionKinds":["quickfix","refactor.extract","refactor.inline","refactor.rewrite","source.makeLL1"]})"
              : "true");
  json.key("executeCommandProvider").object([&] { json.field("commands", std::vector{apply_action_command}); });
  json.key("renameProvider").raw(client.prepare_rename ? R"({"prepareProvider":true})" : "true");
  json.key("completionProvider").raw(R"({"triggerCharacters":["\\"]})");
  json.key("workspace").raw(R"({"workspaceFolders":{"supported":true,"changeNotifications":true}})");
  json.key("codeLensProvider").raw("{}");
  json.key("semanticTokensProvider").object([&] {
    json.key("legend").object([&] {
      json.field("tokenTypes", semantic_token_types());
      json.field("tokenModifiers", semantic_token_modifiers());
    });
    json.field("full", true);
    json.field("range", true);
  });
}

}  // namespace

StringMap<Handler> make_handlers() {
  return {
      {"textDocument/hover", handle_with(hover)},
      {"textDocument/codeAction", handle_with(code_actions, Where::worker)},
      {"codeAction/resolve", handle_with(resolve_code_action, Where::worker_for_edits)},
      {"workspace/executeCommand", handle_with(execute_command, Where::worker_for_edits)},
      {"textDocument/definition", handle_with(definition)},
      {"textDocument/references", handle_with(references)},
      {"textDocument/documentHighlight", handle_with(highlights)},
      {"textDocument/prepareRename", handle_with(prepare_rename)},
      {"textDocument/rename", handle_with(rename_at, Where::worker_for_edits)},
      {"textDocument/documentSymbol", handle_with(document_symbols, Where::worker)},
      {"workspace/symbol", handle_with(workspace_symbols)},
      {"textDocument/prepareCallHierarchy", handle_with(prepare_call_hierarchy)},
      {"callHierarchy/incomingCalls", handle_with(incoming_calls)},
      {"callHierarchy/outgoingCalls", handle_with(outgoing_calls)},
      {"textDocument/foldingRange", handle_with(folding_ranges, Where::worker)},
      {"textDocument/completion", handle_with(completion)},
      {"textDocument/semanticTokens/full", handle_with(semantic_tokens, Where::worker)},
      {"textDocument/semanticTokens/range", handle_with(semantic_tokens_in_range, Where::worker)},
      {"textDocument/inlayHint", handle_with(inlay_hints, Where::worker)},
      {"textDocument/codeLens", handle_with(code_lenses, Where::worker)},
      {"textDocument/formatting", handle_with(formatting, Where::worker)},
      {"grammar-ls/status", handle_with(status)},
      {"grammar-ls/reading", handle_with(reading, Where::worker)},
      {"grammar-ls/setOption", handle_with(change_option)},
      {"grammar-ls/overview", handle_with(overview, Where::worker)},
      {"grammar-ls/rule", handle_with(rule_details, Where::worker)},
      {"grammar-ls/why", handle_with(why, Where::worker)},
      {"grammar-ls/parse", handle_with(parse_input, Where::worker)},
      {"grammar-ls/sample", handle_with(sample_input, Where::worker)},
      {"grammar-ls/steps", handle_with(steps, Where::worker)},
      {"grammar-ls/classes", handle_with(classes, Where::worker)},
      {"grammar-ls/recognise", handle_with(recognise, Where::worker)},
      {"grammar-ls/export", handle_with(export_text, Where::worker)},
  };
}

std::string describe_server(const lsp::ClientCapabilities& client) {
  JsonWriter json;
  json.object([&] {
    json.key("capabilities").object([&] { write_capabilities(json, client); });
    json.key("serverInfo").object([&] {
      json.field("name", program_name);
      json.field("version", program_version());
    });
  });
  return json.take();
}

}  // namespace gls

#include "lsp/params.h"

#include <algorithm>

namespace gls::lsp {
namespace {

std::uint32_t clamped(const JsonView& json) {
  return static_cast<std::uint32_t>(std::clamp<std::int64_t>(json.integer(), 0, UINT32_MAX));
}

bool lists(const JsonView& json, std::string_view wanted) {
  const std::vector<JsonView> elements = json.elements();
  return std::any_of(elements.begin(), elements.end(),
                     [&](const JsonView& each) { return each.is_string() && each.string() == wanted; });
}

/// The first that the client offers.
PositionEncoding choose_encoding(const JsonView& offered) {
  for (const JsonView& each : offered.elements()) {
    for (const PositionEncoding encoding : {PositionEncoding::utf8, PositionEncoding::utf16, PositionEncoding::utf32}) {
      if (each.is_string() && each.string() == name_of(encoding)) return encoding;
    }
  }
  return PositionEncoding::utf16;
}

ClientCapabilities read_capabilities(const JsonView& json) {
  const JsonView document = json["textDocument"];
  const JsonView workspace = json["workspace"];
  const JsonView action = document["codeAction"];
  ClientCapabilities client;
  client.encoding = choose_encoding(json["general"]["positionEncodings"]);
  client.markdown_hover = lists(document["hover"]["contentFormat"], "markdown");
  client.related_information = document["publishDiagnostics"]["relatedInformation"].is_true();
  client.diagnostic_tags = document["publishDiagnostics"]["tagSupport"].is_object();
  client.code_action_literals = action["codeActionLiteralSupport"].is_object();
  client.code_action_disabled = action["disabledSupport"].is_true();
  client.code_action_preferred = action["isPreferredSupport"].is_true();
  client.code_action_resolve = action["dataSupport"].is_true() && lists(action["resolveSupport"]["properties"], "edit");
  client.apply_edit = workspace["applyEdit"].is_true();
  client.document_changes = workspace["workspaceEdit"]["documentChanges"].is_true();
  client.later_completion_kinds = document["completion"]["completionItemKind"]["valueSet"].is_array();
  client.symbol_tree = document["documentSymbol"]["hierarchicalDocumentSymbolSupport"].is_true();
  client.prepare_rename = document["rename"]["prepareSupport"].is_true();
  client.configuration = workspace["configuration"].is_true();
  client.configuration_registration = workspace["didChangeConfiguration"]["dynamicRegistration"].is_true();
  client.watch_registration = workspace["didChangeWatchedFiles"]["dynamicRegistration"].is_true();
  client.progress = json["window"]["workDoneProgress"].is_true();
  client.refresh_inlay_hints = workspace["inlayHint"]["refreshSupport"].is_true();
  client.refresh_code_lenses = workspace["codeLens"]["refreshSupport"].is_true();
  client.refresh_semantic_tokens = workspace["semanticTokens"]["refreshSupport"].is_true();
  for (const std::string& key : json["experimental"].keys()) {
    if (json["experimental"][key].is_true()) client.experimental.push_back(key);
  }
  return client;
}

std::int64_t version_of(const JsonView& json) {
  const JsonView version = json["textDocument"]["version"];
  return version.is_null() ? 0 : version.integer();
}

}  // namespace

void read(const JsonView& json, Position& position) { position = {clamped(json["line"]), clamped(json["character"])}; }

void read(const JsonView& json, Range& range) {
  range = {decode<Position>(json["start"]), decode<Position>(json["end"])};
  if (range.end < range.start) std::swap(range.start, range.end);
}

void read(const JsonView& json, InitializeParams& params) {
  if (!json.is_object()) throw JsonError("`params` must be an object");
  if (json["processId"].is_integer()) params.process_id = json["processId"].integer();
  params.capabilities = read_capabilities(json["capabilities"]);
  params.initialization_options = json["initializationOptions"];
  for (const JsonView& folder : json["workspaceFolders"].elements())
    params.workspace_folders.push_back(folder["uri"].string());
  if (params.workspace_folders.empty() && json["rootUri"].is_string())
    params.workspace_folders.push_back(json["rootUri"].string());
}

void read(const JsonView& json, DocumentParams& params) { params.uri = json["textDocument"]["uri"].string(); }

void read(const JsonView& json, PositionParams& params) {
  params = {decode<DocumentParams>(json), decode<Position>(json["position"])};
}

void read(const JsonView& json, RangeParams& params) {
  params = {decode<DocumentParams>(json), decode<Range>(json["range"])};
}

void read(const JsonView& json, DidOpenParams& params) {
  params = {decode<DocumentParams>(json), version_of(json), json["textDocument"]["text"].string()};
}

void read(const JsonView& json, DidChangeParams& params) {
  params = {decode<DocumentParams>(json), version_of(json), {}};
  for (const JsonView& change : json["contentChanges"].array()) {
    const JsonView range = change["range"];
    params.changes.push_back(
        {range.is_null() ? std::nullopt : std::optional(decode<Range>(range)), change["text"].string()});
  }
}

void read(const JsonView& json, WatchedFilesParams& params) {
  for (const JsonView& change : json["changes"].array()) params.uris.push_back(change["uri"].string());
}

void read(const JsonView& json, FolderChangeParams& params) {
  for (const JsonView& folder : json["event"]["added"].elements()) params.added.push_back(folder["uri"].string());
  for (const JsonView& folder : json["event"]["removed"].elements()) params.removed.push_back(folder["uri"].string());
}

void read(const JsonView& json, CodeActionParams& params) {
  params = {decode<RangeParams>(json), {}, json["context"]["triggerKind"].dump() == "2"};
  for (const JsonView& kind : json["context"]["only"].elements()) params.only.push_back(kind.string());
}

void read(const JsonView& json, ReferenceParams& params) {
  params = {decode<PositionParams>(json), json["context"]["includeDeclaration"].is_true()};
}

void read(const JsonView& json, RenameParams& params) {
  params = {decode<PositionParams>(json), json["newName"].string()};
}

void read(const JsonView& json, WorkspaceSymbolParams& params) { params.query = json["query"].string(); }

void read(const JsonView& json, CallHierarchyParams& params) {
  params.uri = json["item"]["uri"].string();
  params.position = decode<Position>(json["item"]["selectionRange"]["start"]);
}

}  // namespace gls::lsp

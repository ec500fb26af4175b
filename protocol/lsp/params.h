// What clients send, with the specification's names. Each `read` throws JsonError on a value of the wrong shape.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "json/view.h"
#include "lsp/position_encoding.h"

namespace gls::lsp {

struct Position {
  std::uint32_t line = 0;
  std::uint32_t character = 0;
  auto operator<=>(const Position&) const = default;
};

struct Range {
  Position start;
  Position end;
  auto operator<=>(const Range&) const = default;
};

/// The optional features that the client has; absent means unsupported.
struct ClientCapabilities {
  PositionEncoding encoding = PositionEncoding::utf16;
  bool markdown_hover = false;
  bool related_information = false;
  bool diagnostic_tags = false;
  bool code_action_literals = false;
  bool code_action_disabled = false;
  bool code_action_preferred = false;
  bool code_action_resolve = false;
  bool apply_edit = false;
  bool document_changes = false;
  /// Past those of the protocol's first version.
  bool later_completion_kinds = false;
  bool symbol_tree = false;
  bool prepare_rename = false;
  bool configuration = false;
  bool configuration_registration = false;
  bool watch_registration = false;
  bool progress = false;
  bool refresh_inlay_hints = false;
  bool refresh_code_lenses = false;
  bool refresh_semantic_tokens = false;
  /// The extensions that the client names under `experimental`, as keys whose value is true.
  std::vector<std::string> experimental;
};

struct InitializeParams {
  std::optional<std::int64_t> process_id;
  ClientCapabilities capabilities;
  JsonView initialization_options;
  std::vector<std::string> workspace_folders;
};

struct DocumentParams {
  std::string uri;
};

struct PositionParams : DocumentParams {
  Position position;
};

struct RangeParams : DocumentParams {
  Range range;
};

struct DidOpenParams : DocumentParams {
  std::int64_t version = 0;
  std::string text;
};

struct ContentChange {
  /// The whole text if there is none.
  std::optional<Range> range;
  std::string text;
};

struct DidChangeParams : DocumentParams {
  std::int64_t version = 0;
  std::vector<ContentChange> changes;
};

struct FolderChangeParams {
  std::vector<std::string> added;
  std::vector<std::string> removed;
};

struct WatchedFilesParams {
  std::vector<std::string> uris;
};

struct CodeActionParams : RangeParams {
  std::vector<std::string> only;
  /// The client asks by itself, as for the light bulb, and not because the user did.
  bool automatic = false;
};

struct ReferenceParams : PositionParams {
  bool include_declaration = false;
};

struct RenameParams : PositionParams {
  std::string new_name;
};

struct WorkspaceSymbolParams {
  std::string query;
};

/// Of incoming and outgoing calls: the item's name is at the position.
struct CallHierarchyParams : PositionParams {};

void read(const JsonView& json, Position& position);
void read(const JsonView& json, Range& range);
void read(const JsonView& json, InitializeParams& params);
void read(const JsonView& json, DocumentParams& params);
void read(const JsonView& json, PositionParams& params);
void read(const JsonView& json, RangeParams& params);
void read(const JsonView& json, DidOpenParams& params);
void read(const JsonView& json, DidChangeParams& params);
void read(const JsonView& json, WatchedFilesParams& params);
void read(const JsonView& json, FolderChangeParams& params);
void read(const JsonView& json, CodeActionParams& params);
void read(const JsonView& json, ReferenceParams& params);
void read(const JsonView& json, RenameParams& params);
void read(const JsonView& json, WorkspaceSymbolParams& params);
void read(const JsonView& json, CallHierarchyParams& params);

template <typename Params>
Params decode(const JsonView& json) {
  Params params;
  read(json, params);
  return params;
}

}  // namespace gls::lsp

// What the server sends, with the specification's names.
#pragma once

#include "json/writer.h"
#include "lsp/params.h"

namespace gls::lsp {

/// A member whose shape the protocol leaves to the server.
struct AnyJson {
  std::string text;
  bool empty() const { return text.empty(); }
};

struct Location {
  std::string uri;
  Range range;
  bool operator==(const Location&) const = default;
  bool operator<(const Location& other) const { return uri != other.uri ? uri < other.uri : range < other.range; }
};

struct RelatedInformation {
  Location location;
  std::string message;
};

struct Diagnostic {
  Range range;
  int severity = 1;
  std::string_view code;
  std::string_view source;
  std::string message;
  bool unnecessary = false;
  std::vector<RelatedInformation> related_information;
};

struct PublishDiagnosticsParams {
  std::string uri;
  std::optional<std::int64_t> version;
  std::vector<Diagnostic> diagnostics;
};

struct Hover {
  bool markdown = false;
  std::string contents;
  Range range;
};

struct TextEdit {
  Range range;
  std::string new_text;
};

struct DocumentEdit {
  std::string uri;
  /// Nothing for a file that is not open.
  std::optional<std::int64_t> version;
  std::vector<TextEdit> edits;
};

struct WorkspaceEdit {
  /// Written as `documentChanges`, and else as `changes`.
  bool versioned = false;
  std::vector<DocumentEdit> documents;
};

struct Command {
  std::string title;
  std::string command;
  std::vector<AnyJson> arguments;
};

struct CodeAction {
  std::string title;
  std::string kind;
  std::vector<Diagnostic> diagnostics;
  bool is_preferred = false;
  std::string disabled_reason;
  std::optional<WorkspaceEdit> edit;
  std::optional<Command> command;
  AnyJson data;
  /// For a client without code action literals: only the command is written.
  bool bare_command = false;
};

enum class SymbolKind { function = 12, constant = 14 };

/// A document symbol, a workspace symbol or an item of the call hierarchy.
struct Symbol {
  enum class Shape { tree, flat, call };
  Shape shape = Shape::tree;
  std::string name;
  std::string detail;
  SymbolKind kind = SymbolKind::function;
  Location location;
  Range selection_range;
};

struct Call {
  bool incoming = false;
  Symbol item;
  std::vector<Range> from_ranges;
};

struct DocumentHighlight {
  Range range;
  bool is_write = false;
};

struct FoldingRange {
  std::uint32_t start_line = 0;
  std::uint32_t end_line = 0;
  std::string_view kind;
};

struct PrepareRenameResult {
  Range range;
  std::string placeholder;
};

enum class CompletionKind { text = 1, function = 3, property = 10, value = 12, keyword = 14, constant = 21, sign = 24 };

struct CompletionItem {
  std::string label;
  CompletionKind kind = CompletionKind::function;
  std::string detail;
  std::string filter_text;
  TextEdit edit;
};

struct SemanticTokens {
  std::vector<std::uint32_t> data;
};

struct InlayHint {
  Position position;
  std::string label;
  std::string tooltip;
};

struct CodeLens {
  Range range;
  Command command;
};

void write(JsonWriter& json, const AnyJson& any);
void write(JsonWriter& json, const Position& position);
void write(JsonWriter& json, const Range& range);
void write(JsonWriter& json, const Location& location);
void write(JsonWriter& json, const RelatedInformation& related);
void write(JsonWriter& json, const Diagnostic& diagnostic);
void write(JsonWriter& json, const PublishDiagnosticsParams& params);
void write(JsonWriter& json, const Hover& hover);
void write(JsonWriter& json, const TextEdit& edit);
void write(JsonWriter& json, const WorkspaceEdit& edit);
void write(JsonWriter& json, const Command& command);
void write(JsonWriter& json, const CodeAction& action);
void write(JsonWriter& json, const Symbol& symbol);
void write(JsonWriter& json, const Call& call);
void write(JsonWriter& json, const DocumentHighlight& highlight);
void write(JsonWriter& json, const FoldingRange& range);
void write(JsonWriter& json, const PrepareRenameResult& result);
void write(JsonWriter& json, const CompletionItem& item);
void write(JsonWriter& json, const SemanticTokens& tokens);
void write(JsonWriter& json, const InlayHint& hint);
void write(JsonWriter& json, const CodeLens& lens);

}  // namespace gls::lsp

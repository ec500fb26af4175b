#pragma once

#include <atomic>

#include "lsp/results.h"
#include "review/review.h"
#include "session/settings.h"
#include "support/progress.h"

namespace gls {

/// One text of one document, as a request sees it. All of it is immutable, so it can go to a worker.
struct Context {
  SharedAnalysis analysis;
  /// The deepest that is ready for this analysis; it may be null.
  std::shared_ptr<const Review> review;
  std::shared_ptr<const lsp::ClientCapabilities> client;
  std::shared_ptr<const Settings> settings;
  /// As the client spells it.
  std::string uri;
  std::int64_t version = 0;
  bool is_open = false;
  /// For the files that it imports and that are open: each one's name, and the client's spelling of it.
  std::vector<std::pair<std::string, std::string>> open_files;

  // Set for a request that runs on a worker.
  const std::atomic<bool>* cancelled = nullptr;
  Progress progress;
  std::function<void(std::string)> show_message;
  std::function<void(std::string, lsp::WorkspaceEdit)> apply_edit;

  const Grammar& grammar() const { return analysis->grammar(); }
  const SourceFile& file() const { return analysis->file(); }
  std::uint32_t offset(lsp::Position position) const;
  ByteRange bytes(lsp::Range range) const { return {offset(range.start), offset(range.end)}; }
  lsp::Range range(ByteRange bytes) const;
  /// Nothing for a place in text of our own making.
  std::optional<lsp::Location> location(Place place) const;
  std::optional<lsp::Location> location(const SourceFile& in, ByteRange bytes) const;
  lsp::DocumentEdit document_edit(const std::vector<TextEdit>& edits) const;
  lsp::WorkspaceEdit workspace_edit(const std::vector<TextEdit>& edits) const {
    return {client->document_changes, {document_edit(edits)}};
  }
};

/// The documents that a request may look at besides its own.
struct Neighbours {
  /// The ANTLR grammars, open or beside the document, that have `name` in them and share a file with it; itself first.
  std::function<std::vector<Context>(std::string_view name)> sharing_names;
  /// The rules and token rules of all open documents, and of the grammar files in the workspace's folders.
  std::function<std::vector<lsp::Symbol>()> all_symbols;
};

}  // namespace gls

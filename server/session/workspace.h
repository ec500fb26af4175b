#pragma once

#include "session/neighbourhood.h"

namespace gls {

/// The open documents, and the files on the disk that they need. Keys are normalised URIs. Used on the loop only.
class Workspace {
 public:
  struct Document {
    std::string uri;
    std::int64_t version = 0;
    std::string text;
    LineIndex lines;
    std::unique_ptr<Analyzer> analyzer;
    /// Null once it is out of date.
    SharedAnalysis analysis;
    std::shared_ptr<const Review> review;
    Texts::Needs needs;
    bool storage_is_known = false;
  };

  /// `outdated` is told the key of each document whose diagnostics are no longer right.
  Workspace(lsp::ClientCapabilities client, std::vector<std::string> folders,
            std::function<void(const std::string&)> outdated);
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;

  void open(lsp::DidOpenParams params);
  void change(const lsp::DidChangeParams& params);
  void close(const std::string& uri);
  /// A file was created, saved, changed or deleted on the disk.
  void touch(const std::string& uri);
  void configure(Settings settings);
  void change_folders(const lsp::FolderChangeParams& params);
  /// Called when a document is outdated by something other than an edit to it.
  std::function<void()> on_outside_change;

  const lsp::ClientCapabilities& client() const { return *texts_.client; }
  Document* find(const std::string& key);
  /// Analyses the document if it is out of date. One that is not open is read from the disk, if it is there.
  std::optional<Context> context(const std::string& key);
  Neighbours neighbours(const std::string& key, const std::atomic<bool>& cancelled);

 private:
  void invalidate(const std::string& key, Document& document);
  void reload(const std::string& key, Document& document);
  void invalidate_importers(const std::string& changed);
  /// An editor sends the text without its byte order mark, so that is looked for on the disk if the tool refuses one.
  /// Returns whether the document's analysis assumed another storage.
  static bool learn_storage(const std::string& key, Document& document);
  Context context_of(const std::string& key, Document& document);

  Texts texts_;
  std::function<void(const std::string&)> outdated_;
  std::map<std::string, Document> documents_;
  std::shared_ptr<ClosedFiles> closed_ = std::make_shared<ClosedFiles>();
};

}  // namespace gls

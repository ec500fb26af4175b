#pragma once

#include <filesystem>
#include <map>
#include <set>

#include "document/analyzer.h"
#include "features/context.h"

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
    /// The files that its imports were looked for in, found or not, and when each was last written.
    std::map<std::string, std::int64_t> needs;
  };

  /// `outdated` is told the key of each document whose diagnostics are no longer right.
  Workspace(lsp::ClientCapabilities client, std::vector<std::string> folders,
            std::function<void(const std::string&)> outdated);

  void open(lsp::DidOpenParams params);
  void change(const lsp::DidChangeParams& params);
  void close(const std::string& uri);
  /// A file was created, changed or deleted on the disk.
  void touch(const std::string& uri);
  void configure(Settings settings);
  void change_folders(const lsp::FolderChangeParams& params);
  /// Called when a document is outdated by something other than an edit to it.
  std::function<void()> on_outside_change;

  const lsp::ClientCapabilities& client() const { return *client_; }
  Document* find(const std::string& key);
  /// Analyses the document if it is out of date. One that is not open is read from the disk, if it is there.
  std::optional<Context> context(const std::string& key);
  Neighbours neighbours(const std::string& key);

 private:
  struct ClosedFile {
    std::int64_t written = 0;
    SharedAnalysis analysis;
  };

  void invalidate(const std::string& key, Document& document);
  void reload(const std::string& key, Document& document);
  void invalidate_importers(const std::string& changed);
  std::vector<std::filesystem::path> search_path_for(const std::filesystem::path& importer) const;
  Setup setup_for(const std::string& key, Document* document);
  std::optional<std::string> text_of(const std::string& key);
  Context make_context(SharedAnalysis analysis, const std::string& key);
  std::vector<Context> sharing_names(const std::string& key, std::string_view name);
  std::vector<Context> all();

  std::shared_ptr<const lsp::ClientCapabilities> client_;
  std::shared_ptr<const Settings> settings_ = std::make_shared<Settings>();
  std::vector<std::string> folders_;
  std::function<void(const std::string&)> outdated_;
  std::map<std::string, Document> documents_;
  /// For workspace symbols, which are asked for at each letter typed.
  std::map<std::string, ClosedFile> closed_;
};

}  // namespace gls

#pragma once

#include <filesystem>
#include <map>

#include "document/analyzer.h"
#include "features/context.h"

namespace gls {

// Keys are normalised URIs.
std::optional<std::filesystem::path> path_of(const std::string& key);
std::string key_of(const std::filesystem::path& path);
/// When it was last written, or 0.
std::int64_t time_of(const std::string& key);

/// Where the text of a document or an import comes from: the client if it is open, and else the disk.
struct Texts {
  struct Open {
    std::string_view uri;
    std::string_view text;
  };
  /// The files that imports were looked for in, found or not, and when each was last written.
  using Needs = std::map<std::string, std::int64_t>;

  std::optional<std::string> text_of(const std::string& key) const;
  /// Its loader refers to this object, and to `needs` unless that is null.
  Setup setup_for(const std::string& key, Needs* needs) const;
  /// As for a file that is not open.
  Context context_of(SharedAnalysis analysis, const std::string& key) const;
  std::optional<Context> analyse_closed(const std::string& key) const;
  std::vector<std::filesystem::path> search_path_for(const std::filesystem::path& importer) const;

  std::shared_ptr<const lsp::ClientCapabilities> client;
  std::shared_ptr<const Settings> settings = std::make_shared<Settings>();
  std::vector<std::string> folders;
  std::function<std::optional<Open>(const std::string& key)> find_open;
};

}  // namespace gls

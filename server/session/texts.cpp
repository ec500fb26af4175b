#include "session/texts.h"

#include "files/search.h"
#include "files/text_file.h"
#include "lsp/uri.h"
#include "text/strings.h"

namespace gls {

namespace fs = std::filesystem;

std::optional<fs::path> path_of(const std::string& key) {
  const auto path = lsp::path_of_uri(key);
  return path ? std::optional(to_path(*path)) : std::nullopt;
}

std::string key_of(const fs::path& path) { return lsp::uri_of_path(to_utf8(path)); }

std::int64_t time_of(const std::string& key) {
  const auto path = path_of(key);
  return path ? platform::time_of(*path) : 0;
}

std::optional<std::string> Texts::text_of(const std::string& key) const {
  if (const auto open = find_open(key)) return std::string(open->text);
  const auto path = path_of(key);
  return path ? read_regular_file(*path) : std::nullopt;
}

std::vector<fs::path> Texts::search_path_for(const fs::path& importer) const {
  std::vector<fs::path> roots;
  for (const std::string& folder : folders) {
    if (const auto path = path_of(folder)) roots.push_back(*path);
  }
  if (roots.empty()) roots.push_back(importer.parent_path());
  std::vector<fs::path> found;
  for (const std::string& folder : settings->import_path) {
    for (const fs::path& root : roots) found.push_back((root / to_path(folder)).lexically_normal());
  }
  return found;
}

Setup Texts::setup_for(const std::string& key, Needs* needs) const {
  const auto loader = [this, needs](std::string_view importer, std::string_view wanted) -> std::optional<LoadedFile> {
    std::vector<std::string> candidates;
    if (const auto path = path_of(std::string(importer))) {
      for (const fs::path& candidate : import_candidates(*path, wanted, search_path_for(*path)))
        candidates.push_back(key_of(candidate));
    } else if (includes(importer, "/")) {
      candidates.push_back(std::string(importer.substr(0, importer.rfind('/') + 1)) + lsp::percent_encode(wanted));
    }
    for (const std::string& candidate : candidates) {
      if (needs != nullptr) (*needs)[candidate] = time_of(candidate);
      if (auto text = text_of(candidate)) return LoadedFile{candidate, std::move(*text)};
    }
    return std::nullopt;
  };
  return {key, {}, settings->options, loader};
}

Context Texts::context_of(SharedAnalysis analysis, const std::string& key) const {
  Context context{std::move(analysis), nullptr, client, settings, key};
  for (const auto& file : context.grammar().sources().files) {
    if (const auto open = file->name == key ? std::nullopt : find_open(file->name))
      context.open_files.emplace_back(file->name, open->uri);
  }
  return context;
}

std::optional<Context> Texts::analyse_closed(const std::string& key) const {
  auto text = text_of(key);
  return text ? std::optional(context_of(analyse(std::move(*text), setup_for(key, nullptr)), key)) : std::nullopt;
}

}  // namespace gls

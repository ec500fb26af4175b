#include "session/workspace.h"

#include "files/search.h"
#include "files/text_file.h"
#include "lsp/uri.h"
#include "output/positions.h"
#include "support/limits.h"
#include "text/strings.h"

namespace gls {
namespace {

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

bool share_a_file(const Context& a, const Context& b) {
  return any_of(a.grammar().sources().files, [&](const auto& ours) {
    return !ours->name.empty() &&
           any_of(b.grammar().sources().files, [&](const auto& theirs) { return theirs->name == ours->name; });
  });
}

}  // namespace

Workspace::Workspace(lsp::ClientCapabilities client, std::vector<std::string> folders,
                     std::function<void(const std::string&)> outdated)
    : client_(std::make_shared<lsp::ClientCapabilities>(std::move(client))),
      folders_(std::move(folders)),
      outdated_(std::move(outdated)) {}

Workspace::Document* Workspace::find(const std::string& key) {
  const auto found = documents_.find(key);
  return found == documents_.end() ? nullptr : &found->second;
}

void Workspace::open(lsp::DidOpenParams params) {
  const std::string key = lsp::normalise_uri(params.uri);
  Document& document =
      documents_[key] = {std::move(params.uri), params.version, std::move(params.text), {}, {}, {}, {}, {}};
  document.lines = LineIndex(document.text);
  document.analyzer = std::make_unique<Analyzer>(setup_for(key, &document));
  invalidate(key, document);
  invalidate_importers(key);
}

void Workspace::change(const lsp::DidChangeParams& params) {
  const std::string key = lsp::normalise_uri(params.uri);
  Document* document = find(key);
  if (document == nullptr) return;
  for (const lsp::ContentChange& change : params.changes) {
    const auto offset = [&](lsp::Position position) {
      return offset_of(document->text, document->lines, position, client_->encoding);
    };
    const ByteRange range = change.range ? ByteRange{offset(change.range->start), offset(change.range->end)}
                                         : ByteRange{0, size32(document->text)};
    if (document->text.size() - range.size() + change.text.size() > 16 * limits::file_bytes)
      throw LimitExceeded("The document is too large to keep.");
    document->text.replace(range.begin, range.size(), change.text);
    document->lines.update(document->text, {range.begin, range.end, range.begin + size32(change.text)});
  }
  document->version = params.version;
  invalidate(key, *document);
  invalidate_importers(key);
}

void Workspace::close(const std::string& uri) {
  const std::string key = lsp::normalise_uri(uri);
  documents_.erase(key);
  invalidate_importers(key);
}

void Workspace::touch(const std::string& uri) {
  const std::string key = lsp::normalise_uri(uri);
  if (!documents_.contains(key)) invalidate_importers(key);
}

void Workspace::configure(Settings settings) {
  if (settings == *settings_) return;
  settings_ = std::make_shared<const Settings>(std::move(settings));
  closed_.clear();
  for (auto& [key, document] : documents_) {
    document.analyzer->set_settings(settings_->options);
    reload(key, document);
  }
  if (!documents_.empty()) on_outside_change();
}

void Workspace::change_folders(const lsp::FolderChangeParams& params) {
  for (const auto* named : {&params.removed, &params.added}) {
    for (const std::string& uri : *named)
      std::erase_if(folders_,
                    [&](const std::string& each) { return lsp::normalise_uri(each) == lsp::normalise_uri(uri); });
  }
  append(folders_, params.added);
  if (settings_->import_path.empty() || documents_.empty()) return;
  for (auto& [key, document] : documents_) reload(key, document);
  on_outside_change();
}

void Workspace::reload(const std::string& key, Document& document) {
  document.needs.clear();
  document.analyzer->reload_imports();
  invalidate(key, document);
}

void Workspace::invalidate(const std::string& key, Document& document) {
  document.analysis = nullptr;
  document.review = nullptr;
  outdated_(key);
}

void Workspace::invalidate_importers(const std::string& changed) {
  bool any = false;
  for (auto& [key, document] : documents_) {
    if (key == changed || !document.needs.contains(changed)) continue;
    reload(key, document);
    any = true;
  }
  if (any) on_outside_change();
}

std::optional<std::string> Workspace::text_of(const std::string& key) {
  if (const Document* open = find(key)) return open->text;
  const auto path = path_of(key);
  return path ? read_regular_file(*path) : std::nullopt;
}

std::vector<fs::path> Workspace::search_path_for(const fs::path& importer) const {
  std::vector<fs::path> roots;
  for (const std::string& folder : folders_) {
    if (const auto path = path_of(folder)) roots.push_back(*path);
  }
  if (roots.empty()) roots.push_back(importer.parent_path());
  std::vector<fs::path> folders;
  for (const std::string& folder : settings_->import_path) {
    for (const fs::path& root : roots) folders.push_back((root / to_path(folder)).lexically_normal());
  }
  return folders;
}

Setup Workspace::setup_for(const std::string& key, Document* document) {
  const auto loader = [this, document](std::string_view importer,
                                       std::string_view wanted) -> std::optional<LoadedFile> {
    std::vector<std::string> candidates;
    if (const auto path = path_of(std::string(importer))) {
      for (const fs::path& candidate : import_candidates(*path, wanted, search_path_for(*path)))
        candidates.push_back(key_of(candidate));
    } else if (includes(importer, "/")) {
      candidates.push_back(std::string(importer.substr(0, importer.rfind('/') + 1)) + lsp::percent_encode(wanted));
    }
    for (const std::string& candidate : candidates) {
      if (document != nullptr) document->needs[candidate] = time_of(candidate);
      if (auto text = text_of(candidate)) return LoadedFile{candidate, std::move(*text)};
    }
    return std::nullopt;
  };
  return {key, {}, settings_->options, loader};
}

std::optional<Context> Workspace::context(const std::string& key) {
  Document* document = find(key);
  if (document == nullptr) {
    auto text = text_of(key);
    return text ? std::optional(make_context(analyse(std::move(*text), setup_for(key, nullptr)), key)) : std::nullopt;
  }
  if (!document->analysis) {
    // Not every client watches files.
    if (any_of(document->needs, [](const auto& need) { return time_of(need.first) != need.second; })) {
      document->needs.clear();
      document->analyzer->reload_imports();
    }
    document->analysis = document->analyzer->update(document->text);
  }
  return make_context(document->analysis, key);
}

Context Workspace::make_context(SharedAnalysis analysis, const std::string& key) {
  Context context{std::move(analysis), nullptr, client_, settings_, key};
  if (const Document* document = find(key)) {
    context.review = document->review;
    context.uri = document->uri;
    context.version = document->version;
    context.is_open = true;
  }
  for (const auto& file : context.grammar().sources().files) {
    const Document* open = file->name == key ? nullptr : find(file->name);
    if (open != nullptr) context.open_files.emplace_back(file->name, open->uri);
  }
  return context;
}

Neighbours Workspace::neighbours(const std::string& key) {
  return {[this, key](std::string_view name) { return sharing_names(key, name); }, [this] { return all(); }};
}

std::vector<Context> Workspace::sharing_names(const std::string& key, std::string_view name) {
  std::vector<Context> found;
  if (auto own = context(key)) found.push_back(std::move(*own));
  const std::string_view suffix = found.empty() ? "" : found[0].grammar().notation().meaning.imports.suffix;
  if (suffix.empty()) return found;

  std::set<std::string> keys;
  for (const auto& file : found[0].grammar().sources().files) keys.insert(file->name);
  for (const auto& [open, document] : documents_) keys.insert(open);
  if (const auto path = path_of(key)) {
    const fs::path folder =
        path->parent_path().filename() == "imports" ? path->parent_path().parent_path() : path->parent_path();
    for (const fs::path& file : find_possible_grammars(folder, 2000)) keys.insert(key_of(file));
  }
  std::vector<Context> others;
  for (const std::string& other : keys) {
    const auto text = other != key && other.ends_with(suffix) ? text_of(other) : std::nullopt;
    const bool may_matter = text && (includes(*text, name) || includes(*text, "import"));
    if (auto each = may_matter ? context(other) : std::nullopt) others.push_back(std::move(*each));
  }
  // Two parts of one grammar are joined by the file that imports both.
  for (std::size_t next = 0; next < found.size(); ++next) {
    const auto joined = std::stable_partition(others.begin(), others.end(),
                                              [&](const Context& other) { return !share_a_file(found[next], other); });
    std::move(joined, others.end(), std::back_inserter(found));
    others.erase(joined, others.end());
  }
  return found;
}

std::vector<Context> Workspace::all() {
  constexpr std::size_t most_bytes = std::size_t{4} << 20U;
  std::vector<Context> found;
  for (const auto& [key, document] : documents_) {
    if (auto each = context(key)) found.push_back(std::move(*each));
  }
  std::map<std::string, ClosedFile> kept;
  std::size_t bytes = 0;
  for (const std::string& folder : folders_) {
    const auto root = path_of(folder);
    for (const fs::path& path : root ? find_possible_grammars(*root, 20'000) : std::vector<fs::path>()) {
      const std::string key = key_of(path);
      if (!has_grammar_suffix(path) || documents_.contains(key) || bytes > most_bytes) continue;
      ClosedFile file = closed_[key];
      if (!file.analysis || file.written != time_of(key))
        file = {time_of(key), analyse(text_of(key).value_or(""), {key, {}, settings_->options, {}})};
      bytes += file.analysis->text().size();
      found.push_back(make_context(file.analysis, key));
      kept[key] = std::move(file);
    }
  }
  closed_ = std::move(kept);
  return found;
}

}  // namespace gls

#include "session/workspace.h"

#include <utility>

#include "files/text_file.h"
#include "lsp/uri.h"
#include "output/positions.h"
#include "support/containers.h"
#include "support/limits.h"

namespace gls {

Workspace::Workspace(lsp::ClientCapabilities client, std::vector<std::string> folders,
                     std::function<void(const std::string&)> outdated)
    : outdated_(std::move(outdated)) {
  texts_.client = std::make_shared<lsp::ClientCapabilities>(std::move(client));
  texts_.folders = std::move(folders);
  texts_.find_open = [this](const std::string& key) -> std::optional<Texts::Open> {
    const Document* document = find(key);
    return document == nullptr ? std::nullopt : std::optional(Texts::Open{document->uri, document->text});
  };
}

Workspace::Document* Workspace::find(const std::string& key) {
  const auto found = documents_.find(key);
  return found == documents_.end() ? nullptr : &found->second;
}

void Workspace::open(lsp::DidOpenParams params) {
  const std::string key = lsp::normalise_uri(params.uri);
  Document& document =
      documents_[key] = {std::move(params.uri), params.version, std::move(params.text), {}, {}, {}, {}, {}};
  document.lines = LineIndex(document.text);
  document.analyzer = std::make_unique<Analyzer>(texts_.setup_for(key, &document.needs));
  invalidate(key, document);
  invalidate_importers(key);
}

void Workspace::change(const lsp::DidChangeParams& params) {
  const std::string key = lsp::normalise_uri(params.uri);
  Document* document = find(key);
  if (document == nullptr) return;
  for (const lsp::ContentChange& change : params.changes) {
    const auto offset = [&](lsp::Position position) {
      return offset_of(document->text, document->lines, position, texts_.client->encoding);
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
  Document* document = find(key);
  if (document == nullptr) return invalidate_importers(key);
  document->storage_is_known = false;
  if (document->analysis && learn_storage(key, *document)) {
    invalidate(key, *document);
    on_outside_change();
  }
}

void Workspace::configure(Settings settings) {
  if (settings == *texts_.settings) return;
  texts_.settings = std::make_shared<const Settings>(std::move(settings));
  closed_ = std::make_shared<ClosedFiles>();
  for (auto& [key, document] : documents_) {
    document.analyzer->set_settings(texts_.settings->options);
    reload(key, document);
  }
  if (!documents_.empty()) on_outside_change();
}

void Workspace::change_folders(const lsp::FolderChangeParams& params) {
  for (const auto* named : {&params.removed, &params.added}) {
    for (const std::string& uri : *named)
      std::erase_if(texts_.folders,
                    [&](const std::string& each) { return lsp::normalise_uri(each) == lsp::normalise_uri(uri); });
  }
  append(texts_.folders, params.added);
  if (texts_.settings->import_path.empty() || documents_.empty()) return;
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

std::optional<Context> Workspace::context(const std::string& key) {
  Document* document = find(key);
  return document == nullptr ? texts_.analyse_closed(key) : context_of(key, *document);
}

bool Workspace::learn_storage(const std::string& key, Document& document) {
  const Grammar& grammar = document.analysis->grammar();
  const bool matters =
      grammar.dialect().is_strict() && grammar.notation().refusals.encodings != Refusals::Encodings::any;
  if (!matters || std::exchange(document.storage_is_known, true)) return false;
  const auto path = path_of(key);
  const Storage storage = path ? read_marked_storage(*path) : Storage();
  document.analyzer->set_storage(storage);
  return storage != document.analysis->file().storage;
}

Context Workspace::context_of(const std::string& key, Document& document) {
  if (!document.analysis) {
    // Not every client watches files.
    if (any_of(document.needs, [](const auto& need) { return time_of(need.first) != need.second; })) {
      document.needs.clear();
      document.analyzer->reload_imports();
    }
    document.analysis = document.analyzer->update(document.text);
    if (learn_storage(key, document)) document.analysis = document.analyzer->update(document.text);
  }
  Context context = texts_.context_of(document.analysis, key);
  context.review = document.review;
  context.uri = document.uri;
  context.version = document.version;
  context.is_open = true;
  return context;
}

Neighbours Workspace::neighbours(const std::string& key, const std::atomic<bool>& cancelled) {
  std::map<std::string, Context> open;
  for (auto& [each, document] : documents_) open.emplace(each, context_of(each, document));
  return make_neighbours(texts_, std::move(open), closed_, key, cancelled);
}

}  // namespace gls

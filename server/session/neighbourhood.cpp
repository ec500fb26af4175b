#include "session/neighbourhood.h"

#include <set>

#include "features/features.h"
#include "files/search.h"
#include "support/budget.h"
#include "support/containers.h"
#include "text/strings.h"

namespace gls {
namespace {

namespace fs = std::filesystem;

bool share_a_file(const Context& a, const Context& b) {
  return any_of(a.grammar().sources().files, [&](const auto& ours) {
    return !ours->name.empty() &&
           any_of(b.grammar().sources().files, [&](const auto& theirs) { return theirs->name == ours->name; });
  });
}

class Neighbourhood {
 public:
  Neighbourhood(Texts texts, std::map<std::string, Context> open, std::shared_ptr<ClosedFiles> closed,
                const std::atomic<bool>& cancelled)
      : texts_(std::move(texts)), open_(std::move(open)), closed_(std::move(closed)), cancelled_(cancelled) {
    texts_.find_open = [this](const std::string& key) -> std::optional<Texts::Open> {
      const auto found = open_.find(key);
      if (found == open_.end()) return std::nullopt;
      return Texts::Open{found->second.uri, found->second.analysis->text()};
    };
  }
  Neighbourhood(const Neighbourhood&) = delete;
  Neighbourhood& operator=(const Neighbourhood&) = delete;

  std::vector<Context> sharing_names(const std::string& key, std::string_view name) const {
    std::vector<Context> found;
    if (auto own = context(key)) found.push_back(std::move(*own));
    const std::string_view suffix = found.empty() ? "" : found[0].grammar().notation().meaning.imports.suffix;
    if (suffix.empty()) return found;

    std::set<std::string> keys;
    for (const auto& file : found[0].grammar().sources().files) keys.insert(file->name);
    for (const auto& [open, document] : open_) keys.insert(open);
    std::set<fs::path> folders;
    for (const auto& file : found[0].grammar().sources().files) {
      for (const fs::path& folder : folders_of_importers(file->name)) folders.insert(folder);
    }
    for (const fs::path& folder : folders) {
      for (const fs::path& file : files_under(folder)) {
        if (to_utf8(file.filename()).ends_with(suffix)) keys.insert(key_of(file));
      }
    }
    std::vector<Context> others;
    std::size_t bytes = 0;
    for (const std::string& other : keys) {
      const auto text = other != key && other.ends_with(suffix) ? texts_.text_of(other) : std::nullopt;
      check_cancelled(bytes += text ? text->size() : 0);
      const bool may_matter = text && (includes(*text, name) || includes(*text, "import"));
      if (auto each = may_matter ? context(other) : std::nullopt) others.push_back(std::move(*each));
    }
    // Two parts of one grammar are joined by the file that imports both.
    for (std::size_t next = 0; next < found.size(); ++next) {
      const auto joined = std::stable_partition(
          others.begin(), others.end(), [&](const Context& other) { return !share_a_file(found[next], other); });
      std::move(joined, others.end(), std::back_inserter(found));
      others.erase(joined, others.end());
    }
    return found;
  }

  std::vector<lsp::Symbol> all_symbols() const {
    std::vector<Context> documents;
    for (const auto& [key, each] : open_) documents.push_back(each);
    std::vector<lsp::Symbol> symbols;
    StringSet listed;
    for (const auto& [owner, file] : distinct_files(documents)) {
      listed.insert(file->name);
      append(symbols, symbols_of_file(*owner, *file));
    }
    const std::lock_guard lock(closed_->mutex);
    std::size_t bytes = 0;
    for (const fs::path& folder : workspace_folders()) {
      for (const fs::path& path : files_under(folder)) {
        const std::string key = has_grammar_suffix(path) ? key_of(path) : "";
        if (key.empty() || !listed.insert(key).second) continue;
        check_cancelled(bytes);
        const std::int64_t written = time_of(key);
        if (!closed_->by_key.contains(key) || closed_->by_key[key].written != written) {
          const Context file = texts_.context_of(
              analyse(texts_.text_of(key).value_or(""), {key, {}, texts_.settings->options, {}}), key);
          bytes += file.analysis->text().size();
          closed_->by_key[key] = {written, symbols_of_file(file, file.file())};
        }
        append(symbols, closed_->by_key[key].symbols);
      }
    }
    std::erase_if(closed_->by_key, [&](const auto& entry) { return !listed.contains(entry.first); });
    return symbols;
  }

 private:
  std::vector<fs::path> workspace_folders() const {
    std::vector<fs::path> folders;
    for (const std::string& folder : texts_.folders) {
      if (const auto path = path_of(folder)) folders.push_back(*path);
    }
    return folders;
  }

  /// A file can be imported from its own folder, from above an `imports` folder, and with the setting `importPath` from
  /// anywhere in the workspace.
  std::vector<fs::path> folders_of_importers(const std::string& key) const {
    std::vector<fs::path> folders =
        texts_.settings->import_path.empty() ? std::vector<fs::path>() : workspace_folders();
    if (const auto path = path_of(key)) {
      const fs::path own = path->parent_path();
      folders.push_back(own.filename() == "imports" ? own.parent_path() : own);
    }
    return folders;
  }

  std::vector<fs::path> files_under(const fs::path& folder) const {
    // Listing a file costs about as much as reading this many bytes.
    constexpr std::size_t bytes_of_a_file = 100;
    return find_files(folder, {.before_folder = [&](std::size_t files) { check_cancelled(files * bytes_of_a_file); }});
  }

  /// A short reading is finished, so that a client which sends `shutdown` right after the request has its answer.
  void check_cancelled(std::size_t bytes_read) const {
    constexpr std::size_t short_reading = 200'000;
    if (bytes_read > short_reading) Budget(1, &cancelled_).spend();
  }

  std::optional<Context> context(const std::string& key) const {
    return open_.contains(key) ? open_.at(key) : texts_.analyse_closed(key);
  }

  Texts texts_;
  std::map<std::string, Context> open_;
  std::shared_ptr<ClosedFiles> closed_;
  const std::atomic<bool>& cancelled_;
};

}  // namespace

Neighbours make_neighbours(Texts texts, std::map<std::string, Context> open, std::shared_ptr<ClosedFiles> closed,
                           std::string key, const std::atomic<bool>& cancelled) {
  const auto around =
      std::make_shared<const Neighbourhood>(std::move(texts), std::move(open), std::move(closed), cancelled);
  return {[around, key = std::move(key)](std::string_view name) { return around->sharing_names(key, name); },
          [around] { return around->all_symbols(); }};
}

}  // namespace gls

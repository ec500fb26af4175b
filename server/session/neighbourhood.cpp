#include "session/neighbourhood.h"

#include <set>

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
    if (const auto path = path_of(key)) {
      const fs::path folder =
          path->parent_path().filename() == "imports" ? path->parent_path().parent_path() : path->parent_path();
      for (const fs::path& file : find_possible_grammars(folder, 2000)) keys.insert(key_of(file));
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

  std::vector<Context> all() const {
    constexpr std::size_t most_bytes = std::size_t{4} << 20U;
    std::vector<Context> found;
    for (const auto& [key, each] : open_) found.push_back(each);
    const std::lock_guard lock(closed_->mutex);
    std::map<std::string, ClosedFiles::File> kept;
    std::size_t bytes = 0;
    for (const std::string& folder : texts_.folders) {
      const auto root = path_of(folder);
      for (const fs::path& path : root ? find_possible_grammars(*root, 20'000) : std::vector<fs::path>()) {
        const std::string key = key_of(path);
        if (!has_grammar_suffix(path) || open_.contains(key) || bytes > most_bytes) continue;
        check_cancelled(bytes);
        ClosedFiles::File file = closed_->by_key[key];
        if (!file.analysis || file.written != time_of(key))
          file = {time_of(key), analyse(texts_.text_of(key).value_or(""), {key, {}, texts_.settings->options, {}})};
        bytes += file.analysis->text().size();
        found.push_back(texts_.context_of(file.analysis, key));
        kept[key] = std::move(file);
      }
    }
    closed_->by_key = std::move(kept);
    return found;
  }

 private:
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
          [around] { return around->all(); }};
}

}  // namespace gls
